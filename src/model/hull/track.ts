import { clamp, GRAVITY, smoothstep, wrapAngle } from "../math.js";
import type { SeaModel } from "../seaModel.js";
import { WaterSample } from "../waterSample.js";
import { FRICTION, type BedContact } from "./bedContact.js";
import type { Hydrostatics } from "./hull.js";
import type { VesselSettings } from "./vesselSettings.js";
import { TICK, type WaterPatch } from "./waterPatch.js";

/** How quickly the velocity of a node that game code moves is believed. It smooths uneven frames. */
const PUSH_SECONDS = 0.2;
/** The least that the bed slows a hull by, and four times what a hull gains as it comes off, in m/s². */
const BED_BRAKING = 4;
const MAX_SOUNDINGS = 2000;

/** The smooth path that a ship would take on flat water. The waves move it about this. */
export class Track {
  public static readonly State = [
    "x",
    "z",
    "course",
    "speed",
    "turnRate",
    "velocityX",
    "velocityZ",
    "pushX",
    "pushZ",
    "pushTurn",
    "isBraked",
  ];

  public x = 0.5;
  public z = 0.5;
  public course = 0.5;
  /** Under its own power. */
  public speed = 0.5;
  public turnRate = 0;
  /** Over the last tick, from power and drift. */
  public velocityX = 0;
  public velocityZ = 0;
  /** The velocity and rate of turn that game code gives it, and the rate of change of that velocity. */
  public pushX = 0;
  public pushZ = 0;
  public pushTurn = 0;
  public pushRateX = 0;
  public pushRateZ = 0;
  public isBraked = false;

  public constructor(private readonly _settings: VesselSettings) {
    this.course = _settings.heading;
    this.speed = _settings.speed;
  }

  /** Notes how far game code has moved and turned the ship in these seconds. */
  public notePush(x: number, z: number, turn: number, seconds: number): void {
    const share = 1 - Math.exp(-seconds / PUSH_SECONDS);
    this.pushRateX = (share * (x / seconds - this.pushX)) / seconds;
    this.pushRateZ = (share * (z / seconds - this.pushZ)) / seconds;
    this.pushX += this.pushRateX * seconds;
    this.pushZ += this.pushRateZ * seconds;
    this.pushTurn += share * (turn / seconds - this.pushTurn);
    // A number that decays for ever ends up denormal, and slow.
    if (Math.abs(this.pushX) + Math.abs(this.pushZ) + Math.abs(this.pushTurn) < 1e-9) this.pushX = this.pushZ = this.pushTurn = 0;
  }

  public step(water: WaterPatch, bed: BedContact): void {
    const { speed, heading, acceleration, turnRate, drifts, amphibious } = this._settings;
    // The bed soon stops a hull that drives up it, but lets one back off.
    const isClimbing = speed * bed.gradient >= 0;
    const grip = amphibious ? 0 : isClimbing ? smoothstep(0, 0.08, bed.load) : smoothstep(0.3, 0.7, bed.load);
    const wanted = water.submergence > 0 ? 0 : speed * (1 - grip);
    this.isBraked = grip > 0 || water.submergence > 0 || (this.isBraked && this.speed !== wanted);
    const isSlowedByBed = grip > 0 && Math.abs(wanted) < Math.abs(this.speed);
    const braking = isSlowedByBed ? Math.max(BED_BRAKING, GRAVITY * bed.load * (FRICTION + Math.abs(bed.gradient))) : 0;
    const change = TICK * (isSlowedByBed ? braking : (acceleration ?? (this.isBraked ? BED_BRAKING / 4 : Infinity)));
    this.speed = clamp(wanted, this.speed - change, this.speed + change);

    const swing = TICK * (turnRate ?? Infinity);
    const turn = clamp(wrapAngle(heading - this.course), -swing, swing) * (amphibious ? 1 : 1 - smoothstep(0.3, 0.7, bed.load));
    const bearing = this.course + (turnRate === null ? turn : turn / 2);
    this.course += turn;
    this.turnRate = turn / TICK;

    const driftShare = (drifts === "always" ? 1 : drifts === "surf" ? water.surfShare : 0) * (1 - smoothstep(0, 0.15, bed.load));
    this.velocityX = this.speed * Math.sin(bearing) + driftShare * water.centre.drift.x;
    this.velocityZ = this.speed * Math.cos(bearing) + driftShare * water.centre.drift.z;
    this.x += this.velocityX * TICK;
    this.z += this.velocityZ * TICK;
  }

  /** Runs on in a straight line. A hull that cannot drive on land stops while it still has water under its keel. */
  public reckon(seconds: number, model: SeaModel, { length, draft }: Hydrostatics): void {
    const { speed, heading, amphibious } = this._settings;
    const distance = speed * seconds;
    const soundings = Math.min(Math.ceil(Math.abs(distance) / Math.max(length / 4, 2)), MAX_SOUNDINGS);
    const sample = new WaterSample();
    const safeDepth = 1.2 * draft + 0.5 + model.conditions.significantHeight;
    // Far enough ahead for the seconds that are simulated next.
    const lookAhead = Math.sign(distance) * (length / 2 + 3 * Math.abs(speed));
    const openDepth = model.conditions.depth;
    this.course += wrapAngle(heading - this.course);
    for (let i = 0; i < soundings; i++) {
      const x = this.x + (Math.sin(heading) * distance) / soundings;
      const z = this.z + (Math.cos(heading) * distance) / soundings;
      const { depth } = model.sampleToRef(x + Math.sin(heading) * lookAhead, z + Math.cos(heading) * lookAhead, sample);
      if (!amphibious && depth < safeDepth && depth !== openDepth) return;
      this.x = x;
      this.z = z;
    }
  }
}
