// Kelvin's pattern between two rows, as src/model/wake/kelvinRows.ts and kelvinPattern.ts define it.
// Pairs of values are the two rows', and then the transverse and the divergent wave's.

// The tangent of the wedge's half-angle, 1 / √8.
const float OCEAN_KELVIN_WEDGE = 0.35355339;

vec4 oceanPaintKelvinWaves() {
  vec2 course = oceanQuadAxis;
  vec4 distances = oceanQuadFirst; // Ahead of each row, and aside along each.
  vec4 waves = oceanQuadSecond; // Behind the hull, and wavenumber.
  vec4 amplitudes = oceanQuadThird; // At the cusp, and in the middle.
  float share = oceanSaturate(distances.x / min(distances.x - distances.y, -1e-5));
  float lateral = mix(distances.z, distances.w, share);
  float aside = abs(lateral);
  float behind = mix(waves.x, waves.y, share);
  float wavenumber = mix(waves.z, waves.w, share);
  float cusp = mix(amplitudes.x, amplitudes.y, share);
  float middle = mix(amplitudes.z, amplitudes.w, share);

  float wedge = OCEAN_KELVIN_WEDGE * behind + 1e-6;
  float edgeWidth = 0.12 * wedge + 6.0 * cusp + 1e-5;
  float outward = oceanSaturate((aside - 0.95 * wedge) / edgeWidth);
  float edge = 1.0 - oceanEase(outward);
  float across = min(aside / wedge, 1.0);
  float root = 1.0 + sqrt(1.0 - across * across);
  vec2 tangents = 2.0 * OCEAN_KELVIN_WEDGE * vec2(across / root, root / max(across, 0.2));
  vec2 squares = 1.0 + tangents * tangents;
  vec2 ahead = wavenumber * sqrt(squares);
  vec2 phases = ahead * (behind - aside * tangents) - 0.6;
  float lengthShare = 1.5 / squares.y;
  float transverse = middle * (1.0 + 0.3 * across * across * across * across);
  vec2 heights = vec2(transverse, cusp * lengthShare * (1.6 - 0.6 * lengthShare) * smoothstep(0.25, 0.6, across));

  OceanBrush brush = oceanBrush();
  vec2 wavenumbers = wavenumber * squares;
  vec2 kept = oceanResolvedShare(wavenumbers * brush.detail);
  vec2 steepness = edge * heights * wavenumbers;
  float height = dot(heights * kept, cos(phases));
  vec2 rises = edge * heights * kept * ahead * sin(phases);
  float slopeAside = dot(rises, tangents) - height * 6.0 * outward * (1.0 - outward) / (edgeWidth + 2.0 * brush.detail);
  vec2 slope = course * (rises.x + rises.y) + vec2(course.y, -course.x) * (sign(lateral) * slopeAside);
  return oceanPaintedWaves(brush, edge * height, slope, 0.5 * dot(steepness * steepness, 1.0 - kept * kept));
}
