import { Constants } from "@babylonjs/core/Engines/constants.js";
import { RawTexture } from "@babylonjs/core/Materials/Textures/rawTexture.js";
import type { ShaderInputs } from "../../blocks/linking/shaderInputs.js";
import { FETCH_NODES } from "../../model/inland/fetchField.js";
import type { InlandWater } from "../../model/inland/inlandWater.js";
import type { Lake } from "../../model/inland/lake.js";
import { growthOf } from "../../model/inland/lakeWaves.js";
import { estuaryHeight } from "../../model/inland/riverLayer.js";
import type { Stream } from "../../model/inland/stream.js";
import type { XYZ } from "../../model/math.js";
import type { SeaRenderer } from "../seaRenderer.js";
import type { SeaView } from "../seaView.js";
import { createDataTexture } from "../targets.js";
import { isStream, sizeOf, TEXTURE_WIDTH, WaterField } from "./waterField.js";
import { WaterSheet } from "./waterSheet.js";

/** Stands for a sea that is not there, in metres. */
export const NO_SEA = -1e6;
/** A river is drawn so many metres high, and more with each metre that it is off, so that it shows over the water that it joins. */
const LIFT = 0.002;
const LIFT_PER_METRE = 1e-4;

/** A lake or a river. Its field is made when it is first drawn. */
abstract class FieldSheet<Water extends InlandWater> extends WaterSheet {
  public readonly revision: number;
  private _field: WaterField | undefined;

  public constructor(
    renderer: SeaRenderer,
    public readonly source: Water,
    private readonly _rivers: readonly Stream[],
  ) {
    super(renderer);
    this.revision = source.revision;
  }

  public get low(): number {
    return this.source.lowestLevel;
  }

  public get high(): number {
    return this.source.highestLevel;
  }

  public covers(x: number, z: number, size: number): boolean {
    return this._field!.covers(x, z, size);
  }

  public bind(inputs: ShaderInputs, { originX, originZ }: SeaView): void {
    const field = (this._field ??= new WaterField(this.source, this.isRunning, this._rivers));
    this._textures[0] ??= createDataTexture(this.mesh.getScene(), "oceanField", field.texels, TEXTURE_WIDTH, 4);
    inputs.setTexture("oceanField", this._textures[0]);
    inputs.set("oceanFieldOrigin", field.originX - originX, field.originZ - originZ);
    inputs.set("oceanFieldScale", 1 / field.cellSize);
    inputs.set("oceanFieldPages", field.columns, field.rows);
  }
}

export class LakeSheet extends FieldSheet<Lake> {
  public override isRunning = this.source.mouths.length > 0;
  public readonly size = sizeOf(this.source.box);
  public readonly largestCell = this.size / 12;
  private _windDirection = NaN;

  public levelNear(): number {
    return this.source.shape.level;
  }

  public override bind(inputs: ShaderInputs, view: SeaView): void {
    super.bind(inputs, view);
    const { fetch, box } = this.source;
    const sea = this._renderer.model._openSea;
    const { windDirection } = sea.conditions;
    if (windDirection !== this._windDirection) {
      fetch.turn((this._windDirection = windDirection));
      const [scene, nearest] = [this.mesh.getScene(), Constants.TEXTURE_NEAREST_SAMPLINGMODE];
      this._textures[1]?.update(fetch.values);
      this._textures[1] ??= RawTexture.CreateRTexture(fetch.values, FETCH_NODES, FETCH_NODES, scene, false, false, nearest);
    }
    inputs.setTexture("oceanFetch", this._textures[1]);
    const spans = FETCH_NODES - 1;
    inputs.set(
      "oceanFetchBox",
      box.minX - view.originX,
      box.minZ - view.originZ,
      spans / (box.maxX - box.minX),
      spans / (box.maxZ - box.minZ),
    );
    inputs.set("oceanEvenFetch", 0);
    inputs.set("oceanWaveGrowth", growthOf(sea));
    inputs.set("oceanEstuary", NO_SEA, 1);
    inputs.set("oceanDeviation", Math.min(Math.sqrt(0.5 * growthOf(sea) * this.size), sea.deviation));
  }
}

export class RiverSheet extends FieldSheet<Stream> {
  public override isRunning = true;
  public readonly size = 4 * this.source.leastWidth;
  public readonly largestCell = this.source.leastWidth / 2;
  private readonly _asked = { x: NaN, y: NaN, z: NaN, level: 0.5, distance: 0.5 };

  public levelNear(point: XYZ): number {
    return this._findNearest(point).level;
  }

  public override distanceTo(point: XYZ): number {
    return this._findNearest(point).distance;
  }

  public override bind(inputs: ShaderInputs, view: SeaView): void {
    super.bind(inputs, view);
    const sea = this._renderer.model._openSea;
    const reachesSea = sea.isPresent && this.low < sea.conditions.level + 1 && this.high > sea.conditions.level - 1;
    inputs.set("oceanEvenFetch", this.size);
    inputs.set("oceanWaveGrowth", 0);
    inputs.set("oceanRiverDrop", sea.isPresent ? this.source.dropTo(sea.conditions.level) : 0);
    inputs.set("oceanEstuary", reachesSea ? sea.conditions.level : NO_SEA, estuaryHeight(sea));
    inputs.set("oceanInlandLift", LIFT + LIFT_PER_METRE * this.distanceTo(view.eye));
    inputs.set("oceanDeviation", 0.02);
  }

  private _findNearest({ x, y, z }: XYZ): { level: number; distance: number } {
    const { _asked: asked } = this;
    const { stations } = this.source;
    if (x === asked.x && y === asked.y && z === asked.z) return asked;
    // Each station counts by its nearness, so that the level does not step as the camera moves.
    let [weights, sum, least] = [0, 0, Infinity];
    for (let index = 0; index < stations.length; index++) {
      const station = stations[index];
      const square = (station.x - x) ** 2 + (station.y - y) ** 2 + (station.z - z) ** 2 + 0.1 * station.width ** 2;
      const weight = (1 / square) ** 4;
      weights += weight;
      sum += weight * station.y;
      least = Math.min(least, square);
    }
    return Object.assign(asked, { x, y, z, level: sum / weights, distance: Math.sqrt(least) });
  }
}

export function createSheet(renderer: SeaRenderer, water: InlandWater, waters: readonly InlandWater[]): LakeSheet | RiverSheet {
  const { box } = water;
  const rivers = waters
    .slice(waters.indexOf(water) + 1)
    .filter(isStream)
    .filter((river) => river.box.minX < box.maxX && river.box.maxX > box.minX && river.box.minZ < box.maxZ && river.box.maxZ > box.minZ);
  return isStream(water) ? new RiverSheet(renderer, water, rivers) : new LakeSheet(renderer, water as Lake, rivers);
}
