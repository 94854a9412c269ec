import type { TransformNode } from "@babylonjs/core/Meshes/transformNode.js";
import type { PhysicsBody } from "@babylonjs/core/Physics/v2/physicsBody.js";
import { Hull, hullFromParticulars, type MassProperties } from "../../model/hull/hull.js";
import { WATER_DENSITY } from "../../model/hull/hullParticulars.js";
import type { OceanSystem } from "../oceanSystem/oceanSystem.js";
import { ballast, warnIfUnstable } from "./ballast.js";
import { NodeDrive, type Drive } from "./drive.js";
import type { HullFrame } from "./hullFrame.js";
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

/** The hull that the settings describe, and how it lies in the node. `mass` decides a measured hull's waterline. */
export function describeHull(
  node: TransformNode,
  settings: ShipSettings,
  mass: number | null,
): { frame: HullFrame; makeHull(body?: MassProperties): Hull } {
  const source = settings.hull ?? node;
  const loading = {
    isWaterlineModel: settings.waterlineModel || settings.skirt,
    volume: mass === null ? undefined : mass / WATER_DENSITY,
    draft: mass === null ? (settings.draft ?? undefined) : undefined,
  };
  const {
    particulars: found,
    form,
    frame,
  } = isNode(source)
    ? measureNode(node, source, settings, loading)
    : { particulars: { ...source, draft: settings.draft ?? source.draft }, form: undefined, frame: plainFrame(node, settings) };
  const particulars = settings.deadrise === null ? found : { ...found, deadrise: settings.deadrise };
  const { centerOfGravity: height, centerOfGravityFromStern: fromStern } = settings;
  if (fromStern !== null && fromStern >= particulars.length) {
    const length = particulars.length.toPrecision(3);
    throw new RangeError(`babylon-ocean: a "centerOfGravityFromStern" of ${fromStern} m is beyond the bow. The hull is ${length} m long.`);
  }
  const weights = { gravityHeight: height ?? undefined, gravityFromStern: fromStern ?? undefined, mass: mass ?? undefined };
  const isPlain = !form && Object.values(weights).every((value) => value === undefined);
  return {
    frame,
    makeHull: (body) => (isPlain ? hullFromParticulars(particulars) : new Hull(particulars, form, body ? { body } : weights)),
  };
}

/** Works out the hull, and what moves it. Without `hasHeading`, the heading is read from the node. */
export function createDrive(ocean: OceanSystem, node: TransformNode, settings: ShipSettings, hasHeading: boolean): Drive {
  const body = bodyToPush(node, settings);
  const { frame, makeHull } = describeHull(node, settings, settings.mass ?? body?.getMassProperties().mass ?? null);
  const usual = makeHull();
  if (!body) {
    if (settings.centerOfGravity !== null) warnIfUnstable(node, usual);
    return new NodeDrive(ocean.model, node, usual, frame, settings, hasHeading);
  }
  if (settings.mass !== null) body.setMassProperties({ ...body.getMassProperties(), mass: settings.mass });
  const own = makeHull(massPropertiesOf(body, node, frame));
  const hull = ballast(body, node, frame, own, usual, settings) ? makeHull(massPropertiesOf(body, node, frame)) : own;
  return new PhysicsDrive(ocean, node, hull, frame, settings, hasHeading, body);
}
