import { clamp } from "../math.js";
import { LEVELS, SLICES } from "./hullSurvey.js";
import type { SurveyedHull } from "./measureHull.js";

/** Where one slice of a hull meets an outline. */
export interface Rib {
  left: number;
  right: number;
  y: number;
  z: number;
}

/** Oars, davits and fenders stick out of fewer slices than this on either side. */
const FITTING_SLICES = 4;

function ribsAt({ survey }: SurveyedHull, levelOf: (slice: number) => number): Rib[] {
  const ribs: Rib[] = [];
  for (let slice = 0; slice < SLICES; slice++) {
    const level = levelOf(slice);
    if (level < 0 || survey.span(slice, level) === 0) continue;
    const cell = slice * LEVELS + level;
    ribs.push({ left: survey.left[cell], right: survey.right[cell], y: survey.levels.centre(level), z: survey.slices.centre(slice) });
  }
  if (ribs.length === 0) return ribs;
  // The end slices are cut half a step short of the ends.
  const half = survey.slices.step / 2;
  return [{ ...ribs[0], z: ribs[0].z - half }, ...ribs, { ...ribs.at(-1)!, z: ribs.at(-1)!.z + half }];
}

/** The top edge of the hull's sides, from stern to bow. */
export function sheerOf(hull: SurveyedHull): Rib[] {
  const limit = Math.min(Math.round(1.45 * hull.deckLevel), LEVELS - 1);
  const ribs = ribsAt(hull, (slice) => hull.survey.topOfSide(slice, limit, 0.9));
  return ribs.map((rib, index) => {
    const reach = Math.min(FITTING_SLICES, index, ribs.length - 1 - index);
    const near = ribs.slice(index - reach, index + reach + 1);
    const median = (part: keyof Rib): number => near.map((other) => other[part]).sort((a, b) => a - b)[reach];
    return { left: median("left"), right: median("right"), y: median("y"), z: rib.z };
  });
}

/** The hull's outline at a height, or at its bottom if it ends above that. */
export function outlineAt(hull: SurveyedHull, y: number): Rib[] {
  const level = clamp(hull.survey.levels.firstFrom(y), 0, LEVELS - 1);
  return ribsAt(hull, () => level);
}
