import { fraction, TWO_PI } from "../model/math.js";
import { bandLattices } from "../model/surface/lattice.js";
import { WARP } from "../model/surface/warp.js";
import { LAST_BREAKING_BAND } from "../model/surface/whitecaps.js";
import { RIPPLE_SHAPES } from "./ripples.js";
import type { SeaView } from "./seaView.js";
import { setVector, type ShaderInputs } from "./shaderInputs.js";

const GUSTS = { length: 3700, rotation: 0.67 };
const GUST_SPEED = 0.8;
const FOAM_TILE = 6;
const GUST_TILE = 7;

/** Tells the shaders where sea space's origin lies on each periodic tile. The large numbers cancel here, in 64 bits. */
export class TileFrames {
  /** How far the current has carried the foam, in tiles. */
  public foamDriftU = 0;
  public foamDriftV = 0;
  public time = 0;
  /** Each tile's u axis over its length, in the order of `oceanTiles`. */
  public readonly axes: readonly { cos: number; sin: number }[];

  public constructor(private readonly _inputs: ShaderInputs) {
    const bands = bandLattices().map(({ shape }) => shape);
    this.axes = [...bands, ...RIPPLE_SHAPES, bands[LAST_BREAKING_BAND], GUSTS].map(({ length, rotation }) => ({
      cos: Math.cos(rotation) / length,
      sin: Math.sin(rotation) / length,
    }));
  }

  /** Moves the foam by a distance in world axes. */
  public driftFoam(x: number, z: number): void {
    const { cos, sin } = this.axes[FOAM_TILE];
    this.foamDriftU = fraction(this.foamDriftU + cos * x + sin * z);
    this.foamDriftV = fraction(this.foamDriftV + cos * z - sin * x);
  }

  public updateView({ originX: x, originZ: z }: SeaView): void {
    const terms = this._inputs.vectors("oceanWarpTerms", 5);
    for (let index = 0; index < WARP.length; index++) {
      const { cyclesX, cyclesZ, shiftX, shiftZ, phase } = WARP[index];
      terms[index] = TWO_PI * cyclesX;
      terms[4 + index] = TWO_PI * cyclesZ;
      terms[8 + index] = TWO_PI * (fraction(cyclesX * x + cyclesZ * z + phase + 0.5) - 0.5);
      terms[12 + index] = shiftX;
      terms[16 + index] = shiftZ;
    }
    const tiles = this._inputs.vectors("oceanTiles", this.axes.length);
    for (let index = 0; index < this.axes.length; index++) {
      const { cos, sin } = this.axes[index];
      const driftU = index === FOAM_TILE ? this.foamDriftU : index === GUST_TILE ? (this.time * GUST_SPEED) / GUSTS.length : 0;
      const driftV = index === FOAM_TILE ? this.foamDriftV : 0;
      setVector(tiles, index, cos, sin, fraction(cos * x + sin * z - driftU), fraction(cos * z - sin * x - driftV));
    }
  }
}
