import type { AbstractMesh } from "@babylonjs/core/Meshes/abstractMesh.js";
import type { Node } from "@babylonjs/core/node.js";
import type { Lake } from "../../model/inland/lake.js";
import { clamp } from "../../model/math.js";
import { SurfacePoint } from "../../model/surface/surfacePoint.js";
import { WaterSample } from "../../model/waterSample.js";
import { isOwnedMesh } from "../seaMesh.js";
import type { SeaRenderer } from "../seaRenderer.js";
import type { SourceMap } from "./sourceMap.js";
import { Waterline } from "./waterline.js";

export interface Drop {
  x: number;
  z: number;
  radius: number;
  /** Of its crater, in metres. */
  depth: number;
}

/** In metres. A larger mesh, such as a terrain, reflects ripples and makes none. */
const LARGEST_MAKER = 40;
/** In metres. A larger one that falls in makes its ripples along its waterline alone. */
const LARGEST_DROP = 0.6;
/** In metres: how far from the level a mesh is watched. */
const WATCHED_HEIGHT = 4;
const MOST_MESHES = 64;
/** In metres. */
const CRATER_PER_SPEED = 0.012;

/** Finds the meshes that touch the water in the ripples' grid, and paints them into its map. */
export class WaveletSources {
  public readonly drops: Drop[] = [];
  private readonly _lines = new WeakMap<AbstractMesh, Waterline>();
  private readonly _point = new SurfacePoint();
  private readonly _water = new WaterSample();

  public constructor(private readonly _renderer: SeaRenderer) {}

  /** For the steps from `from` to `to`, which take `seconds`. `chosen` limits it to some nodes and their descendants. */
  public paint(
    map: SourceMap,
    level: number,
    from: number,
    to: number,
    seconds: number,
    chosen: readonly Node[] | null,
    lake?: Partial<Lake>,
  ): void {
    const { meshes } = this._renderer.passes.scene;
    map.clear();
    for (const [start, end] of lake?.outline?.edges ?? []) map.addLine(start.x, start.z, end.x, end.z, 0);
    for (let index = 0, count = 0; index < meshes.length && count < MOST_MESHES; index++) {
      const mesh = meshes[index];
      if (
        !mesh.isVisible ||
        mesh.infiniteDistance ||
        mesh.hasThinInstances ||
        isOwnedMesh(mesh) ||
        !mesh.getTotalVertices() ||
        !mesh.isEnabled()
      )
        continue;
      mesh.computeWorldMatrix();
      const { minimumWorld: least, maximumWorld: most } = mesh.getBoundingInfo().boundingBox;
      const isNear = most.x > map.x && least.x < map.x + map.width && most.z > map.z && least.z < map.z + map.width;
      if (!(isNear && least.y < level + WATCHED_HEIGHT && most.y > level - WATCHED_HEIGHT)) continue;
      if (mesh.material?.disableColorWrite || (chosen && !chosen.some((node) => node === mesh || mesh.isDescendantOf(node)))) continue;
      if (!this._lines.has(mesh)) this._lines.set(mesh, new Waterline(mesh));
      const line = this._lines.get(mesh)!;
      if (line.seenAt !== from) line.notePlace();
      if (line.seenAt !== from) line.clearance = NaN;
      if (this._paintMesh(map, mesh, line, level, seconds)) count++;
      line.seenAt = to;
      line.notePlace();
    }
  }

  /** True if it is in the surface. */
  private _paintMesh(map: SourceMap, mesh: AbstractMesh, line: Waterline, level: number, seconds: number): boolean {
    const { _point: point, _water: water } = this;
    const { minimumWorld: least, maximumWorld: most, centerWorld: centre } = mesh.getBoundingInfo().boundingBox;
    const size = Math.max(most.x - least.x, most.z - least.z);
    if (size > LARGEST_MAKER) {
      if (least.y < level && most.y > level) line.paint(map, level, null, seconds, 0, 0);
      return false;
    }
    point.x = clamp(centre.x, map.x, map.x + map.width);
    point.y = level;
    point.z = clamp(centre.z, map.z, map.z + map.width);
    point.seesDryVolumes = false;
    this._renderer.model._surface.sample(point, water);
    // The middle of a pool's wall is outside its water.
    const isOnWater = water.hasWater && Math.abs(point.level - level) < WATCHED_HEIGHT / 4;
    const height = isOnWater ? water.height : level;
    const { restOffsetX, restOffsetZ } = point;
    const fall = (line.clearance - (least.y - height)) / seconds;
    if (isOnWater && line.clearance > 0 && least.y <= height && size < LARGEST_DROP) {
      this.drops.push({ x: centre.x + restOffsetX, z: centre.z + restOffsetZ, radius: 0.6 * size, depth: CRATER_PER_SPEED * fall });
    }
    line.clearance = least.y - height;
    if (least.y > height || most.y < height) return false;
    line.paint(map, height, isOnWater ? water.velocity : null, seconds, isOnWater ? restOffsetX : 0, isOnWater ? restOffsetZ : 0);
    return true;
  }
}
