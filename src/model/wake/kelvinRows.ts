import type { Box } from "../boxGrid.js";
import { GRAVITY, smoothstep } from "../math.js";
import type { SeaModel } from "../seaModel.js";
import { highestWave, KelvinPattern, patternHalfWidth } from "./kelvinPattern.js";
import { Passage } from "./passage.js";
import type { TrackLeg } from "./trackLeg.js";
import type { WakeSettings } from "./wakeSettings.js";
import type { WaveSum } from "./waveSum.js";

export const ROW_COUNT = 40;
/** Offsets in a row: its middle, its course, and the inputs of KelvinPattern. */
export const X = 0;
export const Z = 1;
export const COURSE_X = 2;
export const COURSE_Z = 3;
export const BEHIND = 4;
export const WAVENUMBER = 5;
export const CUSP = 6;
export const ROW_FLOATS = 7;

/** Each row's age, as a share of the wake's duration. */
const AGES = /* @__PURE__ */ Float64Array.from({ length: ROW_COUNT }, (_, row) => (row / (ROW_COUNT - 1)) ** 1.7);
/** A slower hull's waves are too small to matter, and too short to interpolate. */
const LEAST_SPEED = 0.7;

const passage = /* @__PURE__ */ new Passage();
const pattern = /* @__PURE__ */ new KelvinPattern();

/**
 * The waves of one leg of track. What a hull makes at one moment reaches the cusp line a third of the way along its
 * course of that moment, whatever it has done since. So each moment is a row of Kelvin's pattern, set across that
 * course at that place. Straight and steady, the rows add up to the exact pattern; in a turn they are thrown outwards.
 */
export class KelvinRows {
  public readonly rows = new Float64Array(ROW_FLOATS * ROW_COUNT);
  /** Bounds of the rows that have waves. */
  public minX = 0.5;
  public maxX = 0.5;
  public minZ = 0.5;
  public maxZ = 0.5;
  /** No crest is higher. */
  public highest = 0.5;
  /** As in KelvinPattern. */
  public length = 0.5;
  public section = 0.5;

  public build(sea: SeaModel, leg: TrackLeg, { hull, duration, waveHeight }: WakeSettings): void {
    const { rows } = this;
    this.length = hull.length;
    this.section = Math.sqrt(hull.beam * hull.draft * (hull.blockCoefficient ?? 0.55));
    for (let at = 0, row = 0; row < ROW_COUNT; row++, at += ROW_FLOATS) {
      passage.age = duration * AGES[row];
      passage.read(sea, leg, hull);
      const { age, speed, courseX, courseZ, halfLength } = passage;
      const run = age * speed;
      const behind = (2 * run) / 3;
      const life = passage.presence * smoothstep(LEAST_SPEED, 2 * LEAST_SPEED, speed) * (1 - smoothstep(0.5, 1, age / duration));
      rows[at + X] = passage.x + passage.axisX * halfLength + (courseX * run) / 3;
      rows[at + Z] = passage.z + passage.axisZ * halfLength + (courseZ * run) / 3;
      rows[at + COURSE_X] = courseX;
      rows[at + COURSE_Z] = courseZ;
      rows[at + BEHIND] = behind;
      rows[at + WAVENUMBER] = GRAVITY / Math.max(speed * speed, LEAST_SPEED * LEAST_SPEED);
      rows[at + CUSP] = waveHeight * life * smoothstep(0, 1.5 * hull.beam, behind) * highestWave(rows[at + WAVENUMBER], this.section);
    }
    this._fadeFolds();
    this._measure();
  }

  /** Adds the waves at the sum's place. */
  public addTo(sum: WaveSum): void {
    const { rows } = this;
    const { x, z } = sum;
    if (!(x > this.minX && x < this.maxX && z > this.minZ && z < this.maxZ)) return;
    let ahead = -1;
    let wasBehind = false;
    for (let next = 0; next < ROW_FLOATS * ROW_COUNT; next += ROW_FLOATS) {
      const before = ahead;
      ahead = (x - rows[next + X]) * rows[next + COURSE_X] + (z - rows[next + Z]) * rows[next + COURSE_Z];
      const isBetween = wasBehind && ahead >= 0;
      wasBehind = ahead < 0;
      if (!isBetween) continue;

      const at = next - ROW_FLOATS;
      const share = before / (before - ahead);
      const rest = 1 - share;
      const aside =
        rest * ((x - rows[at + X]) * rows[at + COURSE_Z] - (z - rows[at + Z]) * rows[at + COURSE_X]) +
        share * ((x - rows[next + X]) * rows[next + COURSE_Z] - (z - rows[next + Z]) * rows[next + COURSE_X]);
      pattern.aside = Math.abs(aside);
      pattern.behind = rest * rows[at + BEHIND] + share * rows[next + BEHIND];
      pattern.cuspAmplitude = rest * rows[at + CUSP] + share * rows[next + CUSP];
      if (!pattern.isInside) continue;
      pattern.wavenumber = rest * rows[at + WAVENUMBER] + share * rows[next + WAVENUMBER];
      pattern.length = this.length;
      pattern.section = this.section;
      pattern.evaluate();
      sum.height += pattern.height;
      if (!sum.wantsFlow) continue;

      const courseX = rest * rows[at + COURSE_X] + share * rows[next + COURSE_X];
      const courseZ = rest * rows[at + COURSE_Z] + share * rows[next + COURSE_Z];
      const flowAside = Math.sign(aside) * pattern.flowAside;
      const carried = pattern.height * Math.sqrt(GRAVITY / pattern.wavenumber);
      sum.flowX += pattern.flowAhead * courseX + flowAside * courseZ;
      sum.flowZ += pattern.flowAhead * courseZ - flowAside * courseX;
      sum.carriedX += carried * courseX;
      sum.carriedZ += carried * courseZ;
    }
  }

  /** Widens a box to hold every row, with waves or without, since those may come in a moment. */
  public widenToReach(box: Box): void {
    const { rows } = this;
    for (let at = 0; at < rows.length; at += ROW_FLOATS) {
      const halfWidth = 1.1 * patternHalfWidth(rows[at + BEHIND], rows[at + CUSP]);
      box.minX = Math.min(box.minX, rows[at + X] - halfWidth);
      box.maxX = Math.max(box.maxX, rows[at + X] + halfWidth);
      box.minZ = Math.min(box.minZ, rows[at + Z] - halfWidth);
      box.maxZ = Math.max(box.maxZ, rows[at + Z] + halfWidth);
    }
  }

  /** Rows cross on the inside of a long turn and where a hull slows down. The waves fade before they do. */
  private _fadeFolds(): void {
    const { rows } = this;
    let last = 1;
    for (let at = 0; at < ROW_FLOATS * ROW_COUNT; at += ROW_FLOATS) {
      const next = at + ROW_FLOATS;
      let weight = 0;
      if (next < rows.length) {
        const gap = (rows[at + X] - rows[next + X]) * rows[at + COURSE_X] + (rows[at + Z] - rows[next + Z]) * rows[at + COURSE_Z];
        const turn = Math.abs(rows[at + COURSE_X] * rows[next + COURSE_Z] - rows[at + COURSE_Z] * rows[next + COURSE_X]);
        const facing = rows[at + COURSE_X] * rows[next + COURSE_X] + rows[at + COURSE_Z] * rows[next + COURSE_Z];
        const phase = Math.abs(rows[next + WAVENUMBER] * rows[next + BEHIND] - rows[at + WAVENUMBER] * rows[at + BEHIND]);
        if (gap > 1e-6) {
          const crowding = (turn * patternHalfWidth(rows[next + BEHIND], 0)) / gap;
          weight =
            smoothstep(0.7, 0.9, facing) *
            (1 - smoothstep(0.55, 0.95, crowding)) *
            (1 - smoothstep(2.2, 4, phase / (rows[at + WAVENUMBER] * gap)));
        }
      }
      rows[at + CUSP] *= Math.min(last, weight);
      last = weight;
    }
  }

  private _measure(): void {
    const { rows } = this;
    this.minX = this.minZ = Infinity;
    this.maxX = this.maxZ = -Infinity;
    this.highest = 0;
    for (let at = 0; at < rows.length; at += ROW_FLOATS) {
      const near =
        rows[Math.max(at - ROW_FLOATS, 0) + CUSP] + rows[at + CUSP] + rows[Math.min(at + ROW_FLOATS, rows.length - ROW_FLOATS) + CUSP];
      if (near === 0) continue;
      const halfWidth = 1.1 * patternHalfWidth(rows[at + BEHIND], rows[at + CUSP]);
      const reachX = halfWidth * Math.abs(rows[at + COURSE_Z]);
      const reachZ = halfWidth * Math.abs(rows[at + COURSE_X]);
      this.minX = Math.min(this.minX, rows[at + X] - reachX);
      this.maxX = Math.max(this.maxX, rows[at + X] + reachX);
      this.minZ = Math.min(this.minZ, rows[at + Z] - reachZ);
      this.maxZ = Math.max(this.maxZ, rows[at + Z] + reachZ);
      this.highest = Math.max(this.highest, 2 * rows[at + CUSP]);
    }
  }
}
