import { clamp } from "../../model/math.js";
import { numberOption, required, type OptionSpec } from "../../model/options/optionSchema.js";
import { readOption } from "../../model/options/readOptions.js";
import { OCEAN_DEFAULTS, OCEAN_OPTIONS } from "./oceanOptions.js";

export const AIR_NAMES = ["cloudCover", "visibility", "rain"] as const;
export type AirName = (typeof AIR_NAMES)[number];
export type AirValues = Record<AirName, number>;

/** One option's way to a value. `from`, and `speed` per second, are on the scale that the option blends on. */
export interface AirChange {
  readonly name: AirName;
  readonly to: number;
  readonly from: number;
  readonly speed: number;
  readonly start: number;
  readonly duration: number;
}

/** Each option blends as this power of itself. Visibility then closes in evenly to the eye, and may start from Infinity. */
const POWERS: AirValues = { cloudCover: 1, visibility: -0.25, rain: 0.5 };

/** Cloud, visibility and rain, each a pure function of the sea's time. */
export class Air {
  /** The changes that replicas are to follow: those that `setSea` has named, and any rain. Replaced, not edited. */
  public shared: readonly AirChange[] = [];
  private readonly _changes = {} as Record<AirName, AirChange>;

  /** Makes these three fields of `settings` follow the clock. Setting one is a change that takes no time. */
  public constructor(
    settings: AirValues,
    private readonly _clock: { readonly time: number },
  ) {
    for (const name of AIR_NAMES) {
      const set = (to: number): void => this._take({ name, to, from: 0, speed: 0, start: 0, duration: 0 }, name === "rain" && to > 0);
      set(settings[name]);
      Object.defineProperty(settings, name, { get: () => this._valueOf(name), set });
    }
  }

  public get isChanging(): boolean {
    for (let i = 0; i < this.shared.length; i++) if (this._progressOf(this.shared[i]) < 1) return true;
    return false;
  }

  /** What each will be once its change has ended. */
  public get targets(): AirValues {
    return Object.fromEntries(AIR_NAMES.map((name) => [name, this._changes[name].to])) as AirValues;
  }

  /** A change that cuts another short starts at that one's speed, so a slider may call this in every frame. */
  public change(targets: Partial<AirValues>, duration: number): void {
    for (const name of AIR_NAMES) {
      const to = targets[name];
      if (to === undefined) continue;
      const old = this._changes[name];
      const t = this._progressOf(old);
      const rise = old.to ** POWERS[name] - old.from;
      const speed = t < 1 ? (1 - t) * ((6 * t * rise) / old.duration + (1 - 3 * t) * old.speed) : 0;
      this._take({ name, to, from: this._valueOf(name) ** POWERS[name], speed, start: this._clock.time, duration }, true);
    }
  }

  /** Takes what another ocean has shared. */
  public adopt(changes: readonly AirChange[]): void {
    for (const change of changes) this._take(change, true);
  }

  /** Returns what puts everything back as it is now. */
  public remember(): () => void {
    const [shared, changes] = [this.shared, { ...this._changes }];
    return () => {
      this.shared = shared;
      Object.assign(this._changes, changes);
    };
  }

  private _take(change: AirChange, startsSharing: boolean): void {
    this._changes[change.name] = change;
    const others = this.shared.filter(({ name }) => name !== change.name);
    if (startsSharing || others.length < this.shared.length) this.shared = [...others, change];
  }

  private _progressOf({ start, duration }: AirChange): number {
    return duration === 0 ? 1 : clamp((this._clock.time - start) / duration, 0, 1);
  }

  /** A cubic Hermite curve. From rest, it is the curve that the waves change by. */
  private _valueOf(name: AirName): number {
    const change = this._changes[name];
    const t = this._progressOf(change);
    if (t === 1) return change.to;
    const { from, to, speed, duration } = change;
    const blend = from + (to ** POWERS[name] - from) * t * t * (3 - 2 * t) + speed * duration * t * (1 - t) ** 2;
    const { min, max } = OCEAN_OPTIONS[name] as { min: number; max: number };
    return clamp(Math.max(blend, 0) ** (1 / POWERS[name]), min, max);
  }
}

/** Checks the options of the air among those given to `setSea`. */
export function readAirTargets(given: Record<string, unknown>): Partial<AirValues> {
  const named = AIR_NAMES.filter((name) => given[name] !== undefined);
  return Object.fromEntries(named.map((name) => [name, readOption(OCEAN_OPTIONS[name], given[name] ?? OCEAN_DEFAULTS[name], name)]));
}

/** As plain JSON, or undefined if there are none. */
export function writeAir(changes: readonly AirChange[]): unknown {
  return changes.length === 0 ? undefined : changes.map((change) => ({ ...change, to: change.to === Infinity ? "Infinity" : change.to }));
}

export function readAir(stored: unknown, path: string): AirChange[] {
  const finite = (min: number): OptionSpec => required(numberOption(min, 1e15, "", ""));
  const fields = {
    name: required({ kind: "choice", choices: AIR_NAMES, description: "" }),
    to: required({ kind: "custom", takes: "a number", description: "", read: (value) => (value === "Infinity" ? Infinity : value) }),
    from: finite(0),
    speed: finite(-1e15),
    start: finite(-1e15),
    duration: finite(0),
  };
  const changes = readOption<AirChange[]>({ kind: "list", maxLength: AIR_NAMES.length, description: "", fields }, stored ?? [], path);
  changes.forEach(({ name, to }, index) => readOption(OCEAN_OPTIONS[name], to, `${path}[${index}].to`));
  return changes;
}
