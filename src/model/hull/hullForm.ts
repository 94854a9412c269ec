import { clamp } from "../math.js";
import type { HullParticulars } from "./hullParticulars.js";

/**
 * The mean cross-section of one strip. The hull's frame has z towards the bow and y up, from amidships on the waterline.
 * Each side of the outline runs from the keel through a bilge and the waist to the deck's edge.
 */
export interface HullSection {
  z: number;
  keel: number;
  /** The waterline, or a height above it where the strip overhangs the water. */
  waist: number;
  deck: number;
  /** At the waist. */
  halfBeam: number;
  deckHalfBeam: number;
  /** Area below the waist over that of its rectangle: 0.5 for a V, 1 for a box. */
  fullness: number;
  /** A twin hull has this outline twice, this far to each side. 0 for a single hull. */
  twinOffset: number;
}

/** Strips of equal thickness, from stern to bow. */
export interface HullForm {
  sections: HullSection[];
  spacing: number;
}

/** Twelve strips give six samples to a wave of half the ship's length. Stubby hulls need fewer. */
export function stripCount(length: number, beam: number): number {
  return 2 * clamp(Math.round(length / beam + 2), 3, 6);
}

/** The part of a section below its waist. A section finer than a V becomes a shallower V of the same area. */
export function underbody(halfBeam: number, depth: number, area: number): { depth: number; fullness: number } {
  const fullness = area / (2 * halfBeam * depth);
  return fullness < 0.5 ? { depth: 2 * fullness * depth, fullness: 0.5 } : { depth, fullness };
}

/** The mean from `from` to `to` of the curve 1 − uⁿ whose mean from 0 to 1 is `coefficient`. */
function meanOfTaper(coefficient: number, from: number, to: number): number {
  const power = 1 / (1 - Math.min(coefficient, 1 - 1e-9));
  return 1 - (to ** power - from ** power) / (power * (to - from));
}

/** A hard-chined hull: prismatic from its transom to amidships, and fining away from there. */
function planingForm(particulars: HullParticulars, deadrise: number): HullForm {
  const { length, beam, draft, waterplaneCoefficient = 0.82 } = particulars;
  const freeboard = particulars.freeboard ?? 0.35 * beam;
  const count = Math.max(stripCount(length, beam), 8);
  const taper = clamp(2 * waterplaneCoefficient - 1, 0.3, 1);
  const breadths = Array.from({ length: count }, (_, index) =>
    2 * index < count ? 1 : meanOfTaper(taper, (2 * index) / count - 1, (2 * index + 2) / count - 1),
  );
  const areas = breadths.map((breadth) => breadth ** 1.6);
  const usualMidship = 1 - 0.5 * Math.min((beam * Math.tan(deadrise)) / (2 * draft), 1);
  const { blockCoefficient } = particulars;
  const midship = blockCoefficient === undefined ? usualMidship : (blockCoefficient * count) / areas.reduce((sum, area) => sum + area);
  const sections = breadths.map((breadth, index): HullSection => {
    const halfBeam = (breadth * beam) / 2;
    const { depth, fullness } = underbody(halfBeam, draft, midship * beam * draft * areas[index]);
    const z = ((2 * index + 1) / count - 1) * (length / 2);
    const deck = freeboard * (1 + 0.3 * (1 - breadth));
    return { z, keel: -depth, waist: 0, deck, halfBeam, deckHalfBeam: halfBeam + 0.2 * (1 - breadth) * beam, fullness, twinOffset: 0 };
  });
  return { sections, spacing: length / count };
}

/** A conventional hull with exactly these particulars: fine forward, with a fuller waterline and shallower sections aft. */
export function formFromParticulars(particulars: HullParticulars): HullForm {
  const { length, beam, draft, waterplaneCoefficient } = particulars;
  if (particulars.deadrise !== undefined) return planingForm(particulars, particulars.deadrise);
  // Schneekluth's relation between the two coefficients, and Kerlen's for the midship section.
  const usualBlock = waterplaneCoefficient === undefined ? 0.6 : Math.max(1.5 * waterplaneCoefficient - 0.5, 0.5 * waterplaneCoefficient);
  const block = particulars.blockCoefficient ?? usualBlock;
  const waterplane = waterplaneCoefficient ?? (1 + 2 * block) / 3;
  const midship = Math.max(Math.min(1.006 - 0.0056 * block ** -3.56, 1), block / waterplane);
  const sternExcess = Math.min(0.06, 0.7 * (1 - waterplane));
  const freeboard = particulars.freeboard ?? Math.max(0.3 * beam, 0.04 * length);
  const count = stripCount(length, beam);

  const sections = Array.from({ length: count }, (_, index): HullSection => {
    const along = (2 * index + 1) / count - 1;
    const from = Math.max(Math.abs(along) - 1 / count, 0);
    const to = Math.abs(along) + 1 / count;
    const breadth = meanOfTaper(waterplane - Math.sign(along) * sternExcess, from, to);
    const halfBeam = (breadth * beam) / 2;
    const { depth, fullness } = underbody(halfBeam, draft, midship * beam * draft * meanOfTaper(block / midship, from, to));
    const sheer = along > 0 ? 0.4 * (1 - breadth) : 0;
    const flare = 0.3 * (1 - breadth);
    return {
      z: (along * length) / 2,
      keel: -depth,
      waist: 0,
      deck: freeboard * (1 + sheer),
      halfBeam,
      deckHalfBeam: halfBeam + (flare * beam) / 2,
      fullness,
      twinOffset: 0,
    };
  });
  return { sections, spacing: length / count };
}

/** x0, y0, x1, y1, ... anticlockwise. A twin hull's two loops are joined by an edge that is run both ways. */
export function outlineOf({ keel, waist, deck, halfBeam, deckHalfBeam, fullness, twinOffset }: HullSection): Float64Array {
  const bilgeX = halfBeam * (fullness > 1 ? 2 * fullness - 1 : fullness);
  const bilgeY = waist - (waist - keel) * Math.min(fullness, 1);
  const loop = (x: number): number[] => [
    ...[x, keel],
    ...[x + bilgeX, bilgeY, x + halfBeam, waist, x + deckHalfBeam, deck],
    ...[x - deckHalfBeam, deck, x - halfBeam, waist, x - bilgeX, bilgeY],
  ];
  return Float64Array.from(twinOffset > 0 ? [...loop(twinOffset), twinOffset, keel, ...loop(-twinOffset), -twinOffset, keel] : loop(0));
}
