import type { OptionSchema } from "../../model/options/optionSchema.js";

/** What every component has. Narrow it with `instanceof`. */
export interface NamedComponent {
  readonly name: string;
  readonly onDisposeObservable: { add(callback: () => void): unknown };
  dispose(): void;
}

/** A component, with what saving and the Inspector need to know of it. Neither imports its class. */
export interface Part {
  /** The name of its class, which is stored in files. */
  readonly type: string;
  readonly component: NamedComponent;
  readonly schema: OptionSchema;
  /** Its options as they were given: null or missing where one is left to be worked out. */
  readonly values: object;
}
