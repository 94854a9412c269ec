import { clamp } from "./math.js";
import { numberOption, type OptionSchema } from "./options/optionSchema.js";
import { readOption, readOptions, requireFinite } from "./options/readOptions.js";

export interface SeaClockOptions {
  /** The most that it runs fast or slow to take up an error, as a share of real time; 0.1 by default. */
  maxSlew?: number;
  /** An error of more seconds than this is taken up at once; 1 by default. */
  jumpThreshold?: number;
  /** How many seconds behind the server it runs; 0 by default. */
  delay?: number;
  /** For how many seconds a report counts; 10 by default. */
  memory?: number;
}

export const SEA_CLOCK_OPTIONS: OptionSchema = {
  maxSlew: numberOption(0.001, 0.9, "", "The most that it runs fast or slow to take up an error, as a share of real time. Default 0.1."),
  jumpThreshold: numberOption(0.01, 1e6, "s", "A larger error is taken up at once. Default 1."),
  delay: numberOption(0, 5, "s", "How far behind the server it runs. Default 0, and 0.1 in an OceanReplica."),
  memory: numberOption(0, 3600, "s", "How long a report counts. Default 10."),
};

const ROUND_TRIP = /* @__PURE__ */ numberOption(0, Number.MAX_VALUE, "s", "");
/** A small error falls by a factor of e in this many seconds. */
const SETTLING_SECONDS = 0.5;

interface Reading {
  value: number;
  arrival: number;
}

/** The greatest of the recent values. */
class RecentBest {
  private _readings: Reading[] = [];
  public value: number | undefined;

  /** A reading goes only when the next is `memory` old, so that a burst of stale ones after a stall cannot push out the last good one. */
  public add(reading: Reading, memory: number): void {
    this._readings = [...this._readings, reading].filter(
      (_, index, all) => index === all.length - 1 || all[index + 1].arrival > reading.arrival - memory,
    );
    this.value = this._readings.reduce((best, { value }) => Math.max(best, value), -Infinity);
  }
}

/**
 * A smooth sea time from a server's time that arrives now and then, late by a varying amount. It reads no clock itself:
 * `localTime` is any steady clock in seconds, such as `performance.now() / 1000`.
 */
export class SeaClock {
  /** True if the last `advance` jumped. */
  public hasJumped = false;
  private readonly _settings: Required<SeaClockOptions>;
  /** Bounds on the server's time less the local time. A report was written before it arrived, and after it was asked for. */
  private _least = new RecentBest();
  private _negatedMost = new RecentBest();
  private _latency = 0;
  private _time = 0;
  private _localTime: number | undefined;
  private _isLocked = false;

  public constructor(options: SeaClockOptions = {}) {
    this._settings = { maxSlew: 0.1, jumpThreshold: 1, delay: 0, memory: 10, ...readOptions<SeaClockOptions>(SEA_CLOCK_OPTIONS, options) };
  }

  /** The seconds that it had still to gain at the last `advance`. Negative when it is ahead. */
  public get error(): number {
    const { value: offset } = this._least;
    if (offset === undefined || this._localTime === undefined) return 0;
    return this._localTime + offset + this._latency - this._settings.delay - this._time;
  }

  /** Notes a server's time that has arrived at `localTime`. If it answers a request, `roundTrip` is how long that took. */
  public report(serverTime: number, localTime: number, roundTrip?: number): void {
    requireFinite("serverTime", serverTime);
    requireFinite("localTime", localTime);
    const { memory } = this._settings;
    if (roundTrip !== undefined) readOption(ROUND_TRIP, roundTrip, "roundTrip");
    this._least.add({ value: serverTime - localTime, arrival: localTime }, memory);
    if (roundTrip === undefined) return;
    this._negatedMost.add({ value: localTime - roundTrip - serverTime, arrival: localTime }, memory);
    this._latency = Math.max(-this._negatedMost.value! - this._least.value!, 0) / 2;
  }

  /** Returns the sea time at `localTime`. It runs freely until the first report, and jumps to that one. */
  public advance(localTime: number): number {
    requireFinite("localTime", localTime);
    const { maxSlew, jumpThreshold } = this._settings;
    const seconds = Math.max(localTime - (this._localTime ?? localTime), 0);
    this._localTime = Math.max(localTime, this._localTime ?? localTime);
    this._time += seconds;
    const { error } = this;
    this.hasJumped = this._least.value !== undefined && (!this._isLocked || Math.abs(error) > jumpThreshold);
    this._isLocked ||= this.hasJumped;
    this._time += this.hasJumped
      ? error
      : clamp(error * (1 - Math.exp(-seconds / SETTLING_SECONDS)), -maxSlew * seconds, maxSlew * seconds);
    return this._time;
  }

  /** Forgets the server's time, and runs freely from `time` until the next report. */
  public reset(time = 0): void {
    requireFinite("time", time);
    this._time = time;
    this._least = new RecentBest();
    this._negatedMost = new RecentBest();
    this._localTime = undefined;
    this._isLocked = false;
  }
}
