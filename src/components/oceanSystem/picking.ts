import { PickingInfo } from "@babylonjs/core/Collisions/pickingInfo.js";
import { Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import type { Mesh } from "@babylonjs/core/Meshes/mesh.js";
import type { SeaModel } from "../../model/seaModel.js";
import { castRay } from "../../model/surface/rayCast.js";
import { WaterSample } from "../../model/waterSample.js";

/** Lets `scene.pick` find the water that is drawn. The mesh's own triangles mean nothing outside its shader. */
export function makePickable(mesh: Mesh, model: SeaModel): void {
  const flatWater = { getHeightAt: () => model.conditions.level };
  mesh.isPickable = true;
  mesh.intersects = (ray) => {
    const pick = new PickingInfo();
    // A pointer on a canvas of no size gives a ray of NaN.
    if (!(ray.direction.lengthSquared() > 0) || !Number.isFinite(ray.origin.lengthSquared())) return pick;
    const point = new Vector3();
    const { level } = model.conditions;
    const isFlat = model._openSea.timeline.target.style === "pattern" && model._openSea.isPresent && !model._inland;
    if (!(isFlat ? castRay(flatWater, level - 1, level + 1, ray, point) : model.intersectRayToRef(ray, point))) return pick;
    const water = model.sampleToRef(point.x, point.z, new WaterSample());
    if (!water.hasWater && !isFlat) return pick;
    const normal = isFlat ? Vector3.Up() : new Vector3(water.normal.x, water.normal.y, water.normal.z);
    return Object.assign(pick, {
      hit: true,
      pickedMesh: mesh,
      pickedPoint: point,
      distance: Vector3.Distance(ray.origin, point),
      getNormal: () => normal,
    });
  };
}
