import type { TransformNode } from "@babylonjs/core/Meshes/transformNode.js";
import type { PhysicsBody } from "@babylonjs/core/Physics/v2/physicsBody.js";
import { Hull, hullFromParticulars } from "../../model/hull/hull.js";
import { WATER_DENSITY } from "../../model/hull/hullParticulars.js";
import type { SeaModel } from "../../model/seaModel.js";
import { SteeredDrive, type Drive } from "./drive.js";
import { measureNode, plainFrame } from "./measureNode.js";
import { DYNAMIC, massPropertiesOf, PhysicsDrive } from "./physicsDrive.js";
import { isNode, type ShipSettings } from "./shipMotionOptions.js";

/** The body that the settings name, if it is still there. */
export function namedBody(node: TransformNode, { body }: ShipSettings): PhysicsBody | null {
  const named = body === "auto" ? node.physicsBody : body;
  return named && !named.isDisposed ? named : null;
}

function bodyToPush(node: TransformNode, settings: ShipSettings): PhysicsBody | null {
  const body = namedBody(node, settings);
  if (!body) return null;
  if (body.transformNode !== node) {
    throw new RangeError(`babylon-ocean: "body" belongs to the node "${body.transformNode.name}", not to "${node.name}".`);
  }
  if (body.getMotionType() === DYNAMIC && body.getMassProperties().mass! > 0) return body;
  if (settings.body === "auto") return null;
  throw new RangeError('babylon-ocean: "body" must be dynamic, with a mass above zero, for the sea to move it.');
}

/** Works out the hull that the settings describe, and what moves it. Without `hasHeading`, the heading is read from the node. */
export function createDrive(model: SeaModel, node: TransformNode, settings: ShipSettings, hasHeading: boolean): Drive {
  const body = bodyToPush(node, settings);
  const source = settings.hull ?? node;
  const loading = {
    isWaterlineModel: settings.waterlineModel || settings.skirt,
    volume: body ? body.getMassProperties().mass! / WATER_DENSITY : undefined,
    draft: body ? undefined : (settings.draft ?? undefined),
  };
  const { particulars, form, frame } = isNode(source)
    ? measureNode(node, source, settings, loading)
    : { particulars: { ...source, draft: settings.draft ?? source.draft }, form: undefined, frame: plainFrame(node, settings) };
  if (body) {
    const hull = new Hull(particulars, form, { body: massPropertiesOf(body, node, frame) });
    return new PhysicsDrive(model, node, hull, frame, settings, hasHeading, body);
  }
  const gravityHeight = settings.centerOfGravity ?? undefined;
  const hull = form || gravityHeight !== undefined ? new Hull(particulars, form, { gravityHeight }) : hullFromParticulars(particulars);
  return new SteeredDrive(model, node, hull, frame, settings, hasHeading);
}
