// The twin of tiles.glsl. Edit that file, then run "npm run twins".
// Maps rest positions to the periodic tiles.

// src/blocks/tileLayout.ts supplies these constants:
// - OCEAN_SHORT_AXES, OCEAN_LONG_AXES, OCEAN_RIPPLE_AXES and OCEAN_FOAM_AND_GUST_AXES. xy and zw: the u axis of a tile, over its length.
// - OCEAN_BAND_LENGTHS and OCEAN_RIPPLE_LENGTHS: of those tiles, in metres.
// - OCEAN_SHORTEST_WAVES: the shortest wavelength of each band.
// - OCEAN_WARP_BY_X, OCEAN_WARP_BY_Z, OCEAN_WARP_SHIFTS_X and OCEAN_WARP_SHIFTS_Z: radians per metre, and metres, of the warp's three terms.

uniform oceanTileOrigins: array<vec4f, 4>; // The coordinates of the origin on the same four pairs of tiles.
uniform oceanWarpPhases: vec4f; // xyz: each term's, at the origin.

// How far the model's gentle bending of the plane (src/model/surface/warp.ts) moves a place.
fn oceanWarp(rest: vec2f) -> vec2f {
  var sines: vec3f = sin(OCEAN_WARP_BY_X * rest.x + OCEAN_WARP_BY_Z * rest.y + uniforms.oceanWarpPhases.xyz);
  return vec2f(dot(OCEAN_WARP_SHIFTS_X, sines), dot(OCEAN_WARP_SHIFTS_Z, sines));
}

fn oceanTileStep(axis: vec2f, offset: vec2f) -> vec2f {
  return vec2f(dot(axis, offset), axis.x * offset.y - axis.y * offset.x);
}

fn oceanPairStep(axes: vec4f, offset: vec2f) -> vec4f {
  return vec4f(oceanTileStep(axes.xy, offset), oceanTileStep(axes.zw, offset));
}
