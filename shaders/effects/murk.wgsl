// The twin of murk.glsl. Edit that file, then run "npm run twins".
// What the water does to a view from inside it.

var oceanFacingMap: texture_2d<f32>;
var oceanFacingMapSampler: sampler; // See facing.glsl.

// A ray starts in the water if it meets the sea from below, or never meets it and heads down.
fn oceanIsWet(uv: vec2f, direction: vec3f) -> f32 {
  var facing: vec4f = textureSampleLevel(oceanFacingMap, oceanFacingMapSampler, uv, 0.0);
  return oceanMax1(facing.r + (1.0 - facing.a) * step(direction.y, 0.0), uniforms.oceanEffectView.y - 1.0);
}

fn oceanDaylightInWater() -> vec3f {
  return oceanAmbientLight() + uniforms.oceanSunColor.rgb * oceanMax1(uniforms.oceanSunDirection.y, 0.0);
}

// What a beam loses in a metre. Scattering adds to it, and an eye that has adapted to the water's colour takes a quarter off.
fn oceanBeamLoss() -> vec3f {
  return 0.75 * uniforms.oceanWaterAttenuation.rgb + 0.022;
}

// The glow of `range` metres of water along a direction, from a depth. Daylight fades with depth along the way.
fn oceanGlow(direction: vec3f, range: f32, depth: f32) -> vec3f {
  var fading: vec3f = 0.6 * uniforms.oceanWaterAttenuation.rgb;
  var loss: vec3f = oceanBeamLoss() - fading * direction.y;
  // Water scatters mostly forwards, so it is brightest upwards and towards the sun. The gains are by eye.
  var towardsSun: f32 = 0.5 + 0.5 * dot(direction, oceanSunInWater());
  var scatter: f32 = 2.5 + 1.5 * direction.y + 2.5 * towardsSun * towardsSun * towardsSun;
  var source: vec3f = uniforms.oceanWaterAlbedo.rgb * oceanDaylightInWater() * (scatter + vec3f(0.0, 0.8, 0.0));
  return source * exp(-fading * depth) * (1.0 - exp(-loss * range)) * oceanMin3(oceanBeamLoss() / loss, vec3f(1.6));
}

// Shafts of sunlight: a gain on the glow, from the pattern on the surface over the nearest part of a ray.
fn oceanShafts(direction: vec3f, range: f32) -> f32 {
  var stride: f32 = oceanMin1(range, 20.0) / 6.0;
  var jitter: f32 = fract(52.98 * fract(dot(oceanOnScreen(direction) * uniforms.oceanSceneSize.xy, vec2f(0.06711, 0.00584))));
  var sum: f32 = 0.0;
  for (var i: i32 = 0; i < 6; i++) {
    var entry: vec2f = oceanSunEntry(uniforms.oceanEye.xyz + direction * (stride * (f32(i) + jitter)));
    sum += (textureSampleLevel(oceanNoise, oceanNoiseSampler, entry / 64.0 + uniforms.oceanCaustics.xy, 2.5).g - 0.5) * (1.0 - 0.12 * f32(i));
  }
  return 1.0 + 0.45 * uniforms.oceanCaustics.z * sum;
}

// A colour seen through `range` metres of water.
fn oceanThroughWater(color: vec3f, direction: vec3f, range: f32) -> vec3f {
  var depth: f32 = oceanMax1(uniforms.oceanEffectView.w - uniforms.oceanEye.y, 0.0);
  return color * exp(-oceanBeamLoss() * range) + oceanGlow(direction, range, depth) * oceanShafts(direction, range);
}
