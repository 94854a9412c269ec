// The twin of surroundings.glsl. Edit that file, then run "npm run twins".
// The surroundings of a pixel of the spectral sea. The gerstner style replaces this.
fn oceanPixelSurroundings(rest: vec2f) -> OceanSurroundings {
#ifdef OCEAN_OWN_MATERIAL
  return OceanSurroundings(fragmentInputs.oceanVertexPlaces.xy, fragmentInputs.oceanVertexPlaces.zw, fragmentInputs.oceanVertexAmbient.rgb);
#else
  // A game's material may shade a place that its vertices know nothing of.
  return oceanSurroundings(rest, oceanWarp(rest), oceanAmbientLight());
#endif
}
