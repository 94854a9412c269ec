import { Angle, TWO_PI, type XYZ } from "../math.js";
import type { WaterSample } from "../waterSample.js";
import type { Cascade } from "./cascade.js";
import { CASCADE_COUNT } from "./lattice.js";
import type { OpenSea } from "./openSea.js";
import { KernelSolver } from "./simd/kernelSolver.js";
import type { SurfacePoint } from "./surfacePoint.js";
import { TileSample } from "./tileSample.js";
import type { LiveTrain } from "./trainSet.js";
import { WARP } from "./warp.js";
import { FIRST_BREAKING_CASCADE, LAST_BREAKING_CASCADE } from "./whitecaps.js";

/** Newton's error is about the square of its last step, so this leaves a fraction of a millimetre. */
const LAST_STEP = 0.1;
const MAX_STEPS = 16;
/** Where the surface is about to fold, Newton's step grows without bound; this holds it back. */
const MIN_DETERMINANT = 0.25;
/** In metres. Much further out, a number no longer tells one texel from the next. */
const MAX_RANGE = 1e13;

/**
 * Finds the open sea's surface above a point. Waves carry each piece of water sideways from its rest position,
 * so the probe first solves for the rest position of the water that is there now.
 *
 * Its working numbers are fields, for the reason that `SurfacePoint` gives.
 */
export class SurfaceProbe {
  // The warped point, and the warp's Jacobian. Set by `warp`.
  public warpedX = 0.5;
  public warpedZ = 0.5;
  public warpXX = 0.5;
  public warpXZ = 0.5;
  public warpZX = 0.5;
  public warpZZ = 0.5;

  private readonly _solver: KernelSolver;
  private readonly _tile = new TileSample();
  private readonly _angle = new Angle();
  // The displacement at the rest position, and its derivatives by that position.
  private _shiftX = 0.5;
  private _shiftZ = 0.5;
  private _strainXX = 0.5;
  private _strainXZ = 0.5;
  private _strainZX = 0.5;
  private _strainZZ = 0.5;
  // The height's derivatives by the rest position.
  private _slopeX = 0.5;
  private _slopeZ = 0.5;

  public constructor(private readonly _sea: OpenSea) {
    this._solver = new KernelSolver(_sea, this);
  }

  /** Brings the waves up to date. Null if the SIMD kernel is not to be used for the next few points. */
  public prepareSolver(point: SurfacePoint, count: number): KernelSolver | null {
    this._sea.updateWaves();
    return this._solver.prepare(point, count) ? this._solver : null;
  }

  /** Sets the point's rest position and height. */
  public locate(point: SurfacePoint): void {
    if (point.isSheltered && this._isCalmedOut(point)) this._rest(point);
    else this._locateInWaves(point);
  }

  /** True where none of the open sea is left, which saves building its tiles. */
  private _isCalmedOut({ cascadeGains, trainGain }: SurfacePoint): boolean {
    const { cascades, trains } = this._sea;
    this._sea.updateWeather();
    for (let cascade = 0; cascade < CASCADE_COUNT; cascade++) if (cascadeGains[cascade] * cascades[cascade].variance > 0) return false;
    return trainGain * trains.variance === 0;
  }

  private _rest(point: SurfacePoint): void {
    point.height = this._sea.conditions.level;
    point.restOffsetX = point.restOffsetZ = 0;
    for (let cascade = 0; cascade < CASCADE_COUNT; cascade++) point.cascadeHeights[cascade] = 0;
  }

  private _locateInWaves(point: SurfacePoint): void {
    const solver = this.prepareSolver(point, 1);
    this.warp(point);
    if (solver === null) return this._solve(point);
    solver.put(0);
    solver.solve(1);
    solver.take(0, point);
  }

  /** Has a twin in simd/kernels.wat, which must change with it. */
  private _solve(point: SurfacePoint): void {
    point.restOffsetX = point.restOffsetZ = 0;
    for (let step = 0; step < MAX_STEPS; step++) {
      // The first guess can be a whole short wave out, so the shortest cascade would only mislead it.
      this._clearStrain();
      this._strainCascades(point, step === 0 ? 1 : 0, CASCADE_COUNT - 1);
      this._strainTrains(point);
      const missX = point.restOffsetX + this._shiftX;
      const missZ = point.restOffsetZ + this._shiftZ;
      const xx = 1 + this._strainXX;
      const zz = 1 + this._strainZZ;
      const determinant = xx * zz - this._strainXZ * this._strainZX;
      const isSafe = determinant > MIN_DETERMINANT && step < MAX_STEPS / 2;
      const stepX = isSafe ? (zz * missX - this._strainXZ * missZ) / determinant : missX;
      const stepZ = isSafe ? (xx * missZ - this._strainZX * missX) / determinant : missZ;
      point.restOffsetX -= stepX;
      point.restOffsetZ -= stepZ;
      if (step > 0 && stepX * stepX + stepZ * stepZ < (isSafe ? LAST_STEP * LAST_STEP : 1e-6)) break;
    }
    this._sumHeights(point);
  }

  /** As `locate`, and fills in the whole sample. */
  public sample(point: SurfacePoint, result: WaterSample): void {
    const { _sea: sea } = this;
    const { conditions, whitecaps } = sea;
    sea.updateVelocities();
    this._locateInWaves(point);
    result.height = point.height;
    result.depth = conditions.depth;
    result.waveDirection = conditions.waveDirection;
    result.phaseSpeed = conditions.phaseSpeed;
    result.groupSpeed = conditions.groupSpeed;
    result.velocity.x = result.drift.x = conditions.currentX;
    result.velocity.z = result.drift.z = conditions.currentZ;
    result.velocity.y = sea.levelRate;
    result.drift.y = 0;
    this._addCascadeMotion(point, result);
    this._addTrainMotion(point, result);

    this._clearStrain();
    this._strainCascades(point, FIRST_BREAKING_CASCADE, LAST_BREAKING_CASCADE);
    const shear = this._strainXZ + this._strainZX;
    const stretch = this._strainXX - this._strainZZ;
    point.compression = 0.5 * (Math.sqrt(stretch * stretch + shear * shear) - this._strainXX - this._strainZZ);
    this._strainCascades(point, 0, FIRST_BREAKING_CASCADE - 1);
    this._strainCascades(point, LAST_BREAKING_CASCADE + 1, CASCADE_COUNT - 1);
    this._strainTrains(point);
    whitecaps.update(sea);
    if (whitecaps.areTrainsBreaking) point.compression = -this._strainXX - this._strainZZ;
    result.breaking = whitecaps.breakingAt(point);
    this._findNormal(result.normal);
  }

  /** Adds the cascades' velocity and drift, and sets the slope to theirs. */
  private _addCascadeMotion(point: SurfacePoint, { velocity, drift }: WaterSample): void {
    const tile = this._tile;
    let slopeX = 0;
    let slopeZ = 0;
    for (let index = 0; index < CASCADE_COUNT; index++) {
      const cascade = this._sea.cascades[index];
      const gain = point.cascadeGains[index];
      if (cascade.variance === 0 || gain === 0) continue;
      const { cos, sin } = cascade.lattice;
      this._aimAt(point, cascade);
      tile.read(cascade.texels, 2);
      slopeX += gain * (tile.firstByU * cos - tile.firstByV * sin);
      slopeZ += gain * (tile.firstByU * sin + tile.firstByV * cos);
      velocity.y += gain * tile.second;
      tile.read(cascade.velocities, 0);
      velocity.x += gain * tile.first;
      velocity.z += gain * tile.second;
      drift.x += gain * gain * cascade.stokesDriftX;
      drift.z += gain * gain * cascade.stokesDriftZ;
    }
    this._slopeX = slopeX * this.warpXX + slopeZ * this.warpZX;
    this._slopeZ = slopeX * this.warpXZ + slopeZ * this.warpZZ;
  }

  /** Adds the trains' velocity, drift and slope. */
  private _addTrainMotion(point: SurfacePoint, { velocity, drift }: WaterSample): void {
    const { trainGain } = point;
    const { trains } = this._sea;
    drift.x += trainGain * trainGain * trains.stokesDriftX;
    drift.z += trainGain * trainGain * trains.stokesDriftZ;
    for (let index = 0; index < trains.count; index++) {
      const train = trains.live[index];
      const { wave, amplitude, reach } = train;
      this._aimAtTrain(point, train);
      const rise = trainGain * amplitude * this._angle.sin;
      const surge = trainGain * reach * wave.omega * this._angle.cos;
      this._slopeX -= rise * TWO_PI * wave.cyclesX;
      this._slopeZ -= rise * TWO_PI * wave.cyclesZ;
      velocity.x += surge * wave.directionX;
      velocity.y += rise * wave.omega;
      velocity.z += surge * wave.directionZ;
    }
  }

  /** The cross product of the displaced surface's two tangents. */
  private _findNormal(normal: XYZ): void {
    const x = this._slopeZ * this._strainZX - this._slopeX * (1 + this._strainZZ);
    const z = this._slopeX * this._strainXZ - this._slopeZ * (1 + this._strainXX);
    const y = Math.max((1 + this._strainXX) * (1 + this._strainZZ) - this._strainXZ * this._strainZX, 0.02);
    const length = Math.sqrt(x * x + y * y + z * z);
    normal.x = x / length;
    normal.y = y / length;
    normal.z = z / length;
  }

  public warp(point: SurfacePoint): void {
    const x = (this.warpedX = point.x = Math.min(Math.max(point.x, -MAX_RANGE), MAX_RANGE));
    const z = (this.warpedZ = point.z = Math.min(Math.max(point.z, -MAX_RANGE), MAX_RANGE));
    this.warpXX = this.warpZZ = 1;
    this.warpXZ = this.warpZX = 0;
    for (let index = 0; index < WARP.length; index++) {
      const { cyclesX, cyclesZ, shiftX, shiftZ, phase } = WARP[index];
      this._angle.turns = cyclesX * x + cyclesZ * z + phase;
      this._angle.update();
      const sin = this._angle.sin;
      const slope = TWO_PI * this._angle.cos;
      this.warpedX += shiftX * sin;
      this.warpedZ += shiftZ * sin;
      this.warpXX += shiftX * slope * cyclesX;
      this.warpXZ += shiftX * slope * cyclesZ;
      this.warpZX += shiftZ * slope * cyclesX;
      this.warpZZ += shiftZ * slope * cyclesZ;
    }
  }

  /** Points the tile reader at the rest position. Over so few metres, the warp is as good as linear. */
  private _aimAt(point: SurfacePoint, { lattice }: Cascade): void {
    const x = this.warpedX + this.warpXX * point.restOffsetX + this.warpXZ * point.restOffsetZ;
    const z = this.warpedZ + this.warpZX * point.restOffsetX + this.warpZZ * point.restOffsetZ;
    this._tile.u = lattice.cos * x + lattice.sin * z;
    this._tile.v = lattice.cos * z - lattice.sin * x;
  }

  private _aimAtTrain(point: SurfacePoint, { wave, phase }: LiveTrain): void {
    this._angle.turns = wave.cyclesX * (point.x + point.restOffsetX) + wave.cyclesZ * (point.z + point.restOffsetZ) + phase;
    this._angle.update();
  }

  private _clearStrain(): void {
    this._shiftX = this._shiftZ = this._strainXX = this._strainXZ = this._strainZX = this._strainZZ = 0;
  }

  /** Adds the shift and strain of a range of cascades. */
  private _strainCascades(point: SurfacePoint, first: number, last: number): void {
    const tile = this._tile;
    let shiftX = 0;
    let shiftZ = 0;
    let xx = 0;
    let xz = 0;
    let zx = 0;
    let zz = 0;
    for (let index = first; index <= last; index++) {
      const cascade = this._sea.cascades[index];
      const gain = point.cascadeGains[index];
      if (cascade.variance === 0 || gain === 0) continue;
      this._aimAt(point, cascade);
      tile.read(cascade.texels, 0);
      const cos = gain * cascade.lattice.cos;
      const sin = gain * cascade.lattice.sin;
      shiftX += gain * tile.first;
      shiftZ += gain * tile.second;
      xx += tile.firstByU * cos - tile.firstByV * sin;
      xz += tile.firstByU * sin + tile.firstByV * cos;
      zx += tile.secondByU * cos - tile.secondByV * sin;
      zz += tile.secondByU * sin + tile.secondByV * cos;
    }
    this._shiftX += shiftX;
    this._shiftZ += shiftZ;
    this._strainXX += xx * this.warpXX + xz * this.warpZX;
    this._strainXZ += xx * this.warpXZ + xz * this.warpZZ;
    this._strainZX += zx * this.warpXX + zz * this.warpZX;
    this._strainZZ += zx * this.warpXZ + zz * this.warpZZ;
  }

  /** Adds the trains' shift and strain. */
  private _strainTrains(point: SurfacePoint): void {
    const { live, count } = this._sea.trains;
    for (let index = 0; index < count; index++) {
      const train = live[index];
      const { wave, reach } = train;
      this._aimAtTrain(point, train);
      const shift = point.trainGain * reach * this._angle.sin;
      const strain = point.trainGain * reach * wave.wavenumber * this._angle.cos;
      const shear = strain * wave.directionX * wave.directionZ;
      this._shiftX -= shift * wave.directionX;
      this._shiftZ -= shift * wave.directionZ;
      this._strainXX -= strain * wave.directionX * wave.directionX;
      this._strainXZ -= shear;
      this._strainZX -= shear;
      this._strainZZ -= strain * wave.directionZ * wave.directionZ;
    }
  }

  private _sumHeights(point: SurfacePoint): void {
    const { cascades, trains, conditions } = this._sea;
    let height = conditions.level + point.trainGain * point.trainGain * trains.setDown;
    for (let index = 0; index < CASCADE_COUNT; index++) {
      const cascade = cascades[index];
      const gain = point.cascadeGains[index];
      point.cascadeHeights[index] = 0;
      if (cascade.variance === 0 || gain === 0) continue;
      this._aimAt(point, cascade);
      this._tile.read(cascade.texels, 2);
      height += point.cascadeHeights[index] = gain * (this._tile.first + gain * cascade.setDown);
    }
    for (let index = 0; index < trains.count; index++) {
      this._aimAtTrain(point, trains.live[index]);
      height += point.trainGain * trains.live[index].amplitude * this._angle.cos;
    }
    point.height = height;
  }
}
