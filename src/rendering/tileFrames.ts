import type { ShaderInputs } from "../blocks/linking/shaderInputs.js";
import { fraction, TWO_PI } from "../model/math.js";
import { WARP } from "../model/surface/warp.js";
import type { SeaView } from "./seaView.js";
import { FOAM_AXIS, GUST_AXIS, GUST_SHAPE, LONG_AXES, RIPPLE_AXES, SHORT_AXES } from "./tileLayout.js";

/** In metres a second. */
const GUST_SPEED = 0.8;
/** Of thick foam's lumps, in seconds. */
const BOIL_PERIOD = 1.7;

/** Tells the shaders where sea space's origin lies on each periodic tile. The large numbers cancel here, in 64 bits. */
export class TileFrames {
  /** How far the current has carried the foam and the ripples, in metres. The cascades have it in their phases. */
  public driftX = 0;
  public driftZ = 0;
  public time = 0;
  private readonly _point = { x: 0.5, z: 0.5 };

  public constructor(private readonly _inputs: ShaderInputs) {}

  public updateView({ originX: x, originZ: z }: SeaView): void {
    const { _inputs: inputs, _point: point } = this;
    const phases = inputs.components("oceanWarpPhases");
    for (let index = 0; index < WARP.length; index++) {
      const { cyclesX, cyclesZ, phase } = WARP[index];
      phases[index] = TWO_PI * (fraction(cyclesX * x + cyclesZ * z + phase + 0.5) - 0.5);
    }
    inputs.set("oceanBoilPhase", TWO_PI * fraction(this.time / BOIL_PERIOD));
    point.x = x;
    point.z = z;
    this._findUvs(SHORT_AXES, inputs.components("oceanShortOrigins"));
    this._findUvs(LONG_AXES, inputs.components("oceanLongOrigins"));
    point.x = x - this.driftX;
    point.z = z - this.driftZ;
    this._findUvs(RIPPLE_AXES, inputs.components("oceanRippleOrigins"));
    this._findUvs(FOAM_AXIS, inputs.components("oceanFoamOrigin"));
    point.x = x - this.time * GUST_SPEED * Math.cos(GUST_SHAPE.rotation);
    point.z = z - this.time * GUST_SPEED * Math.sin(GUST_SHAPE.rotation);
    this._findUvs(GUST_AXIS, inputs.components("oceanGustOrigin"));
  }

  /** Of the point, on each tile whose axis is in the list. */
  private _findUvs(axes: readonly number[], result: Float32Array): void {
    const { x, z } = this._point;
    for (let at = 0; at < axes.length; at += 2) {
      result[at] = fraction(axes[at] * x + axes[at + 1] * z);
      result[at + 1] = fraction(axes[at] * z - axes[at + 1] * x);
    }
  }
}
