import { Observable } from "@babylonjs/core/Misc/observable.js";
import type { OptionSchema, OptionSpec } from "../../model/options/optionSchema.js";
import { disposedError, invalidValue, readOptions } from "../../model/options/readOptions.js";
import { SEA_CLOCK_OPTIONS, SeaClock, type SeaClockOptions } from "../../model/seaClock.js";
import { notifySafely } from "../notifySafely.js";
import type { OceanSystem } from "../oceanSystem/oceanSystem.js";
import { requireOcean } from "../requireOcean.js";
import { INSTANT, LONGEST_GAP, stepTo, takeOverClock } from "../fixedSteps.js";

export interface OceanClockOptions extends SeaClockOptions {
  /** A steady local clock, in seconds. By default, `performance.now() / 1000`. */
  now?: () => number;
}

export function functionOption(description: string): OptionSpec {
  const read = (value: unknown, path: string): unknown => {
    if (typeof value === "function") return value;
    throw invalidValue(path, "a function", value);
  };
  return { kind: "custom", takes: "a function", description, read };
}

export const OCEAN_CLOCK_OPTIONS: OptionSchema = {
  ...SEA_CLOCK_OPTIONS,
  now: /* @__PURE__ */ functionOption("Returns a steady local time in seconds. By default, from `performance.now`."),
};

export const steadySeconds = (): number => performance.now() / 1000;

/** Runs an ocean on a server's clock. It slews to each correction, and jumps only past `jumpThreshold`. */
export class OceanClock {
  /** Raised with the seconds skipped, after a jump. */
  public readonly onJumpObservable = new Observable<number>();
  private readonly _clock: SeaClock;
  private readonly _now: () => number;
  private _release: (() => void) | null;

  public constructor(
    public readonly ocean: OceanSystem,
    options: OceanClockOptions = {},
  ) {
    requireOcean(ocean);
    const { now = steadySeconds, ...law } = readOptions<OceanClockOptions>(OCEAN_CLOCK_OPTIONS, options);
    this._now = now;
    this._clock = new SeaClock(law);
    this._clock.reset(ocean.time);
    this._release = takeOverClock(ocean, () => this.update());
    ocean._addComponent(this);
  }

  /** The seconds that the ocean has still to gain. Negative when it is ahead. */
  public get error(): number {
    return this._clock.error;
  }

  /** Notes a server's sea time that has just arrived. If it answers a request, `roundTrip` is the seconds that took. */
  public report(serverTime: number, roundTrip?: number): void {
    if (!this._release) throw disposedError("clock of", this.ocean.name);
    this._clock.report(serverTime, this._now(), roundTrip);
  }

  /** Brings the ocean up to now. Each frame does so; call it in a scene that is never rendered. */
  public update(): void {
    if (!this._release) throw disposedError("clock of", this.ocean.name);
    const { ocean, _clock: clock } = this;
    const time = clock.advance(this._now());
    const gap = time - ocean.time;
    if (!clock.hasJumped && gap > -INSTANT && gap <= LONGEST_GAP) return stepTo(ocean, time);
    ocean.time = time;
    notifySafely(this.onJumpObservable, gap);
  }

  /** Gives the ocean its own clock back. */
  public dispose(): void {
    this._release?.();
    this._release = null;
    this.ocean._removeComponent(this);
    this.onJumpObservable.clear();
  }
}
