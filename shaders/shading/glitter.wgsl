// The twin of glitter.glsl. Edit that file, then run "npm run twins".
// The sun's reflection: the chance that a facet, among normally distributed slopes, mirrors it into the eye (Cox and Munk).

struct OceanGlitter {
  color: vec3f,
}

fn oceanGlitter(seaPosition: vec3f, normal: vec3f, slopeVariance: f32) -> OceanGlitter {
  var toEye: vec3f = oceanToEye(seaPosition);
  var toSun: vec3f = uniforms.oceanSunDirection.xyz;
  var halfway: vec3f = normalize(toEye + toSun);
  var upright: f32 = max(halfway.y, 0.05);
  var miss: vec2f = halfway.xz / upright - normal.xz / max(normal.y, 0.05);
  // The sun's own width is the least blur.
  var variance: f32 = slopeVariance + 0.0002;
  var chance: f32 = exp(-dot(miss, miss) / variance) / variance;
  // Near the horizon, waves hide each other from the eye and from the sun.
  var hidden: f32 = 0.28 * sqrt(variance);
  var seen: f32 = 1.0 / (max(dot(normal, toEye), 0.0) + hidden + 0.01);
  var lit: f32 = max(toSun.y, 0.0) / (max(toSun.y, 0.0) + hidden);
  var gain: f32 = oceanFresnel(dot(halfway, toEye)) * chance * seen * lit / (4.0 * upright * upright * upright * upright);
  return OceanGlitter(uniforms.oceanSunColor.rgb * (uniforms.oceanSunDirection.w * min(gain, 40.0)));
}
