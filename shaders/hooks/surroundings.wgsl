// The twin of surroundings.glsl. Edit that file, then run "npm run twins".
// The surroundings of a pixel of the spectral sea. The gerstner style replaces this.
fn oceanPixelSurroundings(rest: vec2f) -> OceanSurroundings {
#ifdef OCEAN_FROM_VERTICES
  return OceanSurroundings(fragmentInputs.oceanVertexPlaces.xy, fragmentInputs.oceanVertexPlaces.zw, fragmentInputs.oceanVertexAmbient.rgb);
#else
  // This material's vertices may know nothing of the place.
  return oceanSurroundings(rest, oceanWarp(rest), oceanAmbientLight());
#endif
}
