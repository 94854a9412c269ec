import { Matrix, Quaternion, Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import type { TransformNode } from "@babylonjs/core/Meshes/transformNode.js";
import type { PhysicsBody } from "@babylonjs/core/Physics/v2/physicsBody.js";
import { invalidValue } from "../../model/options/readOptions.js";
import { freshWorldMatrix } from "./hullFrame.js";

/** A node's position and quaternion, in its parent's space, and its body's velocity and spin, in the world. */
export type BodyState = readonly number[];
const NUMBERS = 13;

interface Teleporter {
  setPhysicsBodyTransformation?(body: PhysicsBody, node: TransformNode): void;
}

/** Null if any of it is no number. */
export function bodyStateOf(node: TransformNode, body: PhysicsBody): BodyState | null {
  const rotation = node.rotationQuaternion ?? Quaternion.FromEulerVector(node.rotation);
  const state = [node.position, rotation, body.getLinearVelocity(), body.getAngularVelocity()].flatMap((part) => part.asArray());
  return state.every(Number.isFinite) ? state : null;
}

export function readBodyState(stored: unknown): BodyState {
  const isWhole = Array.isArray(stored) && stored.length === NUMBERS && stored.every(Number.isFinite);
  if (isWhole && Math.abs(Math.hypot(...(stored as number[]).slice(3, 7)) - 1) < 0.01) return stored as number[];
  throw invalidValue("snapshot.physics", "a position, a unit quaternion, a velocity and a spin, as 13 numbers", stored);
}

/** Puts a node, and its body if it has one, where a state would be `seconds` later. */
export function placeBody(node: TransformNode, body: PhysicsBody | null, state: BodyState, seconds: number): void {
  const [velocity, spin] = [Vector3.FromArray(state, 7), Vector3.FromArray(state, 10)];
  const toParent = node.parent ? Matrix.Invert(freshWorldMatrix(node.parent)) : Matrix.IdentityReadOnly;
  const angle = seconds * spin.length();
  const turn = angle === 0 ? Quaternion.Identity() : Quaternion.RotationAxis(Vector3.TransformNormal(spin, toParent), angle);
  node.position.fromArray(state).addInPlace(Vector3.TransformNormal(velocity, toParent).scaleInPlace(seconds));
  node.rotationQuaternion = turn.multiplyInPlace(Quaternion.FromArray(state, 3)).normalize();
  if (!body) return;
  const { disablePreStep } = body;
  freshWorldMatrix(node);
  body.disablePreStep = false;
  (node.getScene().getPhysicsEngine()?.getPhysicsPlugin() as Teleporter | undefined)?.setPhysicsBodyTransformation?.(body, node);
  body.disablePreStep = disablePreStep;
  body.setLinearVelocity(velocity);
  body.setAngularVelocity(spin);
}
