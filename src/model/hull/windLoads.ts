import { clamp, GRAVITY, smoothstep } from "../math.js";
import { WATER_DENSITY } from "./hullParticulars.js";
import type { Vessel } from "./vessel.js";

const AIR_DENSITY = 1.225;
/** A hull and what stands on it show the wind these multiples of its freeboard, from the side and from ahead. */
const SIDE_HEIGHT = 1.5;
const FRONT_HEIGHT = 1.6;
const SIDE_DRAG = 0.9;
const FRONT_DRAG = 0.6;
/** A sail's angles of attack, in radians: it stops flogging, it draws best, and it has stalled. */
const LUFFING = 0.12;
const BEST_ATTACK = 0.42;
const STALLED = 0.9;
const BEST_LIFT = 1.4;
/** No sail can be hauled closer to the centreline, or let out further. */
const CLOSEST_SHEET = 0.17;
const FREEST_SHEET = 1.48;
/** A ship with sails has a keel of this share of their area. Its lift for each radian stalls at this angle. */
const KEEL_SHARE = 0.035;
const KEEL_LIFT = 3.5;
const KEEL_STALL = 0.25;

/** The wind's push on a hull, and on its sails. */
export class WindLoads {
  /** Through the water, ahead and towards +x. */
  public speed = 0.5;
  public sideSpeed = 0.5;
  /** Results: the wind as it is felt aboard, ahead and towards +x, and the sails' angle from the centreline, out towards +x. */
  public apparentAhead = 0;
  public apparentAcross = 0;
  public sheet = 0;

  public constructor(private readonly _vessel: Vessel) {}

  /** Adds to the next step's loads. */
  public push(): void {
    const { hull, body, theory, water, settings } = this._vessel;
    const { along, velocity, up, spin } = body;
    const { length, beam, draft, freeboard } = hull.hydrostatics;
    const { sails } = settings;
    const exposed = clamp(1 + (body.origin.y - water.centre.height) / freeboard, 0, 1);
    let ahead = 0;
    let across = 0;
    let heeling = 0;
    let sailArea = 0;
    for (let index = -1; index < sails.length; index++) {
      const height = index < 0 ? SIDE_HEIGHT * freeboard * 0.5 : sails[index].height;
      // The wind grows with the seventh root of the height.
      const shear = (Math.max(height * Math.max(up.y, 0.1), 0.1) / 10) ** (1 / 7);
      const windX = shear * water.windX - velocity.x;
      const windZ = shear * water.windZ - velocity.z;
      const forward = (this.apparentAhead = windX * along.x + windZ * along.z);
      const sideways = (this.apparentAcross = windX * along.z - windZ * along.x) + (index < 0 ? 0 : spin.z * height);
      let push: number;
      if (index < 0) {
        const drag = 0.5 * AIR_DENSITY * settings.windage * exposed * freeboard * Math.sqrt(forward * forward + sideways * sideways);
        ahead += drag * FRONT_DRAG * FRONT_HEIGHT * beam * forward;
        push = drag * SIDE_DRAG * SIDE_HEIGHT * length * sideways;
      } else {
        // Heel spills the wind: only its part across the mast counts (Kerwin's effective angle).
        const cross = sideways * Math.max(up.y, 0);
        const bearing = Math.atan2(Math.abs(cross), -forward);
        const sheet = clamp(settings.sailAngle ?? bearing - BEST_ATTACK, CLOSEST_SHEET, FREEST_SHEET);
        const attack = Math.max(bearing - sheet, 0);
        const stalled = smoothstep(BEST_ATTACK, STALLED, attack);
        const lift = BEST_LIFT * smoothstep(LUFFING, BEST_ATTACK, attack) * (1 - stalled) + stalled * Math.sin(2 * attack);
        const drag = 0.06 + 0.11 * lift * lift * (1 - stalled) + 1.25 * stalled * Math.sin(attack) ** 2;
        const force = 0.5 * AIR_DENSITY * (forward * forward + cross * cross) * sails[index].area * settings.sailShare * exposed;
        ahead += force * (lift * Math.sin(bearing) - drag * Math.cos(bearing));
        push = Math.sign(cross) * force * (lift * Math.cos(bearing) + drag * Math.sin(bearing));
        sailArea += sails[index].area;
        this.sheet = Math.sign(cross) * Math.min(sheet, bearing);
      }
      across += push * (index < 0 ? 1 : Math.max(up.y, 0));
      heeling += push * (height + draft / 2);
    }

    const leeway = clamp(this.sideSpeed / (Math.abs(this.speed) + 0.1), -KEEL_STALL, KEEL_STALL);
    const flow = 0.5 * WATER_DENSITY * (this.speed * this.speed + this.sideSpeed * this.sideSpeed) * Math.min(theory.wetness, 1);
    const most = hull.mass * Math.min((0.3 * Math.abs(this.sideSpeed)) / theory.seconds, GRAVITY);
    across -= clamp(flow * KEEL_SHARE * sailArea * KEEL_LIFT * leeway * Math.max(up.y, 0), -most, most);
    theory.force.x += ahead * along.x + across * along.z;
    theory.force.z += ahead * along.z - across * along.x;
    theory.torque.z -= up.y > 0 ? heeling : 0;
  }
}
