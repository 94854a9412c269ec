import type { OptionSchema } from "../../model/options/optionSchema.js";
import { showInInspector } from "../inspectable/showInInspector.js";
import type { OceanSystem } from "./oceanSystem.js";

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

/** Lists a component on its ocean until it is disposed of. */
export function addPart(ocean: OceanSystem, part: Part): void {
  ocean._parts = [...ocean._parts, part];
  part.component.onDisposeObservable.add(() => (ocean._parts = ocean._parts.filter((other) => other !== part)));
  showInInspector(ocean, part);
}
