import { wrapAngle } from "../math.js";
import type { SeaModel } from "../seaModel.js";
import { KelvinRows } from "./kelvinRows.js";
import { SMOOTHING, TOP_SPEED } from "./passage.js";
import { TrackLeg, TrackPoint } from "./trackLeg.js";
import type { WakeSettings } from "./wakeSettings.js";
import type { WaveSum } from "./waveSum.js";

/** Each teleport starts a leg. Past this many, the oldest is dropped. */
export const MAX_LEGS = 4;
/** In m/s. A hull may jump from rest to this speed, or to twice the speed that it had, without being teleported. */
const SUDDEN_SPEED = 30;

/** One hull's track, and the waves that follow from it. */
export class Wake {
  /** Oldest first. Only the last can be open. */
  public readonly legs: TrackLeg[] = [];
  /** Tells whether the source that a query leaves out is this wake's own hull. */
  public belongsTo: (source: object) => boolean = () => false;
  /** Told of a change that is more than the hull sailing on. */
  public onReshaped: (() => void) | null = null;
  private readonly _waves: KelvinRows[] = [];
  private readonly _last = new TrackPoint();
  private _builtTime = NaN;
  private _builtWeather = -1;

  public constructor(
    public readonly sea: SeaModel,
    public readonly settings: WakeSettings,
  ) {}

  /** The leg that the hull is laying. */
  public get openLeg(): TrackLeg | null {
    const leg = this.legs.length > 0 ? this.legs[this.legs.length - 1] : null;
    return leg?.isOpen ? leg : null;
  }

  /** Call it after a change to the settings or the legs. */
  public invalidate(): void {
    this._builtTime = NaN;
    this.onReshaped?.();
  }

  /** Notes where the hull is. An earlier time than the last takes the track back to then. */
  public record(point: TrackPoint): void {
    const { legs } = this;
    const { duration } = this.settings;
    while (legs.length > 0 && legs[legs.length - 1].start > point.time) legs.pop();
    if (legs.length > 0 && legs[legs.length - 1].head > point.time) legs[legs.length - 1].rewind(point.time);
    const leg = this.openLeg;
    if (leg && this._continues(leg, point)) leg.extend(point, (1 + SMOOTHING) * duration + 3);
    else this._startLeg(point);
    while (legs.length > 1 && legs[0].head < point.time - duration) legs.shift();
    this._builtTime = NaN;
  }

  /** Ends the track where it is. The next point starts a new one. */
  public breakTrack(): void {
    const leg = this.openLeg;
    if (!leg) return;
    leg.isOpen = false;
    this.invalidate();
  }

  /** The waves of each leg at the sea's time. There may be more entries than legs. */
  public get waves(): readonly KelvinRows[] {
    const { time, weatherRevision } = this.sea._openSea;
    if (time !== this._builtTime || weatherRevision !== this._builtWeather) this._build();
    return this._waves;
  }

  public addTo(sum: WaveSum): void {
    const { waves } = this;
    for (let index = 0; index < this.legs.length; index++) waves[index].addTo(sum);
  }

  private _build(): void {
    for (let index = 0; index < this.legs.length; index++) {
      (this._waves[index] ??= new KelvinRows()).build(this.sea, this.legs[index], this.settings);
    }
    this._builtTime = this.sea._openSea.time;
    this._builtWeather = this.sea._openSea.weatherRevision;
  }

  /** True if the hull could have sailed to the point. Then the point's heading is unwrapped to follow on. */
  private _continues(leg: TrackLeg, point: TrackPoint): boolean {
    const { _last: last } = this;
    last.time = leg.head;
    leg.read(last);
    const speed =
      leg.count > 1 ? Math.min(Math.max(2 * Math.sqrt(leg.velocityX ** 2 + leg.velocityZ ** 2), SUDDEN_SPEED), TOP_SPEED) : TOP_SPEED;
    // The slack lets a network move the node in jerks.
    const reach = Math.max(3, 0.1 * this.settings.hull.length) + speed * (point.time - last.time);
    point.heading = last.heading + wrapAngle(point.heading - last.heading);
    return (point.x - last.x) ** 2 + (point.z - last.z) ** 2 <= reach * reach;
  }

  private _startLeg(point: TrackPoint): void {
    const { legs } = this;
    this.breakTrack();
    const last = legs.at(-1);
    // A leg too short to have left anything is used again, so that a run of teleports does not push out the real wake.
    const leg = (last && last.head - last.start < 0.3 ? legs.pop() : legs.length === MAX_LEGS ? legs.shift() : undefined) ?? new TrackLeg();
    leg.restart(point);
    legs.push(leg);
    this.invalidate();
  }
}
