OceanSurroundings oceanPixelSurroundings(vec2 rest) {
  return oceanSurroundings(rest, oceanTrainStrain.zw, vec3(oceanTrainSlope.w, oceanParallax.zw));
}
