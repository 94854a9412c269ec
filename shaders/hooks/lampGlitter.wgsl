// The twin of lampGlitter.glsl. Edit that file, then run "npm run twins".
// OceanEffects replaces this with the glints of point and spot lights.
fn oceanLampGlitter(sight: OceanSight, normal: vec3f, slopeVariance: f32, footprint: f32) -> vec3f {
  return vec3f(0.0);
}
