import { GUST_SHAPE, tileAxes } from "../blocks/tileLayout.js";
import { fraction, TWO_PI } from "../model/math.js";
import { CASCADE_COUNT } from "../model/surface/lattice.js";
import { WARP } from "../model/surface/warp.js";
import type { SeaView } from "./seaView.js";
import type { ShaderInputs } from "./shaderInputs.js";

const GUST_SPEED = 0.8;
export const FOAM_TILE = 6;
const GUST_TILE = 7;

/** Tells the shaders where sea space's origin lies on each periodic tile. The large numbers cancel here, in 64 bits. */
export class TileFrames {
  /** How far the current has carried the foam and the ripples, in metres. The bands have it in their phases. */
  public driftX = 0;
  public driftZ = 0;
  public time = 0;
  public readonly axes = tileAxes();

  public constructor(private readonly _inputs: ShaderInputs) {}

  public updateView({ originX: x, originZ: z }: SeaView): void {
    const phases = this._inputs.vectors("oceanWarpPhases");
    for (let index = 0; index < WARP.length; index++) {
      const { cyclesX, cyclesZ, phase } = WARP[index];
      phases[index] = TWO_PI * (fraction(cyclesX * x + cyclesZ * z + phase + 0.5) - 0.5);
    }
    const origins = this._inputs.vectors("oceanTileOrigins", this.axes.length / 2);
    for (let index = 0; index < this.axes.length; index++) {
      const axis = this.axes[index];
      const isAdrift = index >= CASCADE_COUNT && index <= FOAM_TILE;
      const fromX = isAdrift ? x - this.driftX : x;
      const fromZ = isAdrift ? z - this.driftZ : z;
      const blown = index === GUST_TILE ? (this.time * GUST_SPEED) / GUST_SHAPE.length : 0;
      origins[2 * index] = fraction(axis[0] * fromX + axis[1] * fromZ - blown);
      origins[2 * index + 1] = fraction(axis[0] * fromZ - axis[1] * fromX);
    }
  }
}
