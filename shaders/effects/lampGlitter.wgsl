// The twin of lampGlitter.glsl. Edit that file, then run "npm run twins".
// The glints of point and spot lights.
fn oceanLampGlitter(sight: OceanSight, normal: vec3f, slopeVariance: f32, footprint: f32) -> vec3f {
  var glitter: vec3f = vec3f(0.0);
  for (var lamp: i32 = 0; lamp < i32(uniforms.oceanLampCount.x); lamp++) {
    var offset: vec3f = uniforms.oceanLamps[3 * lamp].xyz - sight.place;
    var range: f32 = length(offset) + 1e-3;
    var toLamp: vec3f = offset / range;
    var halfway: vec3f = normalize(sight.toEye + toLamp);
    var gain: f32 = oceanGlint(sight.toEye, oceanMax1(toLamp.y, 0.0), halfway, normal, oceanSlopeMiss(halfway, normal), oceanTightSpread(slopeVariance, footprint), slopeVariance);
    glitter += oceanLampShine(lamp, toLamp, range) * gain;
  }
  // As with the sun, the whole of it would bleach the lamp's colour.
  return glitter / (1.0 + 0.4 * oceanMax1(glitter.r, oceanMax1(glitter.g, glitter.b)));
}
