import { clamp } from "../math.js";
import { Handling } from "./handling.js";
import { Vessel } from "./vessel.js";

/** A vessel that goes where its forces take it. Its body is in the world's frame. */
export abstract class LooseVessel extends Vessel {
  public readonly handling = new Handling(this);

  public readPlanar(): void {
    const { planar, hull } = this;
    const { origin, position, velocity, spin, side, up, bow, along } = this.body;
    planar.x = origin.x;
    planar.z = origin.z;
    planar.alongX = along.x;
    planar.alongZ = along.z;
    planar.centreX = position.x;
    planar.centreZ = position.z;
    planar.velocityX = velocity.x;
    planar.velocityZ = velocity.z;
    planar.turn = spin.x * side.y + spin.y * up.y + spin.z * bow.y;
    planar.inverseMass = 1 / hull.mass;
    planar.inverseInertia = side.y ** 2 / hull.inertia.x + up.y ** 2 / hull.inertia.y + bow.y ** 2 / hull.inertia.z;
    planar.kickX = planar.kickZ = planar.kickTurn = planar.shiftX = planar.shiftZ = 0;
  }

  public writePlanar(): void {
    const { planar, body } = this;
    const { position, velocity, spin, side, up, bow } = body;
    const { inertia } = this.hull;
    const impulse = planar.kickTurn / planar.inverseInertia;
    velocity.x += planar.kickX;
    velocity.z += planar.kickZ;
    spin.x += (impulse * side.y) / inertia.x;
    spin.y += (impulse * up.y) / inertia.y;
    spin.z += (impulse * bow.y) / inertia.z;
    position.x += planar.shiftX;
    position.z += planar.shiftZ;
    body.updateAxes();
  }

  protected override get _ownFrequency(): number {
    return this.handling.frequency;
  }

  /** Samples the water at a place, with the body's attitude. */
  protected _sampleAt(x: number, z: number, y = this.body.origin.y): void {
    const { water, hull, theory } = this;
    const { velocity, along, bow } = this.body;
    const speed = (velocity.x - theory.flow.x) * along.x + (velocity.z - theory.flow.z) * along.z;
    water.x = x;
    water.y = y;
    water.z = z;
    water.alongX = along.x;
    water.alongZ = along.z;
    water.spread = Math.max(Math.sqrt(bow.x * bow.x + bow.z * bow.z), 0.5);
    water.speed = (1 - theory.planing) * clamp(speed, -hull.topTheorySpeed, hull.topTheorySpeed);
    water.sample();
    this.handling.feelFlow();
  }

  protected _record(): void {
    const pose = this._to;
    const { origin } = this.body;
    pose.readBody(this.body, this.water.level);
    pose.x = origin.x;
    pose.y = origin.y;
    pose.z = origin.z;
    pose.rotationY = pose.yaw;
    pose.surge = pose.sway = pose.yaw = 0;
  }
}
