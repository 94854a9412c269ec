import { clamp, GRAVITY, type XYZ } from "../math.js";
import { WATER_DENSITY } from "./hullParticulars.js";
import { Vector } from "./rigidBody.js";
import type { Vessel } from "./vessel.js";
import { TICK } from "./waterPatch.js";

/** A hole, in the hull's frame. */
export interface Leak extends XYZ {
  area: number;
}

/** Of a sharp-edged hole or weir. */
const DISCHARGE = 0.6;
/** What a hull is made of displaces this share of its own weight, so a full one sinks. */
const OWN_BUOYANCY = 0.2;
/** Bulkheads hold this share of the water near where it came in, and leave this share of a free surface's shift. */
const HELD = 0.6;
const FREE_SURFACE = 0.15;

/** The water inside a hull: what comes in through leaks and over the side, and what its weight does. */
export class Flooding {
  public leaks: readonly Leak[] = [];
  /** In m³. */
  public volume = 0;
  /** The mean place at which that came in. */
  public readonly entry = new Vector();
  public isSunk = false;
  public readonly capacity: number;
  private readonly _depth: number;
  private readonly _inertia: number;
  private readonly _point = new Vector();

  public constructor(private readonly _vessel: Vessel) {
    const { strips, spacing, volume, mass, hydrostatics } = _vessel.hull;
    const topsides = strips.reduce(
      (sum, { section: { deck, waist, halfBeam, deckHalfBeam, twinOffset } }) =>
        sum + (twinOffset > 0 ? 2 : 1) * (halfBeam + deckHalfBeam) * (deck - waist) * spacing,
      0,
    );
    this.capacity = Math.max(volume + topsides - (OWN_BUOYANCY * mass) / WATER_DENSITY, 0.05 * volume);
    this._depth = hydrostatics.draft + hydrostatics.freeboard;
    this._inertia = strips.reduce((sum, strip) => sum + strip.waterplaneInertia, 0);
  }

  /** Once a tick, with the pose at the time of the water's last sample. */
  public step(): void {
    const { hull, water, settings, body, theory, lookout } = this._vessel;
    if (this.volume === 0 && this.leaks.length === 0 && !settings.canSwamp && !this.isSunk) {
      water.submergence = theory.extraMass = 0;
      return;
    }
    const { strips, spacing, hydrostatics } = hull;
    const { _point: point } = this;
    const inside = body.origin.y + (this.volume / this.capacity) * this._depth - hydrostatics.draft;
    for (let index = 0; index < this.leaks.length; index++) {
      const { x, y, z, area } = this.leaks[index];
      point.x = x;
      point.y = y;
      point.z = z;
      const strip = clamp(Math.round((z - strips[0].section.z) / spacing), 0, strips.length - 1);
      const across = clamp(0.5 + x / (2 * strips[strip].sampleOffset), 0, 1);
      const outside = water.surface[2 * strip] + across * (water.surface[2 * strip + 1] - water.surface[2 * strip]);
      const head = outside - Math.max(this._heightOf(point), inside);
      if (head > 0) this._admit(DISCHARGE * area * Math.sqrt(2 * GRAVITY * head));
    }

    let leastDepth = Infinity;
    for (let edge = 0; edge < water.surface.length; edge++) {
      const { z, deck, deckHalfBeam, twinOffset } = strips[edge >> 1].section;
      point.x = (edge & 1 ? 1 : -1) * (twinOffset + deckHalfBeam);
      point.y = deck;
      point.z = z;
      const depth = water.surface[edge] - this._heightOf(point);
      leastDepth = Math.min(leastDepth, depth);
      // The sea comes over a gunwale as over a weir. A holed hull's deck is no longer tight either, once it is half full.
      const isOpen = settings.canSwamp || this.volume > 0.5 * this.capacity;
      if (depth > 0 && isOpen) this._admit((2 / 3) * DISCHARGE * spacing * Math.min(depth, this._depth) * Math.sqrt(2 * GRAVITY * depth));
    }

    theory.extraMass = WATER_DENSITY * this.volume;
    const isAwash = this.volume > 0.9 * this.capacity;
    water.submergence = isAwash ? Math.max(water.level - body.origin.y - hydrostatics.freeboard, 0) : 0;
    const isSunk = isAwash && (this.isSunk || leastDepth > 0 || lookout.isGrounded);
    if (isSunk && !this.isSunk) lookout.events.push({ kind: "sunk" });
    this.isSunk = isSunk;
  }

  /** Adds the water's weight to the next step's loads. */
  public push(): void {
    if (this.volume === 0) return;
    const { hull, body, theory } = this._vessel;
    const { side, up, bow } = body;
    const { beam, draft } = hull.hydrostatics;
    const room = 1 - this.volume / this.capacity;
    const weight = WATER_DENSITY * GRAVITY * this.volume;
    const shift = clamp((-side.y * FREE_SURFACE * this._inertia) / this.volume, -0.2 * beam, 0.2 * beam);
    const x = room * (HELD * this.entry.x + shift) - hull.centre.x;
    const y = 0.55 * (1 - room) * this._depth - draft - hull.centre.y;
    const z = room * HELD * (this.entry.z - hull.centre.z);
    theory.force.y -= weight;
    theory.torque.x -= weight * (y * bow.y - z * up.y);
    theory.torque.y -= weight * (z * side.y - x * bow.y);
    theory.torque.z -= weight * (x * up.y - y * side.y);
  }

  private _heightOf({ x, y, z }: XYZ): number {
    const { origin, side, up, bow } = this._vessel.body;
    return origin.y + x * side.y + y * up.y + z * bow.y;
  }

  /** Lets water in at the point for a tick, at so many m³/s. */
  private _admit(flow: number): void {
    const { entry, _point: point } = this;
    const added = Math.min(flow * TICK, this.capacity - this.volume);
    if (added <= 0) return;
    this.volume += added;
    entry.x += ((point.x - entry.x) * added) / this.volume;
    entry.z += ((point.z - entry.z) * added) / this.volume;
  }
}
