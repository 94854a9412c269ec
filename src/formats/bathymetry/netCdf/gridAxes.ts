import { quote } from "../../text/textFile.js";
import { bathymetryError, type BathymetryOptions, FOOT, type HorizontalUnit, metresInNamedUnit } from "../bathymetry.js";
import type { Pair, Projection } from "../geography.js";
import type { Raster } from "../raster.js";
import { countOf, type Variable } from "./variable.js";

type Find = (name: string) => Variable | undefined;

interface Axis {
  values: Float64Array;
  step: number;
  unit?: HorizontalUnit;
  /** Undefined if the file does not say which way it runs. */
  isEastward?: boolean;
}

function readAxis(find: Find, { name, size }: Variable["dimensions"][number]): Axis {
  const variable = find(name);
  if (variable?.dimensions.length !== 1 || countOf(variable) !== size) {
    throw bathymetryError(
      `the dimension ${quote(name)} has no coordinates of its own. A curved grid must first be resampled, as with gdalwarp`,
    );
  }
  const { units, axis, standard_name: standard } = variable.attributes;
  const metres = metresInNamedUnit(units);
  const isDegrees = units ? /^degree/i.test(String(units)) : /^l(at|on)/i.test(name);
  const unit = isDegrees ? "degrees" : metres === FOOT ? "feet" : metres ? "metres" : undefined;
  const values = variable.read().map((value) => (unit === "metres" ? value * metres! : value));
  // Longitudes jump where a grid crosses the date line.
  if (isDegrees) for (let i = 1; i < size; i++) values[i] -= 360 * Math.round((values[i] - values[i - 1]) / 360);
  const step = (values[size - 1] - values[0]) / (size - 1);
  if (!(Math.abs(step) > 0) || values.some((value, i) => i > 0 && !((value - values[i - 1]) / step >= 0))) {
    throw bathymetryError(`the coordinates of ${quote(name)} must be two or more numbers that only rise or only fall`);
  }
  const says = (pattern: RegExp): boolean => [axis, units, standard, name].some((word) => pattern.test(String(word)));
  return { values, step, unit, isEastward: says(/^x$|^lon|east|_x_/i) ? true : says(/^y$|^lat|north|_y_/i) ? false : undefined };
}

/** Spaces the lines of a grid evenly along an axis, by linear interpolation. `stride` is how far apart they are in `elevations`. */
function spaceEvenly(elevations: Float32Array, { values, step }: Axis, stride: number): Float32Array {
  // Coordinates are often single precision, which is coarse beside a small cell.
  const noise = Math.max(0.01 * Math.abs(step), 2 ** -23 * Math.max(Math.abs(values[0]), Math.abs(values.at(-1)!)));
  if (values.every((value, i) => Math.abs(value - values[0] - i * step) <= noise)) return elevations;
  let below = 0;
  const sources = values.map((_, i) => {
    const place = values[0] + i * step;
    while (below < values.length - 2 && (place - values[below + 1]) / step >= 0) below++;
    return below + Math.min((place - values[below]) / (values[below + 1] - values[below]) || 0, 1);
  });
  return elevations.map((_, cell) => {
    const line = Math.floor(cell / stride) % values.length;
    const [from, to] = [Math.floor, Math.ceil].map((round) => elevations[cell + (round(sources[line]) - line) * stride]);
    return from + (to - from) * (sources[line] % 1);
  });
}

function readProjection(mapping?: Variable): Projection | undefined {
  const { grid_mapping_name: name, crs_wkt: wkt, spatial_ref: older, ...attributes } = mapping?.attributes ?? {};
  const isWeb = /(web|pseudo)[-_ ]mercator/i.test(`${wkt} ${older}`);
  if (!isWeb && name !== "mercator") return undefined;
  const [parallel, scale, falseNorthing] = ["standard_parallel", "scale_factor_at_projection_origin", "false_northing"].map(
    (key) => (attributes[key] as number[] | undefined)?.[0],
  );
  return { kind: isWeb ? "webMercator" : "mercator", parallel, scale, falseNorthing };
}

/** Places a grid by its coordinate variables. */
export function layOut(find: Find, grid: Variable, stored: Float32Array, options: BathymetryOptions): Raster {
  const [down, across] = grid.dimensions.slice(-2).map((dimension) => readAxis(find, dimension));
  const columns = across.values.length;
  const isTransposed = down.isEastward ?? across.isEastward === false;
  const pair = (along: number, other: number): Pair => (isTransposed ? [other, along] : [along, other]);
  return {
    columns,
    rows: down.values.length,
    elevations: spaceEvenly(spaceEvenly(stored, across, 1), down, columns),
    first: pair(across.values[0], down.values[0]),
    columnStep: pair(across.step, 0),
    rowStep: pair(0, down.step),
    unit: options.horizontalUnit ?? across.unit,
    projection: readProjection(find(String(grid.attributes.grid_mapping))),
  };
}

/** GMT's first format, which older GEBCO and ETOPO files have: one run of values from the north-west, with ranges and a spacing. */
export function layOutGmt(find: Find, grid: Variable, elevations: Float32Array, options: BathymetryOptions): Raster {
  const [[west], [, north], [dx, dy], [columns, rows]] = ["x_range", "y_range", "spacing", "dimension"].map((name) => {
    const variable = find(name);
    if (!variable || countOf(variable) !== 2) throw bathymetryError(`the GMT grid has no ${name}`);
    return variable.read();
  });
  if (columns * rows !== elevations.length) throw bathymetryError(`it has ${elevations.length} values, but promises ${columns} by ${rows}`);
  const half = grid.attributes.node_offset?.[0] === 1 ? 0.5 : 0;
  const first: Pair = [west + half * dx, north - half * dy];
  return { columns, rows, elevations, first, columnStep: [dx, 0], rowStep: [0, -dy], unit: options.horizontalUnit };
}
