// The waves of a splash or a downwash, as src/model/wake/disturbance.ts defines them.

// offset.xy: from the centre, in radii. ring: radius, highest crest, progress, and 1 for a splash or 0 for a downwash.
vec4 oceanWakeTexel(vec4 place, vec4 offset, vec4 ring, vec4 unused) {
  float range = length(offset.xy) + 1e-3;
  float splashRoot = 13.0 * ring.z / range;
  float wavenumber = mix(14.0, min(splashRoot * splashRoot, 200.0), ring.w);
  float phase = mix(wavenumber * range - 6.28318531 * ring.z, -wavenumber * range, ring.w);
  float splash = 0.5 * wavenumber * exp(1.0 - 0.5 * wavenumber) / (1.0 + range) * (1.0 - smoothstep(0.5, 1.0, ring.z));
  float amplitude = ring.y * (1.0 - smoothstep(0.5, 1.0, range / mix(4.0, 16.0, ring.w))) * mix(smoothstep(0.4, 1.2, range), splash, ring.w);

  vec2 detail = oceanWakeDetail(place.xy);
  float kept = oceanWakeKept(vec2(wavenumber * detail.x / ring.x)).x;
  float steepness = amplitude * wavenumber / ring.x;
  vec2 slope = offset.xy * (-kept * steepness * sin(phase) / range);
  return vec4(kept * amplitude * cos(phase), slope, 0.5 * steepness * steepness * (1.0 - kept * kept)) * OCEAN_WAKE_SCALE * detail.y;
}
