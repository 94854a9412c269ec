import { invalidValue, isRecord } from "../options/readOptions.js";
import type { OpenSea } from "../surface/openSea.js";
import type { SurfacePoint } from "../surface/surfacePoint.js";
import type { WaterSample } from "../waterSample.js";
import { LayerOrder } from "./layerOrder.js";
import type { ModelLayer } from "./modelLayer.js";
import type { LayerSample, SurfaceLayer } from "./surfaceLayer.js";

/** The outer share of the radius, over which a layer fades to nothing. */
const FADE_SHARE = 0.1;
/** On a coast, a layer dies away where the mean depth is less than this, in metres, as wakes do. */
export const LAYER_FULL_DEPTH = 2;
/** It also dies away in a film of water thinner than this, so that it makes no step where the backwash has bared the bed. */
const FILM = 0.1;
/** In metres, or metres a second. A larger number is a mistake, and would overflow a ship's forces. */
const MAX_VALUE = 1e5;
/** Half the span of the differences that give the slope and the rate of rise, in metres and seconds. */
const NUDGE = 0.005;
const MOMENT = 0.001;

/** A class of its own, so that the engine keeps its numbers in place. */
class Values implements LayerSample {
  public height = 0.5;
  public foam = 0.5;
  public flowX = 0.5;
  public flowZ = 0.5;
}

const FIELDS = ["height", "foam", "flowX", "flowZ"] as const;

let isInGameCode = false;

/** A query from inside a layer would never end, or would overwrite the one that is under way. All seas share the kernel's memory. */
export function requireOutsideLayers(): void {
  if (isInGameCode) throw new Error("babylon-ocean: a surface layer may not query a sea.");
}

function isUsable(value: number): boolean {
  return typeof value === "number" && Math.abs(value) <= MAX_VALUE;
}

/** Guards a game's `SurfaceLayer`, and makes a layer of the model from it. */
export class CustomLayer implements ModelLayer {
  public readonly order = LayerOrder.custom;
  /** The definition's circle at the last `readCircle`. Its radius is 0 if that was unusable. */
  public readonly circle = { x: 0.5, z: 0.5, radius: 0.5 };
  /** How many times the definition has thrown or given something unusable. */
  public faults = 0;

  /** The share of the layer that the depth of water leaves, at the last point that it covered. */
  private _gain = 0.5;
  private readonly _given = new Values();
  private readonly _values = new Values();

  public constructor(
    public readonly definition: SurfaceLayer,
    private readonly _sea: OpenSea,
  ) {
    if (!isRecord(definition)) throw invalidValue("layer", "an object with a center, a radius and a sample function", definition);
    if (typeof definition.sample !== "function") throw invalidValue("layer.sample", "a function", definition.sample);
    this._checkCircle();
  }

  /** Brings `circle` up to date. False if the layer covers nothing. */
  public readCircle(): boolean {
    const wasInGameCode = isInGameCode;
    isInGameCode = true;
    try {
      this._checkCircle();
    } catch (error) {
      this.circle.radius = 0;
      this._fault(error);
    } finally {
      isInGameCode = wasInGameCode;
    }
    return this.circle.radius > 0;
  }

  /** What the layer adds in deep water, at the sea's time. The object is reused. */
  public evaluate(x: number, z: number): LayerSample {
    this.readCircle();
    return this._evaluateAt(x, z, this._sea.time);
  }

  public applyToHeight(point: SurfacePoint): void {
    if (!this._covers(point)) return;
    this._evaluateAt(point.x, point.z, this._sea.time);
    this._raise(point);
  }

  public applyToSample(point: SurfacePoint, result: WaterSample): void {
    if (!this._covers(point)) return;
    const { x, z } = point;
    const { time } = this._sea;
    const { velocity, drift } = result;
    const { faults } = this;
    const { _gain: gain } = this;
    const values = this._evaluateAt(x, z, time);
    const isWet = this._raise(point);
    result.height = point.height;
    if (!isWet) return;
    const flowX = gain * values.flowX;
    const flowZ = gain * values.flowZ;
    result.breaking = Math.max(result.breaking, gain * values.foam);
    point.layerFlowX += flowX;
    point.layerFlowZ += flowZ;
    drift.x += flowX;
    drift.z += flowZ;
    velocity.x += flowX;
    velocity.z += flowZ;

    const slopeX = (gain * (this._evaluateAt(x + NUDGE, z, time).height - this._evaluateAt(x - NUDGE, z, time).height)) / (2 * NUDGE);
    const slopeZ = (gain * (this._evaluateAt(x, z + NUDGE, time).height - this._evaluateAt(x, z - NUDGE, time).height)) / (2 * NUDGE);
    const rise = (gain * (this._evaluateAt(x, z, time + MOMENT).height - this._evaluateAt(x, z, time - MOMENT).height)) / (2 * MOMENT);
    // A zero that stands in for a fault would read as a cliff.
    if (this.faults !== faults) return;
    // Water on the surface stays on it, so it also climbs the slope that it flows over.
    velocity.y += rise + flowX * slopeX + flowZ * slopeZ;
    const { normal } = result;
    const normalX = normal.x - slopeX * normal.y;
    const normalZ = normal.z - slopeZ * normal.y;
    const length = Math.sqrt(normalX * normalX + normal.y * normal.y + normalZ * normalZ);
    normal.x = normalX / length;
    normal.y /= length;
    normal.z = normalZ / length;
  }

  private _covers(point: SurfacePoint): boolean {
    const { circle } = this;
    if (!this.readCircle() || (point.x - circle.x) ** 2 + (point.z - circle.z) ** 2 >= circle.radius ** 2) return false;
    this._gain = Math.max(Math.min(point.meanDepth / LAYER_FULL_DEPTH, point.waterDepth / FILM, 1), 0) ** 2;
    return this._gain > 0;
  }

  /** Adds the height that was last evaluated. False if it lays the bed bare. */
  private _raise(point: SurfacePoint): boolean {
    const bed = Math.min(Math.max(point.ground, point.water ? -Infinity : point.level - this._sea.conditions.depth), point.height);
    const height = Math.max(point.height + this._gain * this._values.height, bed);
    point.layerHeight += height - point.height;
    point.height = height;
    return height > bed || this._values.height >= 0;
  }

  private _evaluateAt(x: number, z: number, time: number): LayerSample {
    const { circle, _given: given, _values: values } = this;
    values.height = values.foam = values.flowX = values.flowZ = 0;
    const inside = (1 - Math.sqrt((x - circle.x) ** 2 + (z - circle.z) ** 2) / circle.radius) / FADE_SHARE;
    if (!(inside > 0)) return values;
    given.height = given.foam = given.flowX = given.flowZ = 0;
    const wasInGameCode = isInGameCode;
    isInGameCode = true;
    try {
      this.definition.sample(x, z, time, given);
      if (!(isUsable(given.height) && isUsable(given.foam) && isUsable(given.flowX) && isUsable(given.flowZ))) this._refuseGiven();
      const fade = inside < 1 ? inside * inside * (3 - 2 * inside) : 1;
      values.height = fade * given.height;
      values.foam = fade * Math.min(Math.max(given.foam, 0), 1);
      values.flowX = fade * given.flowX;
      values.flowZ = fade * given.flowZ;
    } catch (error) {
      this._fault(error);
    } finally {
      isInGameCode = wasInGameCode;
    }
    return values;
  }

  private _refuseGiven(): never {
    const field = FIELDS.find((name) => !isUsable(this._given[name]))!;
    throw invalidValue(`result.${field}`, `a number within ${MAX_VALUE} of 0`, this._given[field]);
  }

  private _checkCircle(): void {
    const { center, radius } = this.definition;
    if (!isRecord(center)) throw invalidValue("layer.center", "an object with x and z", center);
    const { x, z } = center;
    if (!Number.isFinite(x)) throw invalidValue("layer.center.x", "a finite number", x);
    if (!Number.isFinite(z)) throw invalidValue("layer.center.z", "a finite number", z);
    if (!(Number.isFinite(radius) && radius >= 0)) throw invalidValue("layer.radius", "a finite number of metres, 0 or more", radius);
    this.circle.x = x;
    this.circle.z = z;
    this.circle.radius = radius;
  }

  private _fault(error: unknown): void {
    if (this.faults++ > 0) return;
    const { name = this.definition.constructor?.name } = this.definition as { name?: unknown };
    const label = typeof name === "string" && name !== "Object" ? ` "${name}"` : "";
    const cause = error instanceof Error ? error.message.replace(/^babylon-ocean: /, "") : error;
    console.warn(`babylon-ocean: the surface layer${label} at (${this.circle.x}, ${this.circle.z}) adds nothing wherever it fails:`, cause);
  }
}
