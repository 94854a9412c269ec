// The twin of wakesPixel.glsl. Edit that file, then run "npm run twins".
// The wakes' part of a pixel.

// The churn is read inside a branch, but is next to nothing at that branch's edge.
#define DISABLE_UNIFORMITY_ANALYSIS

var oceanWakeSlopes: texture_2d<f32>;
var oceanWakeSlopesSampler: sampler; // The wave map, or its copy in bytes.
var oceanWakeWash: texture_2d<f32>;
var oceanWakeWashSampler: sampler;

fn oceanWakesPixel(water: OceanLocal, rest: vec2f, footprint: f32) -> OceanLocal {
  var place: vec3f = oceanWakePlace(rest);
  var waves: vec4f = vec4f(0.0);
  var wash: vec4f = vec4f(0.0);
  if (place.z < 3.5) {
    waves = (textureSampleLevel(oceanWakeSlopes, oceanWakeSlopesSampler, place.xy, 0.0) - OCEAN_WAKE_LEVEL_WATER) * (1.0 / OCEAN_WAKE_SCALE);
    wash = textureSampleLevel(oceanWakeWash, oceanWakeWashSampler, place.xy, 0.0);
  }

  // Churned water is a fixed pattern of normals under a sun that circles fast. Turning the normals instead comes to
  // the same, and lets the pattern add to the sea's own. Its tile divides the step of sea space's origin.
  var churnPlace: vec2f = rest / 32.0;
  var noise: vec4f = vec4f(0.0);
  if (wash.a > 0.05) {
    noise = textureSampleBias(oceanNoise, oceanNoiseSampler, churnPlace, -1.0) - 0.5;
  }
  var pattern: vec2f = noise.ba;
  var turn: vec2f = uniforms.oceanWakeReading.zw;
  var churn: vec2f = wash.a * (pattern * turn.x + vec2f(pattern.y, -pattern.x) * turn.y);

  var local: OceanLocal = water;
  var depth: f32 = oceanClamp1(water.thickness / 2.0, 0.0, 1.0);
  local.slope += waves.yz * (depth * depth) + 0.45 * churn;
  local.slopeVariance += waves.w + 0.02 * wash.a * wash.a;
  local.foam = oceanMax1(water.foam, wash.r * (1.0 + 0.25 * churn.x + 0.3 * noise.r));
  local.foamShade = oceanMax1(water.foamShade, wash.a * oceanClamp1(0.22 - 0.5 * noise.g - 0.35 * churn.y, 0.0, 0.6));
  local.aeration = oceanMax1(water.aeration, wash.g);
  local.rippleGain *= 1.0 - 0.75 * wash.b;
  local.bandGains.x *= 1.0 - 0.55 * wash.b;
  return local;
}
