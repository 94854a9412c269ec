// The twin of rings.glsl. Edit that file, then run "npm run twins".
// The waves of a splash or a downwash, as src/model/wake/disturbance.ts defines them.

// offset.xy: from the centre, in radii. ring: radius, highest crest, progress, and 1 for a splash or 0 for a downwash.
fn oceanWakeTexel(place: vec4f, offset: vec4f, ring: vec4f, unused: vec4f) -> vec4f {
  var range: f32 = length(offset.xy) + 1e-3;
  var splashRoot: f32 = 13.0 * ring.z / range;
  var wavenumber: f32 = mix(14.0, oceanMin1(splashRoot * splashRoot, 200.0), ring.w);
  var phase: f32 = mix(wavenumber * range - 6.28318531 * ring.z, -wavenumber * range, ring.w);
  var splash: f32 = 0.5 * wavenumber * exp(1.0 - 0.5 * wavenumber) / (1.0 + range) * (1.0 - oceanSmoothstep1(0.5, 1.0, ring.z));
  var amplitude: f32 = ring.y * (1.0 - oceanSmoothstep1(0.5, 1.0, range / mix(4.0, 16.0, ring.w))) * mix(oceanSmoothstep1(0.4, 1.2, range), splash, ring.w);

  var detail: vec2f = oceanWakeDetail(place.xy);
  var kept: f32 = oceanWakeKept(vec2f(wavenumber * detail.x / ring.x)).x;
  var steepness: f32 = amplitude * wavenumber / ring.x;
  var slope: vec2f = offset.xy * (-kept * steepness * sin(phase) / range);
  return vec4f(kept * amplitude * cos(phase), slope, 0.5 * steepness * steepness * (1.0 - kept * kept)) * OCEAN_WAKE_SCALE * detail.y;
}
