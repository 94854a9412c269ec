import type { HullParticulars } from "../../model/hull/hullParticulars.js";
import type { XYZ } from "../../model/math.js";
import { colorOption, flagOption, numberOption, required, type OptionSchema, type OptionSpec } from "../../model/options/optionSchema.js";
import { invalidValue, readOption } from "../../model/options/readOptions.js";
import { WAKE_SETTINGS } from "../../model/wake/wakeSettings.js";

/** Options of `WakeSequencer`. Each is also a live property. */
export interface WakeSequencerOptions {
  /** The node's bow points along its +Z, and its origin is amidships on the waterline. By default its meshes are measured. */
  hull?: HullParticulars | null;
  /** Seconds for which the waves and the track last; 120 by default. */
  duration?: number;
  /** Multiplies the height of the Kelvin waves; 1 by default. */
  waveHeight?: number;
  /** Multiplies the white and churned water; 1 by default. */
  foam?: number;
  /** Multiplies the spray; 1 by default. */
  spray?: number;
  /** Multiplies the size of the bow wave; 1 by default. */
  bowWaveSize?: number;
  /** True by default: the bow wave grows with the speed and the bow's immersion. False: it keeps one size while under way. */
  autoScale?: boolean;
  /**
   * How many of the built-in shapes make a cycle (28 by default), or your own. A shape is the line of the crest from the stem aft:
   * x is out from the hull and y is up from the water, both in heights of the bow wave, and z is aft, in lengths of it.
   */
  shapes?: number | readonly (readonly XYZ[])[];
  /** Shapes a second; 15 by default. */
  rate?: number;
  /** True by default: each shape blends into the next. False: each is substituted for the last. */
  blend?: boolean;
  /** Of the bow wave's crest and its spray, in gamma space; white by default. */
  color?: { r: number; g: number; b: number };
  /** Of the bow wave where it leaves the hull; a pale green by default. */
  rootColor?: { r: number; g: number; b: number };
}

export type WakeSequencerSettings = Required<WakeSequencerOptions>;

export const WAKE_DEFAULTS: WakeSequencerSettings = {
  hull: null,
  duration: 120,
  waveHeight: 1,
  foam: 1,
  spray: 1,
  bowWaveSize: 1,
  autoScale: true,
  shapes: 28,
  rate: 15,
  blend: true,
  color: /* @__PURE__ */ Object.freeze({ r: 1, g: 1, b: 1 }),
  rootColor: /* @__PURE__ */ Object.freeze({ r: 0.62, g: 0.82, b: 0.82 }),
};

const MAX_SHAPES = 1000;
const SHAPES = `a whole number from 1 to ${MAX_SHAPES}, or a list of that many shapes, each a list of two or more points { x, y, z }`;

function readShapes(value: unknown, path: string): unknown {
  const count = Array.isArray(value) ? value.length : value;
  if (!Number.isInteger(count) || (count as number) < 1 || (count as number) > MAX_SHAPES) throw invalidValue(path, SHAPES, value);
  if (!Array.isArray(value)) return value;
  const coordinate = required(numberOption(-100, 100, "", "In sizes of the bow wave."));
  const crest: OptionSpec = {
    kind: "list",
    maxLength: 1000,
    fields: { x: coordinate, y: coordinate, z: coordinate },
    description: "A shape.",
  };
  return Array.from(value, (shape, index) => {
    const points = readOption<XYZ[]>(crest, shape, `${path}[${index}]`);
    if (points.length < 2) throw invalidValue(`${path}[${index}]`, "a list of two or more points { x, y, z }", shape);
    return points;
  });
}

export const RATE_OPTION = /* @__PURE__ */ numberOption(0, 1000, "a second", "How fast the pointer steps through the shapes.");
export const BLEND_OPTION = /* @__PURE__ */ flagOption("Whether each shape blends into the next.");

export const WAKE_OPTIONS: OptionSchema = {
  ...WAKE_SETTINGS,
  hull: {
    kind: "custom",
    takes: "particulars { length, beam, draft } or null",
    description: "Default null: the node's meshes are measured.",
    read: (value, path) => (value === null ? null : Object.freeze(readOption(WAKE_SETTINGS.hull, value, path))),
  },
  foam: numberOption(0, 4, "", "Multiplies the white and churned water. Default 1."),
  spray: numberOption(0, 4, "", "Multiplies the spray. Default 1."),
  bowWaveSize: numberOption(0, 4, "", "Multiplies the size of the bow wave. Default 1."),
  autoScale: flagOption("Whether the bow wave grows with speed and immersion. Default true."),
  shapes: { kind: "custom", takes: SHAPES, description: "The bow wave's sequence. Default 28.", read: readShapes },
  rate: RATE_OPTION,
  blend: BLEND_OPTION,
  color: colorOption("Of the bow wave's crest and its spray. Default white."),
  rootColor: colorOption("Of the bow wave where it leaves the hull."),
};
