import type { InlandWater } from "../inland/inlandWater.js";
import { shoreOf } from "../shore/shoreOf.js";
import type { SurfProbe } from "../shore/surfProbe.js";
import { SurfacePoint } from "../surface/surfacePoint.js";
import { planOf } from "./hullPlan.js";
import { Contact } from "./planar.js";
import type { Vessel } from "./vessel.js";
import { OVERHANG } from "./waterPatch.js";

/** Rise over run. A hull cannot slide up ground that is steeper than its friction, so that is a wall. Gentler ground is the bed. */
const LEAST_SLOPE = 0.55;
const HALVINGS = 9;
/** In m/s: how fast a hull is moved out of a wall that it overlaps. That gives it no speed. */
const CLEARING_SPEED = 1;
/** In metres: stands for the bed of a sea that has none. */
const DEEP = 1e4;

/** Stops a hull at cliffs, quays, rocks and the banks of lakes, or lets it scrape along them. */
export class GroundWalls {
  private readonly _contact = new Contact();
  private readonly _point = new SurfacePoint();
  private _probe: SurfProbe | undefined;
  /** The lake or the river that the hull is on, and its level there. */
  private _water: InlandWater | null = null;
  private _level = 0.5;

  public constructor(private readonly _vessel: Vessel) {}

  /** Changes the vessel's `planar`, which must have been read, so that it does not enter a wall in these seconds. True if it has. */
  public resolve(seconds: number): boolean {
    const { model, hull, planar, body, lookout } = this._vessel;
    const { _contact: contact } = this;
    const shore = shoreOf(model);
    this._point.y = body.origin.y;
    this._water = model._inland && this._locate(planar.x, planar.z).water;
    this._level = this._point.level;
    if (!shore && !this._water) return false;
    shore?.prepare();
    this._probe = shore?.probe;
    const middle = this._groundAt(planar.x, planar.z);
    if (middle === -Infinity) return false;
    const { corners } = planOf(hull);
    const { length, draft } = hull.hydrostatics;
    const margin = 0.02 + 0.002 * length;
    let hasMet = false;
    for (let at = 0; at < corners.length; at += 3) {
      const x = planar.x + corners[at] * planar.alongZ + corners[at + 1] * planar.alongX;
      const z = planar.z + corners[at + 1] * planar.alongZ - corners[at] * planar.alongX;
      // A hull that lies on the bed meets what stands up from that.
      const y = Math.max(body.origin.y + corners[at + 1] * body.bow.y + corners[at + 2] * Math.max(body.up.y, 0), middle + 0.2 * draft);
      const reach = 1 + (2 * margin) / Math.sqrt((x - planar.x) ** 2 + (z - planar.z) ** 2);
      let outX = planar.x + reach * (x - planar.x) + seconds * (planar.velocityX + planar.turn * (z - planar.centreZ));
      let outZ = planar.z + reach * (z - planar.z) + seconds * (planar.velocityZ - planar.turn * (x - planar.centreX));
      if (this._groundAt(outX, outZ) < y) continue;

      let inX = planar.x;
      let inZ = planar.z;
      for (let halving = 0; halving < HALVINGS; halving++) {
        const isClear = this._groundAt((inX + outX) / 2, (inZ + outZ) / 2) < y;
        if (isClear) inX = (inX + outX) / 2;
        else outX = (inX + outX) / 2;
        if (isClear) inZ = (inZ + outZ) / 2;
        else outZ = (inZ + outZ) / 2;
      }
      const fallX = this._groundAt(outX - margin, outZ) - this._groundAt(outX + margin, outZ);
      const fallZ = this._groundAt(outX, outZ - margin) - this._groundAt(outX, outZ + margin);
      const fall = Math.sqrt(fallX * fallX + fallZ * fallZ);
      if (!(fall > 2 * margin * LEAST_SLOPE && fall < Infinity)) continue;
      contact.x = x;
      contact.z = z;
      contact.normalX = fallX / fall;
      contact.normalZ = fallZ / fall;
      const gap = (x + planar.shiftX - inX) * contact.normalX + (z + planar.shiftZ - inZ) * contact.normalZ - margin;
      contact.allowed = Math.max(gap, 0) / seconds;
      const overlap = Math.min(Math.max(-gap, 0), CLEARING_SPEED * seconds);
      planar.shiftX += overlap * contact.normalX;
      planar.shiftZ += overlap * contact.normalZ;
      const isHit = contact.resolve(planar);
      if (isHit) lookout.noteCollision(contact, y, 1, null);
      hasMet ||= isHit || overlap > 0;
    }
    return hasMet;
  }

  private _groundAt(x: number, z: number): number {
    if (this._water) {
      const { waterDepth, level, ground } = this._locate(x, z);
      const isOpen = waterDepth > 0 && level > this._level - (this._point.water ? Infinity : OVERHANG);
      return isOpen ? Math.max(ground, level - DEEP) : this._vessel.model._inland!.bankAt(this._water, this._point);
    }
    const probe = this._probe!;
    probe.x = x;
    probe.z = z;
    probe.findGround();
    return probe.ground;
  }

  private _locate(x: number, z: number): SurfacePoint {
    this._point.x = x;
    this._point.z = z;
    this._point.seesDryVolumes = false;
    this._vessel.model._surface.locate(this._point);
    return this._point;
  }
}
