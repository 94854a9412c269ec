interface Described {
  description: string;
  /** Must be given whenever its group is. */
  required?: boolean;
}

export interface NumberOption extends Described {
  kind: "number";
  min: number;
  max: number;
  unit?: string;
  integer?: boolean;
  /** A value this far out of range is clamped, as from a stick or a sum of inputs. */
  slack?: number;
}

export interface ChoiceOption extends Described {
  kind: "choice";
  choices: readonly (string | boolean)[];
}

export interface GroupOption extends Described {
  kind: "group";
  fields: OptionSchema;
}

export interface ListOption extends Described {
  kind: "list";
  fields: OptionSchema;
  maxLength: number;
}

export interface CustomOption extends Described {
  kind: "custom";
  /** What it takes, in words that follow "takes". */
  takes: string;
  /** Of an option that takes null: what else it takes. */
  otherwise?: OptionSpec;
  /** Returns the value to keep, or throws. */
  read(value: unknown, path: string): unknown;
}

export type OptionSpec = NumberOption | ChoiceOption | GroupOption | ListOption | CustomOption;

/** The one description of a set of options. Validation and the manual's tables come from it. */
export type OptionSchema = Readonly<Record<string, OptionSpec>>;

export function numberOption(min: number, max: number, unit: string, description: string): NumberOption {
  return { kind: "number", min, max, unit, description };
}

export function angleOption(description: string): NumberOption {
  return numberOption(-Number.MAX_VALUE, Number.MAX_VALUE, "rad", description);
}

export function flagOption(description: string): ChoiceOption {
  return { kind: "choice", choices: [true, false], description };
}

export function colorOption(description: string): GroupOption {
  const channel = required(numberOption(0, 1, "", "In gamma space."));
  return { kind: "group", fields: { r: channel, g: channel, b: channel }, description };
}

export function required<T extends OptionSpec>(spec: T): T {
  return { ...spec, required: true };
}

/** What an option takes, in words that follow "takes". */
export function describeValues(spec: OptionSpec): string {
  switch (spec.kind) {
    case "number": {
      const noun = spec.integer ? "whole number" : "number";
      if (spec.min <= -Number.MAX_SAFE_INTEGER) return `a finite ${noun}${spec.unit ? ` (${spec.unit})` : ""}`;
      return `a ${noun} from ${spec.min} to ${spec.max}${spec.unit ? ` ${spec.unit}` : ""}`;
    }
    case "choice":
      return `one of ${spec.choices.map((choice) => JSON.stringify(choice)).join(", ")}`;
    case "group":
      return `an object { ${Object.keys(spec.fields).join(", ")} }`;
    case "list":
      return `a list of at most ${spec.maxLength} objects { ${Object.keys(spec.fields).join(", ")} }`;
    case "custom":
      return spec.takes;
  }
}
