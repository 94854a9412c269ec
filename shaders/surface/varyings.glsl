// The surroundings of a vertex of the spectral sea.
#ifdef OCEAN_FROM_VERTICES
varying vec4 oceanVertexPlaces; // xy: the warp. zw: on the foam's tile.
varying vec4 oceanVertexAmbient;
#endif
