// The twin of caustics.glsl. Edit that file, then run "npm run twins".
// The net of light that waves focus on what is under them. Its pattern and gains are by eye.

uniform oceanCaustics: vec4f; // xy: the drift of two layers, in repeats. z: strength.

// Towards the sun, after refraction.
fn oceanSunInWater() -> vec3f {
  var across: vec2f = 0.75 * uniforms.oceanSunDirection.xz;
  return vec3f(across.x, sqrt(1.0 - dot(across, across)), across.y);
}

// Where the sunlight at a place came through the surface.
fn oceanSunEntry(place: vec3f) -> vec2f {
  var toSun: vec3f = oceanSunInWater();
  return place.xz + toSun.xz * ((uniforms.oceanOrigin.z - place.y) / toSun.y);
}

// A gain on light, with a mean of about 1. The patterns repeat within the 64 m steps of sea space's origin.
fn oceanCausticGain(place: vec3f, depth: f32) -> f32 {
  var caustics: vec4f = uniforms.oceanCaustics;
  var entry: vec2f = oceanSunEntry(place) / 16.0;
  var sway: vec2f = 0.06 * (textureSampleLevel(oceanNoise, oceanNoiseSampler, 2.0 * entry + 3.0 * caustics.yx, 2.0).ba - 0.5);
  // The net loses its focus with depth, and distance would make it shimmer.
  var range: f32 = length(place - uniforms.oceanEye.xyz);
  var blur: f32 = log2(1.0 + 0.03 * depth + 0.04 * range);
  var nets: vec2f = vec2f(textureSampleLevel(oceanNoise, oceanNoiseSampler, 1.25 * entry + sway + caustics.xy, blur).r, textureSampleLevel(oceanNoise, oceanNoiseSampler, 1.5 * entry.yx - sway - caustics.yx, blur).r);
  var lines: vec2f = nets * nets * nets * nets;
  return 1.0 + caustics.z * (1.1 * (lines.x + lines.y) + 3.0 * lines.x * lines.y - 0.52) * oceanSmoothstep1(0.05, 0.6, depth) / (1.0 + 0.008 * depth * depth + 0.0004 * range * range);
}
