// The surroundings of a pixel of the spectral sea. The gerstner style replaces this.
OceanSurroundings oceanPixelSurroundings(vec2 rest) {
#ifdef OCEAN_OWN_MATERIAL
  return OceanSurroundings(oceanVertexPlaces.xy, oceanVertexPlaces.zw, oceanVertexAmbient.rgb);
#else
  // A game's material may shade a place that its vertices know nothing of.
  return oceanSurroundings(rest, oceanWarp(rest), oceanAmbientLight());
#endif
}
