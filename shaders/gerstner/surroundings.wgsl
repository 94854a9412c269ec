// The twin of surroundings.glsl. Edit that file, then run "npm run twins".
fn oceanPixelSurroundings(rest: vec2f) -> OceanSurroundings {
  return oceanSurroundings(rest, fragmentInputs.oceanTrainStrain.zw, vec3f(fragmentInputs.oceanTrainSlope.w, fragmentInputs.oceanParallax.zw));
}
