vec3 oceanSurfaceAmbient() {
  return vec3(oceanTrainSlope.w, oceanParallax.zw);
}
