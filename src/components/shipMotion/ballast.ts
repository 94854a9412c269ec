import { Matrix, Quaternion, Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import type { TransformNode } from "@babylonjs/core/Meshes/transformNode.js";
import { Logger } from "@babylonjs/core/Misc/logger.js";
import type { PhysicsBody } from "@babylonjs/core/Physics/v2/physicsBody.js";
import type { Hull } from "../../model/hull/hull.js";
import { freshWorldMatrix, type HullFrame } from "./hullFrame.js";
import type { ShipSettings } from "./shipMotionOptions.js";

/** A ship is this many beams long at least, and has a finer waterplane than a box or a log. */
const LEAST_SLENDERNESS = 1.7;
const FULLEST_WATERPLANE = 0.96;
/** A body's own centre is kept if it leaves this share of a usual ship's stability. */
const STABLE_ENOUGH = 0.6;

/** The centres that were set here, and not by the game. */
const ballasted = /* @__PURE__ */ new WeakMap<PhysicsBody, Vector3>();

function hasOwnCentre(body: PhysicsBody): boolean {
  const { centerOfMass = Vector3.Zero() } = body.getMassProperties();
  const isAt = (centre?: Vector3): boolean => !!centre && centre.equalsWithEpsilon(centerOfMass, 1e-4 * (1 + centre.length()));
  return !isAt(ballasted.get(body)) && !isAt(body.computeMassProperties().centerOfMass);
}

/**
 * Havok takes a body to be solid, so a ship's masts and decks would raise its centre of mass until it capsized. This gives the body the
 * centre and the inertia of `usual`, which is its hull as the settings describe it. Crates, and a centre that the game has set, are left
 * alone. Returns true if the body was changed.
 */
export function ballast(body: PhysicsBody, node: TransformNode, frame: HullFrame, own: Hull, usual: Hull, settings: ShipSettings): boolean {
  const { length, beam, waterplaneCoefficient, metacentricHeight } = usual.hydrostatics;
  const isAskedFor = settings.centerOfGravity !== null || settings.centerOfGravityFromStern !== null;
  const isShip = length > LEAST_SLENDERNESS * beam && waterplaneCoefficient < FULLEST_WATERPLANE;
  const isTender = own.hydrostatics.metacentricHeight < STABLE_ENOUGH * metacentricHeight;
  const isChanged = isAskedFor || (isShip && (isTender || ballasted.has(body)) && !hasOwnCentre(body));
  if (isChanged) {
    const toBody = frame.fromHull.multiply(freshWorldMatrix(node)).multiply(rotationOf(node).transpose());
    const { x, y, z } = usual.centre;
    const centerOfMass = Vector3.TransformNormal(new Vector3(x, y, z).addInPlace(frame.origin), toBody);
    const inertia = new Vector3(usual.inertia.x, usual.inertia.y, usual.inertia.z).scaleInPlace(1 / usual.mass);
    const inertiaOrientation = Quaternion.FromRotationMatrix(toBody).normalize();
    body.setMassProperties({ mass: usual.mass, centerOfMass, inertia, inertiaOrientation });
    ballasted.set(body, centerOfMass);
  }
  if (isShip || isAskedFor) warnIfUnstable(node, isChanged ? usual : own);
  return isChanged;
}

export function warnIfUnstable(node: TransformNode, { hydrostatics: { metacentricHeight, draft }, centre }: Hull): void {
  if (metacentricHeight > 0) return;
  const highest = centre.y + draft + metacentricHeight;
  Logger.Warn(
    `babylon-ocean: the ship "${node.name}" will not float upright. Its centre of gravity is ${(centre.y + draft).toPrecision(3)} m ` +
      `above its keel. Set "centerOfGravity" to less than ${highest.toPrecision(3)}.`,
  );
}

function rotationOf(node: TransformNode): Matrix {
  return node.absoluteRotationQuaternion.toRotationMatrix(new Matrix());
}
