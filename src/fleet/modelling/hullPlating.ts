import { areaVector } from "../../formats/shipObject/normals.js";
import { mix, scale, type Triple, unit } from "../../formats/shipObject/vectors.js";
import { hash, lerp } from "../../model/math.js";
import type { HullLines } from "./hullLines.js";
import { type Paint, type Panel, type Shipyard, spaced } from "./shipyard.js";

export interface HullColours {
  bottom: Paint;
  /** The band at the waterline, and how far above it that reaches. */
  bootTopping: readonly [Paint, number];
  side: Paint;
  /** The top strake; `side` by default. */
  sheerStrake?: Paint;
  /** Null leaves the hull open. */
  deck: Paint | null;
}

export const NAVY_COLOURS: HullColours = { bottom: "hull_red", bootTopping: ["black", 0.8], side: "haze_grey", deck: "deck_grey" };

export const toPort = ([x, y, z]: Triple): Triple => [-x, y, z];

/** The starboard half of a section from keel to deck, each point with the paint of the strake below it. */
function section(lines: HullLines, station: number, colours: HullColours, isFine: boolean): { point: Triple; paint: Paint }[] {
  const [boot, bootHeight] = colours.bootTopping;
  const below = lines.underwater(station);
  const waterline = below.pop()!;
  const bilge = below[below.length - 1];
  const bootFoot = isFine ? mix(waterline, bilge, Math.min(0.8, bootHeight / 2 / -bilge[1])) : waterline;
  const heights = spaced(bootHeight, lines.deckHeight(station), isFine ? 6 : 2).slice(1);
  return [
    ...[...below, bootFoot].map((point) => ({ point, paint: colours.bottom })),
    ...(isFine ? [{ point: waterline, paint: boot }] : []),
    { point: lines.topside(station, bootHeight), paint: boot },
    ...heights.map((y, i) => ({ point: lines.topside(station, y), paint: (isFine && i === heights.length - 1 && colours.sheerStrake) || colours.side })),
  ];
}

/** Builds a closed hull: both sides, the transom and the deck. */
export function plateHull(yard: Shipyard, lines: HullLines, colours: HullColours): void {
  const sections = lines.stations.map((station) => section(lines, station, colours, yard.isFine));
  const top = sections[0].length - 1;
  // Darker towards the water, and a little uneven, as paint is after a voyage.
  const shade = (station: number, strake: number): number => lerp(0.74, 1, strake / top) + 0.05 * hash(1, station, 0) * (1 - (strake / top) ** 4);
  const panels = sections.slice(1).flatMap((fore, aft) =>
    fore.slice(1).map(({ paint }, low): Panel => {
      const corners = [[aft, low], [aft + 1, low], [aft + 1, low + 1], [aft, low + 1]];
      const points = corners.map(([station, strake]) => sections[station][strake].point);
      return { paint, points, normal: scale(unit(areaVector(points)), -1), shades: corners.map(([station, strake]) => shade(station, strake)) };
    }),
  );
  yard.bothSides(() => yard.surface(panels));

  const across = (from: Triple, to: Triple): Triple[] => [from, to, toPort(to), toPort(from)];
  sections[0].slice(1).forEach(({ point, paint }, low) => yard.face(paint, across(sections[0][low].point, point), [0, -0.1, -1]));
  const { deck } = colours;
  if (!deck) return;
  sections.slice(1).forEach((fore, aft) => {
    const points = across(sections[aft][top].point, fore[top].point);
    const shades = [[aft, 1], [aft + 1, 1], [aft + 1, 2], [aft, 2]].map(([station, side]) => 0.93 + 0.14 * hash(1, station, side));
    yard.surface([{ paint: deck, points, normal: scale(unit(areaVector(points)), -1), shades }]);
  });
}

/** The starboard edge of the deck between two values of z, a little inboard, with a point about every `spacing` metres. */
export function deckEdgePath(lines: HullLines, from: number, to: number, spacing = 3): Triple[] {
  return spaced(from, to, Math.ceil((to - from) / spacing) + 1).map((z) => {
    const [x, y] = lines.deckAt(z);
    return [Math.max(0, x - 0.15), y, z];
  });
}

/** Carries the side up round the bow, from `station` to the stem. */
export function bulwark(yard: Shipyard, lines: HullLines, paint: Paint, station: number, height: number): void {
  const stations = lines.stations.filter((each) => each >= station);
  const tops = stations.map((each, i) => lines.topside(each, lines.deckHeight(each) + (i > 0 ? height : 0)));
  const feet = stations.map((each) => lines.deckEdge(each));
  yard.bothSides(() => feet.slice(1).forEach((fore, aft) => yard.plate(paint, [feet[aft], fore, tops[aft + 1], tops[aft]])));
}
