import type { Triple } from "../../formats/shipObject/vectors.js";
import { clamp, lerp, smoothstep } from "../../model/math.js";
import type { FleetParticulars } from "../shipParticulars.js";
import { spaced } from "./shipyard.js";

/** What particulars leave open. A station runs from 0 at the stern to 1 at the stem. */
export interface HullForm {
  /** The stations between which the waterline has its full beam. */
  parallelBody: readonly [number, number];
  /** Width of the transom at the waterline and at the deck, as shares of the beam, and its depth as a share of the draft. */
  transom: readonly [waterline: number, deck: number, depth: number];
  /** Height of the deck at the stern, amidships and at the stem. */
  sheer: readonly [number, number, number];
  /** How far the deck reaches beyond the waterline, aft and forward. */
  overhang: readonly [number, number];
  /** How the waterline and the deck end at the stem: 1 is a wedge, 0.5 is round. */
  sharpness: readonly [number, number];
  /** The higher, the further forward the deck keeps its width, and so the more the bow flares. */
  flare: number;
  /** Width of the deck amidships as a share of the beam. */
  deckWidth?: number;
  /** Aft of this station the deck is lower by so much. */
  quarterdeck?: { station: number; drop: number };
}

const STEP_LENGTH = 0.012;

/** The argument at which a rising function reaches `target`. */
function solve(rising: (argument: number) => number, target: number, low: number, high: number): number {
  for (let i = 0; i < 30; i++) {
    const middle = (low + high) / 2;
    if (rising(middle) < target) low = middle;
    else high = middle;
  }
  return (low + high) / 2;
}

/** The shape of a hull, with waterline and sections filled out until its polygons have the given waterplane and block coefficients. */
export class HullLines {
  readonly stations: number[];
  private readonly _bilgeSteps: number;
  private _waterlineFullness = 2;
  private _sectionFullness = 2;

  constructor(
    readonly particulars: FleetParticulars,
    readonly form: HullForm,
    stationCount: number,
  ) {
    const { length, beam, draft, waterplaneCoefficient, blockCoefficient } = particulars;
    const { quarterdeck } = form;
    this._bilgeSteps = stationCount > 20 ? 7 : 2;
    // Closer together at the ends, where the shape changes fastest.
    this.stations = spaced(0, 1, stationCount).map((share) => lerp(share, (1 - Math.cos(Math.PI * share)) / 2, 0.8));
    if (quarterdeck) {
      const clear = this.stations.filter((station) => Math.abs(station - quarterdeck.station) > 1.5 * STEP_LENGTH);
      this.stations = [...clear, quarterdeck.station - STEP_LENGTH, quarterdeck.station].sort((a, b) => a - b);
    }
    const waterplane = (fullness: number): number => {
      this._waterlineFullness = fullness;
      return this._integrate((station) => 2 * this._waterlineAt(station));
    };
    const volume = (fullness: number): number => {
      this._sectionFullness = fullness;
      return this._integrate((station) => this._sectionArea(station));
    };
    waterplane(solve(waterplane, waterplaneCoefficient * length * beam, 1, 12));
    volume(solve(volume, blockCoefficient * length * beam * draft, 1, 40));
  }

  /** The starboard half of a section, from the keel up to the waterline. */
  underwater(station: number): Triple[] {
    const { draft, length } = this.particulars;
    const cutUp = lerp(this.form.transom[2], 1, smoothstep(-0.04, 0.3, station));
    const forefoot = 1 - 0.55 * clamp((station - 0.95) / 0.05, 0, 1) ** 3;
    // A superellipse: nearly square amidships, nearer a V at the ends.
    const power = 2 / lerp(this._sectionFullness, Math.sqrt(this._sectionFullness), (2 * station - 1) ** 2);
    const halfWidth = this._waterlineAt(station);
    return spaced(0, 1, this._bilgeSteps + 1).map((share) => [
      halfWidth * Math.sin((share * Math.PI) / 2) ** power,
      -draft * cutUp * forefoot * Math.sin(((1 - share) * Math.PI) / 2) ** power,
      (station - 0.5) * length,
    ]);
  }

  /** The starboard side at height `y` above the water. */
  topside(station: number, y: number): Triple {
    const { transom, overhang, sharpness, flare, deckWidth = 1 } = this.form;
    const rise = y / this._sheerAt(station);
    const deck = deckWidth * this._plan(station, transom[1] / deckWidth, flare, sharpness[1]);
    const end = 2 * station - 1;
    const rake = end ** 3 * (end < 0 ? overhang[0] : overhang[1]) * rise;
    // Hollow forward, to throw spray clear, and rounded aft.
    const curve = Math.max(rise, 0) ** (end > 0 ? 1 + 0.9 * end : 1 + 0.3 * end);
    return [lerp(this._waterlineAt(station), deck, curve), y, (station - 0.5) * this.particulars.length + rake];
  }

  deckHeight(station: number): number {
    const { quarterdeck } = this.form;
    return this._sheerAt(station) - (quarterdeck ? quarterdeck.drop * clamp((quarterdeck.station - station) / STEP_LENGTH, 0, 1) : 0);
  }

  deckEdge(station: number): Triple {
    return this.topside(station, this.deckHeight(station));
  }

  /** The starboard edge of the deck at `z`. */
  deckAt(z: number): Triple {
    return this.deckEdge(solve((station) => this.deckEdge(station)[2], z, 0, 1));
  }

  /** The starboard side at `z` and `y`. */
  sideAt(z: number, y: number): Triple {
    return this.topside(solve((station) => this.topside(station, y)[2], z, 0, 1), y);
  }

  private _sheerAt(station: number): number {
    const [stern, middle, stem] = this.form.sheer;
    return lerp(middle, station < 0.5 ? stern : stem, Math.abs(2 * station - 1) ** 2.4);
  }

  private _waterlineAt(station: number): number {
    return this._plan(station, this.form.transom[0], this._waterlineFullness, this.form.sharpness[0]);
  }

  private _plan(station: number, transom: number, fullness: number, sharpness: number): number {
    const [aft, fore] = this.form.parallelBody;
    const run = 1 - (1 - transom) * Math.max(0, 1 - station / aft) ** Math.max(fullness, 2);
    const entrance = Math.max(0, 1 - Math.max(0, (station - fore) / (1 - fore)) ** fullness) ** sharpness;
    return (this.particulars.beam / 2) * run * entrance;
  }

  private _sectionArea(station: number): number {
    const points = this.underwater(station);
    return points.slice(1).reduce((area, [x, y], i) => area + (x + points[i][0]) * (y - points[i][1]), 0);
  }

  private _integrate(valueAt: (station: number) => number): number {
    const values = this.stations.map(valueAt);
    const sum = values.slice(1).reduce((total, value, i) => total + (value + values[i]) * (this.stations[i + 1] - this.stations[i]), 0);
    return (sum * this.particulars.length) / 2;
  }
}
