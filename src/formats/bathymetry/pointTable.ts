import { isNumber, quote, type Row, type TextFile } from "../text/textFile.js";
import { type BathymetryOptions, elevationReader, type HorizontalUnit, isGapWord, MAX_CELLS } from "./bathymetry.js";

/** Soundings, or with no `y` a profile. `z` is in metres up, and NaN in a gap. */
export interface PointTable {
  x: number[];
  y?: number[];
  z: number[];
  lines: number[];
  unit?: HorizontalUnit;
}

interface Columns {
  x: number;
  /** Negative for a profile. */
  y: number;
  z: number;
  /** In lower case, as words between spaces. */
  names: string[];
}

/** Earlier patterns win, so that a table with both eastings and longitudes is read in one system. */
const X_NAMES = [/^x\b/, /\b(easting|east)\b/, /\b(lon|long|lng|longitude)\b/, /\b(dist|distance|chainage|cross|range|offset|station)\b/, /\bx\b/];
const Y_NAMES = [/^y\b/, /\b(northing|north)\b/, /\b(lat|latitude)\b/, /\by\b/];
const Z_NAMES = [/^zb?\b/, /\b(elev|elevation|height|altitude|bed|bathymetry|topo)\b/, /\bdepths?\b/, /\b(z|level)\b/];
const FEET = /\b(ft|feet|foot)\b/;
const GAP_MARKERS = [-9999, 9999, -9999.9, -9999.99];
/** Enough to get past any titles. */
const SAMPLE_ROWS = 400;

const countNumbers = ({ words }: Row): number => words.filter(isNumber).length;

function withoutEmptyEnds(fields: string[]): string[] {
  const filled = fields.map((field) => field !== "");
  return fields.slice(filled.indexOf(true), filled.lastIndexOf(true) + 1);
}

/** The columns that a line names, if it is a header for rows like `typical`. */
function nameColumns({ fields }: Row, typical: Row): Columns | undefined {
  // Where spaces separate the columns, "x (m)" is two fields.
  const joined = fields.join("\n").replace(/\n(?=[([])/g, " ").split("\n");
  if (withoutEmptyEnds(joined).length < withoutEmptyEnds(typical.fields).length || withoutEmptyEnds(joined).length > typical.fields.length) return undefined;
  const names = joined.map((name) => name.replace(/([a-z])([A-Z])/g, "$1 $2").toLowerCase().replace(/[^a-z]+/g, " ").trim());
  const find = (patterns: RegExp[], ...taken: number[]): number =>
    patterns.map((pattern) => names.findIndex((name, i) => !taken.includes(i) && pattern.test(name))).find((index) => index >= 0) ?? -1;
  const z = find(Z_NAMES);
  const y = find(Y_NAMES, z);
  const x = find(X_NAMES, z, y);
  const others = names.map((_, i) => i).filter((i) => i !== x && i !== y && i !== z && isNumber(typical.fields[i] ?? ""));
  if (x >= 0 && z >= 0) return y < 0 && /\b(lon|long|lng|longitude|easting)\b/.test(names[x]) ? undefined : { x, y, z, names };
  // One name may be in any language, if the others leave only one column for it.
  if (others.length !== 1) return undefined;
  if (x >= 0) return { x, y, z: others[0], names };
  return z >= 0 && y < 0 ? { x: others[0], y, z, names } : undefined;
}

function unnamedColumns(text: TextFile, typical: Row): Columns {
  const numeric = typical.words.map((_, i) => i).filter((i) => isNumber(typical.words[i]));
  if (numeric.length === 2) return { x: numeric[0], y: -1, z: numeric[1], names: [] };
  if (numeric.length === 3) return { x: numeric[0], y: numeric[1], z: numeric[2], names: [] };
  throw text.error(`it has ${numeric.length} columns of numbers. Add a header that names x, y and z, or for a grid the header with ncols and nrows`, typical.line);
}

/** Finds where the values start, past titles and headers, and which columns hold what. */
function findLayout(text: TextFile): { columns: Columns; typical: Row; firstLine: number; header?: Row } {
  const sample: Row[] = [];
  for (const row of text.rows()) if (sample.push(row) >= SAMPLE_ROWS && countNumbers(row) >= 2) break;
  const numeric = sample.filter((row) => row.comment === undefined && countNumbers(row) >= 2);
  if (numeric.length === 0) throw text.error(`it has no rows of numbers, so it is no ESRI ASCII grid, XYZ table or profile: ${quote(sample[0]?.words ?? "")}`, sample[0]?.line);
  // Rows with a gap have one number fewer, and may be most of them.
  const countValues = (row: Row): number => row.words.filter((word) => isNumber(word) || isGapWord(word)).length + Math.min(1, row.fields.filter((field) => field === "").length) / 2;
  const median = [...numeric].sort((a, b) => countValues(a) - countValues(b))[numeric.length >> 1];
  const typical = numeric.filter((row) => row.fields.length === median.fields.length).reduce((best, row) => (countNumbers(row) > countNumbers(best) ? row : best));
  // A first row with a typing mistake must give an error, not pass for a title.
  const isValues = (row: Row): boolean =>
    countNumbers(row) === row.words.length
      ? row.words.length > 1
      : row.fields.length === typical.fields.length && countNumbers(row) >= countNumbers(typical) - 1 && (countNumbers(row) > 1 || /^[-+.\d]/.test(row.words[0]));
  const start = sample.findIndex((row) => row.comment === undefined && isValues(row));
  const header = sample.slice(0, start).reverse().find((row) => nameColumns(row, typical));
  return { columns: header ? nameColumns(header, typical)! : unnamedColumns(text, typical), typical, firstLine: sample[start].line, header };
}

/** Reads a table of x, y and z, or of distance and height. */
export function readPointTable(text: TextFile, options: BathymetryOptions): PointTable {
  const { columns, typical, firstLine, header } = findLayout(text);
  const width = header ? typical.fields.length : typical.words.length;
  const [x, y, values, lines]: number[][] = [[], [], [], []];
  for (const { fields, words, line, comment } of text.rows()) {
    if (line < firstLine || comment !== undefined || (words[0] === header?.words[0] && words.join() === header.words.join())) continue;
    const cells = header || words.length < width ? (fields.length !== width && words.length === width ? words : fields) : words;
    const isShort = cells.length <= Math.max(columns.x, columns.y, columns.z);
    if (isShort || cells.slice(width).some(isNumber)) throw text.error(`it has ${words.length} values, but other rows have ${typical.words.length}: ${quote(words)}`, line);
    if (lines.push(line) > MAX_CELLS) throw text.error(`it has more than the limit of ${MAX_CELLS} points`, line);
    x.push(text.number(cells[columns.x], line));
    if (columns.y >= 0) y.push(text.number(cells[columns.y], line));
    const value = isGapWord(cells[columns.z]) ? NaN : text.number(cells[columns.z], line);
    values.push(GAP_MARKERS.includes(value) ? NaN : value);
  }

  const [xName = "", zName = ""] = [columns.names[columns.x], columns.names[columns.z]];
  const isDepth = /\bdepths?\b/.test(zName) && values.filter((value) => value > 0).length >= values.filter((value) => value < 0).length;
  const toElevation = elevationReader({ verticalUnit: FEET.test(zName) ? "feet" : "metres", positive: isDepth ? "down" : "up", ...options });
  const named = /\b(lon|long|lng|longitude|deg|degrees)\b/.test(xName) ? "degrees" : FEET.test(xName) ? "feet" : /\b(m|metres|meters)\b/.test(xName) ? "metres" : undefined;
  return { x, y: columns.y >= 0 ? y : undefined, z: values.map(toElevation), lines, unit: options.horizontalUnit ?? named };
}
