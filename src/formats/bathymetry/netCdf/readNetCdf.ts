// Follows the CF Conventions 1.11 and COARDS, as GEBCO, EMODnet, NOAA, GDAL and GMT write them.
import { startsWith } from "../../text/fileBytes.js";
import { quote } from "../../text/textFile.js";
import { bathymetryError, type BathymetryOptions, decoded, elevationReader, metresInNamedUnit, requireGridSize } from "../bathymetry.js";
import type { Raster } from "../raster.js";
import { openClassic } from "./classic.js";
import { layOut, layOutGmt } from "./gridAxes.js";
import { openHdf5 } from "./hdf5.js";
import { countOf, type Variable } from "./variable.js";

const HEIGHT_NAMES = /^(elev(ation)?|z|band1|altitude|height|topo(graphy)?|rose|bed(rock)?)$/i;
const DEPTH_NAMES = /^(depth|deptho|bathy(metry)?|h)$/i;
const STANDARD_NAMES = /^(height_above_|sea_floor_depth|(surface_|bedrock_)?altitude)/;

const isHdf5 = (bytes: Uint8Array): boolean => startsWith(bytes, 0x89, 0x48, 0x44, 0x46);

export function isNetCdf(bytes: Uint8Array): boolean {
  return isHdf5(bytes) || [1, 2, 5].some((version) => startsWith(bytes, 0x43, 0x44, 0x46, version));
}

function chooseGrid(variables: Variable[], wanted?: string): Variable {
  const grids = variables.filter(({ dimensions }) => dimensions.length >= 2 && dimensions.slice(0, -2).every(({ size }) => size === 1));
  const names = grids.map(({ name }) => quote(name)).join(", ");
  if (grids.length === 0) throw bathymetryError("the netCDF file has no grid of two dimensions");
  const named = (pattern: RegExp): Variable | undefined => grids.find(({ name }) => pattern.test(name));
  const standard = grids.find(({ attributes }) => STANDARD_NAMES.test(String(attributes.standard_name)));
  const likely = named(HEIGHT_NAMES) ?? named(DEPTH_NAMES) ?? standard ?? (grids.length === 1 ? grids[0] : undefined);
  const grid = wanted === undefined ? likely : grids.find(({ name }) => name === wanted);
  if (grid) return grid;
  throw bathymetryError(
    `${wanted ? `it has no grid named ${quote(wanted)}` : "no grid is named as a sea bed"}. Set the option variable to one of ${names}`,
  );
}

/** Unpacks the values, and marks their gaps. */
function readElevations(grid: Variable, options: BathymetryOptions): Float32Array {
  const { attributes, integerSize, name } = grid;
  const numbers = (key: string): number[] => (Array.isArray(attributes[key]) ? attributes[key] : []);
  const wrap = integerSize && attributes._Unsigned === "true" ? 256 ** integerSize : 0;
  const unsign = (value: number): number => (value < 0 ? value + wrap : value);
  const defaultFill = integerSize === 2 && !wrap && !attributes._FillValue ? [-32767] : [];
  const gaps = [...numbers("_FillValue"), ...numbers("missing_value"), ...defaultFill].map((gap) => Math.fround(unsign(gap)));
  const [[scale = 1], [offset = 0]] = [numbers("scale_factor"), numbers("add_offset")];
  const values = grid.read().map((value) => (gaps.includes(Math.fround(unsign(value))) ? NaN : unsign(value) * scale + offset));

  const metres = attributes.units ? metresInNamedUnit(attributes.units) : 1;
  if (!metres && !options.verticalUnit) {
    throw bathymetryError(`${quote(name)} is in ${quote(String(attributes.units))}, which is no unit of height`);
  }
  const mayBeDepth = DEPTH_NAMES.test(name) || /depth/.test(String(attributes.standard_name));
  const isMostlyPositive = (): boolean => values.reduce((lead, value) => lead + (Math.sign(value) || 0), 0) > 0;
  const isDown = attributes.positive ? /down/i.test(String(attributes.positive)) : mayBeDepth && isMostlyPositive();
  return Float32Array.from(values, elevationReader(options, { metres: metres ?? 1, isDown }));
}

function toRaster(variables: Variable[], options: BathymetryOptions): Raster {
  const find = (name: string): Variable | undefined => variables.find((each) => each.name === name);
  const flat = find("x_range") && find("z")?.dimensions.length === 1 ? find("z") : undefined;
  if (flat) {
    requireGridSize(countOf(flat), 1);
    return layOutGmt(find, flat, readElevations(flat, options), options);
  }
  const grid = chooseGrid(variables, options.variable);
  const [rows, columns] = grid.dimensions.slice(-2);
  requireGridSize(columns.size, rows.size);
  return layOut(find, grid, readElevations(grid, options), options);
}

export async function readNetCdf(bytes: Uint8Array, options: BathymetryOptions): Promise<Raster> {
  if (bytes[3] === 5) throw bathymetryError("it is netCDF in the CDF-5 format, which is not read. Convert it, as with nccopy -k nc4");
  return decoded("netCDF file", () => (isHdf5(bytes) ? openHdf5 : openClassic)(bytes, (variables) => toRaster(variables, options)));
}
