import { flagOption, numberOption, required, type OptionSchema, type OptionSpec } from "../options/optionSchema.js";
import { invalidValue } from "../options/readOptions.js";
import { DISTURBANCE_OPTIONS, type Disturbance } from "./disturbance.js";
import { POINT_FLOATS, TRACK_STEP, TrackLeg } from "./trackLeg.js";
import { MAX_LEGS, type Wake } from "./wake.js";
import { WAKE_SETTINGS, type WakeSettings } from "./wakeSettings.js";

export interface StoredLeg {
  isOpen: boolean;
  points: number[];
}

export interface StoredWakes {
  version: 1;
  wakes: (WakeSettings & { legs: StoredLeg[] })[];
  disturbances: Disturbance[];
}

const POINTS = "a list of time, x, z, heading and contact for each point of a track, as it was serialized";

function readPoints(value: unknown, path: string): number[] {
  if (!Array.isArray(value) || value.length === 0 || value.length % POINT_FLOATS !== 0 || !value.every(Number.isFinite)) {
    throw invalidValue(path, POINTS, value);
  }
  const points = value as number[];
  const firstTick = Math.floor(points[0] / TRACK_STEP);
  for (let at = POINT_FLOATS; at < points.length; at += POINT_FLOATS) {
    const onGrid = (firstTick + at / POINT_FLOATS) * TRACK_STEP;
    const isHead = at === points.length - POINT_FLOATS && points[at] > points[at - POINT_FLOATS] && points[at] < onGrid;
    if (points[at] !== onGrid && !isHead) throw invalidValue(`${path}[${at}]`, `the time ${onGrid}`, points[at]);
  }
  return points;
}

const allRequired = (schema: OptionSchema): OptionSchema =>
  Object.fromEntries(Object.entries(schema).map(([name, spec]) => [name, required(spec)]));
const list = (fields: OptionSchema, maxLength: number): OptionSpec => ({
  kind: "list",
  fields: allRequired(fields),
  maxLength,
  required: true,
  description: "",
});

export const storedVersion = (): OptionSpec => required(numberOption(1, 1, "", "Of the format."));

export function storedLegs(): OptionSpec {
  return list(
    { isOpen: flagOption("The hull is still laying it."), points: { kind: "custom", takes: POINTS, description: "", read: readPoints } },
    MAX_LEGS,
  );
}

export function storedWakes(): OptionSpec {
  const kind: OptionSpec = { kind: "choice", choices: ["splash", "downwash"], description: "" };
  const start = numberOption(-Number.MAX_VALUE, Number.MAX_VALUE, "s", "Sea time.");
  const wakes = list({ ...WAKE_SETTINGS, legs: storedLegs() }, 1e5);
  return {
    kind: "group",
    description: "",
    fields: { version: storedVersion(), wakes, disturbances: list({ kind, ...DISTURBANCE_OPTIONS, start }, 1e5) },
  };
}

export function writeLegs({ legs }: Wake): StoredLeg[] {
  return legs.map(({ isOpen, points, count }) => ({ isOpen, points: Array.from(points.subarray(0, POINT_FLOATS * count)) }));
}

export function loadLegs(wake: Wake, stored: readonly StoredLeg[]): void {
  wake.legs.length = 0;
  for (const { points, isOpen } of stored) {
    const leg = new TrackLeg();
    leg.load(points, isOpen);
    wake.legs.push(leg);
  }
  wake.invalidate();
}
