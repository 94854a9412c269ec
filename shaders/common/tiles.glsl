// Maps rest positions to the periodic tiles.

// xy: the tile's u axis over its length. zw: its coordinates at the origin.
// 0 to 3 are the bands, shortest first, 4 and 5 the ripples, 6 the foam's history and 7 the gusts.
uniform vec4 oceanTiles[8];
// A term in each of x, y and z: radians per metre along x, the same along z, phase at the origin, shift along x, shift along z.
uniform vec4 oceanWarpTerms[5];

// How far the model's gentle bending of the plane (src/model/surface/warp.ts) moves a place.
vec2 oceanWarp(vec2 rest) {
  vec3 sines = sin(oceanWarpTerms[0].xyz * rest.x + oceanWarpTerms[1].xyz * rest.y + oceanWarpTerms[2].xyz);
  return vec2(dot(oceanWarpTerms[3].xyz, sines), dot(oceanWarpTerms[4].xyz, sines));
}

vec2 oceanTileStep(vec4 tile, vec2 offset) {
  return vec2(dot(tile.xy, offset), tile.x * offset.y - tile.y * offset.x);
}

vec2 oceanTileCoordinates(vec4 tile, vec2 warped) {
  return oceanTileStep(tile, warped) + tile.zw;
}
