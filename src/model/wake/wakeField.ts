import { LayerOrder } from "../layers/layerOrder.js";
import type { ModelLayer, SurfaceBounds } from "../layers/modelLayer.js";
import { LAYER_READERS, type SavedLayer } from "../layers/savedLayer.js";
import { clamp } from "../math.js";
import { readOption } from "../options/readOptions.js";
import type { SeaModel } from "../seaModel.js";
import type { SurfacePoint } from "../surface/surfacePoint.js";
import type { WaterSample } from "../waterSample.js";
import { addDisturbance, highestOf, type Disturbance } from "./disturbance.js";
import { Wake } from "./wake.js";
import { WakeIndex } from "./wakeIndex.js";
import { loadLegs, storedWakes, writeLegs, type StoredWakes } from "./wakeSnapshot.js";
import { WaveSum } from "./waveSum.js";

const KIND = "wakes";
/** Slopes are differences over this many metres. */
const NUDGE = 0.002;
/** On a coast, wakes die away in less water than this, in metres. shaders/layers/readMaps.glsl has the same number. */
const FULL_DEPTH = 2;
/** So few wakes and disturbances are quicker to visit than to file. */
const LEAST_INDEXED = 6;

/** Lets `SeaModel.Parse` restore wakes. */
export function registerWakes(): void {
  LAYER_READERS.set(KIND, (sea, data, path) => {
    const { wakes, disturbances } = readOption<StoredWakes>(storedWakes(), data, path);
    const field = WakeField.On(sea);
    for (const { legs, ...settings } of wakes) {
      const wake = new Wake(sea, settings);
      loadLegs(wake, legs);
      field.wakes.push(wake);
    }
    for (const disturbance of disturbances) field.disturbances.push(disturbance);
  });
}

/** All the wakes and disturbances of one sea. They ride on its waves: each is a height over the water's rest position. */
export class WakeField implements ModelLayer, SavedLayer {
  public readonly order = LayerOrder.wakes;
  public readonly _kind = KIND;
  public readonly wakes: Wake[] = [];
  public readonly disturbances: Disturbance[] = [];
  /** Whoever edits those lists, or moves a disturbance, invalidates it. */
  public readonly index = new WakeIndex();
  private readonly _sum = new WaveSum();

  private constructor(private readonly _sea: SeaModel) {
    registerWakes();
    _sea._savedLayers.push(this);
    _sea._surface.add(this);
  }

  public static On(sea: SeaModel): WakeField {
    return (sea._surface.find(LayerOrder.wakes) as WakeField | null) ?? new WakeField(sea);
  }

  /** No crest is higher, nor any trough deeper. */
  public get highest(): number {
    let highest = 0;
    for (let index = 0; index < this.wakes.length; index++) {
      const { waves, legs } = this.wakes[index];
      // A track that crosses itself can lay one crest on another.
      for (let leg = 0; leg < legs.length; leg++) highest += 2 * waves[leg].highest;
    }
    for (let index = 0; index < this.disturbances.length; index++) highest += highestOf(this.disturbances[index]);
    return highest;
  }

  public widen(bounds: SurfaceBounds): void {
    bounds.reach += this.highest;
  }

  public applyToHeight(point: SurfacePoint): void {
    const { _sum: sum } = this;
    const depthGain = this._aim(point);
    sum.wantsFlow = false;
    this._add();
    point.height += depthGain * sum.height;
  }

  public applyToSample(point: SurfacePoint, result: WaterSample): void {
    const { _sum: sum } = this;
    const { normal, velocity } = result;
    const gain = this._aim(point);
    sum.wantsFlow = true;
    this._add();
    const { height, flowX, flowZ, carriedX, carriedZ, rise } = sum;
    if (height === 0 || gain === 0) return;
    sum.x += NUDGE;
    this._add();
    const slopeX = (gain * (sum.height - height)) / NUDGE;
    const spreadX = sum.carriedX - carriedX;
    sum.x -= NUDGE;
    sum.z += NUDGE;
    this._add();
    const slopeZ = (gain * (sum.height - height)) / NUDGE;
    result.height = point.height += gain * height;
    velocity.x += gain * flowX;
    velocity.y += gain * (rise - (spreadX + sum.carriedZ - carriedZ) / NUDGE);
    velocity.z += gain * flowZ;
    const x = normal.x - slopeX * normal.y;
    const z = normal.z - slopeZ * normal.y;
    const length = Math.sqrt(x * x + normal.y * normal.y + z * z);
    normal.x = x / length;
    normal.y /= length;
    normal.z = z / length;
  }

  /** Takes itself off the sea, whose queries then cost what they did before. */
  public dispose(): void {
    this._sea._savedLayers.splice(this._sea._savedLayers.indexOf(this), 1);
    this._sea._surface.remove(this);
  }

  public _serialize(): StoredWakes {
    const wakes = this.wakes.map((wake) => {
      const { hull, duration, waveHeight } = wake.settings;
      return { hull, duration, waveHeight, legs: writeLegs(wake) };
    });
    return { version: 1, wakes, disturbances: this.disturbances };
  }

  /** Returns the share of the waves that the depth of water leaves. */
  private _aim(point: SurfacePoint): number {
    this._sum.x = point.x + point.restOffsetX;
    this._sum.z = point.z + point.restOffsetZ;
    return point.wakeDepth >= FULL_DEPTH ? 1 : clamp(point.wakeDepth / FULL_DEPTH, 0, 1) ** 2;
  }

  private _add(): void {
    const { _sum: sum, wakes, disturbances } = this;
    const { _ignoredSource: ignored, _openSea: openSea } = this._sea;
    sum.height = sum.flowX = sum.flowZ = sum.carriedX = sum.carriedZ = sum.rise = 0;
    let first = 0;
    let end = wakes.length + disturbances.length;
    const { grid } = this.index;
    const isIndexed = end > LEAST_INDEXED;
    if (isIndexed) {
      this.index.update(wakes, disturbances, openSea);
      const cell = grid.cellAt(sum);
      if (cell < 0) return;
      first = grid.starts[cell];
      end = grid.starts[cell + 1];
    }
    for (let at = first; at < end; at++) {
      const index = isIndexed ? grid.entries[at] : at;
      if (index >= wakes.length) addDisturbance(disturbances[index - wakes.length], openSea.time, sum);
      else if (isIndexed && !this.index.holds(index, sum)) continue;
      else if (ignored === null || !wakes[index].belongsTo(ignored)) wakes[index].addTo(sum);
    }
  }
}
