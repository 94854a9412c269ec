// The twin of ambient.glsl. Edit that file, then run "npm run twins".
fn oceanSurfaceAmbient() -> vec3f {
  return vec3f(fragmentInputs.oceanTrainSlope.w, fragmentInputs.oceanParallax.zw);
}
