import type { LayerSample, SurfaceLayer } from "babylon-ocean";

const GRAVITY = 9.80665;
/** Water is drawn inwards at this share of the speed at which it goes round. */
const INFLOW = 0.25;
const FOAM_ARMS = 3;

/** A Rankine vortex: its core turns as one body, and outside that the speed falls as 1 / r. Add it with `ocean.addLayer`. */
export class Whirlpool implements SurfaceLayer {
  public constructor(
    public center: { x: number; z: number },
    public coreRadius = 8,
    /** At the rim of the core, in metres a second. */
    public topSpeed = 6,
  ) {}

  /** Out here the funnel has 1/128 of its depth. */
  public get radius(): number {
    return 8 * this.coreRadius;
  }

  public sample(x: number, z: number, time: number, result: LayerSample): void {
    // Lengths are in core radii.
    const east = (x - this.center.x) / this.coreRadius;
    const north = (z - this.center.z) / this.coreRadius;
    const r = Math.sqrt(east * east + north * north);

    // The surface slopes just enough to hold the water on its circle: g dh/dr = v² / r.
    const depth = this.topSpeed ** 2 / GRAVITY;
    result.height = -depth * (r < 1 ? 1 - (r * r) / 2 : 1 / (2 * r * r));

    const speedOverR = this.topSpeed / Math.max(r * r, 1);
    result.flowX = speedOverR * (-north - INFLOW * east);
    result.flowZ = speedOverR * (east - INFLOW * north);

    // Foam lies along the streamlines, which are logarithmic spirals. They turn with the water two core radii out.
    const turned = (this.topSpeed / (4 * this.coreRadius)) * time;
    const arm = Math.cos(FOAM_ARMS * (Math.atan2(north, east) + Math.log(r + 1e-3) / INFLOW - turned));
    const strength = Math.min(r, 1) / (1 + (r / 3) ** 2);
    result.foam = strength * Math.max(0.3 + 0.7 * arm, 0);
  }
}
