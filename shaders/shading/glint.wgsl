// The twin of glint.glsl. Edit that file, then run "npm run twins".
// The brightness of a light's reflection: the chance that a facet, among normally distributed slopes, mirrors it into the eye (Cox and Munk).

// How far the surface's slope is from the one that would mirror the light.
fn oceanSlopeMiss(halfway: vec3f, normal: vec3f) -> vec2f {
  return halfway.xz / oceanMax1(halfway.y, 0.05) - normal.xz / oceanMax1(normal.y, 0.05);
}

// `spread` is the variance that blurs the light's image, and `slopeVariance` that of the waves which hide each other.
fn oceanGlint(toEye: vec3f, lightHeight: f32, halfway: vec3f, normal: vec3f, miss: vec2f, spread: f32, slopeVariance: f32) -> f32 {
  // The light's own width is the least blur.
  var variance: f32 = spread + 0.0002;
  var chance: f32 = exp(-dot(miss, miss) / variance) / variance;
  // Near the horizon, waves hide each other from the eye and from the light.
  var hidden: f32 = 0.28 * sqrt(slopeVariance) + 0.004;
  var upright: f32 = oceanMax1(halfway.y, 0.05);
  var level: f32 = upright * upright;
  return oceanFresnel(dot(halfway, toEye)) * chance * lightHeight / (4.0 * level * level * (lightHeight + hidden) * (oceanMax1(dot(normal, toEye), 0.0) + hidden + 0.01));
}

// A tighter highlight than the true one passes for sparks near the camera.
fn oceanTightSpread(slopeVariance: f32, footprint: f32) -> f32 {
  return slopeVariance * oceanMin1(0.25 + 0.2 * footprint, 1.0);
}
