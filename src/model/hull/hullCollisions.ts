import { planOf } from "./hullPlan.js";
import { Contact } from "./planar.js";
import type { Vessel } from "./vessel.js";
import { TICK } from "./waterPatch.js";

/** Keeps hulls from passing through each other. Each is a convex outline, which is moved out of any other at the end of a tick. */
export class HullCollisions {
  /** By their least x. The order is kept from tick to tick, which makes the sort quick. */
  private _sorted: Vessel[] = [];
  private _vessels: readonly Vessel[] = [];
  private readonly _contact = new Contact();
  /** Of the deepest corner that `_measure` has found. */
  private _depth = 0.5;

  /** `vessels` is a new list whenever it changes. */
  public resolve(vessels: readonly Vessel[]): void {
    if (vessels !== this._vessels) this._sorted = [...(this._vessels = vessels)];
    const { _sorted: sorted } = this;
    const leastX = (vessel: Vessel): number => vessel.planar.x - planOf(vessel.hull).radius;
    for (let index = 0; index < sorted.length; index++) sorted[index].readPlanar();
    sorted.sort((a, b) => leastX(a) - leastX(b));
    for (let first = 0; first < sorted.length; first++) {
      const a = sorted[first];
      const { radius } = planOf(a.hull);
      for (let second = first + 1; second < sorted.length && leastX(sorted[second]) < a.planar.x + radius; second++) {
        const b = sorted[second];
        if (Math.abs(a.planar.z - b.planar.z) < radius + planOf(b.hull).radius && areLevel(a, b) && areLevel(b, a)) this._separate(a, b);
      }
    }
  }

  private _separate(a: Vessel, b: Vessel): void {
    const { _contact: contact } = this;
    for (let turn = 0; turn < 2; turn++) {
      const [hull, other] = turn === 0 ? [a, b] : [b, a];
      if (!this._measure(hull, other)) continue;
      const share = hull.planar.inverseMass / (hull.planar.inverseMass + other.planar.inverseMass);
      hull.planar.shiftX = share * this._depth * contact.normalX;
      hull.planar.shiftZ = share * this._depth * contact.normalZ;
      other.planar.shiftX = (share - 1) * this._depth * contact.normalX;
      other.planar.shiftZ = (share - 1) * this._depth * contact.normalZ;
      contact.allowed = 0;
      if (contact.resolve(hull.planar, other.planar)) {
        hull.lookout.noteCollision(contact, hull.body.origin.y, 1, other);
        other.lookout.noteCollision(contact, hull.body.origin.y, -1, hull);
      }
      for (const vessel of [hull, other]) {
        vessel.writePlanar(0);
        vessel.readPlanar();
      }
    }
  }

  /** Finds the corner of `hull` that is deepest in `other`, and the side that it came in by. */
  private _measure({ hull, planar: own }: Vessel, { hull: otherHull, planar: other }: Vessel): boolean {
    const { _contact: contact } = this;
    const corners = planOf(hull).convex;
    const sides = planOf(otherHull).convex;
    const closingX = own.velocityX - other.velocityX;
    const closingZ = own.velocityZ - other.velocityZ;
    const movedAcross = TICK * (closingX * other.alongZ - closingZ * other.alongX);
    const movedAlong = TICK * (closingX * other.alongX + closingZ * other.alongZ);
    this._depth = 0;
    for (let corner = 0; corner < corners.length; corner += 4) {
      const x = own.x + corners[corner] * own.alongZ + corners[corner + 1] * own.alongX;
      const z = own.z + corners[corner + 1] * own.alongZ - corners[corner] * own.alongX;
      const across = (x - other.x) * other.alongZ - (z - other.z) * other.alongX;
      const along = (x - other.x) * other.alongX + (z - other.z) * other.alongZ;
      let entry = -1;
      let leastBefore = Infinity;
      let depth = 0;
      for (let side = 0; side < sides.length; side += 4) {
        const inside = (sides[side] - across) * sides[side + 2] + (sides[side + 1] - along) * sides[side + 3];
        const before = inside + movedAcross * sides[side + 2] + movedAlong * sides[side + 3];
        if (inside <= 0) depth = 0;
        if (inside <= 0) break;
        if (before >= leastBefore) continue;
        leastBefore = before;
        depth = inside;
        entry = side;
      }
      if (depth <= this._depth) continue;
      this._depth = depth;
      contact.x = x;
      contact.z = z;
      contact.normalX = sides[entry + 2] * other.alongZ + sides[entry + 3] * other.alongX;
      contact.normalZ = sides[entry + 3] * other.alongZ - sides[entry + 2] * other.alongX;
    }
    return this._depth > 0;
  }
}

/** False if the first's keel is above the second's deck, as when it jumps or the second has sunk. */
function areLevel(a: Vessel, b: Vessel): boolean {
  return a.body.origin.y - a.hull.hydrostatics.draft < b.body.origin.y + 1.5 * b.hull.hydrostatics.freeboard + 0.5;
}
