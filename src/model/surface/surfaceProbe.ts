import { cosTurns, sinTurns, TWO_PI } from "../math.js";
import type { WaterSample } from "../waterSample.js";
import type { Band } from "./band.js";
import { BAND_COUNT } from "./lattice.js";
import type { OpenSea } from "./openSea.js";
import { TileSample } from "./tileSample.js";
import { WARP } from "./warp.js";
import { FIRST_BREAKING_BAND, LAST_BREAKING_BAND, Whitecaps } from "./whitecaps.js";

/** Newton's error is about the square of its last step, so this leaves a fraction of a millimetre. */
const LAST_STEP = 0.1;
const MAX_STEPS = 16;
/** Where the surface is about to fold, Newton's step grows without bound; this holds it back. */
const MIN_DETERMINANT = 0.25;

/**
 * Finds the open sea's surface above a point. Waves carry each piece of water sideways from its rest position,
 * so the probe first solves for the rest position of the water that is there now.
 *
 * Inputs and results are fields, because numbers passed between functions would be allocated.
 */
export class SurfaceProbe {
  public x = 0.5;
  public z = 0.5;
  /** Scale each band, and all trains, at this place: 1 in open water. */
  public readonly bandGains = new Float64Array(BAND_COUNT).fill(1);
  public trainGain = 1;
  public readonly whitecaps = new Whitecaps();

  /** From the point to the rest position. */
  public restOffsetX = 0.5;
  public restOffsetZ = 0.5;
  public height = 0.5;
  /** Each band's part of `height`. */
  public readonly bandHeights = new Float64Array(BAND_COUNT);
  /** One less the least eigenvalue of the breaking bands' Jacobian. Set by `sample`. */
  public compression = 0.5;

  private readonly _tile = new TileSample();
  // The warped point, and the warp's Jacobian.
  private _warpedX = 0.5;
  private _warpedZ = 0.5;
  private _warpXX = 0.5;
  private _warpXZ = 0.5;
  private _warpZX = 0.5;
  private _warpZZ = 0.5;
  // The displacement at the rest position, and its derivatives by that position.
  private _shiftX = 0.5;
  private _shiftZ = 0.5;
  private _strainXX = 0.5;
  private _strainXZ = 0.5;
  private _strainZX = 0.5;
  private _strainZZ = 0.5;

  public constructor(private readonly _sea: OpenSea) {}

  /** Sets the rest position and `height` for `x` and `z`. */
  public locate(): void {
    this._sea.updateWaves();
    this._warp();
    this.restOffsetX = this.restOffsetZ = 0;
    for (let step = 0; step < MAX_STEPS; step++) {
      // The first guess can be a whole short wave out, so the shortest band would only mislead it.
      this._strainBands(step === 0 ? 1 : 0, BAND_COUNT - 1);
      this._strainTrains();
      const missX = this.restOffsetX + this._shiftX;
      const missZ = this.restOffsetZ + this._shiftZ;
      const xx = 1 + this._strainXX;
      const zz = 1 + this._strainZZ;
      const determinant = xx * zz - this._strainXZ * this._strainZX;
      const isSafe = determinant > MIN_DETERMINANT && step < MAX_STEPS / 2;
      const stepX = isSafe ? (zz * missX - this._strainXZ * missZ) / determinant : missX;
      const stepZ = isSafe ? (xx * missZ - this._strainZX * missX) / determinant : missZ;
      this.restOffsetX -= stepX;
      this.restOffsetZ -= stepZ;
      if (step > 0 && stepX * stepX + stepZ * stepZ < (isSafe ? LAST_STEP * LAST_STEP : 1e-6)) break;
    }
    this._sumHeights();
  }

  /** As `locate`, and fills in the whole sample. */
  public sample(result: WaterSample): void {
    const { _sea: sea, _tile: tile, trainGain } = this;
    const { conditions, trains } = sea;
    sea.updateVelocities();
    this.locate();

    let velocityX = conditions.currentX;
    let velocityY = sea.levelRate;
    let velocityZ = conditions.currentZ;
    let driftX = conditions.currentX + trainGain * trainGain * trains.stokesDriftX;
    let driftZ = conditions.currentZ + trainGain * trainGain * trains.stokesDriftZ;
    let warpedSlopeX = 0;
    let warpedSlopeZ = 0;
    for (let index = 0; index < BAND_COUNT; index++) {
      const band = sea.bands[index];
      const gain = this.bandGains[index];
      if (band.variance === 0 || gain === 0) continue;
      const { cos, sin } = band.lattice;
      this._aimAt(band);
      tile.read(band.texels, 2);
      warpedSlopeX += gain * (tile.firstByU * cos - tile.firstByV * sin);
      warpedSlopeZ += gain * (tile.firstByU * sin + tile.firstByV * cos);
      velocityY += gain * tile.second;
      tile.read(band.velocities, 0);
      velocityX += gain * tile.first;
      velocityZ += gain * tile.second;
      driftX += gain * gain * band.stokesDriftX;
      driftZ += gain * gain * band.stokesDriftZ;
    }
    let slopeX = warpedSlopeX * this._warpXX + warpedSlopeZ * this._warpZX;
    let slopeZ = warpedSlopeX * this._warpXZ + warpedSlopeZ * this._warpZZ;
    for (let index = 0; index < trains.count; index++) {
      const { wave, amplitude, reach, phase } = trains.live[index];
      const turns = wave.cyclesX * (this.x + this.restOffsetX) + wave.cyclesZ * (this.z + this.restOffsetZ) + phase;
      const rise = trainGain * amplitude * sinTurns(turns);
      const surge = trainGain * reach * wave.omega * cosTurns(turns);
      slopeX -= rise * TWO_PI * wave.cyclesX;
      slopeZ -= rise * TWO_PI * wave.cyclesZ;
      velocityX += surge * wave.directionX;
      velocityY += rise * wave.omega;
      velocityZ += surge * wave.directionZ;
    }

    this._strainBands(FIRST_BREAKING_BAND, LAST_BREAKING_BAND);
    const shear = this._strainXZ + this._strainZX;
    const stretch = this._strainXX - this._strainZZ;
    this.compression = 0.5 * (Math.sqrt(stretch * stretch + shear * shear) - this._strainXX - this._strainZZ);
    this.whitecaps.update(sea);

    // The cross product of the displaced surface's two tangents.
    this._strainBands(0, BAND_COUNT - 1);
    this._strainTrains();
    if (this.whitecaps.areTrainsBreaking) this.compression = -this._strainXX - this._strainZZ;
    const normalX = slopeZ * this._strainZX - slopeX * (1 + this._strainZZ);
    const normalZ = slopeX * this._strainXZ - slopeZ * (1 + this._strainXX);
    const normalY = Math.max((1 + this._strainXX) * (1 + this._strainZZ) - this._strainXZ * this._strainZX, 0.02);
    const length = Math.sqrt(normalX * normalX + normalY * normalY + normalZ * normalZ);

    result.height = this.height;
    result.normal.x = normalX / length;
    result.normal.y = normalY / length;
    result.normal.z = normalZ / length;
    result.velocity.x = velocityX;
    result.velocity.y = velocityY;
    result.velocity.z = velocityZ;
    result.drift.x = driftX;
    result.drift.y = 0;
    result.drift.z = driftZ;
    result.depth = conditions.depth;
    result.waveDirection = conditions.waveDirection;
    result.phaseSpeed = conditions.phaseSpeed;
    result.groupSpeed = conditions.groupSpeed;
    result.breaking = this.whitecaps.breakingAt(this.compression);
  }

  private _warp(): void {
    this._warpedX = this.x;
    this._warpedZ = this.z;
    this._warpXX = this._warpZZ = 1;
    this._warpXZ = this._warpZX = 0;
    for (let index = 0; index < WARP.length; index++) {
      const { cyclesX, cyclesZ, shiftX, shiftZ, phase } = WARP[index];
      const turns = cyclesX * this.x + cyclesZ * this.z + phase;
      const sin = sinTurns(turns);
      const slope = TWO_PI * cosTurns(turns);
      this._warpedX += shiftX * sin;
      this._warpedZ += shiftZ * sin;
      this._warpXX += shiftX * slope * cyclesX;
      this._warpXZ += shiftX * slope * cyclesZ;
      this._warpZX += shiftZ * slope * cyclesX;
      this._warpZZ += shiftZ * slope * cyclesZ;
    }
  }

  /** Points the tile reader at the rest position. Over so few metres, the warp is as good as linear. */
  private _aimAt({ lattice }: Band): void {
    const x = this._warpedX + this._warpXX * this.restOffsetX + this._warpXZ * this.restOffsetZ;
    const z = this._warpedZ + this._warpZX * this.restOffsetX + this._warpZZ * this.restOffsetZ;
    this._tile.u = lattice.cos * x + lattice.sin * z;
    this._tile.v = lattice.cos * z - lattice.sin * x;
  }

  /** Sets the shift and strain to those of a range of bands. */
  private _strainBands(first: number, last: number): void {
    const tile = this._tile;
    let shiftX = 0;
    let shiftZ = 0;
    let xx = 0;
    let xz = 0;
    let zx = 0;
    let zz = 0;
    for (let index = first; index <= last; index++) {
      const band = this._sea.bands[index];
      const gain = this.bandGains[index];
      if (band.variance === 0 || gain === 0) continue;
      this._aimAt(band);
      tile.read(band.texels, 0);
      const cos = gain * band.lattice.cos;
      const sin = gain * band.lattice.sin;
      shiftX += gain * tile.first;
      shiftZ += gain * tile.second;
      xx += tile.firstByU * cos - tile.firstByV * sin;
      xz += tile.firstByU * sin + tile.firstByV * cos;
      zx += tile.secondByU * cos - tile.secondByV * sin;
      zz += tile.secondByU * sin + tile.secondByV * cos;
    }
    this._shiftX = shiftX;
    this._shiftZ = shiftZ;
    this._strainXX = xx * this._warpXX + xz * this._warpZX;
    this._strainXZ = xx * this._warpXZ + xz * this._warpZZ;
    this._strainZX = zx * this._warpXX + zz * this._warpZX;
    this._strainZZ = zx * this._warpXZ + zz * this._warpZZ;
  }

  /** Adds the trains' shift and strain. */
  private _strainTrains(): void {
    const { live, count } = this._sea.trains;
    for (let index = 0; index < count; index++) {
      const { wave, reach, phase } = live[index];
      const turns = wave.cyclesX * (this.x + this.restOffsetX) + wave.cyclesZ * (this.z + this.restOffsetZ) + phase;
      const shift = this.trainGain * reach * sinTurns(turns);
      const strain = this.trainGain * reach * wave.wavenumber * cosTurns(turns);
      const shear = strain * wave.directionX * wave.directionZ;
      this._shiftX -= shift * wave.directionX;
      this._shiftZ -= shift * wave.directionZ;
      this._strainXX -= strain * wave.directionX * wave.directionX;
      this._strainXZ -= shear;
      this._strainZX -= shear;
      this._strainZZ -= strain * wave.directionZ * wave.directionZ;
    }
  }

  private _sumHeights(): void {
    const { bands, trains, conditions } = this._sea;
    let height = conditions.level + this.trainGain * this.trainGain * trains.setDown;
    for (let index = 0; index < BAND_COUNT; index++) {
      const band = bands[index];
      const gain = this.bandGains[index];
      this.bandHeights[index] = 0;
      if (band.variance === 0 || gain === 0) continue;
      this._aimAt(band);
      this._tile.readFirst(band.texels, 2);
      height += this.bandHeights[index] = gain * (this._tile.first + gain * band.setDown);
    }
    for (let index = 0; index < trains.count; index++) {
      const { wave, amplitude, phase } = trains.live[index];
      height += this.trainGain * amplitude * cosTurns(wave.cyclesX * (this.x + this.restOffsetX) + wave.cyclesZ * (this.z + this.restOffsetZ) + phase);
    }
    this.height = height;
  }
}
