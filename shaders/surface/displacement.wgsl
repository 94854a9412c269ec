// The twin of displacement.glsl. Edit that file, then run "npm run twins".
// The surface, exactly as src/model/surface/surfaceProbe.ts defines it, less the waves too short for the mesh.

uniform oceanBandFadeStart: vec4f; // The cell sizes over which each band leaves the geometry.
uniform oceanBandFadeEnd: vec4f;
uniform oceanBandSetDown: vec4f;

struct OceanDisplacement {
  seaPosition: vec3f,
  displacement: vec3f,
  waveHeight: f32,
}

fn oceanDisplacement(rest: vec2f, cellSize: f32) -> OceanDisplacement {
  var local: OceanLocal = oceanWakesVertex(oceanShoreVertex(rest, cellSize), rest, cellSize);
  var gains: vec4f = local.bandGains * (1.0 - smoothstep(uniforms.oceanBandFadeStart, uniforms.oceanBandFadeEnd, vec4f(cellSize)));
  var warped: vec2f = oceanWarp(rest);
  var displacement: vec3f = local.displacement + local.trainGain * oceanSumTrains(rest, cellSize).displacement;
  displacement.y += dot(gains * gains, uniforms.oceanBandSetDown) + local.trainGain * local.trainGain * uniforms.oceanTrainTotals.y;
  // Bands fade in order, so the loop can start at the first that is left.
  for (var band: i32 = i32(dot(step(uniforms.oceanBandFadeEnd, vec4f(cellSize)), vec4f(1.0))); band < 4; band++) {
    displacement += gains[band] * oceanReadTile(oceanAtlas, 64.0 * oceanTileCoordinates(uniforms.oceanTiles[band], warped), 64 * band, 63).value.xzy;
  }
  return OceanDisplacement(vec3f(rest.x, uniforms.oceanOrigin.z, rest.y) + displacement, displacement, displacement.y);
}
