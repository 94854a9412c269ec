import type { Mesh } from "@babylonjs/core/Meshes/mesh.js";
import type { TransformNode } from "@babylonjs/core/Meshes/transformNode.js";
import type { PhysicsBody } from "@babylonjs/core/Physics/v2/physicsBody.js";
import { MAX_RUDDER } from "../../model/hull/freeVessel.js";
import { HULL_PARTICULARS, type HullParticulars } from "../../model/hull/hullParticulars.js";
import type { MotionLimits, MotionScript, VesselSettings } from "../../model/hull/vesselSettings.js";
import { angleOption, describeValues, flagOption, numberOption, required } from "../../model/options/optionSchema.js";
import type { OptionSchema, OptionSpec } from "../../model/options/optionSchema.js";
import { invalidValue, isRecord, orNull, readOption } from "../../model/options/readOptions.js";
import { LOCAL_AXES, type LocalAxis } from "./hullFrame.js";

/** Options of `ShipMotion`. Each is also a live property. */
export interface ShipMotionOptions {
  /** Particulars, or a mesh to measure. By default the node's own meshes are measured. */
  hull?: HullParticulars | TransformNode | null;
  /** Of a measured hull, from its keel. By default the node's origin is the waterline if it can be, or else a usual draft is chosen. */
  draft?: number | null;
  /** KG: the height of the centre of gravity above the keel. It takes the place of the hull's metacentric height. */
  centerOfGravity?: number | null;
  /** The node's axis that points to the bow. "auto", the default, is +Z unless a measured hull is plainly pointed along another. */
  bowAxis?: LocalAxis | "auto";
  /** The node's axis that points up. "auto", the default, is +Y, or for a measured hull the one that is nearest to up. */
  upAxis?: LocalAxis | "auto";
  /** The measured model ends at the waterline, and has no underwater body. `skirt` implies it. */
  waterlineModel?: boolean;

  /** Over the ground, in m/s; negative is astern. */
  speed?: number;
  /** Like `rotation.y`. By default, the way the node points. */
  heading?: number;
  /** How fast the ship takes up a new speed, in m/s². By default, at once. */
  acceleration?: number | null;
  /** How fast the ship takes up a new heading, in rad/s. By default, at once. */
  turnRate?: number | null;
  /** Where the water's drift carries the ship off its track; "surf" by default. */
  drifts?: "surf" | "always" | "never";
  /** It drives on over the bed and the land, where another hull would stop. */
  amphibious?: boolean;
  /** False by default: the hull is pushed back from 40° of heel on. A physics body always can. */
  canCapsize?: boolean;
  /** Motions that take the place of the waves'. */
  script?: MotionScript | null;
  /** The most that the ship heaves, pitches and rolls. */
  limits?: MotionLimits | null;
  /** The landing window is open below both; 5° and 8° by default. */
  landingLimits?: { pitch?: number; roll?: number };

  /** A body for the sea to push, in place of moving the node. "auto", the default, takes the node's own if that is dynamic. */
  body?: PhysicsBody | "auto" | null;
  /** For a body, while `speed` is 0: the share of `maxThrust`, from -1 to 1. */
  throttle?: number;
  /** For a body, while `speed` is 0. A positive angle turns it to a greater heading. */
  rudder?: number;
  /** For a body, in newtons. By default, enough for a brisk speed or for `speed`. */
  maxThrust?: number | null;

  /** Keeps the sea out of an open or low hull. True lays a lid across its gunwales; a mesh is used as that lid, and hidden. */
  seaMask?: boolean | Mesh;
  /** Fills the gap under a model that is built only to the waterline. */
  skirt?: boolean;
  /** The sea never hides what the ship has above its own waterline. It needs a stencil buffer. The pattern style implies it. */
  priority?: boolean;
}

export type ShipSettings = Required<ShipMotionOptions> & VesselSettings;

export const SHIP_DEFAULTS: Readonly<ShipSettings> = {
  hull: null,
  draft: null,
  centerOfGravity: null,
  bowAxis: "auto",
  upAxis: "auto",
  waterlineModel: false,
  speed: 0,
  heading: 0,
  acceleration: null,
  turnRate: null,
  drifts: "surf",
  amphibious: false,
  canCapsize: false,
  script: null,
  limits: null,
  landingLimits: /* @__PURE__ */ Object.freeze({}),
  body: "auto",
  throttle: 0,
  rudder: 0,
  maxThrust: null,
  seaMask: false,
  skirt: false,
  priority: false,
};

export function isNode(value: unknown): value is TransformNode {
  return isRecord(value) && typeof value.getChildMeshes === "function" && "rotationQuaternion" in value;
}

function custom(takes: string, description: string, accepts: (value: unknown) => boolean): OptionSpec {
  const read = (value: unknown, path: string): unknown => {
    if (accepts(value)) return value;
    throw invalidValue(path, takes, value);
  };
  return { kind: "custom", takes, description, read };
}

function group(description: string, fields: OptionSchema): OptionSpec {
  return { kind: "group", description, fields };
}

function oscillation(max: number, unit: string): OptionSpec {
  return group("amplitude · sin(2π · time / period + phase).", {
    amplitude: required(numberOption(0, max, unit, "Half the swing.")),
    period: required(numberOption(0.5, 1e6, "s", "Of one swing and back.")),
    phase: angleOption("At time 0."),
  });
}

function describeOptions(): OptionSchema {
  const particulars = group("At the waterline.", HULL_PARTICULARS);
  const hullTakes = `${describeValues(particulars)}, a mesh, or null`;
  const axes = ["auto", ...LOCAL_AXES];
  const tilts = { pitch: numberOption(1e-6, Math.PI, "rad", "Of pitch."), roll: numberOption(1e-6, Math.PI, "rad", "Of roll.") };
  const [shift, turn] = [oscillation(1000, "m"), oscillation(Math.PI / 2, "rad")];
  const motions = { heave: shift, pitch: turn, roll: turn, surge: shift, sway: shift, yaw: turn };
  return {
    hull: {
      kind: "custom",
      takes: hullTakes,
      description: "Default null: the node's meshes are measured.",
      read(value, path) {
        if (!isRecord(value) && value !== null) throw invalidValue(path, hullTakes, value);
        return value === null || isNode(value) ? value : Object.freeze(readOption(particulars, value, path));
      },
    },
    draft: orNull(numberOption(0.002, 500, "m", "Of a measured hull, from its keel. Default null: found from the model.")),
    centerOfGravity: orNull(numberOption(0, 500, "m", "KG, above the keel. Default null: set by the metacentric height.")),
    bowAxis: { kind: "choice", choices: axes, description: 'The node\'s axis that points to the bow. Default "auto".' },
    upAxis: { kind: "choice", choices: axes, description: 'The node\'s axis that points up. Default "auto".' },
    waterlineModel: flagOption("Whether the measured model ends at the waterline. Default false."),
    speed: numberOption(-100, 100, "m/s", "Over the ground. Default 0."),
    heading: angleOption("Like rotation.y. By default, the way the node points."),
    acceleration: orNull(numberOption(1e-4, 1e3, "m/s²", "How fast a new speed is taken up. Default null: at once.")),
    turnRate: orNull(numberOption(1e-5, 100, "rad/s", "How fast a new heading is taken up. Default null: at once.")),
    drifts: {
      kind: "choice",
      choices: ["surf", "always", "never"],
      description: 'Where the water\'s drift carries the ship. Default "surf".',
    },
    amphibious: flagOption("Whether it drives on over the bed. Default false."),
    canCapsize: flagOption("Whether it may turn over. Default false: it is pushed back from 40° of tilt on."),
    script: orNull(group("Motions in place of the waves', each { amplitude, period, phase }. Default null.", motions)),
    limits: orNull(group("Largest motions. Default null.", { heave: numberOption(1e-6, 1000, "m", "Of heave."), ...tilts })),
    landingLimits: group("The landing window is open below both, in radians. Default 5° and 8°.", tilts),
    body: custom(
      'a PhysicsBody, "auto" or null',
      'A body for the sea to push. Default "auto": the node\'s own, if it is dynamic.',
      (value) => value === null || value === "auto" || (isRecord(value) && typeof value.getMassProperties === "function"),
    ),
    throttle: numberOption(-1, 1, "", "For a body: the share of maxThrust. Default 0."),
    rudder: numberOption(-MAX_RUDDER, MAX_RUDDER, "rad", "For a body. Positive turns it to a greater heading. Default 0."),
    maxThrust: orNull(numberOption(0, 1e12, "N", "For a body. Default null: enough for a brisk speed.")),
    seaMask: custom(
      "true, false or a mesh",
      "Keeps the sea out of an open hull. Default false.",
      (value) => typeof value === "boolean" || isNode(value),
    ),
    skirt: flagOption("Fills the gap under a waterline model. Default false."),
    priority: flagOption("The sea never hides what is above the ship's waterline. Default false."),
  };
}

export const SHIP_OPTIONS: OptionSchema = /* @__PURE__ */ describeOptions();
