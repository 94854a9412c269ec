import type { Dataset } from "h5wasm";
import { type OpenNetCdf, toAttribute, type Variable } from "./variable.js";

// HDF5's classes of type.
const INTEGER = 0;
const FLOAT = 1;
const STRING = 3;
const PATH = "/babylon-ocean.nc";

const isPlain = ({ metadata }: Pick<Dataset, "metadata">): boolean => [INTEGER, FLOAT, STRING].includes(metadata.type);

function toVariable(name: string, dataset: Dataset): Variable {
  const { type, size, signed } = dataset.metadata;
  const plain = Object.entries(dataset.attrs).filter(([, attribute]) => isPlain(attribute));
  return {
    name,
    dimensions: (dataset.shape ?? []).map((size, i) => ({ name: dataset.get_attached_scales(i)[0]?.split("/").pop() ?? name, size })),
    integerSize: type === INTEGER && signed ? size : undefined,
    attributes: Object.fromEntries(plain.map(([key, { value }]) => [key, toAttribute(value)])),
    read: () => Float64Array.from(dataset.value as ArrayLike<number>, Number),
  };
}

/** netCDF-4 is HDF5. The library is WebAssembly, and reads from a file system of its own in memory. */
export const openHdf5: OpenNetCdf = async (bytes, use) => {
  const library = await import("h5wasm");
  const module = await library.ready;
  const files = module.FS as { writeFile(path: string, bytes: Uint8Array): void; unlink(path: string): void };
  let file: InstanceType<typeof library.File> | undefined;
  files.writeFile(PATH, bytes);
  // It would otherwise print a fault and hand back zeros.
  module.activate_throwing_error_handler();
  try {
    file = new library.File(PATH, "r");
    const variables = Array.from(file.items()).flatMap(([name, item]) =>
      item instanceof library.Dataset && isPlain(item) ? [toVariable(name, item)] : [],
    );
    // A dimension with no coordinates is stored as an empty variable that says so.
    return use(variables.filter(({ attributes }) => !String(attributes.NAME).startsWith("This is a netCDF dimension")));
  } finally {
    file?.close();
    module.deactivate_throwing_error_handler();
    files.unlink(PATH);
  }
};
