import { clamp, type XYZ } from "../math.js";
import { formFromParticulars, stripCount, underbody, type HullForm, type HullSection } from "./hullForm.js";
import { MAX_HULL_LENGTH, MIN_HULL_LENGTH, type HullParticulars } from "./hullParticulars.js";
import { boundsOf, HullSurvey, LEVELS, SLICES } from "./hullSurvey.js";

/** What is known of how a model floats. The first that is given decides. */
export interface Loading {
  /** The model ends at the waterline, and has no underwater body. */
  isWaterlineModel?: boolean;
  /** Displaced, in m³. */
  volume?: number;
  /** Above the keel. */
  draft?: number;
}

export interface MeasuredHull {
  particulars: HullParticulars;
  form: HullForm;
  /** The point amidships on the waterline, in the triangles' frame. */
  origin: XYZ;
}

/** With nothing else to go by, this share of the hull is under water, as in most boats and warships. */
const USUAL_IMMERSION = 0.35;
const USUAL_DRAFT_PER_BEAM = 0.36;

/** A survey of the hull alone. */
export class SurveyedHull {
  public readonly survey: HullSurvey;
  /** The highest level that is hull rather than superstructure. */
  public readonly deckLevel: number;

  /** Takes triangles as nine numbers each, in metres, with the bow towards +z and y up. */
  public constructor(public readonly triangles: ArrayLike<number>) {
    const bounds = boundsOf(triangles);
    const { min, max } = bounds;
    const size = Math.max(max.x - min.x, max.y - min.y, max.z - min.z);
    if (!Number.isFinite(size)) throw new RangeError("babylon-ocean: the hull's mesh has a position that is not a finite number.");
    let survey = new HullSurvey(triangles, bounds);
    if (!(Math.max(...survey.planAreas) > 1e-6 * size * size) || max.y - min.y < 1e-6 * size) {
      throw new RangeError(
        'babylon-ocean: the hull\'s mesh is flat, so it encloses no volume. Give "hull" as particulars, or use a solid mesh.',
      );
    }
    // Masts and a bowsprit would take up most of the table, so a second survey leaves them out.
    const deck = deckLevelOf(survey);
    const spans = Array.from({ length: SLICES }, (_, slice) =>
      Math.max(...Array.from({ length: deck + 1 }, (_, level) => survey.span(slice, level))),
    );
    const widest = Math.max(...spans);
    const isHull = spans.map((span) => span > 0.02 * widest);
    const { slices, levels } = survey;
    survey = new HullSurvey(triangles, {
      min: { ...min, z: Math.max(slices.centre(isHull.indexOf(true) - 1), min.z) },
      max: {
        ...max,
        y: Math.min(min.y + 1.5 * (deck + 1) * levels.step, max.y),
        z: Math.min(slices.centre(isHull.lastIndexOf(true) + 1), max.z),
      },
    });
    this.survey = survey;
    this.deckLevel = deckLevelOf(survey);
  }

  /** Below height `y`. */
  public volumeBelow(y: number): number {
    const { levels, planAreas } = this.survey;
    return planAreas.reduce((sum, area, level) => sum + area * clamp(y - levels.start - level * levels.step, 0, levels.step), 0);
  }

  /** The height below which there is this much of the hull. */
  public heightFor(volume: number): number {
    const { levels, planAreas } = this.survey;
    let remaining = volume;
    for (let level = 0; level < LEVELS; level++) {
      if (planAreas[level] * levels.step > remaining) return levels.start + level * levels.step + remaining / planAreas[level];
      remaining -= planAreas[level] * levels.step;
    }
    return levels.end;
  }

  public get deckHeight(): number {
    return this.survey.levels.start + (this.deckLevel + 1) * this.survey.levels.step;
  }

  /** A slice's inside width at height `y`. */
  public widthAt(slice: number, y: number): number {
    const { levels, width } = this.survey;
    const position = clamp((y - levels.start) / levels.step - 0.5, 0, LEVELS - 1.001);
    const cell = slice * LEVELS + Math.floor(position);
    return width[cell] + (position % 1) * (width[cell + 1] - width[cell]);
  }

  /** The height of the keel amidships, which is above a sonar dome or a rudder. */
  public get keelHeight(): number {
    const middle = this.survey.keels.slice(0.375 * SLICES, 0.625 * SLICES).sort()[SLICES / 8];
    return middle < this.deckHeight ? middle : this.survey.levels.start;
  }
}

/** Going up from the level with the most area, the last before two fifths of that area are gone. */
function deckLevelOf({ planAreas }: HullSurvey): number {
  const largest = Math.max(...planAreas);
  let level = planAreas.indexOf(largest);
  while (level + 1 < LEVELS && planAreas[level + 1] > 0.6 * largest) level++;
  return level;
}

function chooseWaterline(hull: SurveyedHull, { volume, draft }: Loading): number {
  const { survey, deckHeight, keelHeight } = hull;
  const whole = hull.volumeBelow(deckHeight);
  // A body that is too light or too heavy to float in the ordinary way still needs a waterline to be described from.
  if (volume !== undefined) return hull.heightFor(clamp(volume, 0.03 * whole, 0.95 * whole));
  if (draft !== undefined) {
    if (keelHeight + draft < deckHeight) return keelHeight + draft;
    const depth = (deckHeight - keelHeight).toPrecision(3);
    throw new RangeError(`babylon-ocean: a "draft" of ${draft} m would put the deck under water. The hull's mesh is ${depth} m deep.`);
  }
  const originShare = hull.volumeBelow(0) / whole;
  if (originShare > 0.04 && originShare < 0.85) return 0;
  const beam = Math.max(...Array.from({ length: SLICES }, (_, slice) => survey.span(slice, Math.round(0.6 * hull.deckLevel))));
  const slenderLimit = keelHeight + USUAL_DRAFT_PER_BEAM * beam;
  return clamp(slenderLimit, hull.heightFor(0.4 * USUAL_IMMERSION * whole), hull.heightFor(USUAL_IMMERSION * whole));
}

/** The outline at one height: its ends, its beam and the middle of that beam. */
function waterplaneAt(hull: SurveyedHull, y: number): { length: number; beam: number; area: number; origin: XYZ } {
  const { survey } = hull;
  const level = clamp(survey.levels.firstFrom(y - survey.levels.step / 2), 0, LEVELS - 1);
  const widths = Array.from({ length: SLICES }, (_, slice) => hull.widthAt(slice, y));
  const spans = widths.map((width, slice) => {
    const inside = survey.width[slice * LEVELS + level];
    return inside > 0 ? width + survey.span(slice, level) - inside : 0;
  });
  const beam = Math.max(...spans);
  const first = spans.findIndex((span) => span > 0);
  const last = SLICES - 1 - [...spans].reverse().findIndex((span) => span > 0);
  const widest = spans.indexOf(beam) * LEVELS + level;
  return {
    length: (last - first + 1) * survey.slices.step,
    beam,
    area: widths.reduce((sum, width) => sum + width, 0) * survey.slices.step,
    origin: { x: (survey.left[widest] + survey.right[widest]) / 2, y, z: survey.slices.centre((first + last) / 2) },
  };
}

/** The mean section between two fractional slices. */
function sectionOf(hull: SurveyedHull, from: number, to: number, origin: XYZ): HullSection {
  const { survey } = hull;
  const { levels } = survey;
  const widths = new Float64Array(LEVELS);
  const waterLevel = clamp(levels.firstFrom(origin.y - levels.step / 2), 0, LEVELS - 1);
  let waterline = 0;
  let inertia = 0;
  for (let slice = Math.floor(from); slice < Math.min(to, SLICES); slice++) {
    const weight = (Math.min(to, slice + 1) - Math.max(from, slice)) / (to - from);
    const top = survey.topOfSide(slice, Math.min(Math.round(1.3 * hull.deckLevel), LEVELS - 1), 0.4);
    for (let level = 0; level <= Math.max(top, waterLevel); level++) widths[level] += weight * survey.width[slice * LEVELS + level];
    const width = hull.widthAt(slice, origin.y);
    const tunnel = survey.span(slice, waterLevel) - survey.width[slice * LEVELS + waterLevel];
    waterline += weight * width;
    inertia += (weight * ((width + tunnel) ** 3 - tunnel ** 3)) / 12;
  }
  const widest = Math.max(...widths);
  const heightOf = (level: number): number => levels.start + level * levels.step - origin.y;
  const areaBelow = (y: number): number =>
    widths.reduce((sum, width, level) => sum + width * clamp(y - heightOf(level), 0, levels.step), 0);
  const bottom = heightOf(
    Math.max(
      widths.findIndex((width) => width > 0.02 * widest),
      0,
    ),
  );
  const top = heightOf(
    LEVELS -
      Math.max(
        [...widths].reverse().findIndex((width) => width > 0.3 * widest),
        0,
      ),
  );

  const isWet = waterline > 0.02 * widest && bottom < 0 && areaBelow(0) > 0;
  const waist = isWet ? 0 : (bottom + top) / 2;
  const deck = Math.max(top, waist + levels.step);
  const breadth = Math.max(isWet ? waterline : widest, 1e-6);
  const twinOffset = isWet && inertia > (1.8 * breadth ** 3) / 12 && breadth > 0.1 * widest ? twinOffsetOf(breadth, inertia) : 0;
  const hulls = twinOffset > 0 ? 2 : 1;
  const { depth, fullness } = underbody(breadth / 2, waist - bottom, areaBelow(waist));
  const deckBreadth = Math.max((2 * (areaBelow(Infinity) - areaBelow(waist))) / (deck - waist) - breadth, 0);
  return {
    z: survey.slices.centre((from + to) / 2 - 0.5) - origin.z,
    keel: waist - depth,
    waist,
    deck,
    halfBeam: breadth / (2 * hulls),
    deckHalfBeam: deckBreadth / (2 * hulls),
    fullness,
    twinOffset,
  };
}

/** Where two hulls that share this breadth must lie to have this moment of inertia. */
function twinOffsetOf(breadth: number, inertia: number): number {
  return Math.sqrt(inertia / breadth - breadth ** 2 / 48);
}

/** Finds where a surveyed model floats, and its particulars and strips there. */
export function measureHull(hull: SurveyedHull, loading: Loading = {}): MeasuredHull {
  const { levels } = hull.survey;
  const waterline = loading.isWaterlineModel ? levels.start : chooseWaterline(hull, loading);
  const { length, beam, area, origin } = waterplaneAt(hull, waterline);
  if (!(length >= MIN_HULL_LENGTH && length <= MAX_HULL_LENGTH && area > 0)) {
    const measured = area > 0 ? length.toPrecision(3) : 0;
    throw new RangeError(
      `babylon-ocean: the hull's mesh is ${measured} m long, but must be from ${MIN_HULL_LENGTH} to ${MAX_HULL_LENGTH} m. Scale its node.`,
    );
  }
  const shared = { length, beam, waterplaneCoefficient: Math.min(area / (length * beam), 1), freeboard: hull.deckHeight - waterline };
  if (loading.isWaterlineModel) {
    const particulars = { ...shared, draft: loading.draft ?? Math.min(USUAL_DRAFT_PER_BEAM * beam, 0.05 * length) };
    return { particulars, form: formFromParticulars(particulars), origin };
  }
  const draft = loading.draft ?? Math.max(waterline - hull.keelHeight, (waterline - levels.start) / 4);
  const count = stripCount(length, beam);
  const sections = Array.from({ length: count }, (_, index) =>
    sectionOf(hull, (index * SLICES) / count, ((index + 1) * SLICES) / count, origin),
  );
  return {
    particulars: { ...shared, draft, blockCoefficient: Math.min(hull.volumeBelow(waterline) / (length * beam * draft), 1) },
    form: { sections, spacing: (hull.survey.slices.step * SLICES) / count },
    origin,
  };
}
