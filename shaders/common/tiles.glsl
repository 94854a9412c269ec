// Maps rest positions to the periodic tiles.

// xy: the tile's u axis over its length. zw: its coordinates at the origin.
// 0 to 3 are the bands, shortest first, 4 and 5 the ripples, 6 the foam's history and 7 the gusts.
uniform vec4 oceanTiles[8];
uniform vec4 oceanWarpWaves[3]; // xy: radians per metre. z: phase at the origin.
uniform vec4 oceanWarpShifts[3]; // xy: amplitude.

// The model's gentle bending of the plane (src/model/surface/warp.ts), less its value at the origin.
vec2 oceanWarp(vec2 rest) {
  vec2 warped = rest;
  for (int i = 0; i < 3; i++) {
    vec4 wave = oceanWarpWaves[i];
    // sin(a + b) - sin(b), written so that a GPU's coarse sine errs little near the origin.
    float halfAngle = 0.5 * dot(wave.xy, rest);
    warped += oceanWarpShifts[i].xy * (2.0 * sin(halfAngle) * cos(halfAngle + wave.z));
  }
  return warped;
}

vec2 oceanTileStep(vec4 tile, vec2 offset) {
  return vec2(dot(tile.xy, offset), tile.x * offset.y - tile.y * offset.x);
}

vec2 oceanTileCoordinates(vec4 tile, vec2 warped) {
  return oceanTileStep(tile, warped) + tile.zw;
}
