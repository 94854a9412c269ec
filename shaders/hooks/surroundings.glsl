// The surroundings of a pixel of the spectral sea. The gerstner style replaces this.
OceanSurroundings oceanPixelSurroundings(vec2 rest) {
#ifdef OCEAN_FROM_VERTICES
  return OceanSurroundings(oceanVertexPlaces.xy, oceanVertexPlaces.zw, oceanVertexAmbient.rgb);
#else
  // This material's vertices may know nothing of the place.
  return oceanSurroundings(rest, oceanWarp(rest), oceanAmbientLight());
#endif
}
