import { Matrix, Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import type { Mesh } from "@babylonjs/core/Meshes/mesh.js";
import { VertexData } from "@babylonjs/core/Meshes/mesh.vertexData.js";
import type { RiverPoint } from "../../model/inland/centreline.js";
import { FRESH_WATER_DENSITY, WaterSite } from "../../model/inland/inlandWater.js";
import type { RiverRock } from "../../model/inland/rocks.js";
import { Stream, STREAM_SHAPE, type StreamShape } from "../../model/inland/stream.js";
import { lerp, smoothstep } from "../../model/math.js";
import type { OptionSchema } from "../../model/options/optionSchema.js";
import { disposedError, invalidValue } from "../../model/options/readOptions.js";
import type { WaterType } from "../../rendering/appearance.js";
import type { OceanSystem } from "../oceanSystem/oceanSystem.js";
import { InlandComponent, type InlandRecipe } from "./inlandComponent.js";
import { LOOK_DEFAULTS, LOOK_OPTIONS, type InlandWaterOptions } from "./waterLook.js";

export interface RiverOptions extends InlandWaterOptions {
  /** From the source to the mouth. The river takes a smooth curve through these. */
  path: readonly RiverPoint[];
  /** In m³/s. */
  discharge: number;
  /** What stands in the stream. The water runs round each, and is white behind it. */
  rocks?: readonly RiverRock[];
}

export const RIVER_OPTIONS: OptionSchema = { ...STREAM_SHAPE, ...LOOK_OPTIONS };

const RECIPE: InlandRecipe<RiverOptions> = {
  type: "River",
  noun: "river",
  kind: "streams",
  schema: RIVER_OPTIONS,
  defaults: { rocks: [], density: FRESH_WATER_DENSITY, ...LOOK_DEFAULTS },
  shapeless: Object.keys(LOOK_OPTIONS),
  build: ({ path, discharge, rocks, density }) => new Stream({ path, discharge, rocks, density } as StreamShape),
};

/** In widths of the river: how far up the banks `carve` reaches, and how far out they are at their full height. */
const CARVED_REACH = 0.95;
const BANK_WIDTH = 0.2;
/** Of the bed that `carve` cuts, beside the river's own: it starts a little inside the water, so that the land always covers the edge. */
const CARVED_SHARE = 0.9;

/** A channel along a path. Its speed follows from its discharge and its section, and `WaterSample.drift` gives the flow. */
export class River extends InlandComponent<RiverOptions> {
  // Each of these is described in RiverOptions.
  declare public path: readonly RiverPoint[];
  declare public discharge: number;
  declare public rocks: readonly RiverRock[];
  declare public density: number;
  declare public waterType: WaterType;
  declare public waterColor: Readonly<{ r: number; g: number; b: number }> | null;

  public constructor(name: string, ocean: OceanSystem, options: RiverOptions) {
    super(name, ocean, RECIPE, options);
  }

  /** Cuts the river's bed and banks into a terrain, by moving its vertices up or down. It takes five of them across the river. */
  public carve(terrain: Mesh): void {
    if (this.isDisposed) throw disposedError("river", this.name);
    const stored = terrain?.getVerticesData?.("position");
    if (!stored) throw invalidValue("terrain", "a mesh with vertices", terrain);
    const positions = Float32Array.from(stored);
    const world = terrain.computeWorldMatrix(true);
    const toOwn = Matrix.Invert(world);
    const [vertex, site] = [new Vector3(), new WaterSite()];
    this.ocean.model._inland!.update();
    for (let at = 0; at < positions.length; at += 3) {
      Vector3.TransformCoordinatesToRef(vertex.fromArray(positions, at), world, vertex);
      site.x = vertex.x;
      site.z = vertex.z;
      (this._part as Stream).read(site);
      if (site.edge < -CARVED_REACH * site.width || site.edge === -Infinity) continue;
      vertex.y = carvedHeight(site, vertex.y);
      Vector3.TransformCoordinatesToRef(vertex, toOwn, vertex).toArray(positions, at);
    }
    terrain.setVerticesData("position", positions, terrain.isVertexBufferUpdatable("position"));
    const normals = terrain.getVerticesData("normal", true, true);
    if (!normals) return;
    VertexData.ComputeNormals(positions, terrain.getIndices(), normals);
    terrain.setVerticesData("normal", normals, terrain.isVertexBufferUpdatable("normal"));
  }
}

function carvedHeight({ edge, bank, width, level, depth, afloat }: WaterSite, ground: number): number {
  const across = (1 - (2 * bank) / width) / CARVED_SHARE;
  const shaped = level + (across < 1 ? -depth * (1 - across ** 4) : 0.6 * depth * Math.tanh(((across - 1) * 0.5) / BANK_WIDTH));
  const carved = lerp(shaped, ground, smoothstep(BANK_WIDTH, CARVED_REACH, -edge / width));
  // It builds no bank out into a lake or the sea.
  return lerp(carved, Math.min(carved, ground), afloat);
}
