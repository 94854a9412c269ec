import { isNumber, quote, type Row, type TextFile } from "../text/textFile.js";
import { isGapWord } from "./bathymetry.js";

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
  const count = withoutEmptyEnds(joined).length;
  if (count < withoutEmptyEnds(typical.fields).length || count > typical.fields.length) return undefined;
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
  throw text.error(`it has ${numeric.length} columns of numbers. Add a header that names x, y and z, or ncols and nrows for a grid`, typical.line);
}

/** A row of the usual length, with no gap if there is such a row. */
function typicalRow(rows: Row[]): Row {
  const median = [...rows].sort((a, b) => a.fields.length - b.fields.length)[rows.length >> 1];
  const usual = rows.filter((row) => row.fields.length === median.fields.length);
  return usual.sort((a, b) => countNumbers(b) - countNumbers(a) || a.words.length - b.words.length)[0];
}

/** A first row with a typing mistake counts as values, so that it gives an error and does not pass for a title. */
function isValues(row: Row, typical: Row): boolean {
  const count = countNumbers(row);
  if (count === row.words.length) return count > 1;
  return row.fields.length === typical.fields.length && count >= countNumbers(typical) - 1 && (count > 1 || /^[-+.\d]/.test(row.words[0]));
}

/** Finds where the values start, past titles and headers, and which columns hold what. */
export function findLayout(text: TextFile): { columns: Columns; typical: Row; firstLine: number; header?: Row } {
  const sample: Row[] = [];
  for (const row of text.rows()) if (sample.push(row) >= SAMPLE_ROWS && countNumbers(row) >= 2 && !row.words.some(isGapWord)) break;
  const numeric = sample.filter((row) => row.comment === undefined && countNumbers(row) >= 2);
  if (numeric.length === 0) {
    throw text.error(`it has no rows of numbers, so it is no grid, XYZ table or profile. It starts ${quote(sample[0]?.words ?? "")}`, sample[0]?.line);
  }
  const typical = typicalRow(numeric);
  const start = sample.findIndex((row) => row.comment === undefined && isValues(row, typical));
  const titles = sample.slice(0, start).reverse();
  const header = titles.find((row) => nameColumns(row, typical));
  const mapHeader = titles.find(({ words }) => words.length === 2 && words.some((word) => /^(northing|lat)/i.test(word)));
  if (!header && mapHeader && countNumbers(typical) === 2) throw text.error("it has positions, but no column of elevations", mapHeader.line);
  return { columns: header ? nameColumns(header, typical)! : unnamedColumns(text, typical), typical, firstLine: sample[start].line, header };
}
