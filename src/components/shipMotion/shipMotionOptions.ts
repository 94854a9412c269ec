import type { Mesh } from "@babylonjs/core/Meshes/mesh.js";
import type { TransformNode } from "@babylonjs/core/Meshes/transformNode.js";
import type { PhysicsBody } from "@babylonjs/core/Physics/v2/physicsBody.js";
import { MAX_RUDDER } from "../../model/hull/handling.js";
import { HULL_PARTICULARS, type HullParticulars } from "../../model/hull/hullParticulars.js";
import type { MotionLimits, MotionScript, Sail, VesselSettings } from "../../model/hull/vesselSettings.js";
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
  /** LCG: the centre of gravity's distance from the stern. By default it is over the centre of buoyancy. */
  centerOfGravityFromStern?: number | null;
  /** In kilograms. By default, what the hull displaces at its draft, or a physics body's own. */
  mass?: number | null;
  /** Lets a measured hull plane. For particulars, it takes the place of theirs. */
  deadrise?: number | null;
  /** The node's axis that points to the bow. "auto", the default, is +Z unless a measured hull is plainly pointed along another. */
  bowAxis?: LocalAxis | "auto";
  /** The node's axis that points up. "auto", the default, is +Y, or for a measured hull the one that is nearest to up. */
  upAxis?: LocalAxis | "auto";
  /** The measured model ends at the waterline, and has no underwater body. `skirt` implies it. */
  waterlineModel?: boolean;

  /**
   * "forces": thrust, rudder, sails, wind and water move the ship, on its fixed step, with no physics engine.
   * "auto", the default: it keeps to `speed` and `heading`, unless it has a physics body.
   */
  drive?: "auto" | "forces";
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
  /** Under forces or on a body, while `speed` is 0: the share of `maxThrust`, from -1 to 1. */
  throttle?: number;
  /** Likewise. A positive angle turns it to a greater heading. */
  rudder?: number;
  /** In newtons. By default, enough for the usual speed of such a hull, or for `speed`. */
  maxThrust?: number | null;
  /** Under forces or on a body. `height` is that of the centre of effort, above the waterline. */
  sails?: readonly Sail[];
  /** How far the sails are let out from the centreline. By default they trim themselves. */
  sailAngle?: number | null;
  /** The share of the sails that is set, from 0 to 1. */
  sailShare?: number;
  /** Scales the wind's push on the hull; 1 by default. */
  windage?: number;
  /** An open boat: the sea that comes over its side stays aboard. */
  canSwamp?: boolean;
  /** It does not pass through other hulls that have this set. */
  collides?: boolean;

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
  centerOfGravityFromStern: null,
  mass: null,
  deadrise: null,
  bowAxis: "auto",
  upAxis: "auto",
  waterlineModel: false,
  drive: "auto",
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
  sails: /* @__PURE__ */ Object.freeze([]),
  sailAngle: null,
  sailShare: 1,
  windage: 1,
  canSwamp: false,
  collides: false,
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
    centerOfGravityFromStern: orNull(numberOption(0, 2000, "m", "LCG. Default null: over the centre of buoyancy.")),
    mass: orNull(numberOption(1e-4, 1e12, "kg", "Default null: what the hull displaces, or a body's own.")),
    deadrise: orNull(numberOption(0, 0.8, "rad", "Lets a measured hull plane. Default null.")),
    bowAxis: { kind: "choice", choices: axes, description: 'The node\'s axis that points to the bow. Default "auto".' },
    upAxis: { kind: "choice", choices: axes, description: 'The node\'s axis that points up. Default "auto".' },
    waterlineModel: flagOption("Whether the measured model ends at the waterline. Default false."),
    drive: { kind: "choice", choices: ["auto", "forces"], description: 'What moves it. Default "auto": its orders, or its physics body.' },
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
    throttle: { ...numberOption(-1, 1, "", "Under forces or on a body: the share of maxThrust. Default 0."), slack: 0.1 },
    rudder: {
      ...numberOption(-MAX_RUDDER, MAX_RUDDER, "rad", "Likewise. Positive turns it to a greater heading. Default 0."),
      slack: 0.07,
    },
    maxThrust: orNull(numberOption(0, 1e12, "N", "Likewise. Default null: enough for the usual speed of such a hull.")),
    sails: {
      kind: "list",
      maxLength: 32,
      description: "Likewise. The height is that of the centre of effort, above the waterline. Default none.",
      fields: { area: required(numberOption(0, 1e5, "m²", "")), height: required(numberOption(0, 500, "m", "")) },
    },
    sailAngle: orNull(numberOption(0, Math.PI / 2, "rad", "Of the sails from the centreline. Default null: they trim themselves.")),
    sailShare: { ...numberOption(0, 1, "", "The share of the sails that is set. Default 1."), slack: 0.1 },
    windage: numberOption(0, 20, "", "Scales the wind's push on the hull. Default 1."),
    canSwamp: flagOption("Whether the sea that comes over its side stays aboard. Default false."),
    collides: flagOption("Whether it meets other hulls that have this set. Default false."),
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
