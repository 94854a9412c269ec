import { isNumber, quote, type Row, type TextFile } from "../text/textFile.js";
import { type BathymetryOptions, elevationReader, isGapWord, requireGridSize } from "./bathymetry.js";
import type { Raster } from "./raster.js";

const KEY = /^(ncols|nrows|m[xy]|[xy](?:ll(?:corner|center|centre)|lower|low)|cellsize|d[xy]|nodata(?:_?value)?)(?:[:=](.*))?$/i;
/** GeoClaw's names. Its lower left is a point of the data, and so a cell's centre. */
const SYNONYMS: [RegExp, string][] = [
  [/^mx$/, "ncols"],
  [/^my$/, "nrows"],
  [/low(er)?$|llcentre$/, "llcenter"],
  [/_?value$/, ""],
];
const DEFAULT_NO_DATA = -9999;

interface Entry {
  word: string;
  line: number;
}

/** GeoClaw puts the value before the key, and may follow them with a remark. */
function keyFirst(words: string[]): string[] {
  if (words.length > 12) return words;
  const at = words.findIndex((word) => !isNumber(word) && !isGapWord(word) && !/^[=:]+$/.test(word));
  return at > 0 && KEY.test(words[at]) ? [words[at], ...words.slice(0, at)] : words;
}

export function isEsriAscii(text: TextFile): boolean {
  let seen = 0;
  for (const { words, comment } of text.rows()) {
    if (comment !== undefined) continue;
    const [key] = keyFirst(words);
    if (/^n(cols|rows)\b/i.test(key) || (key !== words[0] && /^mx$/i.test(key))) return true;
    if (++seen > 50) break;
  }
  return false;
}

/** Reads up to the first row of values, and gives that row too. Titles may come before the header. */
function readHeader(text: TextFile, rows: Iterator<Row, undefined>): { header: Map<string, Entry>; firstRow?: Row } {
  const header = new Map<string, Entry>();
  for (let row = rows.next().value; row; row = rows.next().value) {
    if (row.comment !== undefined) continue;
    const [words, line] = [keyFirst(row.words), row.line];
    const match = KEY.exec(words[0]);
    if (match) {
      const key = SYNONYMS.reduce((name, [from, to]) => name.replace(from, to), match[1].toLowerCase());
      const values = [match[2] ?? "", ...words.slice(1)].filter((word) => !/^[:=]?$/.test(word));
      // GeoClaw gives two sizes for cells that are not square.
      const keys = key === "cellsize" && values.length === 2 && words !== row.words ? ["dx", "dy"] : [key];
      if (values.length !== keys.length) throw text.error(`${match[1]} takes one value, but has ${values.length}`, line);
      if (header.has(key)) throw text.error(`${match[1]} is given twice`, line);
      keys.forEach((each, i) => header.set(each, { word: values[i], line }));
    } else if (header.size > 0) {
      if (words.length === 2 && !isNumber(words[0]) && !isGapWord(words[0])) {
        throw text.error(`${quote(words[0])} is not a key of an ESRI ASCII grid`, line);
      }
      return { header, firstRow: row };
    }
  }
  return { header };
}

export function readEsriAscii(text: TextFile, options: BathymetryOptions): Raster {
  const lines = text.rows();
  const { header, firstRow } = readHeader(text, lines);
  const read = (keys: string[], takes = "a number", isValid = (value: number): boolean => Number.isFinite(value)): number => {
    const key = keys.find((each) => header.has(each));
    if (!key) throw text.error(`the header has no ${keys[0]}`, firstRow?.line);
    const { word, line } = header.get(key)!;
    const value = text.number(word, line);
    if (!isValid(value)) throw text.error(`${key} takes ${takes}, but is ${quote(word)}`, line);
    return value;
  };
  const [columns, rows] = ["ncols", "nrows"].map((key) =>
    read([key], "a whole number above 0", (value) => Number.isInteger(value) && value > 0),
  );
  requireGridSize(columns, rows, header.get(columns > rows ? "ncols" : "nrows")!.line);
  const [dx, dy] = ["dx", "dy"].map((key) => read(["cellsize", key], "a number above 0", (value) => value > 0));
  const [west, south] = [dx, dy].map((step, axis) => {
    const [corner, centre] = ["corner", "center"].map((place) => `${"xy"[axis]}ll${place}`);
    return read([corner, centre]) + (header.has(corner) ? step / 2 : 0);
  });
  const noData = !header.has("nodata") ? DEFAULT_NO_DATA : isGapWord(header.get("nodata")!.word) ? NaN : read(["nodata"]);

  const toElevation = elevationReader(options);
  const elevations = new Float32Array(columns * rows);
  let [count, lineCount, lastLine] = [0, 0, 0];
  let uneven: Row | undefined;
  for (let row = firstRow; row; row = lines.next().value) {
    if (row.comment !== undefined) continue;
    // Between commas or semicolons, an empty field is a gap.
    const words = row.words.length < columns && row.fields.length === columns ? row.fields : row.words;
    if (words.length !== columns) uneven ??= row;
    for (const word of words) {
      const value = isGapWord(word) ? NaN : text.number(word, row.line);
      elevations[count++] = value === noData ? NaN : toElevation(value);
    }
    lineCount++;
    lastLine = row.line;
  }
  // Rows may be wrapped over several lines. Where they are not, the odd line is the one at fault.
  if (uneven && (lineCount === rows || (count !== elevations.length && uneven !== firstRow))) {
    throw text.error(`it has ${uneven.words.length} values, but ncols is ${columns}`, uneven.line);
  }
  if (count !== elevations.length) {
    throw text.error(`the file ends after ${count} values, but the header promises ${columns} by ${rows}`, lastLine || undefined);
  }
  return {
    columns,
    rows,
    elevations,
    first: [west, south + (rows - 1) * dy],
    columnStep: [dx, 0],
    rowStep: [0, -dy],
    unit: options.horizontalUnit,
  };
}
