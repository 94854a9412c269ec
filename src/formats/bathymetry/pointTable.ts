import { isNumber, quote, type TextFile } from "../text/textFile.js";
import { type BathymetryOptions, elevationReader, type HorizontalUnit, isGapWord, MAX_CELLS } from "./bathymetry.js";
import { findLayout } from "./tableLayout.js";

/** Soundings, or with no `y` a profile. `z` is in metres up, and NaN in a gap. */
export interface PointTable {
  x: number[];
  y?: number[];
  z: number[];
  lines: number[];
  unit?: HorizontalUnit;
}

const FEET = /\b(ft|feet|foot)\b/;
const UNIT_NAMES = [["degrees", /\b(lon|long|lng|longitude|deg|degrees)\b/], ["feet", FEET], ["metres", /\b(m|metres|meters)\b/]] as const;
const OTHER_UNITS = /\b(km|cm|mm|fathoms|yards|yd)\b/;
const GAP_MARKERS = [-9999, 9999, -9999.9, -9999.99];

/** Reads a table of x, y and z, or of distance and height. */
export function readPointTable(text: TextFile, options: BathymetryOptions): PointTable {
  const { columns, typical, firstLine, header } = findLayout(text);
  const width = header ? typical.fields.length : typical.words.length;
  const [x, y, values, lines]: number[][] = [[], [], [], []];
  for (const { fields, words, line, comment } of text.rows()) {
    if (line < firstLine || comment !== undefined || (words[0] === header?.words[0] && words.join() === header.words.join())) continue;
    const cells = header || words.length < width ? (fields.length !== width && words.length === width ? words : fields) : words;
    const isShort = cells.length <= Math.max(columns.x, columns.y, columns.z);
    if (isShort || cells.slice(width).some(isNumber)) {
      throw text.error(`it has ${words.length} values, but other rows have ${typical.words.length}: ${quote(words)}`, line);
    }
    if (lines.push(line) > MAX_CELLS) throw text.error(`it has more than the limit of ${MAX_CELLS} points`, line);
    x.push(text.number(cells[columns.x], line));
    if (columns.y >= 0) y.push(text.number(cells[columns.y], line));
    const value = isGapWord(cells[columns.z]) ? NaN : text.number(cells[columns.z], line);
    values.push(GAP_MARKERS.includes(value) ? NaN : value);
  }

  const [xName = "", zName = ""] = [columns.names[columns.x], columns.names[columns.z]];
  const isDepth = /\bdepths?\b/.test(zName) && values.filter((value) => value > 0).length >= values.filter((value) => value < 0).length;
  const toElevation = elevationReader({ verticalUnit: FEET.test(zName) ? "feet" : "metres", positive: isDepth ? "down" : "up", ...options });
  const named = UNIT_NAMES.find(([, pattern]) => pattern.test(xName))?.[0];
  const otherUnit = OTHER_UNITS.exec(`${xName} ${zName}`)?.[0];
  if (otherUnit) throw text.error(`a column is in ${otherUnit}. Convert it to metres or feet`, header?.line);
  return { x, y: columns.y >= 0 ? y : undefined, z: values.map(toElevation), lines, unit: options.horizontalUnit ?? named };
}
