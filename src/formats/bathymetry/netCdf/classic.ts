import type { Attribute } from "netcdfjs";
import { countOf, type OpenNetCdf, toAttribute, type Variable } from "./variable.js";

const TYPES = {
  char: [1, "getUint8"],
  byte: [1, "getInt8"],
  short: [2, "getInt16"],
  int: [4, "getInt32"],
  float: [4, "getFloat32"],
  double: [8, "getFloat64"],
} as const;

/** The library reads the header. It gives values as lists of boxed numbers and bytes without their signs, so they are read here. */
export const openClassic: OpenNetCdf = async (bytes, use) => {
  const { NetCDFReader } = await import("netcdfjs");
  const file = new NetCDFReader(bytes);
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const { length: records, recordStep = 0 } = file.recordDimension;
  return use(
    file.variables.map(({ name, type, offset, record, ...stored }): Variable => {
      const [size, getter] = TYPES[type as keyof typeof TYPES];
      const dimensions = stored.dimensions.map((id) => ({ name: file.dimensions[id].name, size: file.dimensions[id].size || records }));
      const signed = ({ type, value }: Attribute): unknown => (type === "byte" ? Int8Array.from(value as unknown as number[]) : value);
      const attributes = Object.fromEntries((stored.attributes as Attribute[]).map((each) => [each.name, toAttribute(signed(each))]));
      const read = (): Float64Array => {
        const count = countOf({ dimensions });
        const run = record ? count / records : count;
        // Records are padded, unless one variable has them all.
        const step = file.variables.filter((each) => each.record).length === 1 ? run * size : recordStep;
        const at = (i: number): number => offset + Math.floor(i / run) * step + (i % run) * size;
        if (!(at(count - 1) + size <= bytes.length)) throw new Error("its data runs past its end");
        return new Float64Array(count).map((_, i) => view[getter](at(i)));
      };
      return { name, dimensions, attributes, read, integerSize: getter.includes("Int") ? size : undefined };
    }),
  );
};
