import { GUST_SHAPE, tileAxes } from "../blocks/tileLayout.js";
import { fraction, TWO_PI } from "../model/math.js";
import { WARP } from "../model/surface/warp.js";
import type { SeaView } from "./seaView.js";
import type { ShaderInputs } from "./shaderInputs.js";

const GUST_SPEED = 0.8;
const FOAM_TILE = 6;
const GUST_TILE = 7;

/** Tells the shaders where sea space's origin lies on each periodic tile. The large numbers cancel here, in 64 bits. */
export class TileFrames {
  /** How far the current has carried the foam, in tiles. */
  public foamDriftU = 0;
  public foamDriftV = 0;
  public time = 0;
  private readonly _axes = tileAxes();

  public constructor(private readonly _inputs: ShaderInputs) {}

  /** Moves the foam by a distance in world axes. */
  public driftFoam(x: number, z: number): void {
    const axis = this._axes[FOAM_TILE];
    this.foamDriftU = fraction(this.foamDriftU + axis[0] * x + axis[1] * z);
    this.foamDriftV = fraction(this.foamDriftV + axis[0] * z - axis[1] * x);
  }

  public updateView({ originX: x, originZ: z }: SeaView): void {
    const phases = this._inputs.vectors("oceanWarpPhases");
    for (let index = 0; index < WARP.length; index++) {
      const { cyclesX, cyclesZ, phase } = WARP[index];
      phases[index] = TWO_PI * (fraction(cyclesX * x + cyclesZ * z + phase + 0.5) - 0.5);
    }
    const origins = this._inputs.vectors("oceanTileOrigins", this._axes.length / 2);
    for (let index = 0; index < this._axes.length; index++) {
      const axis = this._axes[index];
      const driftU = index === FOAM_TILE ? this.foamDriftU : index === GUST_TILE ? (this.time * GUST_SPEED) / GUST_SHAPE.length : 0;
      const driftV = index === FOAM_TILE ? this.foamDriftV : 0;
      origins[2 * index] = fraction(axis[0] * x + axis[1] * z - driftU);
      origins[2 * index + 1] = fraction(axis[0] * z - axis[1] * x - driftV);
    }
  }
}
