import { Matrix, Quaternion, Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import type { TransformNode } from "@babylonjs/core/Meshes/transformNode.js";
import type { PhysicsBody } from "@babylonjs/core/Physics/v2/physicsBody.js";
import { FreeVessel } from "../../model/hull/freeVessel.js";
import type { Hull, MassProperties } from "../../model/hull/hull.js";
import type { VesselSettings } from "../../model/hull/vesselSettings.js";
import type { OceanSystem } from "../oceanSystem/oceanSystem.js";
import { warnOfLostNode } from "../warnOfLostNode.js";
import { tickBefore, type Drive } from "./drive.js";
import { freshWorldMatrix, type HullFrame } from "./hullFrame.js";
import { LONGEST_STEP, physicsClocks, type PhysicsClock } from "./physicsClock.js";

/** PhysicsMotionType.DYNAMIC. The physics modules are not imported, so that a game without them does not bundle them. */
export const DYNAMIC = 2;
/** Stands for the endless inertia of an axis that is locked. */
const LOCKED_RADIUS = 1e4;
const STEPS_PER_WEIGHING = 30;
/** Of PhysicsActivationControl. */
const SIMULATION_CONTROLLED = 0;
const ALWAYS_ACTIVE = 1;

interface SleepControl {
  setActivationControl?(body: PhysicsBody, control: number): void;
}

/** A body's mass, its centre and its radii of gyration, in the hull's frame. */
export function massPropertiesOf(body: PhysicsBody, node: TransformNode, frame: HullFrame): MassProperties {
  const {
    mass = 0,
    centerOfMass = Vector3.Zero(),
    inertia = Vector3.One(),
    inertiaOrientation = Quaternion.Identity(),
  } = body.getMassProperties();
  const fromWorld = Matrix.Invert(freshWorldMatrix(node)).multiply(frame.toHull);
  const toHull = (vector: Vector3): Vector3 =>
    Vector3.TransformNormal(vector.applyRotationQuaternion(node.absoluteRotationQuaternion), fromWorld);
  const squares = Vector3.Zero();
  // Havok's inertia is that of a unit mass, about its own principal axes.
  inertia.asArray().forEach((moment, index) => {
    const axis = toHull(Vector3.FromArray([0, 1, 2].map((other) => +(other === index))).applyRotationQuaternion(inertiaOrientation));
    squares.addInPlace(axis.multiply(axis).scale(moment > 0 ? moment : LOCKED_RADIUS ** 2));
  });
  const { x, y, z } = toHull(centerOfMass).subtract(frame.origin);
  return { mass, centre: { x, y, z }, gyrationRadii: { x: Math.sqrt(squares.x), y: Math.sqrt(squares.y), z: Math.sqrt(squares.z) } };
}

/** Leaves the node to a physics body, and gives that body the sea's impulse before each physics step. */
export class PhysicsDrive implements Drive {
  public readonly vessel: FreeVessel;
  /** The body's mass has changed, so the hull has to be worked out again. */
  public isStale = false;

  private readonly _clock: PhysicsClock;
  private readonly _matrix = new Matrix();
  private readonly _rotation = new Quaternion();
  private readonly _vector = new Vector3();
  private readonly _centre = new Vector3();
  private readonly _velocity = new Vector3();
  private _steps = 0;
  private _isLost = false;
  /** The body's own, while the drive applies gravity in the engine's place. */
  private _gravityFactor = 0;

  public constructor(
    private readonly _ocean: OceanSystem,
    public readonly node: TransformNode,
    hull: Hull,
    public readonly frame: HullFrame,
    settings: VesselSettings,
    hasHeading: boolean,
    private readonly _body: PhysicsBody,
  ) {
    this.vessel = new FreeVessel(_ocean.model, hull, settings);
    this.readNode();
    if (!hasHeading) settings.heading = Math.atan2(this.vessel.body.along.x, this.vessel.body.along.z);
    this._clock = physicsClocks.acquire(_ocean);
    this._clock.drives = [...this._clock.drives, this];
  }

  public get isSelfClocked(): boolean {
    return this._clock.countsSteps;
  }

  public readNode(): void {
    if (this._body.isDisposed) return;
    const { _vector: vector, node, _rotation: rotation } = this;
    const { body, hull } = this.vessel;
    const { position, velocity, spin, side, up, bow } = body;
    this.frame.fromHull.multiplyToRef(freshWorldMatrix(node), this._matrix);
    const { m } = this._matrix;
    this._isLost = !Number.isFinite(m[0] + m[5] + m[10] + m[12] + m[13] + m[14]);
    if (this._isLost) return warnOfLostNode(node, "The water does not push it until it is one.");
    Quaternion.FromRotationMatrixToRef(this._matrix, rotation).normalize();
    body.rotation[0] = rotation.x;
    body.rotation[1] = rotation.y;
    body.rotation[2] = rotation.z;
    body.rotation[3] = rotation.w;
    vector.set(hull.centre.x, hull.centre.y, hull.centre.z).addInPlace(this.frame.origin).applyRotationQuaternionInPlace(rotation);
    this._centre.copyFrom(node.parent ? node.absolutePosition : node.position).addInPlace(vector);
    position.x = this._centre.x;
    position.y = this._centre.y;
    position.z = this._centre.z;
    body.updateAxes();
    this._body.getLinearVelocityToRef(this._velocity);
    velocity.x = this._velocity.x;
    velocity.y = this._velocity.y;
    velocity.z = this._velocity.z;
    this._body.getAngularVelocityToRef(vector);
    spin.x = vector.x * side.x + vector.y * side.y + vector.z * side.z;
    spin.y = vector.x * up.x + vector.y * up.y + vector.z * up.z;
    spin.z = vector.x * bow.x + vector.y * bow.y + vector.z * bow.z;
    this.vessel.observe();
  }

  /** A scene that is never rendered has its physics stepped by hand, so there the ocean's step gives the impulse. */
  public writeNode(seconds: number): void {
    if (seconds > 0 && this.node.getScene().getFrameId() === 0) this.push(Math.min(seconds, LONGEST_STEP), this._ocean.time);
  }

  public settle(): void {
    // A body that slept would miss a slow swell, and could not gather way.
    this._setActivation(ALWAYS_ACTIVE);
    this.vessel.settle(tickBefore(this.vessel.model.time));
  }

  public dispose(): void {
    this._clock.drives = this._clock.drives.filter((drive) => drive !== this);
    physicsClocks.release(this._ocean);
    this._setActivation(SIMULATION_CONTROLLED);
    if (this._gravityFactor !== 0 && !this._body.isDisposed) this._body.setGravityFactor(this._gravityFactor);
  }

  private _setActivation(control: number): void {
    const plugin = this.node.getScene().getPhysicsEngine()?.getPhysicsPlugin() as SleepControl | undefined;
    if (!this._body.isDisposed) plugin?.setActivationControl?.(this._body, control);
  }

  /** Gives the body the impulse of a step that starts when the clock reads `now`. */
  public push(seconds: number, now: number): void {
    const { _body: physicsBody, _vector: vector, vessel } = this;
    if (physicsBody.isDisposed || physicsBody.getMotionType() !== DYNAMIC) return;
    if (++this._steps % STEPS_PER_WEIGHING === 0) {
      this.isStale = Math.abs(physicsBody.getMassProperties().mass! / vessel.hull.mass - 1) > 1e-3;
    }
    this.readNode();
    if (this._isLost) return;
    // Havok spreads gravity over its substeps. Against buoyancy that comes as one impulse, a body at rest would report a velocity.
    if (physicsBody.getGravityFactor() !== 0) {
      this._gravityFactor = physicsBody.getGravityFactor();
      physicsBody.setGravityFactor(0);
    }
    vessel.theory.gravity = -this.node.getScene().getPhysicsEngine()!.gravity.y;
    vessel.theory.weightShare = this._gravityFactor;
    vessel.push(seconds, now);

    // The engine adds the body's other loads itself.
    const { velocity, spin, side, up, bow } = vessel.body;
    const outside = vessel.linear.rate;
    const spinRate = vessel.angular.rate;
    vector.set(velocity.x - seconds * outside.x, velocity.y - seconds * outside.y, velocity.z - seconds * outside.z);
    physicsBody.applyImpulse(vector.subtractInPlace(this._velocity).scaleInPlace(vessel.hull.mass), this._centre);
    const x = spin.x - seconds * spinRate.x;
    const y = spin.y - seconds * spinRate.y;
    const z = spin.z - seconds * spinRate.z;
    physicsBody.setAngularVelocity(
      vector.set(x * side.x + y * up.x + z * bow.x, x * side.y + y * up.y + z * bow.y, x * side.z + y * up.z + z * bow.z),
    );
  }
}
