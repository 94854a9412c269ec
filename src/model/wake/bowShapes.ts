import { hash, lerp, smoothstep, TWO_PI, type XYZ } from "../math.js";

/** Points along each shape's crest, once it has been resampled. */
export const CREST_POINTS = 14;

/** The default sequence: a crest that climbs the stem, peaks, and falls away aft and outwards as the next one starts. */
export function defaultBowShapes(count: number): XYZ[][] {
  return Array.from({ length: count }, (_, shape) => {
    const stage = shape / count;
    const swell = 0.5 - 0.5 * Math.cos(TWO_PI * stage);
    return Array.from({ length: CREST_POINTS }, (_, point) => {
      const aft = (point / (CREST_POINTS - 1)) ** 1.3;
      const outline = (0.1 + 0.9 * Math.sqrt(Math.min(aft / 0.16, 1))) * (1 - smoothstep(0.15, 1, aft));
      const surge = 0.16 * Math.sin(TWO_PI * (2.2 * aft - stage)) + 0.1 * (hash(shape, 700, point) - 0.5);
      return { x: 0.1 + Math.sqrt(aft) * (1.15 + 0.3 * swell), y: outline * (0.72 + 0.36 * swell + surge), z: aft };
    });
  });
}

/** x, y and z of CREST_POINTS points for each shape, so that any two can be blended. */
export function resampleShapes(shapes: readonly (readonly XYZ[])[]): Float32Array {
  const crests = shapes.flatMap((points) =>
    Array.from({ length: CREST_POINTS }, (_, point) => {
      const place = (point * (points.length - 1)) / (CREST_POINTS - 1);
      const before = Math.min(Math.floor(place), points.length - 2);
      return (["x", "y", "z"] as const).map((axis) => lerp(points[before][axis], points[before + 1][axis], place - before));
    }),
  );
  return Float32Array.from(crests.flat());
}
