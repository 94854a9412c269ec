import type { OptionSchema } from "../model/options/optionSchema.js";
import { readOption } from "../model/options/readOptions.js";

/**
 * Gives `owner` a property for each option of the schema, kept in `values`. A value is checked before it is stored.
 * If `onChange` throws, the old value is put back. The class declares each with `declare public name: Type`.
 */
export function defineLiveOptions<T extends object>(
  owner: object,
  schema: OptionSchema,
  values: T,
  onChange?: (name: keyof T) => void,
): void {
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
}
