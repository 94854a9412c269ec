import { TICK } from "../../model/hull/waterPatch.js";
import type { OceanSystem } from "../oceanSystem/oceanSystem.js";
import type { ShipMotion } from "../shipMotion/shipMotion.js";
import type { WakeSequencer } from "../wakeSequencer/wakeSequencer.js";
import { INSTANT, nextStop } from "../fixedSteps.js";

/**
 * Brings ships that hold the state of the model's time up to `target`, and lays their wakes again on the way. That time has been
 * shown once already, so nothing else runs, and no events are raised.
 */
export function replayShips(ocean: OceanSystem, motions: readonly ShipMotion[], target: number): void {
  const { model } = ocean;
  const ships = motions.map((motion) => motion._simulated);
  const wakes = ocean._parts.filter(({ type }) => type === "WakeSequencer").map(({ component }) => (component as WakeSequencer)._maker);
  const hulls = wakes.filter(({ wake }) => ships.some(({ node }) => wake.belongsTo(node)));
  for (const hull of hulls) hull.settle();
  while (ships.length > 0 && model.time < target - INSTANT) {
    const stop = nextStop(model.time, target);
    const seconds = stop - model.time;
    const tick = Math.ceil(stop / TICK - 1e-6);
    model.time = tick * TICK;
    for (const ship of ships) {
      ship.readNode(seconds);
      model._ignoredSource = ship.node;
      if (ship.vessel.tick === tick - 1) ship.vessel.step(stop);
      model._ignoredSource = null;
    }
    model.time = stop;
    for (const ship of ships) {
      ship.show(seconds);
      ship.vessel.lookout.events.length = 0;
    }
    for (const hull of hulls) hull.settle();
  }
  model.time = target;
}
