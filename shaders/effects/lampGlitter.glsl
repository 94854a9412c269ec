// The glints of point and spot lights.
vec3 oceanLampGlitter(OceanSight sight, vec3 normal, float slopeVariance, float footprint) {
  vec3 glitter = vec3(0.0);
  for (int lamp = 0; lamp < int(oceanLampCount.x); lamp++) {
    vec3 offset = oceanLamps[3 * lamp].xyz - sight.place;
    float range = length(offset) + 1e-3;
    vec3 toLamp = offset / range;
    vec3 halfway = normalize(sight.toEye + toLamp);
    float gain = oceanGlint(sight.toEye, max(toLamp.y, 0.0), halfway, normal, oceanSlopeMiss(halfway, normal), oceanTightSpread(slopeVariance, footprint), slopeVariance);
    glitter += oceanLampShine(lamp, toLamp, range) * gain;
  }
  // As with the sun, the whole of it would bleach the lamp's colour.
  return glitter / (1.0 + 0.4 * max(glitter.r, max(glitter.g, glitter.b)));
}
