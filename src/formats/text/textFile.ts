import { decodeText } from "./decodeText.js";
import { type FileContent, fileError } from "./fileBytes.js";
import { splitFields, splitWords } from "./splitLine.js";

/** A line that is not blank. */
export interface Row {
  /** Counted from 1. */
  line: number;
  /** By position: between delimiters a field may be empty, or hold spaces. */
  fields: string[];
  /** The same, split at spaces too, and none empty. */
  words: string[];
  /** The text after `#`, if the line starts with one. The fields are then the comment's. */
  comment?: string;
}

/** These are values that are missing, not comments. */
const SPREADSHEET_ERROR = /#(N\/A|DIV\/0!|NAME\?|(REF|VALUE|NUM|NULL)!|#{3,20}(?=[,;\t]\s*-?\d))/g;
const PLAIN = /^[-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?$/i;
const DECIMAL_COMMA = /^[-+]?(\d*|[1-9]\d{0,2}(\.\d{3})+),\d+(e[-+]?\d+)?$/i;
const GROUPED_BY_COMMAS = /^[-+]?[1-9]\d{0,2}(,\d{3})+(\.\d+)?$/;
const GROUPED_BY_POINTS = /^[-+]?[1-9]\d{0,2}(\.\d{3})+$/;

const withPoint = (word: string): number => (PLAIN.test(word) ? Number(word) : GROUPED_BY_COMMAS.test(word) ? Number(word.replaceAll(",", "")) : NaN);
const withComma = (word: string): number =>
  DECIMAL_COMMA.test(word) || GROUPED_BY_POINTS.test(word) ? Number(word.replaceAll(".", "").replace(",", ".")) : NaN;

export function isNumber(word: string): boolean {
  return !Number.isNaN(withPoint(word)) || !Number.isNaN(withComma(word));
}

/** A piece of a file for an error message. */
export function quote(text: string | readonly string[]): string {
  const joined = typeof text === "string" ? text : text.slice(0, 20).join(" ");
  return JSON.stringify(joined.length > 40 ? `${joined.slice(0, 40)}…` : joined);
}

/** The one way in for every text format: encodings, line ends, comments, delimiters and the spelling of numbers. */
export class TextFile {
  private readonly _lines: string[];
  private readonly _hasCommas: boolean;
  private _decimalMarks?: Set<string>;

  /** With `mayGroupDigits`, 1,234 may be over a thousand, and the file's other numbers decide. */
  constructor(
    file: FileContent,
    private readonly _kind: string,
    private readonly _mayGroupDigits = false,
  ) {
    const text = decodeText(file, _kind);
    this._hasCommas = text.includes(",");
    this._lines = text.split(/\r{0,2}\n|[\r\u0085\u2028]/);
  }

  *rows(): Generator<Row, undefined> {
    for (let i = 0; i < this._lines.length; i++) {
      const text = this._lines[i].replace(SPREADSHEET_ERROR, "NaN");
      const hash = text.indexOf("#");
      const isComment = hash >= 0 && /^[\s",;]*$/.test(text.slice(0, hash));
      const fields = splitFields(hash < 0 ? text : isComment ? text.replace("#", "") : text.slice(0, hash));
      const words = fields.some((field) => field === "" || /\s/.test(field)) ? fields.flatMap(splitWords) : fields;
      if (isComment) yield { line: i + 1, fields, words, comment: text.slice(hash + 1).trimEnd() };
      else if (words.length > 0) yield { line: i + 1, fields, words };
    }
  }

  error(cause: string, line?: number): Error {
    return fileError(this._kind, cause, line);
  }

  number(word: string, line: number): number {
    const point = withPoint(word);
    const isClear = !this._hasCommas || (!word.includes(",") && !GROUPED_BY_POINTS.test(word));
    const comma = isClear ? NaN : withComma(word);
    const value = Number.isNaN(comma) ? point : Number.isNaN(point) ? comma : this._resolve(word, line, point, comma);
    if (!Number.isFinite(value)) throw this.error(word === "" ? "a value is missing" : `${quote(word)} is not a number`, line);
    return value;
  }

  /** Chooses between the two readings of a number such as 1,234 or 1.234. */
  private _resolve(word: string, line: number, point: number, comma: number): number {
    if (!this._mayGroupDigits) return word.includes(",") ? comma : point;
    const marks = (this._decimalMarks ??= this._findDecimalMarks());
    if (marks.size === 1) return marks.has(",") ? comma : point;
    if (marks.size === 0 && word.includes(".")) return point;
    throw this.error(`${quote(word)} could be ${point} or ${comma}. Save the file with one decimal mark and no thousands separators`, line);
  }

  private _findDecimalMarks(): Set<string> {
    const marks = new Set<string>();
    for (const { words, comment } of this.rows()) {
      const numbers = words.filter(isNumber);
      if (comment !== undefined || 2 * numbers.length < words.length) continue;
      for (const word of numbers) {
        if (Number.isNaN(withPoint(word))) marks.add(",");
        else if (/[.,]/.test(word) && Number.isNaN(withComma(word))) marks.add(".");
      }
    }
    return marks;
  }
}
