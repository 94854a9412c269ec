import { GRAVITY, TWO_PI } from "../math.js";
import type { BlendedConditions } from "../surface/conditions.js";
import type { SurfacePoint } from "../surface/surfacePoint.js";
import type { WaterSample } from "../waterSample.js";
import { INSTANT, type SurfProbe } from "./surfProbe.js";
import { Channel } from "./solver/channels.js";
import { SWASH_THICKNESS } from "./waveShape.js";

/** For slopes by finite differences, in metres. */
const STEP = 0.005;
/** The depth contours that steer the longshore current are those of the bed smoothed over this distance. */
const CONTOUR_REACH = 20;
/**
 * Komar's current in mid-surf is 2.7 u sin θ cos θ, with the orbital speed and angle of the breakers. This is for
 * the local ones, whose product is about half as large there.
 */
const LONGSHORE_FACTOR = 5.4;

/** Turns a sample of the scaled open sea into one of the surf. */
export class SurfSampler {
  private _surface = 0.5;
  private _slopeX = 0.5;
  private _slopeZ = 0.5;
  private readonly _point = { x: 0.5, z: 0.5 };

  public constructor(private readonly _probe: SurfProbe) {}

  /** The probe must hold the sample's point, with its shape traced. It is left elsewhere. */
  public addTo(result: WaterSample, open: SurfacePoint, conditions: BlendedConditions): void {
    const { _probe: probe } = this;
    const { shape, values, presence } = probe;
    const isDry = result.height <= probe.ground;
    const stillDepth = probe.level - probe.ground;
    result.depth = probe.bed!.endsAtOpenDepth || presence < 1 ? Math.min(stillDepth, probe.openDepth) : stillDepth;
    const cycles = Math.sqrt(probe.cyclesX * probe.cyclesX + probe.cyclesZ * probe.cyclesZ);
    const hasWaves = cycles > 0 && values[Channel.amplitude] > 0;
    if (hasWaves) this._steer(result);
    shape.findBreaking();
    result.breaking = Math.max(result.breaking, shape.breaking);

    // A current dies out over the last metre of depth.
    const stilled = presence * Math.min(Math.max(1 - shape.meanDepth, 0), 1);
    result.velocity.x -= stilled * conditions.currentX;
    result.velocity.z -= stilled * conditions.currentZ;
    result.drift.x -= stilled * conditions.currentX;
    result.drift.z -= stilled * conditions.currentZ;
    const { velocity, normal } = result;
    const openX = velocity.x;
    const openZ = velocity.z;
    if (hasWaves && !isDry) this._addFlow(result);

    this._findSlope(open, isDry);
    velocity.y += (velocity.x - openX) * this._slopeX + (velocity.z - openZ) * this._slopeZ;
    const x = (isDry ? 0 : normal.x / normal.y) - this._slopeX;
    const z = (isDry ? 0 : normal.z / normal.y) - this._slopeZ;
    normal.y = 1 / Math.sqrt(1 + x * x + z * z);
    normal.x = x * normal.y;
    normal.z = z * normal.y;
    if (isDry) velocity.x = velocity.y = velocity.z = result.drift.x = result.drift.z = result.breaking = 0;
  }

  /** The direction and speeds of the dominant wave, which is that of the strongest carrier. */
  private _steer(result: WaterSample): void {
    const { shape, presence, cyclesX, cyclesZ, surfs } = this._probe;
    let omega = shape.omega;
    let most = 0;
    for (let coast = 0; coast < surfs.length; coast++) {
      for (let index = 0; index < surfs[coast].carriers.length; index++) {
        const { variance, carrier } = surfs[coast].carriers[index];
        if (variance > most) omega = carrier.wave.omega;
        most = Math.max(most, variance);
      }
    }
    // In a bore the water is deeper than the still depth, and on the beach it is all there is.
    const depth = Math.max(result.depth, Math.min(shape.waterDepth, shape.height + SWASH_THICKNESS * shape.swash), 1e-6);
    // The dispersion relation is solved in place, because numbers passed between functions would be allocated.
    const deepKh = (omega * omega * depth) / GRAVITY;
    let kh = deepKh / Math.sqrt(Math.tanh(deepKh));
    let tanh = Math.tanh(kh);
    for (let step = 0; step < 3; step++) tanh = Math.tanh((kh -= (kh * tanh - deepKh) / (tanh + kh * (1 - tanh * tanh))));
    const speed = (omega * depth) / kh;
    const open = (1 - presence) * Math.sqrt(cyclesX * cyclesX + cyclesZ * cyclesZ);
    result.waveDirection = Math.atan2(
      presence * cyclesX + open * Math.sin(result.waveDirection),
      presence * cyclesZ + open * Math.cos(result.waveDirection),
    );
    result.phaseSpeed += presence * (speed - result.phaseSpeed);
    result.groupSpeed += presence * (0.5 * speed * (1 + (kh * (1 - tanh * tanh)) / tanh) - result.groupSpeed);
  }

  /** Adds the drift and the horizontal velocity, and how fast the surface rises. */
  private _addFlow({ velocity, drift, breaking }: WaterSample): void {
    const { shape, values, cyclesX, cyclesZ, presence } = this._probe;
    const cycles = Math.sqrt(cyclesX * cyclesX + cyclesZ * cyclesZ);
    const directionX = cyclesX / cycles;
    const directionZ = cyclesZ / cycles;
    const { omega, wavenumber, waterDepth } = shape;
    const speed = omega / (TWO_PI * cycles);
    const depth = Math.max(shape.meanDepth, 1e-3);
    const tanh = Math.tanh(wavenumber * depth);
    const breakingShare = values[Channel.breakingShare];

    this._probe.passInstant();
    const rise = (shape.waterDepth - waterDepth) / INSTANT;
    // Swash runs up as it deepens and back as it thins; a roller travels with its wave.
    const orbital = ((omega * (waterDepth - depth)) / tanh) * (depth / Math.max(waterDepth, 0.5 * depth));
    const rush = Math.min(Math.max(rise / (SWASH_THICKNESS * omega * shape.swash + 1e-9), -1), 1) * Math.sqrt(GRAVITY * shape.swash);
    const inSwash = Math.min(Math.max(1 - shape.meanDepth / (0.7 * shape.swash + 1e-9), 0), 1);
    const forward = (1 - inSwash) * (orbital + 0.8 * breaking * (speed - orbital)) + inSwash * rush;

    const handed = presence * Math.max(1 - values[Channel.openGain] ** 2, 0);
    const meanHeight = Math.min(2 * values[Channel.amplitude], shape.capRatio * depth);
    const stokes = (handed * meanHeight * meanHeight * wavenumber * omega * (1 + 1 / (tanh * tanh))) / 8;
    const onshore = Math.min(stokes, 0.15 * speed) + 0.06 * breakingShare * Math.sqrt(GRAVITY * depth);
    this._probe.addRipCurrents(drift);
    this._probe.addRipCurrents(velocity);
    // Water under a reflected wave moves that wave's way. A breaker has less height than the waves that add up to it.
    const { reflected, reflectedX, reflectedZ } = this._probe;
    const backwards = ((1 - inSwash) * omega * shape.height) / (tanh * (shape.unbrokenHeight + 1e-9));
    velocity.x += backwards * (reflectedX - reflected * directionX);
    velocity.z += backwards * (reflectedZ - reflected * directionZ);
    this._findContours();
    // On a straight beach, what its bars add to Snell's angle is in the rip currents.
    const { openCyclesX, openCyclesZ, bed } = this._probe;
    const leaning = bed!.isBeach ? Math.min(Math.max((openCyclesX * bed!.cos - openCyclesZ * bed!.sin) / cycles, -1), 1) : 0;
    const sine = bed!.isBeach ? leaning : directionX * this._slopeZ - directionZ * this._slopeX;
    const cosine = Math.abs(directionX * this._slopeX + directionZ * this._slopeZ);
    const orbitalSpeed = 0.5 * meanHeight * Math.sqrt(GRAVITY / depth);
    const longshore = presence * LONGSHORE_FACTOR * orbitalSpeed * sine * cosine * Math.sqrt(breakingShare);
    drift.x += onshore * directionX + longshore * this._slopeZ;
    drift.z += onshore * directionZ - longshore * this._slopeX;
    velocity.x += forward * directionX + longshore * this._slopeZ;
    velocity.z += forward * directionZ - longshore * this._slopeX;
    velocity.y += rise;
  }

  /** Puts the unit vector towards the land in the slope. */
  private _findContours(): void {
    const bed = this._probe.bed!;
    this._slopeX = bed.isBeach ? bed.sin : 0;
    this._slopeZ = bed.isBeach ? bed.cos : 0;
    if (bed.isBeach) return;
    for (let side = -1; side <= 1; side += 2) {
      for (let isX = 0; isX <= 1; isX++) {
        this._point.x = this._probe.x + isX * side * CONTOUR_REACH;
        this._point.z = this._probe.z + (1 - isX) * side * CONTOUR_REACH;
        bed.measure(this._point);
        this._slopeX += isX * side * Math.max(bed.elevation, -1e5);
        this._slopeZ += (1 - isX) * side * Math.max(bed.elevation, -1e5);
      }
    }
    const length = Math.sqrt(this._slopeX * this._slopeX + this._slopeZ * this._slopeZ) + 0.01;
    this._slopeX /= length;
    this._slopeZ /= length;
  }

  /** The slope of the surf's own surface, or of the ground. */
  private _findSlope(open: SurfacePoint, isDry: boolean): void {
    const { _probe: probe } = this;
    probe.x = open.x + (isDry ? 0 : open.restOffsetX);
    probe.z = open.z + (isDry ? 0 : open.restOffsetZ);
    this._findSurface(isDry);
    const centre = this._surface;
    probe.x += STEP;
    this._findSurface(isDry);
    this._slopeX = (this._surface - centre) / STEP;
    probe.x -= STEP;
    probe.z += STEP;
    this._findSurface(isDry);
    this._slopeZ = (this._surface - centre) / STEP;
  }

  private _findSurface(isDry: boolean): void {
    const { _probe: probe } = this;
    if (isDry) probe.findGround();
    else probe.gather();
    this._surface = probe.presence > 0 ? probe.ground : probe.level;
    if (isDry || probe.presence === 0) return;
    probe.findAge();
    probe.shape.trace();
    this._surface += probe.shape.waterDepth;
  }
}
