// The twin of tiles.glsl. Edit that file, then run "npm run twins".
// Maps rest positions to the periodic tiles.

// xy: the tile's u axis over its length. zw: its coordinates at the origin.
// 0 to 3 are the bands, shortest first, 4 and 5 the ripples, 6 the foam's history and 7 the gusts.
uniform oceanTiles: array<vec4f, 8>;
uniform oceanWarpWaves: array<vec4f, 3>; // xy: radians per metre. z: phase at the origin.
uniform oceanWarpShifts: array<vec4f, 3>; // xy: amplitude.

// The model's gentle bending of the plane (src/model/surface/warp.ts), less its value at the origin.
fn oceanWarp(rest: vec2f) -> vec2f {
  var warped: vec2f = rest;
  for (var i: i32 = 0; i < 3; i++) {
    var wave: vec4f = uniforms.oceanWarpWaves[i];
    // sin(a + b) - sin(b), written so that a GPU's coarse sine errs little near the origin.
    var halfAngle: f32 = 0.5 * dot(wave.xy, rest);
    warped += uniforms.oceanWarpShifts[i].xy * (2.0 * sin(halfAngle) * cos(halfAngle + wave.z));
  }
  return warped;
}

fn oceanTileStep(tile: vec4f, offset: vec2f) -> vec2f {
  return vec2f(dot(tile.xy, offset), tile.x * offset.y - tile.y * offset.x);
}

fn oceanTileCoordinates(tile: vec4f, warped: vec2f) -> vec2f {
  return oceanTileStep(tile, warped) + tile.zw;
}
