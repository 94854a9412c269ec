import { clamp } from "../math.js";
import { boundsOf, HullSurvey, LEVELS, SLICES } from "./hullSurvey.js";
import type { SurveyedHull } from "./measureHull.js";

/** Where one slice of a hull meets an outline. */
export interface Rib {
  left: number;
  right: number;
  y: number;
  z: number;
}

/** Oars, davits and fenders stick out of fewer slices than this. */
const FITTING_SLICES = 4;
/** A change of width between two slices that is this share of the beam is a transom or a bulkhead, not a taper. */
const STEP = 0.1;

const widthOf = ({ left, right }: Rib): number => right - left;

function ribsAt({ survey }: SurveyedHull, levelOf: (slice: number) => number): Rib[] {
  const ribs: Rib[] = [];
  for (let slice = 0; slice < SLICES; slice++) {
    const level = levelOf(slice);
    if (level < 0 || survey.span(slice, level) === 0) continue;
    const cell = slice * LEVELS + level;
    ribs.push({ left: survey.left[cell], right: survey.right[cell], y: survey.levels.centre(level), z: survey.slices.centre(slice) });
  }
  return ribs;
}

/** How far a rib keeps its width towards `z`, from a finer survey of that stretch. */
function reachOf(hull: SurveyedHull, rib: Rib, z: number): number {
  const { min, max } = boundsOf(hull.triangles);
  const { levels } = hull.survey;
  const fine = new HullSurvey(hull.triangles, {
    min: { x: min.x, y: levels.start, z: Math.min(rib.z, z) },
    max: { x: max.x, y: levels.end, z: Math.max(rib.z, z) },
  });
  const level = levels.firstFrom(rib.y - levels.step / 2);
  const kept = Array.from({ length: SLICES }, (_, slice) => fine.span(slice, level) > 0.9 * widthOf(rib)).filter(Boolean).length;
  return rib.z + ((z - rib.z) * kept) / SLICES;
}

/** Carries the outline on to its true ends, and squares off its steps. */
function squareOff(hull: SurveyedHull, ribs: Rib[]): Rib[] {
  if (ribs.length === 0) return ribs;
  const { step } = hull.survey.slices;
  const beam = Math.max(...ribs.map(widthOf));
  const end = (rib: Rib, direction: number): Rib => ({ ...rib, z: reachOf(hull, rib, rib.z + direction * step) });
  const middle = ribs.flatMap((rib, index) => {
    const next = ribs[index + 1];
    if (!next || Math.abs(widthOf(next) - widthOf(rib)) < STEP * beam) return [rib];
    const z = widthOf(rib) > widthOf(next) ? reachOf(hull, rib, next.z) : reachOf(hull, next, rib.z);
    return [rib, { ...rib, z }, { ...next, z }];
  });
  return [end(ribs[0], -1), ...middle, end(ribs.at(-1)!, 1)];
}

/** The hull's sides just under their top edge, from stern to bow. */
export function sheerOf(hull: SurveyedHull): Rib[] {
  const limit = Math.min(Math.round(1.45 * hull.deckLevel), LEVELS - 1);
  // Rails and cappings stand above the planking, and a lid at their height would show over a transom that has none.
  const drop = Math.round(0.07 * hull.deckLevel);
  const ribs = ribsAt(hull, (slice) => hull.survey.topOfSide(slice, limit, 0.9) - drop);
  const withoutFittings = ribs.map((rib, index) => {
    const reach = Math.min(FITTING_SLICES, index, ribs.length - 1 - index);
    const near = ribs.slice(index - reach, index + reach + 1).sort((a, b) => widthOf(a) - widthOf(b));
    return { ...(widthOf(near[reach]) < widthOf(rib) ? near[reach] : rib), z: rib.z };
  });
  return squareOff(hull, withoutFittings);
}

/** The hull's outline at a height, or at its bottom if it ends above that. */
export function outlineAt(hull: SurveyedHull, y: number): Rib[] {
  const level = clamp(hull.survey.levels.firstFrom(y), 0, LEVELS - 1);
  return squareOff(hull, ribsAt(hull, () => level));
}
