import { GRAVITY } from "../math.js";
import type { Hull } from "./hull.js";
import type { RigidBody } from "./rigidBody.js";
import type { StripTheory } from "./stripTheory.js";
import { BED, BED_ACROSS, BED_ALONG, ENTRIES, TICK, type WaterPatch } from "./waterPatch.js";

/** Of steel or a track on wet sand. */
export const FRICTION = 0.6;
/** In m/s. */
const SLIPPING = 0.2;
/** Sand yields: beyond this many times the sinkage at rest, it pushes no harder. */
const YIELD = 12;

/** The bed as damped springs under each strip's bilges and deck edges. */
export class BedContact {
  /** The share of the hull's weight that the bed carries. */
  public load = 0;
  /** The bed's mean gradient where it carries the hull, towards the bow. */
  public gradient = 0;
  /** The same towards the hull's +x. */
  public gradientAcross = 0;
  /** False while tracks or wheels steer the hull. */
  public resistsTurning = true;
  /** Of bouncing on all the springs at once, which sets the time step. */
  public readonly frequency: number;
  private readonly _sinkage: number;

  public constructor(
    private readonly _hull: Hull,
    private readonly _body: RigidBody,
    private readonly _water: WaterPatch,
  ) {
    const { length, draft } = _hull.hydrostatics;
    this._sinkage = 0.01 * Math.min(draft, length) + 0.001 * length + 0.004;
    this.frequency = Math.sqrt(GRAVITY / this._sinkage);
  }

  /** Adds the bed's support and friction to the next step's loads. */
  public push(theory: StripTheory): void {
    const { _hull: hull, _water: water, frequency } = this;
    const { side, up, bow, along, origin, spin, velocity } = this._body;
    const { from, to } = water;
    const { strips, centre, mass, inertia } = hull;
    const { force, torque } = theory;
    const share = theory.elapsed / TICK;
    const massEach = mass / (2 * strips.length);
    let support = 0;
    let gradient = 0;
    let gradientAcross = 0;
    for (let index = 0, at = 0; index < strips.length; index++, at += ENTRIES) {
      const { z, keel, deck, halfBeam, deckHalfBeam, twinOffset } = strips[index].section;
      const bedRise = (to[at + BED] - from[at + BED]) / TICK;
      for (let corner = 0; corner < 4; corner++) {
        const x = (corner & 1 ? 1 : -1) * (twinOffset + (corner & 2 ? deckHalfBeam : 0.8 * halfBeam));
        const y = corner & 2 ? deck : keel;
        const offsetX = x * side.x + y * up.x + z * bow.x;
        const offsetZ = x * side.z + y * up.z + z * bow.z;
        const bedOffset =
          to[at + BED_ACROSS] * (offsetX * along.z - offsetZ * along.x) +
          to[at + BED_ALONG] * (offsetX * along.x + offsetZ * along.z - z * water.spread);
        const sunk = from[at + BED] + share * TICK * bedRise + bedOffset - (origin.y + x * side.y + y * up.y + z * bow.y);
        if (sunk <= 0) continue;
        // The torque of a unit upward force here.
        const turnX = (y - centre.y) * bow.y - (z - centre.z) * up.y;
        const turnY = (z - centre.z) * side.y - (x - centre.x) * bow.y;
        const turnZ = (x - centre.x) * up.y - (y - centre.y) * side.y;
        const closing = bedRise - velocity.y - spin.x * turnX - spin.y * turnY - spin.z * turnZ;
        // Damping that would more than stop the hull in one step is held back.
        const mobility = 1 + mass * ((turnX * turnX) / inertia.x + (turnY * turnY) / inertia.y + (turnZ * turnZ) / inertia.z);
        const damping = Math.min(1.5 * frequency, 1.5 / (mobility * theory.seconds));
        const push = Math.max(massEach * (frequency * frequency * Math.min(sunk, YIELD * this._sinkage) + damping * closing), 0);
        support += push;
        gradient += push * to[at + BED_ALONG];
        gradientAcross += push * to[at + BED_ACROSS];
        torque.x += push * turnX;
        torque.y += push * turnY;
        torque.z += push * turnZ;
      }
    }
    this.load = support / (mass * GRAVITY);
    this.gradient = support > 0 ? gradient / support : 0;
    this.gradientAcross = support > 0 ? gradientAcross / support : 0;

    const sliding = Math.sqrt(velocity.x * velocity.x + velocity.z * velocity.z + (spin.y * spin.y * inertia.y) / mass);
    const braking = Math.min((FRICTION * support) / (mass * (sliding + 1e-3)), 0.5 / theory.seconds);
    // The bed pushes along its own normal. Friction holds a hull that is at rest on a gentle slope.
    const slips = Math.min(sliding / SLIPPING + Math.max(4 * (Math.sqrt(this.gradient ** 2 + this.gradientAcross ** 2) - FRICTION), 0), 1);
    force.x -= braking * mass * velocity.x + slips * (gradient * along.x + gradientAcross * along.z);
    force.y += support;
    force.z -= braking * mass * velocity.z + slips * (gradient * along.z - gradientAcross * along.x);
    if (this.resistsTurning) torque.y -= braking * inertia.y * spin.y;
  }
}
