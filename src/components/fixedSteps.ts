import { TICK } from "../model/hull/waterPatch.js";
import type { OceanSystem } from "./oceanSystem/oceanSystem.js";

/** Seconds. A longer gap is not stepped through, because the frame would take too long. */
export const LONGEST_GAP = 10;
/** Times closer than this differ only by rounding. */
export const INSTANT = 1e-7;

const takenOver = /* @__PURE__ */ new WeakSet<OceanSystem>();

/** True if the ocean's steps stop at every tick, as they do on the other machines that share its clock. */
export function stopsAtTicks(ocean: OceanSystem): boolean {
  return takenOver.has(ocean);
}

/**
 * Where a step from `time` towards `target` ends. Stopping at each of the ships' ticks makes wakes, and ships that cross them,
 * the same at any frame rate.
 */
export function nextStop(time: number, target: number): number {
  const tick = (Math.floor(time / TICK + 1e-4) + 1) * TICK;
  return tick < target - INSTANT ? tick : target;
}

/** The tick that ships have reached when the clock reads `time`. They run up to one ahead of it. */
export function tickAt(time: number): number {
  return Math.ceil(time / TICK - 1e-6);
}

/** Steps forwards to `target`. An observer that disposes of the ocean or sets its time ends the run. */
export function stepTo(ocean: OceanSystem, target: number, afterStep?: () => void): void {
  while (!ocean.isDisposed && ocean.time < target - INSTANT) {
    const stop = nextStop(ocean.time, target);
    ocean.step(stop - ocean.time);
    if (ocean.isDisposed || Math.abs(ocean.time - stop) > INSTANT) return;
    afterStep?.();
  }
}

/** Turns `autoUpdate` off, and calls `update` at the start of each frame. Returns what undoes that. */
export function takeOverClock(ocean: OceanSystem, update?: () => void): () => void {
  if (takenOver.has(ocean)) {
    throw new Error(
      `babylon-ocean: the ocean "${ocean.name}" already has an OceanClock, OceanHost or OceanReplica. Dispose of that one first.`,
    );
  }
  takenOver.add(ocean);
  const { autoUpdate } = ocean;
  ocean.autoUpdate = false;
  // First, so that the game's own observers see this frame's sea.
  const subscription = update && ocean.getScene().onBeforeRenderObservable.add(update, undefined, true);
  return () => {
    takenOver.delete(ocean);
    subscription?.remove(true);
    if (!ocean.isDisposed) ocean.autoUpdate = autoUpdate;
  };
}
