// OceanEffects replaces this with the glints of point and spot lights.
vec3 oceanLampGlitter(OceanSight sight, vec3 normal, float slopeVariance, float footprint) {
  return vec3(0.0);
}
