import { Color3 } from "@babylonjs/core/Maths/math.color.js";
import type { IInspectable } from "@babylonjs/core/Misc/iInspectable.js";
import { clamp } from "../../model/math.js";
import { describeValues, type NumberOption, type OptionSchema, type OptionSpec } from "../../model/options/optionSchema.js";
import { isRecord } from "../../model/options/readOptions.js";

/** The numbers of Babylon's InspectableType. */
export const CONTROL = { checkbox: 0, slider: 1, color: 4, text: 5, options: 7, note: 8 } as const;

/** One line of the Inspector. */
export interface Field extends Pick<IInspectable, "label" | "min" | "max" | "step" | "options"> {
  type: number;
  get(): unknown;
  /** May throw. */
  set(value: never): void;
}

/** The way to one option. */
export interface Access {
  /** As it was given: null or undefined where it is left to be worked out. */
  given(): unknown;
  /** What holds meanwhile, if that is known. */
  effective(): unknown;
  set(value: unknown): void;
}

/** A slider over a wider range than this is too coarse to use, so such an option gets a number box. */
const WIDEST_SLIDER = 200;
const DEGREE = Math.PI / 180;

function labelOf(name: string): string {
  return name.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`).replace(/^./, (letter) => letter.toUpperCase());
}

/** The value that ends a description, as in `Default "auto".` */
function statedDefault({ description }: OptionSpec): string | number | undefined {
  const [, word, number] = /Default (?:"([^"]+)"|(\d+(?:\.\d+)?)(?=[.,]))/.exec(description) ?? [];
  return number === undefined ? word : Number(number);
}

/** The number that an option takes, alone or besides null or a list. `describeValues` words it so. */
function numberTaken(spec: OptionSpec): NumberOption | undefined {
  if (spec.kind !== "custom") return spec.kind === "number" ? spec : undefined;
  const [, whole, min, max, unit] = /^a (whole )?number from (\S+) to ([^\s,]+) ?([^,]*), or /.exec(spec.takes) ?? [];
  return min === undefined
    ? undefined
    : { kind: "number", min: +min, max: +max, unit, integer: Boolean(whole), description: spec.description };
}

function numberField(label: string, spec: NumberOption, { given, effective, set }: Access): Field {
  const isAngle = spec.unit?.startsWith("rad") === true;
  const scale = isAngle ? DEGREE : 1;
  const unit = spec.unit?.replace("rad", "°");
  const isBearing = isAngle && spec.max === Number.MAX_VALUE;
  const [min, max] = isBearing ? [0, 360] : [spec.min / scale, spec.max / scale];
  const hasSlider = isBearing || max - min <= (isAngle ? 360 : WIDEST_SLIDER);
  const step = spec.integer ? 1 : Math.min(10 ** Math.floor(Math.log10((max - min) / 100)), hasSlider ? 1 : 0.1);
  return {
    label: unit ? `${label} (${unit})` : label,
    type: CONTROL.slider,
    // A slider's stops are counted from its least value.
    ...(hasSlider && { min: +(Math.ceil(min / step - 1e-3) * step).toPrecision(6), max: +max.toPrecision(6) }),
    step,
    get() {
      const value = [given(), effective(), statedDefault(spec)].find(Number.isFinite) as number | undefined;
      const shown = (value ?? clamp(0, spec.min, spec.max)) / scale;
      return isAngle ? +(isBearing ? shown - 360 * Math.floor(shown / 360) : shown).toFixed(6) : shown;
    },
    set(shown: number) {
      const value = +shown.toPrecision(15) * scale;
      const nearest = clamp(value, spec.min, spec.max);
      // A slider's ends are rounded.
      set(Math.abs(nearest - value) < 1e-4 * scale ? nearest : value);
    },
  };
}

/** Ticked while an option is left to be worked out. Unticking it keeps the value shown. */
function automaticField(label: string, { given, set }: Access, manual: Field): Field {
  return {
    label: `${label}: auto`,
    type: CONTROL.checkbox,
    get: () => (given() ?? null) === null,
    set: (isAuto: boolean) => (isAuto ? set(null) : manual.set(manual.get() as never)),
  };
}

function choiceField(label: string, spec: OptionSpec, choices: readonly (string | boolean)[], { given, set }: Access): Field {
  const get = (): unknown => given() ?? statedDefault(spec);
  if (choices.every((choice) => typeof choice === "boolean")) return { label, type: CONTROL.checkbox, get: () => Boolean(get()), set };
  return {
    label,
    type: CONTROL.options,
    options: choices.map((choice) => ({ label: String(choice), value: String(choice) })),
    get: () => String(get()),
    set: (word: string) => set(choices.find((choice) => String(choice) === word) ?? word),
  };
}

function colorField(label: string, { given, set }: Access): Field {
  let shown = new Color3(0.02, 0.15, 0.25);
  return {
    label,
    type: CONTROL.color,
    get() {
      const { r, g, b } = (given() ?? shown) as Color3;
      // The Inspector draws again whenever it is handed a new object.
      return (shown = shown.equalsFloats(r, g, b) ? shown : new Color3(r, g, b));
    },
    set: ({ r, g, b }: Color3) => set({ r: clamp(r, 0, 1), g: clamp(g, 0, 1), b: clamp(b, 0, 1) }),
  };
}

const LONGEST_TEXT = 4000;

/** Lists and the like are edited as JSON. A value that is too long, or is something of the scene's, is only named. */
function jsonField(label: string, spec: OptionSpec, { given, set }: Access): Field {
  let typed = { text: "", json: "" };
  const toJson = (): string => {
    const value = given() ?? null;
    const items = [value].flat();
    if (items.some((item) => isRecord(item) && "uniqueId" in item)) {
      return `(${items.map((item) => (item as { name: string }).name).join(", ")})`;
    }
    if (isRecord(value) && "elevations" in value) return `(a grid of ${String(value.columns)} by ${String(value.rows)})`;
    const json = value === null ? "" : JSON.stringify(isRecord(value) && "_isDirty" in value ? { x: value.x, z: value.z } : value);
    return json.length > LONGEST_TEXT ? "(too long to show)" : json;
  };
  return {
    label: `${label} (JSON)`,
    type: CONTROL.text,
    // Each key that is typed sets the option, which must not rewrite the text under the cursor.
    get: () => (toJson() === typed.json ? typed.text : toJson()),
    set(text: string) {
      let value: unknown;
      try {
        value = text.trim() === "" ? null : JSON.parse(text);
      } catch {
        throw new SyntaxError(`"${label}" takes JSON: ${describeValues(spec)}.`);
      }
      set(value);
      typed = { text, json: toJson() };
    },
  };
}

function groupFields(label: string, fields: OptionSchema, { given, effective, set }: Access): Field[] {
  const current = (): object => (given() ?? effective() ?? {}) as object;
  const blanks = Object.entries(fields).flatMap(([name, spec]) =>
    spec.required && spec.kind === "number" ? [[name, clamp(0, spec.min, spec.max)]] : [],
  );
  return Object.entries(fields).flatMap(([name, spec]) => {
    const access = {
      given: () => Reflect.get(current(), name) as unknown,
      effective: () => undefined,
      set: (value: unknown) => set({ ...Object.fromEntries(blanks), ...current(), [name]: value ?? undefined }),
    };
    return fieldsOf(`${label} ${labelOf(name).toLowerCase()}`, spec, access, !spec.required);
  });
}

/** The lines for one option. `isOptional` says that it can be left out, whatever its description takes. */
export function fieldsOf(name: string, spec: OptionSpec, access: Access, isOptional = false): Field[] {
  const label = name.includes(" ") ? name : labelOf(name);
  const takes = describeValues(spec);
  const takesNull = /or null$/.test(takes);
  const number = numberTaken(spec);
  if (number) {
    const field = numberField(label, number, access);
    if (takesNull || (isOptional && spec.kind === "number" && statedDefault(spec) === undefined)) {
      return [automaticField(label, access, field), field];
    }
    return /or a list/.test(takes) ? [field, jsonField(label, spec, access)] : [field];
  }
  if (spec.kind === "choice") return [choiceField(label, spec, spec.choices, access)];
  if (takes.includes("{ r, g, b }")) {
    const field = colorField(label, access);
    return takesNull ? [automaticField(label, access, field), field] : [field];
  }
  if (spec.kind === "group") return groupFields(label, spec.fields, access);
  if (takes.startsWith("true, false")) return [choiceField(label, spec, [true, false], access)];
  if (takes.startsWith('"')) {
    return [
      choiceField(
        label,
        spec,
        [...takes.matchAll(/"([^"]+)"/g)].map(([, word]) => word),
        access,
      ),
    ];
  }
  // What takes only lights, meshes and the like is set in code.
  return takes.includes("object") || takes.includes("{") ? [jsonField(label, spec, access)] : [];
}
