// The twin of tiles.glsl. Edit that file, then run "npm run twins".
// Maps rest positions to the periodic tiles.

// xy: the tile's u axis over its length. zw: its coordinates at the origin.
// 0 to 3 are the bands, shortest first, 4 and 5 the ripples, 6 the foam's history and 7 the gusts.
uniform oceanTiles: array<vec4f, 8>;
// A term in each of x, y and z: radians per metre along x, the same along z, phase at the origin, shift along x, shift along z.
uniform oceanWarpTerms: array<vec4f, 5>;

// How far the model's gentle bending of the plane (src/model/surface/warp.ts) moves a place.
fn oceanWarp(rest: vec2f) -> vec2f {
  var sines: vec3f = sin(uniforms.oceanWarpTerms[0].xyz * rest.x + uniforms.oceanWarpTerms[1].xyz * rest.y + uniforms.oceanWarpTerms[2].xyz);
  return vec2f(dot(uniforms.oceanWarpTerms[3].xyz, sines), dot(uniforms.oceanWarpTerms[4].xyz, sines));
}

fn oceanTileStep(tile: vec4f, offset: vec2f) -> vec2f {
  return vec2f(dot(tile.xy, offset), tile.x * offset.y - tile.y * offset.x);
}

fn oceanTileCoordinates(tile: vec4f, warped: vec2f) -> vec2f {
  return oceanTileStep(tile, warped) + tile.zw;
}
