// Kelvin's pattern between two rows, as src/model/wake/kelvinRows.ts and kelvinPattern.ts define it.
// Pairs of values are the two rows', and then the transverse and the divergent wave's.

// The tangent of the wedge's half-angle, 1 / √8.
const float OCEAN_KELVIN_WEDGE = 0.35355339;
const float OCEAN_STEEPEST_WAKE = 0.3;
const float OCEAN_HIGHEST_WAKE = 1.2;
const float OCEAN_CUSP_WIDTH = 1.3;
const float OCEAN_UNCANCELLED = 0.35;

// 1 over the square of the highest amplitude.
vec2 oceanWakeLimit(vec2 wavenumbers, float section) {
  vec2 steep = wavenumbers / OCEAN_STEEPEST_WAKE;
  return steep * steep + 1.0 / (OCEAN_HIGHEST_WAKE * OCEAN_HIGHEST_WAKE * section * section);
}

// By Michell's thin-ship theory. `hull` holds the length and the section.
vec2 oceanWakeAmplitudes(float wavenumber, vec2 squares, vec2 hull, float spreading) {
  vec2 secants = sqrt(squares);
  vec2 along = clamp(0.5 * wavenumber * hull.x * secants, 0.3, 1000.0);
  vec2 waterline = 3.0 * (sin(along) - along * cos(along)) / (along * along * along);
  vec2 leftOver = 3.0 * OCEAN_UNCANCELLED / (along * along + 9.0);
  vec2 size = wavenumber * hull.y * squares;
  vec2 reached = (1.0 + 0.7 * size + 0.53 * size * size) * (1.0 + 0.2 * size * size);
  vec2 square = (waterline * waterline + leftOver * leftOver) * OCEAN_TURN * secants / (reached * spreading);
  vec2 amplitudes = size * size * hull.x * sqrt(square) / (OCEAN_PI * squares);
  return amplitudes * inversesqrt(1.0 + amplitudes * amplitudes * oceanWakeLimit(wavenumber * squares, hull.y));
}

vec4 oceanPaintKelvinWaves() {
  vec2 course = oceanQuadAxis;
  vec4 distances = oceanQuadFirst; // Ahead of each row, and aside along each.
  vec4 waves = oceanQuadSecond; // Behind the hull, and wavenumber.
  vec2 hull = oceanQuadThird.zw;
  float share = oceanSaturate(distances.x / min(distances.x - distances.y, -1e-5));
  float lateral = mix(distances.z, distances.w, share);
  float aside = abs(lateral);
  float behind = mix(waves.x, waves.y, share);
  float wavenumber = mix(waves.z, waves.w, share);
  float cusp = mix(oceanQuadThird.x, oceanQuadThird.y, share);

  float wedge = OCEAN_KELVIN_WEDGE * behind + 1e-6;
  float edgeWidth = 0.12 * wedge + 2.0 * cusp + 1e-5;
  float outward = oceanSaturate((aside - 0.95 * wedge) / edgeWidth);
  float edge = 1.0 - oceanEase(outward);
  float across = min(aside / wedge, 1.0);
  float root = 1.0 + sqrt(1.0 - across * across);
  vec2 tangents = 2.0 * OCEAN_KELVIN_WEDGE * vec2(across / root, root / max(across, 0.06));
  vec2 squares = 1.0 + tangents * tangents;
  vec2 ahead = wavenumber * sqrt(squares);
  vec2 phases = ahead * (behind - aside * tangents) - 0.6;
  float reach = wavenumber * (behind + 0.1 * hull.x);
  float spreading = reach * sqrt(1.0 - across * across + OCEAN_CUSP_WIDTH * OCEAN_CUSP_WIDTH * pow(reach, -2.0 / 3.0));
  float gain = cusp * sqrt(oceanWakeLimit(vec2(wavenumber), hull.y).x);
  vec2 heights = gain * oceanWakeAmplitudes(wavenumber, squares, hull, spreading) * vec2(1.0, smoothstep(0.08, 0.24, across));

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
