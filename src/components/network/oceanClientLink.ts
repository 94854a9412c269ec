import type { Observable } from "@babylonjs/core/Misc/observable.js";
import { numberOption, required, type OptionSchema } from "../../model/options/optionSchema.js";
import { invalidValue, isRecord, readOptions } from "../../model/options/readOptions.js";
import { defineLiveOptions } from "../liveOptions.js";
import type { OceanSystem } from "../oceanSystem/oceanSystem.js";
import { Audience } from "./audience.js";
import type { SharedPart } from "./sharedPart.js";
import type { OceanUpdate } from "./updateFormat.js";

export interface OceanClientOptions {
  /** It is read at every update, so a node's `position` follows that node. */
  center: { x: number; z: number };
  /** The client gets the ships, and their wakes, that are within so many metres of `center`. */
  radius: number;
}

export interface SnapshotOptions {
  /** A replica's `heldSeabeds`. The snapshot leaves those out. */
  heldSeabeds?: readonly string[];
}

export const CLIENT_OPTIONS: OptionSchema = {
  center: {
    kind: "custom",
    required: true,
    takes: "a point { x, z }",
    description: "It is read at every update, so a node's `position` follows that node.",
    read(value, path) {
      if (isRecord(value) && Number.isFinite(value.x) && Number.isFinite(value.z)) return value;
      throw invalidValue(path, "a point { x, z }", value);
    },
  },
  radius: required(numberOption(0, Infinity, "m", "The client gets the ships, and their wakes, that are this near.")),
};

/** A ship is kept out to this many radii, so that one on the edge does not come and go. */
const KEPT_RADII = 1.15;

/** One client's own stream of updates, which holds only the ships near it. The weather and the waters go to every client. */
export class OceanClientLink {
  /** Raised with each update for this client. Send them in order. */
  public readonly onUpdateObservable: Observable<OceanUpdate>;
  // Each of these is described in OceanClientOptions.
  declare public center: { x: number; z: number };
  declare public radius: number;
  /** @internal */
  public readonly _audience: Audience;

  /** @internal */
  public constructor(
    ocean: OceanSystem,
    options: OceanClientOptions,
    private readonly _host: { snapshotFor(audience: Audience, options: SnapshotOptions): OceanUpdate; remove(audience: Audience): void },
  ) {
    const settings = readOptions<OceanClientOptions>(CLIENT_OPTIONS, options);
    defineLiveOptions(this, CLIENT_OPTIONS, settings);
    const sees = ({ carrier }: SharedPart, isKnown: boolean): boolean => {
      if (!carrier) return true;
      const { x, z } = carrier.parent ? carrier.getAbsolutePosition() : carrier.position;
      const range = Math.hypot(x - settings.center.x, z - settings.center.z);
      return Number.isNaN(range) ? isKnown : range <= settings.radius * (isKnown ? KEPT_RADII : 1);
    };
    this._audience = new Audience(ocean, sees);
    this.onUpdateObservable = this._audience.onUpdate;
  }

  /** Everything that this client needs to start from now. Send it first. */
  public snapshot(options: SnapshotOptions = {}): OceanUpdate {
    return this._host.snapshotFor(this._audience, options);
  }

  public dispose(): void {
    this._host.remove(this._audience);
    this.onUpdateObservable.clear();
  }
}
