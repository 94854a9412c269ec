import type { OptionSchema } from "../model/options/optionSchema.js";
import { readOption } from "../model/options/readOptions.js";
import { addPart, type NamedComponent } from "./oceanSystem/oceanParts.js";
import type { OceanSystem } from "./oceanSystem/oceanSystem.js";

/** One set of values may be served by more than one call. */
const schemas = /* @__PURE__ */ new WeakMap<object, OptionSchema>();

/** An owner that is on an ocean is one of its components, and so is saved with it and shown in the Inspector. */
function listOnOcean(owner: object, schema: OptionSchema, values: object): void {
  const wholeSchema = Object.assign(schemas.get(values) ?? {}, schema);
  schemas.set(values, wholeSchema);
  const component = owner as NamedComponent & { ocean?: OceanSystem; _ocean?: OceanSystem; _isSeaSun?: boolean; getClassName(): string };
  const ocean = component.ocean ?? component._ocean;
  // To Babylon, a SeaSunLight must pass for a DirectionalLight.
  if (ocean) addPart(ocean, { type: component._isSeaSun ? "SeaSunLight" : component.getClassName(), component, schema: wholeSchema, values });
}

/**
 * Gives `owner` a property for each option of the schema, kept in `values`. A value is checked before it is stored.
 * If `onChange` throws, the old value is put back. The class declares each with `declare public name: Type`.
 */
export function defineLiveOptions<T extends object>(owner: object, schema: OptionSchema, values: T, onChange?: (name: keyof T) => void): void {
  for (const [key, spec] of Object.entries(schema)) {
    const name = key as keyof T;
    Object.defineProperty(owner, name, {
      enumerable: true,
      configurable: true,
      get: () => values[name],
      set(value: unknown) {
        const previous = values[name];
        values[name] = readOption(spec, value, key);
        try {
          onChange?.(name);
        } catch (error) {
          values[name] = previous;
          throw error;
        }
      },
    });
  }
  listOnOcean(owner, schema, values);
}
