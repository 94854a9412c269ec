import { highestOf, progressOf, REACH, type Disturbance } from "../../model/wake/disturbance.js";
import { patternHalfWidth } from "../../model/wake/kelvinPattern.js";
import { BEHIND, COURSE_X, COURSE_Z, CUSP, ROW_FLOATS, WAVENUMBER, X, Z, type KelvinRows } from "../../model/wake/kelvinRows.js";
import type { Origin } from "../layers/layerRenderer.js";
import type { QuadBatch } from "../layers/quadBatch.js";

/** Waves lower than this, in metres, and less steep than this too, are not drawn. */
const UNSEEN = 0.01;

/**
 * A quad between each two rows. Its corners carry their distances from both rows, which vary linearly across any
 * triangle, so the shader finds its place between the rows exactly as a query does.
 */
export function addKelvinQuads(batch: QuadBatch, { rows, length, section }: KelvinRows, origin: Origin): void {
  for (let near = 0, far = ROW_FLOATS; far < rows.length; near = far, far += ROW_FLOATS) {
    if (Math.max(rows[near + CUSP], rows[far + CUSP]) * Math.max(1, 3 * rows[near + WAVENUMBER]) < UNSEEN) continue;
    let at = batch.add();
    const { corners } = batch;
    for (let corner = 0; corner < 4; corner++) {
      const row = corner < 2 ? near : far;
      const aside = (corner & 1 ? 1.02 : -1.02) * patternHalfWidth(rows[row + BEHIND], rows[row + CUSP]);
      const x = rows[row + X] + aside * rows[row + COURSE_Z];
      const z = rows[row + Z] - aside * rows[row + COURSE_X];
      corners[at++] = x - origin.x;
      corners[at++] = z - origin.z;
      corners[at++] = rows[row + COURSE_X];
      corners[at++] = rows[row + COURSE_Z];
      for (let end = near; end <= far; end += ROW_FLOATS, at++) {
        corners[at] = (x - rows[end + X]) * rows[end + COURSE_X] + (z - rows[end + Z]) * rows[end + COURSE_Z];
        corners[at + 2] = (x - rows[end + X]) * rows[end + COURSE_Z] - (z - rows[end + Z]) * rows[end + COURSE_X];
        corners[at + 4] = rows[end + BEHIND];
        corners[at + 6] = rows[end + WAVENUMBER];
        corners[at + 8] = rows[end + CUSP];
        corners[at + 10] = end === near ? length : section;
      }
      at += 10;
    }
  }
}

/** One square, which serves both the rings' waves and their foam. */
export function addRingQuad(batch: QuadBatch, disturbance: Disturbance, now: number, origin: Origin): void {
  const { kind, radius, strength } = disturbance;
  const progress = progressOf(disturbance, now);
  if (!(progress >= 0 && progress < 1) || strength === 0) return;
  let at = batch.add();
  const { corners } = batch;
  for (let corner = 0; corner < 4; corner++, at += 16) {
    const x = corner & 1 ? REACH[kind] : -REACH[kind];
    const z = corner & 2 ? REACH[kind] : -REACH[kind];
    corners[at] = disturbance.x + radius * x - origin.x;
    corners[at + 1] = disturbance.z + radius * z - origin.z;
    corners[at + 4] = x;
    corners[at + 5] = z;
    corners[at + 8] = radius;
    corners[at + 9] = highestOf(disturbance);
    corners[at + 10] = progress;
    corners[at + 11] = kind === "splash" ? 1 : 0;
    corners[at + 12] = strength;
  }
}
