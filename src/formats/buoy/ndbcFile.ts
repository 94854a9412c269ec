import type { FileContent } from "../text/fileBytes.js";
import { isNumber, quote, type Row, TextFile } from "../text/textFile.js";

export type Quantity = "density" | "alpha1" | "alpha2" | "r1" | "r2";

/** One quantity at one time. A missing value is NaN. */
export interface Bands {
  frequencies: number[];
  values: number[];
}

interface Header {
  /** Four, or five with minutes. */
  dateLength: number;
  /** "pairs" is `value (frequency)`, "columns" has the frequencies in the header, and "blocks" has a line for each band. */
  layout: "pairs" | "columns" | "blocks";
  frequencies: number[];
}

const LARGEST: Record<Quantity, number> = { density: 1e4, alpha1: 360, alpha2: 360, r1: 100, r2: 100 };
/** A band's line is its frequency, its width and then these. */
const BLOCK_COLUMNS: readonly Quantity[] = ["density", "r1", "r2", "alpha1", "alpha2"];
const MISSING = /^(mm|n\/?a|nan|9999?([.,]0*)?)$/i;
const BRACKETED = /^\((.*)\)$/;

const isHeader = ({ words }: Row): boolean => /^yy(yy)? mm dd hh$/i.test(words.slice(0, 4).join(" "));

/** Reads one of NDBC's spectral files, in any of its layouts. */
export class NdbcFile {
  /** By milliseconds since 1970. Of two records at one time, the later in the file counts. */
  readonly records = new Map<number, Bands>();
  /** This file has every quantity. */
  hasDirections = false;
  private readonly _text: TextFile;

  constructor(
    file: FileContent,
    private readonly _quantity: Quantity,
  ) {
    const text = (this._text = new TextFile(file, `NDBC ${_quantity} file`));
    const rows = text.rows();
    let header: Header | undefined;
    let previous: Bands | undefined;
    let cutLine: number | undefined;
    for (const row of rows) {
      if (isHeader(row)) header = this._readHeader(row);
      if (isHeader(row) || row.comment !== undefined || /^(yr|freq)$/i.test(row.words[0])) continue;
      if (!header && !(row.words.length > 5 && row.words.slice(0, 5).every(isNumber))) continue;
      if (!header && !row.words.some((word) => BRACKETED.test(word))) {
        throw text.error("the header line with the frequencies is missing above", row.line);
      }
      header ??= { dateLength: 5, layout: "pairs", frequencies: [] };
      const time = this._readTime(row, header.dateLength);
      const rest = { ...row, words: row.words.slice(header.dateLength) };
      const { layout } = header;
      const bands = layout === "pairs" ? this._readPairs(rest) : layout === "blocks" ? this._readBlock(rest, rows) : this._readColumns(rest, header);
      if (bands.values.length === 0) throw text.error("the record has no bands", row.line);
      const isStartOfPrevious = bands.frequencies.every((frequency, i) => frequency === previous?.frequencies[i]);
      cutLine = layout === "pairs" && isStartOfPrevious && bands.values.length < previous!.values.length ? row.line : undefined;
      this.records.set(time, (previous = bands));
    }
    if (cutLine) throw text.error("the last record is cut short", cutLine);
    if (!header) throw text.error('it has no header such as "#YY MM DD hh mm", and no records');
    this._checkScale(header);
  }

  private _readHeader({ words, line }: Row): Header {
    const dateLength = /^(mm|mn)$/i.test(words[4] ?? "") ? 5 : 4;
    const rest = words.slice(dateLength);
    if (/^bands$/i.test(rest[0] ?? "")) return { dateLength, layout: "blocks", frequencies: [] };
    if (rest.length > 0 && isNumber(rest[0])) return { dateLength, layout: "columns", frequencies: this._readFrequencies(rest, line) };
    const named = /\b(spec|alpha[12]|r[12])_1\b/.exec(rest.join(" ").toLowerCase())?.[1].replace("spec", "density");
    if (!named) {
      throw this._text.error(`its columns (${quote(rest)}) are no spectrum. Spectra are in .data_spec files and the historical "w" files`, line);
    }
    if (named !== this._quantity) throw this._text.error(`it holds ${named}, not ${this._quantity}`, line);
    return { dateLength, layout: "pairs", frequencies: [] };
  }

  private _readTime({ words, line }: Row, dateLength: number): number {
    // A spreadsheet may write the year as 2,019.
    const numbers = [words[0].replace(/^([12])[.,](\d{3})$/, "$1$2"), ...words.slice(1, dateLength)];
    const [year, month, day, hour, minute = 0] = numbers.map((word) => this._text.number(word, line));
    // Years had two digits until 1998. The first buoys reported in the 1970s.
    const parts = [year >= 100 ? year : year + (year >= 70 ? 1900 : 2000), month - 1, day, hour, minute] as const;
    const date = new Date(Date.UTC(...parts));
    const read = [date.getUTCFullYear(), date.getUTCMonth(), date.getUTCDate(), date.getUTCHours(), date.getUTCMinutes()];
    if (parts[0] < 1900 || read.some((part, i) => part !== parts[i])) {
      throw this._text.error(`${quote(words.slice(0, dateLength))} is not a date and time`, line);
    }
    return date.getTime();
  }

  private _readColumns({ words, line }: Row, { frequencies }: Header): Bands {
    if (words.length !== frequencies.length) {
      throw this._text.error(`it has ${words.length} values, but the header has ${frequencies.length} frequencies`, line);
    }
    return { frequencies, values: words.map((word) => this._readValue(word, line)) };
  }

  private _readPairs({ words, line }: Row): Bands {
    // A spreadsheet takes (0.033) for an accountant's -0.033.
    const frequencyIn = (word = ""): string | undefined => (BRACKETED.exec(word) ?? /^-(.*)/.exec(word))?.[1];
    // Density records start with the frequency that separates swell from wind sea.
    const pairs = frequencyIn(words[1]) === undefined ? words.slice(1) : words;
    const values = pairs.filter((_, i) => i % 2 === 0);
    const frequencies = values.map((value, i) => {
      const frequency = frequencyIn(pairs[2 * i + 1]);
      if (frequency === undefined) throw this._text.error(`${quote(value)} is not followed by its frequency in brackets`, line);
      return frequency;
    });
    return { frequencies: this._readFrequencies(frequencies, line), values: values.map((word) => this._readValue(word, line)) };
  }

  private _readBlock({ words, line }: Row, rows: Iterator<Row, undefined>): Bands {
    const count = this._text.number(words[0] ?? "", line);
    const bands: Row[] = [];
    while (bands.length < count) {
      const row = rows.next().value;
      if (!row || row.words.length < 3) throw this._text.error(`the record should have ${count} bands, but has only ${bands.length}`, line);
      if (row.comment === undefined) bands.push(row);
    }
    this.hasDirections = true;
    const column = 2 + BLOCK_COLUMNS.indexOf(this._quantity);
    const frequencies = this._readFrequencies(bands.map((band) => band.words[0]), line);
    return { frequencies, values: bands.map((band) => this._readValue(band.words[column] ?? "MM", band.line)) };
  }

  private _readFrequencies(words: string[], line: number): number[] {
    const frequencies = words.map((word) => this._text.number(word, line));
    const wrong = frequencies.findIndex((frequency, i) => !(frequency > (frequencies[i - 1] ?? 1e-6) && frequency <= 10));
    if (wrong >= 0) throw this._text.error(`frequencies must rise, from 0 to at most 10 Hz, but one is ${quote(words[wrong])}`, line);
    return frequencies;
  }

  private _readValue(word: string, line: number): number {
    if (MISSING.test(word)) return NaN;
    const value = this._text.number(word, line);
    const largest = LARGEST[this._quantity];
    if (value < 0 || value > largest) throw this._text.error(`${this._quantity} runs from 0 to ${largest}, but one value is ${quote(word)}`, line);
    return value;
  }

  /** Historical files do not say what they hold, and give r1 and r2 in hundredths. */
  private _checkScale({ layout }: Header): void {
    const known = [...this.records.values()].flatMap(({ values }) => values.filter((value) => !Number.isNaN(value)));
    if (this._quantity.startsWith("r") && known.some((value) => value > 1.5)) {
      for (const bands of this.records.values()) bands.values = bands.values.map((value) => value / 100);
    }
    const isAngles = known.length >= 30 && known.every(Number.isInteger) && known.filter((value) => value > 10).length > 0.7 * known.length;
    if (this._quantity === "density" && layout === "columns" && isAngles) {
      throw this._text.error('its values are large whole numbers, as in a direction file. Densities are in the file with "w" in its name');
    }
  }
}
