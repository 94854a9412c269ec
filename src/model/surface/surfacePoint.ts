import type { InlandWater } from "../inland/inlandWater.js";
import { CASCADE_COUNT } from "./lattice.js";

/**
 * A place to ask a `LayeredSurface` about, and the answer. Whoever asks keeps one, sets `x` and `z`, and passes it again and again,
 * because numbers passed between functions would be allocated. The fields start as fractions so that the engine stores doubles.
 */
export class SurfacePoint {
  public x = 0.5;
  public z = 0.5;
  /** Where waters overlap in plan, picks the one that this height is in or over. Infinity picks the highest. */
  public y = Infinity;
  public seesDryVolumes = true;
  /** Where there is no water and no known ground, nothing is put in its place. A physics engine has floors of its own. */
  public isFloorless = false;
  public height = 0.5;
  /** World Y of still water here. */
  public level = 0.5;
  /** The lake or the river that is here. */
  public water: InlandWater | null = null;
  public isSeaGone = false;
  /** 0 to 1: how far the flow here is a river's or a local current's, which carries everything that floats. */
  public carrying = 0.5;

  /** From the point to the rest position of the water that is there now. */
  public restOffsetX = 0.5;
  public restOffsetZ = 0.5;
  /** Each cascade's part of `height`. */
  public readonly cascadeHeights = new Float64Array(CASCADE_COUNT);
  /** One less the least eigenvalue of the breaking cascades' Jacobian. Set with a whole sample. */
  public compression = 0.5;

  /** Scale each cascade, and all trains, at this place: 1 in open water. */
  public readonly cascadeGains = new Float64Array(CASCADE_COUNT);
  public trainGain = 0.5;
  /** Some layer has lowered the gains. */
  public isSheltered = false;

  /** World Y of a coast's ground, or -Infinity. */
  public ground = 0.5;
  /** Of the water over that ground, now and on the mean. Infinity off every coast. */
  public waterDepth = 0.5;
  public meanDepth = 0.5;
  /** The mean depth that fades wakes. A whole sample takes it at the water's rest position. */
  public wakeDepth = 0.5;
  /** On a coast: the significant height that its waves would have here, had they not broken. */
  public surfHeight = 0.5;

  /** The part of the height and of the flow that is no wave. It does not die away with depth, so a hull feels all of it. */
  public layerHeight = 0.5;
  public layerFlowX = 0.5;
  public layerFlowZ = 0.5;

  /** Makes it a point of the open sea, before any layer has acted. */
  public reset(): void {
    for (let cascade = 0; cascade < CASCADE_COUNT; cascade++) this.cascadeGains[cascade] = 1;
    this.trainGain = 1;
    this.isSheltered = this.isSeaGone = false;
    this.water = null;
    this.ground = -Infinity;
    this.waterDepth = this.meanDepth = this.wakeDepth = Infinity;
    this.layerHeight = this.layerFlowX = this.layerFlowZ = this.carrying = 0;
  }

  /** Scales all the open sea's waves. */
  public dampWaves(gain: number): void {
    for (let cascade = 0; cascade < CASCADE_COUNT; cascade++) this.cascadeGains[cascade] *= gain;
    this.trainGain *= gain;
    this.isSheltered = true;
  }
}
