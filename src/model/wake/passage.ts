import type { HullParticulars } from "../hull/hullParticulars.js";
import type { FlowPoint, SteadyFlow } from "../inland/steadyFlow.js";
import { clamp, smoothstep } from "../math.js";
import type { SeaModel } from "../seaModel.js";
import { TrackPoint, type TrackLeg } from "./trackLeg.js";

/** In m/s. Anything faster has been teleported. */
export const TOP_SPEED = 80;
/** Velocity is the mean over this share of a point's age on either side, since old waves sum up a long stretch of track. */
export const SMOOTHING = 0.25;
/** The share of its age over which each end of a leg fades. */
const END_FADE = 0.15;
/** Water is followed down an uneven flow in this many steps. */
const DRIFT_STEPS = 4;

/** How a hull passed through the water some time ago. Set `age`, call `read`, and take the fields. */
export class Passage {
  /** In seconds. `read` brings it inside the leg. */
  public age = 0.5;
  /** Where the water that was amidships is now. */
  public x = 0.5;
  public z = 0.5;
  /** Through the water. */
  public speed = 0.5;
  public courseX = 0.5;
  public courseZ = 0.5;
  /** Along the hull towards the end that leads: the stern when going astern, and the course when going sideways. */
  public axisX = 0.5;
  public axisZ = 0.5;
  /** Half the hull's extent along the axis, and across it. */
  public halfLength = 0.5;
  public halfBeam = 0.5;
  /** 0 to 1: 0 at the ends of the leg, and where the hull was out of the water. */
  public presence = 0.5;
  private readonly _point = new TrackPoint();
  private readonly _flow: FlowPoint = { x: 0.5, z: 0.5, flowX: 0.5, flowZ: 0.5, isUneven: false };
  /** The water's mean velocity along the stretch of track that gives the hull's. */
  private _currentX = 0.5;
  private _currentZ = 0.5;

  public read(sea: SeaModel, leg: TrackLeg, hull: HullParticulars): void {
    const { _point: point } = this;
    const now = sea._openSea.time;
    sea._openSea.updateWeather();
    const inland = sea._inland?.flow ?? null;
    const { start } = leg;
    const end = Math.max(Math.min(leg.end, now), start);
    const time = clamp(now - this.age, start, end);
    const age = (this.age = Math.max(now - time, 0));

    point.time = time;
    leg.read(point);
    const { heading, contact } = point;
    const isUneven = this._drift(sea, inland);

    const reach = Math.max(SMOOTHING * age, clamp(0.15 * Math.sqrt(hull.length), 0.5, 2));
    const earliest = (point.time = Math.max(time - reach, start));
    leg.read(point);
    if (isUneven) this._addEndFlow(inland!);
    const { x: fromX, z: fromZ } = point;
    point.time = Math.min(time + reach, end);
    leg.read(point);
    if (isUneven) this._addEndFlow(inland!);
    const span = point.time - earliest;
    const velocityX = span > 1e-4 ? (point.x - fromX) / span - this._currentX : 0;
    const velocityZ = span > 1e-4 ? (point.z - fromZ) / span - this._currentZ : 0;
    const speed = Math.sqrt(velocityX * velocityX + velocityZ * velocityZ);

    const bowX = Math.sin(heading);
    const bowZ = Math.cos(heading);
    this.speed = Math.min(speed, TOP_SPEED);
    this.courseX = speed > 1e-6 ? velocityX / speed : bowX;
    this.courseZ = speed > 1e-6 ? velocityZ / speed : bowZ;

    const ahead = this.courseX * bowX + this.courseZ * bowZ;
    const endOn = smoothstep(0.5, 0.9, Math.abs(ahead));
    const axisX = this.courseX + (Math.sign(ahead) * bowX - this.courseX) * endOn;
    const axisZ = this.courseZ + (Math.sign(ahead) * bowZ - this.courseZ) * endOn;
    const axisLength = Math.sqrt(axisX * axisX + axisZ * axisZ);
    this.axisX = axisX / axisLength;
    this.axisZ = axisZ / axisLength;
    this.halfLength = 0.5 * (hull.beam + (hull.length - hull.beam) * endOn);
    this.halfBeam = 0.5 * (hull.length + hull.beam) - this.halfLength;
    this.presence = contact * smoothstep(0, 0.3 + END_FADE * Math.max(now - start, 0), time - start);
    if (end < now) this.presence *= smoothstep(0, END_FADE * (now - end), end - time);
  }

  /** Carries the water at the track's point on for its age. True if the flow is uneven there, so that the ends' must be added. */
  private _drift(sea: SeaModel, inland: SteadyFlow | null): boolean {
    const { _point: point, _flow: flow } = this;
    flow.x = point.x;
    flow.z = point.z;
    flow.flowX = sea._openSea.conditions.currentX;
    flow.flowZ = sea._openSea.conditions.currentZ;
    inland?.read(flow);
    const isUneven = inland !== null && flow.isUneven;
    // Simpson's rule gives the middle two thirds of the mean, and each end a sixth.
    this._currentX = isUneven ? (2 * flow.flowX) / 3 : flow.flowX;
    this._currentZ = isUneven ? (2 * flow.flowZ) / 3 : flow.flowZ;
    const steps = isUneven && this.age > 0 ? DRIFT_STEPS : 1;
    for (let step = 0; step < steps; step++) {
      if (step > 0) inland!.read(flow);
      flow.x += (flow.flowX * this.age) / steps;
      flow.z += (flow.flowZ * this.age) / steps;
    }
    this.x = flow.x;
    this.z = flow.z;
    return isUneven;
  }

  private _addEndFlow(inland: SteadyFlow): void {
    const { _point: point, _flow: flow } = this;
    flow.x = point.x;
    flow.z = point.z;
    inland.read(flow);
    this._currentX += flow.flowX / 6;
    this._currentZ += flow.flowZ / 6;
  }
}
