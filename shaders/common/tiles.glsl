// Maps rest positions to the periodic tiles.

// src/blocks/tileLayout.ts supplies these constants:
// - OCEAN_SHORT_AXES, OCEAN_LONG_AXES, OCEAN_RIPPLE_AXES and OCEAN_FOAM_AND_GUST_AXES. xy and zw: the u axis of a tile, over its length.
// - OCEAN_BAND_LENGTHS and OCEAN_RIPPLE_LENGTHS: of those tiles, in metres.
// - OCEAN_SHORTEST_WAVES: the shortest wavelength of each band.
// - OCEAN_WARP_BY_X, OCEAN_WARP_BY_Z, OCEAN_WARP_SHIFTS_X and OCEAN_WARP_SHIFTS_Z: radians per metre, and metres, of the warp's three terms.

uniform vec4 oceanTileOrigins[4]; // The coordinates of the origin on the same four pairs of tiles.
uniform vec4 oceanWarpPhases; // xyz: each term's, at the origin.

// How far the model's gentle bending of the plane (src/model/surface/warp.ts) moves a place.
vec2 oceanWarp(vec2 rest) {
  vec3 sines = sin(OCEAN_WARP_BY_X * rest.x + OCEAN_WARP_BY_Z * rest.y + oceanWarpPhases.xyz);
  return vec2(dot(OCEAN_WARP_SHIFTS_X, sines), dot(OCEAN_WARP_SHIFTS_Z, sines));
}

vec2 oceanTileStep(vec2 axis, vec2 offset) {
  return vec2(dot(axis, offset), axis.x * offset.y - axis.y * offset.x);
}

vec4 oceanPairStep(vec4 axes, vec2 offset) {
  return vec4(oceanTileStep(axes.xy, offset), oceanTileStep(axes.zw, offset));
}
