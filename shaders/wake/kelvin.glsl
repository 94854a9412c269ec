// Kelvin's pattern between two rows, as src/model/wake/kelvinRows.ts and kelvinPattern.ts define it.
// Pairs of values are the two rows', and then the transverse and the divergent wave's.

// place.zw: the course. distances: ahead of each row, and aside along each. waves: behind, and wavenumber. amplitudes: cusp, and middle.
vec4 oceanWakeTexel(vec4 place, vec4 distances, vec4 waves, vec4 amplitudes) {
  float share = clamp(distances.x / min(distances.x - distances.y, -1e-5), 0.0, 1.0);
  float lateral = mix(distances.z, distances.w, share);
  float aside = abs(lateral);
  vec4 row = mix(vec4(waves.xz, amplitudes.xz), vec4(waves.yw, amplitudes.yw), share);

  float wedge = 0.35355339 * row.x + 1e-6;
  float edgeWidth = 0.12 * wedge + 6.0 * row.z + 1e-5;
  float outward = clamp((aside - 0.95 * wedge) / edgeWidth, 0.0, 1.0);
  float edge = 1.0 - outward * outward * (3.0 - 2.0 * outward);
  float across = min(aside / wedge, 1.0);
  float root = 1.0 + sqrt(1.0 - across * across);
  vec2 tangents = 0.70710678 * vec2(across / root, root / max(across, 0.2));
  vec2 squares = 1.0 + tangents * tangents;
  vec2 ahead = row.y * sqrt(squares);
  vec2 phases = ahead * (row.x - aside * tangents) - 0.6;
  float lengthShare = 1.5 / squares.y;
  vec2 heights = vec2(row.w * (1.0 + 0.3 * across * across * across * across), row.z * lengthShare * (1.6 - 0.6 * lengthShare) * smoothstep(0.25, 0.6, across));

  vec2 detail = oceanWakeDetail(place.xy);
  vec2 wavenumbers = row.y * squares;
  vec2 kept = oceanWakeKept(wavenumbers * detail.x);
  vec2 steepness = edge * heights * wavenumbers;
  float height = dot(heights * kept, cos(phases));
  vec2 rises = edge * heights * kept * ahead * sin(phases);
  float slopeAside = dot(rises, tangents) - height * 6.0 * outward * (1.0 - outward) / (edgeWidth + 2.0 * detail.x);
  vec2 slope = place.zw * (rises.x + rises.y) + vec2(place.w, -place.z) * (sign(lateral) * slopeAside);
  return vec4(edge * height, slope, 0.5 * dot(steepness * steepness, 1.0 - kept * kept)) * OCEAN_WAKE_SCALE * detail.y;
}
