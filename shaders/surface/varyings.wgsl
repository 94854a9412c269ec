// The twin of varyings.glsl. Edit that file, then run "npm run twins".
// The surroundings of a vertex of the spectral sea.
#ifdef OCEAN_FROM_VERTICES
varying oceanVertexPlaces: vec4f; // xy: the warp. zw: on the foam's tile.
varying oceanVertexAmbient: vec4f;
#endif
