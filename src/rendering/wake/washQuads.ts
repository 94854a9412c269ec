import { fraction, GRAVITY, smoothstep } from "../../model/math.js";
import { bowWaveHeight, breadthShare, CLEAR_BOW, entranceShare, planingShare } from "../../model/wake/bowWave.js";
import { Passage } from "../../model/wake/passage.js";
import type { TrackLeg } from "../../model/wake/trackLeg.js";
import type { Wake } from "../../model/wake/wake.js";
import type { Origin } from "../layers/layerRenderer.js";
import { CORNER_FLOATS, type QuadBatch } from "../layers/quadBatch.js";

const HULL_ROWS = 12;
const TRACK_ROWS = 44;
/** White water lasts about this many seconds times the root of the beam in metres, and the smooth track this many times longer. */
const FOAM_LIFE = 6;
const TRACK_LIVES = 7;

/**
 * The ribbon of a hull's white water. Its first rows lie along the hull as it is now, and the rest follow the track of
 * its trailing end, which swings wide in a turn. All the rates and widths here are by eye.
 */
export class WashQuads {
  /** Scales the white water. */
  public foam = 0.5;
  private readonly _passage = new Passage();
  /** The left and right corners of the last row, and then of this one. */
  private readonly _quad = new Float32Array(4 * CORNER_FLOATS);
  /** The row's place, as a share of the hull's length aft of the stem. */
  private _aft = 0.5;
  private _wasSeen = false;

  public constructor(
    private readonly _batch: QuadBatch,
    private readonly _origin: Origin,
  ) {}

  public add(wake: Wake, leg: TrackLeg): void {
    const { _passage: passage } = this;
    const { hull, duration } = wake.settings;
    const life = Math.min(duration, TRACK_LIVES * FOAM_LIFE * Math.sqrt(hull.beam));
    for (let row = 0; row <= HULL_ROWS + TRACK_ROWS; row++) {
      if (row === 0 || row > HULL_ROWS) {
        passage.age = row === 0 ? 0 : life * ((row - HULL_ROWS) / TRACK_ROWS) ** 1.8;
        passage.read(wake.sea, leg, hull);
        passage.presence *= 1 - smoothstep(0.4, 1, passage.age / life);
      }
      this._aft = row === 0 ? -0.01 : row === HULL_ROWS - 1 ? 0.95 : Math.min((row - 1) / (HULL_ROWS - 1), 1) ** 1.6;
      this._writeRow(wake);
      const isSeen = passage.presence > 0 && passage.speed > 0.4;
      if (row > 0 && (isSeen || this._wasSeen)) {
        const at = this._batch.add();
        this._batch.corners.set(this._quad, at);
      }
      this._wasSeen = isSeen;
    }
  }

  private _writeRow({ settings: { hull }, sea }: Wake): void {
    const { _quad: quad, _passage: passage, _aft: aft } = this;
    const { age, speed, axisX, axisZ, halfLength, halfBeam } = passage;
    const foamLife = FOAM_LIFE * Math.sqrt(hull.beam);
    const planing = planingShare(hull, speed);
    const clear = CLEAR_BOW * planing;
    const stirring = aft < clear ? 0 : passage.presence * smoothstep(0.4, 1.2, speed);
    const vigor = (this.foam * stirring * speed * speed) / (speed * speed + 4 + 0.1 * GRAVITY * hull.beam);
    const run = 2 * halfLength * Math.max(aft - clear, 0) + speed * age;
    const sinceBow = run / Math.max(speed, 1);
    const bowHeight = bowWaveHeight(hull, speed) + 1e-3;
    const breadth = halfBeam * breadthShare(aft / entranceShare(hull));
    const race = (0.95 - 0.3 * planing) * halfBeam * (1 + (speed * age) / (2.5 * hull.beam)) ** 0.3;
    const spread = bowHeight * (0.6 + 1.55 * (run / (4 * bowHeight)) ** 0.45);
    // A planing hull's foam rides its highest waves, in a V that narrows with the Froude number (Rabaud and Moisy 2013).
    const arm = 0.25 * hull.beam + run * Math.min((0.24 * Math.sqrt(GRAVITY * hull.length)) / Math.max(speed, 1), 0.3);
    const sheet = breadth + spread + planing * (arm - spread);
    const hollow = planing * smoothstep(0.8, 2.5, run / hull.length);
    const astern = smoothstep(0.95, 1, aft);
    const halfWidth = Math.max(1.45 * sheet, 2.4 * race * astern, breadth + 0.25 * hull.beam);
    // The noise is fixed to the water by the time at which the hull left it.
    const tilesPerSecond = 0.33 / Math.sqrt(hull.beam);
    const along = fraction(sea.time * tilesPerSecond) + ((2 * halfLength * (1 - aft)) / Math.max(speed, 1) - age) * tilesPerSecond;

    quad.copyWithin(0, 2 * CORNER_FLOATS);
    for (let side = -1, at = 2 * CORNER_FLOATS; side <= 1; side += 2) {
      quad[at++] = passage.x + axisX * halfLength * (1 - 2 * aft) + side * halfWidth * axisZ - this._origin.x;
      quad[at++] = passage.z + axisZ * halfLength * (1 - 2 * aft) - side * halfWidth * axisX - this._origin.z;
      quad[at++] = axisZ;
      quad[at++] = -axisX;
      quad[at++] = side * halfWidth;
      quad[at++] = along;
      quad[at++] = race;
      quad[at++] = sheet;
      quad[at++] = Math.min(astern * vigor * (0.62 * Math.exp((-2.4 * age) / foamLife) + 0.42 * Math.exp((-0.7 * age) / foamLife)), 1.1);
      quad[at++] = Math.min(vigor * (0.62 * Math.exp((-4 * sinceBow) / foamLife) + 0.55 * Math.exp((-1.3 * sinceBow) / foamLife)), 1.1);
      quad[at++] = astern * vigor * 1.25 * Math.exp((-0.35 * age) / foamLife);
      quad[at++] = astern * stirring;
      quad[at++] = breadth * (1 - 0.25 * smoothstep(0.7, 1, aft));
      quad[at++] = 1 / hull.beam;
      quad[at++] = vigor * Math.exp((-1.2 * age) / foamLife);
      quad[at++] = age > 0 ? -hollow : 0.85 * vigor;
    }
  }
}
