import { Mesh } from "@babylonjs/core/Meshes/mesh.js";
import { VertexData } from "@babylonjs/core/Meshes/mesh.vertexData.js";
import { lerp } from "../../model/math.js";
import { colorOption, numberOption, type OptionSchema } from "../../model/options/optionSchema.js";
import { invalidValue, readOptions } from "../../model/options/readOptions.js";
import type { Axis } from "../../model/shore/bed/axis.js";
import type { Bed } from "../../model/shore/bed/bed.js";
import { ShadowReceiver } from "../../rendering/shadowReceiver.js";
import { createSandMaterial, type Rgb } from "../../rendering/surf/sandMaterial.js";
import type { OceanComponent } from "../oceanSystem/oceanComponent.js";
import type { SurfZone } from "./surfZone.js";

export interface BeachMeshOptions {
  /**
   * How far the dry land runs inland of a straight shore's origin. By default it follows the bed for 600 m, and runs on level to the
   * horizon.
   */
  dryWidth?: number;
  /** The transition zone, where the mesh is finest, lies within this height of the level; 4 by default. */
  transitionHeight?: number;
  /** A straight shore's ramp zone runs down to this depth; 40 by default. */
  rampDepth?: number;
  /** The most cells along a side of a grid's mesh, or along a straight shore; 256 by default. */
  maxCells?: number;
  /** Of dry sand. A Color3 will do. */
  sandColor?: Rgb;
  /** Of scrub on the land above the transition zone. By default there is none. */
  landColor?: Rgb;
}

export const BEACH_MESH_OPTIONS: OptionSchema = {
  dryWidth: numberOption(
    0,
    1e5,
    "m",
    "How far the dry land runs inland of a straight shore's origin. Default: the bed for 600 m, then a level plain to the horizon.",
  ),
  transitionHeight: numberOption(
    0.1,
    100,
    "m",
    "The transition zone, where the mesh is finest, lies within this height of the level. Default 4.",
  ),
  rampDepth: numberOption(0.1, 1000, "m", "A straight shore's ramp zone runs down to this depth. Default 40."),
  maxCells: {
    ...numberOption(2, 2048, "", "The most cells along a side of a grid's mesh, or along a straight shore. Default 256."),
    integer: true,
  },
  sandColor: colorOption("Of dry sand."),
  landColor: colorOption("Of scrub on the land above the transition zone. Default none."),
};

const DEFAULTS = { transitionHeight: 4, rampDepth: 40, maxCells: 256, sandColor: { r: 0.78, g: 0.7, b: 0.56 } };
/** A slope has no end, so by default the land levels off this far inland, and is drawn out to the second figure. */
const PLAIN_START = 600;
const PLAIN_END = 30_000;
/** Outside the transition zone, one row in this many is kept. */
const COARSE_ROWS = 3;
/** Long triangles lose precision in the depth buffer. */
const LONGEST_CELL = 150;

type Settings = typeof DEFAULTS & BeachMeshOptions;

/** Some of the nodes of an axis between its two edges, and beyond each edge the foot of the ground's fall. */
function spanOf(axis: Axis, half: number, margin: number, maxCells: number): number[] {
  const inside = [...axis.positions].filter((position) => Math.abs(position) < half - 1e-6);
  const stride = Math.ceil((inside.length + 1) / maxCells);
  const kept = [-half, ...inside.filter((_, index) => (index + 1) % stride === 0), half];
  const split = kept.slice(1).flatMap((end, index) => {
    const parts = axis.step > LONGEST_CELL && inside.length > 0 ? 1 : Math.min(Math.ceil((end - kept[index]) / LONGEST_CELL), maxCells);
    return Array.from({ length: parts }, (_, part) => lerp(kept[index], end, (part + 1) / parts));
  });
  return [-half - 0.99 * margin, -half, ...split, half + 0.99 * margin];
}

/** The rows of a straight shore: ramp, transition and dry land. */
function beachRows(
  bed: Bed,
  groundAt: (u: number, v: number) => number,
  level: number,
  { dryWidth, transitionHeight, rampDepth }: Settings,
): number[] {
  const end = dryWidth ?? PLAIN_START;
  const rows = [...bed.across.positions].filter((v) => v < end);
  const heights = rows.map((v) => groundAt(0, v) - level);
  const first = Math.max(heights.findIndex((height) => height > -rampDepth) - 1, 0);
  const kept = rows.filter((_, row) => row >= first && (Math.abs(heights[row]) < transitionHeight || (row - first) % COARSE_ROWS === 0));
  kept.push(end);
  for (let v = 1.5 * end; dryWidth === undefined && v < PLAIN_END; v *= 1.5) kept.push(v);
  return kept;
}

function buildGeometry(mesh: Mesh, zone: SurfZone, settings: Settings): void {
  const { maxCells } = settings;
  const bed = zone.coast._bed;
  const { level } = zone.ocean.model.conditions;
  const { cos, sin, originX, originZ } = bed;
  const groundAt = (u: number, v: number): number => zone.getGroundAt(originX + u * cos + v * sin, originZ + v * cos - u * sin);
  const us = spanOf(bed.along, bed.halfLength, bed.margin, maxCells);
  const vs = bed.isBeach ? beachRows(bed, groundAt, level, settings) : spanOf(bed.across, bed.halfWidth, bed.margin, maxCells);
  const levelFrom = bed.isBeach && settings.dryWidth === undefined ? PLAIN_START : Infinity;

  const data = new VertexData();
  const positions = (data.positions = vs.flatMap((v) =>
    us.flatMap((u) => [u * cos + v * sin, groundAt(u, Math.min(v, levelFrom)), v * cos - u * sin]),
  ));
  data.uvs = vs.flatMap((v) => us.flatMap((u) => [u, v]));
  const row = us.length;
  const corners = vs.slice(1).flatMap((_, near) => us.slice(1).map((_, left) => near * row + left));
  const indices = (data.indices = corners.flatMap((corner) => [
    corner,
    corner + 1,
    corner + row + 1,
    corner,
    corner + row + 1,
    corner + row,
  ]));
  VertexData.ComputeNormals(positions, indices, (data.normals = []));
  if (mesh.getScene().useRightHandedSystem) indices.reverse();
  data.applyToMesh(mesh);
  mesh.position.set(originX, 0, originZ);
}

/**
 * Makes a mesh of a zone's bed, in sand that the swash wets. It follows changes of the bed and goes with the zone.
 * Its UVs are metres along and across the shore. With `receiveShadows` set, the sand takes the sun's shadows.
 */
export function CreateBeachMesh(name: string, zone: SurfZone, options: BeachMeshOptions = {}): Mesh {
  return makeBeachMesh(() => new Mesh(name, zone.ocean.getScene()), zone, options);
}

/** The scene loader passes the mesh that it has loaded, which may have a material of the game's. */
export function makeBeachMesh(getMesh: () => Mesh, zone: SurfZone, options: BeachMeshOptions): Mesh {
  if (zone?.getClassName?.() !== "SurfZone" || zone.isDisposed) {
    throw invalidValue("zone", "a SurfZone that has not been disposed of", zone);
  }
  const settings = { ...DEFAULTS, ...readOptions<BeachMeshOptions>(BEACH_MESH_OPTIONS, options) };
  const mesh = getMesh();
  buildGeometry(mesh, zone, settings);
  const { sandColor, landColor, transitionHeight } = settings;
  const renderer = zone.ocean._renderer;
  const sand =
    renderer && createSandMaterial(`${mesh.name} sand`, renderer, sandColor, landColor ?? sandColor, landColor ? transitionHeight : 1e9);
  mesh.material ??= sand;
  const shadows = new ShadowReceiver();
  const subscriptions = [
    zone.onBedChangedObservable.add(() => buildGeometry(mesh, zone, settings)),
    zone.onDisposeObservable.add(() => mesh.dispose()),
    mesh.getScene().onBeforeRenderObservable.add(() => sand && shadows.follow(sand, mesh.receiveShadows ? renderer.sun : null)),
  ];
  // It follows its zone, and needs nothing of the ocean.
  const hooks: OceanComponent = {};
  mesh.onDisposeObservable.add(() => {
    zone.ocean._removeComponent(hooks);
    for (const subscription of subscriptions) subscription.remove();
    sand?.dispose();
  });
  zone.ocean._addComponent(hooks, { type: "BeachMesh", component: mesh, schema: BEACH_MESH_OPTIONS, values: { ...settings, zone } });
  return mesh;
}
