import { lerp } from "../math.js";
import { placeName } from "./inlandWater.js";

/** A point on a river's way. `y` is its surface, and `depth` is that in the middle. */
export interface RiverPoint {
  x: number;
  y: number;
  z: number;
  width: number;
  depth: number;
}

/** A section of a river. */
export interface Station extends RiverPoint {
  /** Metres from the source. */
  way: number;
  /** The unit vector downstream. */
  alongX: number;
  alongZ: number;
}

/** In metres. A path that rises by less has been read off rough ground, and is levelled. */
const MOST_RISE = 0.05;
const SAME_POINT = 1e-3;
const STATIONS_PER_WIDTH = 3;
const MOST_STATIONS = 40_000;

/** Drops repeated points and levels small rises. */
function repair(path: readonly RiverPoint[]): RiverPoint[] {
  const points = [path[0]];
  path.forEach((point, index) => {
    const last = points[points.length - 1];
    const place = `"path[${index}]", ${placeName(point.x, point.y, point.z)}`;
    if (point.y > last.y + MOST_RISE) {
      const rise = (point.y - last.y).toFixed(2);
      throw new RangeError(`babylon-ocean: the river runs uphill by ${rise} m to ${place}. List its points from the source to the mouth.`);
    }
    if (Math.hypot(point.x - last.x, point.z - last.z) > SAME_POINT) points.push({ ...point, y: Math.min(point.y, last.y) });
    else if (point.y < last.y - MOST_RISE)
      throw new RangeError(`babylon-ocean: the river falls straight down to ${place}. Move it on a little.`);
  });
  if (points.length < 2) throw new RangeError('babylon-ocean: "path" takes at least 2 points that are in different places.');
  return points;
}

/** A cubic through the values, with the slope at each that `slopeOf` makes of the two beside it. Takes a span and a share of it. */
function hermite(values: number[], spans: number[], slopeOf: (before: number, after: number, share: number) => number) {
  const secants = spans.map((span, index) => (values[index + 1] - values[index]) / span);
  const slopes = values.map((_, index) =>
    index === 0 || index === spans.length
      ? secants[Math.max(index - 1, 0)]
      : slopeOf(secants[index - 1], secants[index], spans[index - 1] / (spans[index - 1] + spans[index])),
  );
  return (span: number, t: number): number => {
    const bend = (slopes[span] - secants[span]) * (1 - t) - (slopes[span + 1] - secants[span]) * t;
    return lerp(values[span], values[span + 1], t) + spans[span] * t * (1 - t) * bend;
  };
}

/** Fritsch and Butland's (1984) mean, which never overshoots, so that the water never runs uphill between two points. */
const monotone = (before: number, after: number): number => (before * after > 0 ? (2 * before * after) / (before + after) : 0);
/** Leans to the longer span, so that a straight reach beside a short one stays straight. */
const curved = (before: number, after: number, share: number): number => lerp(after, before, share);

/** Sections at even steps along a smooth curve through the path. */
export function traceCentreline(path: readonly RiverPoint[]): Station[] {
  const points = repair(path);
  const spans = points.slice(1).map(({ x, z }, index) => Math.hypot(x - points[index].x, z - points[index].z));
  const leastStep = spans.reduce((sum, span) => sum + span) / MOST_STATIONS;
  const [x, z, y, width, depth] = (["x", "z", "y", "width", "depth"] as const).map((name, index) =>
    hermite(
      points.map((point) => point[name]),
      spans,
      index < 2 ? curved : monotone,
    ),
  );
  const stations = spans.flatMap((length, span) => {
    const steps = Math.ceil(length / Math.max(Math.min(points[span].width, points[span + 1].width) / STATIONS_PER_WIDTH, leastStep));
    return Array.from({ length: steps + Number(span === spans.length - 1) }, (_, step): Station => {
      const t = step / steps;
      return { x: x(span, t), y: y(span, t), z: z(span, t), width: width(span, t), depth: depth(span, t), way: 0, alongX: 0, alongZ: 0 };
    });
  });
  stations.forEach((station, index) => {
    const [before = station, after = station] = [stations[index - 1], stations[index + 1]];
    const heading = Math.atan2(after.x - before.x, after.z - before.z);
    station.way = before.way + Math.hypot(station.x - before.x, station.z - before.z);
    station.alongX = Math.sin(heading);
    station.alongZ = Math.cos(heading);
  });
  return stations;
}
