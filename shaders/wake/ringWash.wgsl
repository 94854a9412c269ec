// The twin of ringWash.glsl. Edit that file, then run "npm run twins".
// The white water of a splash, and the ring that a rotor whips up. The inputs are those of rings.glsl.

// extra.x: the strength.
fn oceanWakeTexel(place: vec4f, offset: vec4f, ring: vec4f, extra: vec4f) -> vec4f {
  var range: f32 = length(offset.xy) + 1e-3;
  // Streaks run outwards, so they are read round a circle that drifts with the range.
  var streaks: vec4f = textureSample(oceanNoise, oceanNoiseSampler, offset.xy / range * (0.3 + 0.012 * range)) - 0.5;
  var billows: vec4f = textureSample(oceanNoise, oceanNoiseSampler, offset.xy * 0.09) - 0.5;
  var ragged: f32 = range * (1.0 + 0.22 * streaks.b + 0.25 * billows.a);

  var left: f32 = 1.0 - ring.z;
  var boil: f32 = (1.0 - oceanSmoothstep1(0.4, 1.0, ragged / (1.1 + 2.2 * sqrt(ring.z)))) * left;
  var splash: vec4f = boil * vec4f(1.1 * left * left, 1.0, 0.8, left);
  // The steepest rings carry a thread of foam on their crests.
  var wavenumber: f32 = 169.0 * ring.z * ring.z / (range * range);
  var crest: f32 = oceanSmoothstep1(0.5, 1.0, cos(wavenumber * range)) * oceanSmoothstep1(0.3, 1.0, wavenumber) * (1.0 - oceanSmoothstep1(1.5, 4.0, wavenumber));
  splash = oceanMax4(splash, crest * left * left * (1.0 + 0.8 * streaks.a) * vec4f(0.6, 0.6, 0.0, 0.0));
  var blown: f32 = oceanSmoothstep1(0.55, 1.25, ragged) * (1.0 - oceanSmoothstep1(1.3, 3.2, ragged));
  var gust: f32 = 0.85 + 0.15 * sin(7.0 * ragged - 6.28318531 * ring.z);
  var downwash: vec4f = blown * vec4f(0.5 * blown * gust * (1.0 + 1.2 * streaks.g), 0.3 * blown, 0.0, 1.0);

  var detail: vec2f = oceanWakeDetail(place.xy);
  return mix(downwash, splash, ring.w) * (extra.x * detail.y * oceanMin1(2.0 * ring.x / detail.x, 1.0));
}
