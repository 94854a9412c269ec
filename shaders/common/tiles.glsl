// Maps rest positions to the UVs of the periodic tiles (src/rendering/tileLayout.ts).

// xy and zw: the u axes of two tiles, over their lengths.
const vec4 OCEAN_SHORT_AXES;
const vec4 OCEAN_LONG_AXES;
const vec4 OCEAN_RIPPLE_AXES;
const vec2 OCEAN_FOAM_AXIS;
const vec2 OCEAN_GUST_AXIS;
// Of each cascade, in metres.
const vec4 OCEAN_SHORTEST_WAVES;
// The warp's three terms: radians per metre, and metres.
const vec3 OCEAN_WARP_BY_X;
const vec3 OCEAN_WARP_BY_Z;
const vec3 OCEAN_WARP_SHIFTS_X;
const vec3 OCEAN_WARP_SHIFTS_Z;

// The UVs of sea space's origin on the same tiles.
uniform vec4 oceanShortOrigins;
uniform vec4 oceanLongOrigins;
uniform vec4 oceanRippleOrigins;
uniform vec2 oceanFoamOrigin;
uniform vec2 oceanGustOrigin;
uniform vec3 oceanWarpPhases;

// How far the model's gentle bending of the plane (src/model/surface/warp.ts) moves a position.
vec2 oceanWarp(vec2 rest) {
  vec3 sines = sin(OCEAN_WARP_BY_X * rest.x + OCEAN_WARP_BY_Z * rest.y + oceanWarpPhases);
  return vec2(dot(OCEAN_WARP_SHIFTS_X, sines), dot(OCEAN_WARP_SHIFTS_Z, sines));
}

vec2 oceanTileStep(vec2 axis, vec2 offset) {
  return vec2(dot(axis, offset), axis.x * offset.y - axis.y * offset.x);
}

vec4 oceanPairStep(vec4 axes, vec2 offset) {
  return vec4(oceanTileStep(axes.xy, offset), oceanTileStep(axes.zw, offset));
}

// The one axis that does the work of `first` and then `second`.
vec2 oceanJoinAxes(vec2 first, vec2 second) {
  return vec2(first.x * second.x - first.y * second.y, first.x * second.y + first.y * second.x);
}
