import { isNumber, quote, type Row, type TextFile } from "../text/textFile.js";
import { materialKey, ShipMaterials } from "./shipMaterials.js";
import type { ShipPolygon } from "./shipObject.js";
import type { Triple } from "./vectors.js";

export type Keyword = "material" | "snorm" | "vnorm" | "insidept" | "area" | "halt";

const KEYWORDS: readonly string[] = ["material", "snorm", "vnorm", "insidept", "area", "halt"];
const DEFAULT_MATERIAL = "haze_grey";

function keywordOf(row: Row): Keyword | undefined {
  const word = row.words[0].toLowerCase().replace(/[-_]/g, "");
  return KEYWORDS.includes(word) ? (word as Keyword) : undefined;
}

export function shadingOf(keyword: Keyword): ShipPolygon["shading"] {
  return keyword === "snorm" ? "flat" : "smooth";
}

/** Walks through an object or coordinate file: a keyword, then its values on the same line or the next. */
export class Statements {
  /** The material in force. */
  material = DEFAULT_MATERIAL;
  /** Of the current keyword. */
  line = 0;
  private readonly _rows: Row[];
  private _next = 0;
  private _comments: string[] = [];

  constructor(private readonly _file: TextFile) {
    this._rows = [..._file.rows()];
  }

  /** Each keyword up to Halt or the end, apart from Material. The caller takes its values. */
  *keywords(expected: string): Generator<Keyword> {
    for (let row = this._peek(); row; row = this._peek()) {
      const keyword = keywordOf(row);
      if (!keyword) {
        const hint = isNumber(row.words[0]) ? "Check the vertex count above" : "A comment starts with #";
        throw this._file.error(`expected ${expected}, but found ${quote(row.words)}. ${hint}`, row.line);
      }
      if (keyword === "halt") return;
      this.line = row.line;
      if (row.words.length > 1) row.words = row.words.slice(1);
      else this._next++;
      if (keyword === "material") this._readMaterial();
      else yield keyword;
    }
  }

  /** The comment lines passed since the last call. */
  takeComments(): string[] {
    return this._comments.splice(0);
  }

  /** Passes over an area's name or number, if it has one. */
  skipLabel(): void {
    const row = this._peek();
    if (row && !keywordOf(row) && (row.line === this.line || row.words.length === 1)) this._next++;
  }

  numbers(what: string, count: number): number[] {
    const { words, line } = this._values(what);
    const values = words.map((word) => this._file.number(word, line));
    if (values.length !== count) {
      throw this._file.error(`${what} takes ${count} number${count > 1 ? "s" : ""}, but the line has ${values.length}`, line);
    }
    const huge = values.find((value) => Math.abs(value) > 1e9);
    if (huge !== undefined) throw this._file.error(`${huge} is beyond the limit of 1e9`, line);
    return values;
  }

  point(what: string): Triple {
    const [x, y, z] = this.numbers(what, 3);
    return [x, y, z];
  }

  /** A polygon's vertex count and its vertices, each of `width` numbers. */
  vertices(width: number): number[][] {
    const line = this._peek()?.line;
    const [count] = this.numbers("the vertex count", 1);
    if (!Number.isInteger(count) || count < 3) {
      throw this._file.error(`a polygon needs a whole number of vertices, 3 or more, but has ${count}`, line);
    }
    const vertices: number[][] = [];
    while (vertices.length < count) {
      const row = this._peek();
      if (!row || keywordOf(row)) throw this._file.error(`the polygon should have ${count} vertices, but has only ${vertices.length}`, line);
      vertices.push(this.numbers(width === 3 ? "a vertex" : "a vertex with its normal", width));
    }
    return vertices;
  }

  private _readMaterial(): void {
    const { words, line } = this._values("the material's name");
    this.material = materialKey(words.join(" "));
    if (ShipMaterials.get(this.material)) return;
    throw this._file.error(`there is no material ${quote(words)}. Add it to the library, or use one of ${ShipMaterials.names().join(", ")}`, line);
  }

  private _values(what: string): Row {
    const row = this._peek();
    if (!row || keywordOf(row)) throw this._file.error(`${what} is missing`, this.line);
    this._next++;
    return row;
  }

  private _peek(): Row | undefined {
    while (this._rows[this._next]?.comment !== undefined) this._comments.push(this._rows[this._next++].comment!);
    return this._rows[this._next];
  }
}
