/** A variable of a netCDF file, whichever way the file is stored. */
export interface Variable {
  name: string;
  dimensions: { name: string; size: number }[];
  /** Bytes to a value, if the values are signed integers. */
  integerSize?: number;
  attributes: Partial<Record<string, string | number[]>>;
  /** As stored, with the last dimension running fastest. */
  read(): Float64Array;
}

/** Gives `use` the file's variables, which can be read until it returns. */
export type OpenNetCdf = <T>(bytes: Uint8Array, use: (variables: Variable[]) => T) => Promise<T>;

export function toAttribute(value: unknown): string | number[] {
  const items = typeof value === "object" && value !== null ? Array.from(value as ArrayLike<unknown>) : [value];
  return typeof items[0] === "string" ? items.join(" ") : items.map(Number);
}

export const countOf = ({ dimensions }: Pick<Variable, "dimensions">): number => dimensions.reduce((count, { size }) => count * size, 1);
