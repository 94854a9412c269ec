// The twin of waves.glsl. Edit that file, then run "npm run twins".
// The spectral sea, exactly as src/model/surface/surfaceProbe.ts defines it, less the waves too short for the mesh.
// The lighter styles replace this.

uniform oceanBandFadeStart: vec4f; // The cell sizes over which each band leaves the geometry.
uniform oceanBandFadeEnd: vec4f;
uniform oceanBandSetDown: vec4f;

fn oceanWaves(rest: vec2f, cellSize: f32, local: OceanLocal) -> vec3f {
  var gains: vec4f = local.bandGains * (1.0 - smoothstep(uniforms.oceanBandFadeStart, uniforms.oceanBandFadeEnd, vec4f(cellSize)));
  var warped: vec2f = rest + oceanWarp(rest);
  var displacement: vec3f = vec3f(0.0, dot(gains * gains, uniforms.oceanBandSetDown), 0.0);
#ifdef OCEAN_TRAINS
  displacement += local.trainGain * (oceanSumTrains(rest, cellSize).displacement + vec3f(0.0, local.trainGain * uniforms.oceanTrainTotals.y, 0.0));
#endif
  // Distance removes bands from the short end and a shore from the long end, so the loop covers only what is left.
  var gone: vec4f = step(gains, vec4f(0.0));
  var end: i32 = 4 - i32(gone.w * (1.0 + gone.z * (1.0 + gone.y)));
  for (var band: i32 = i32(dot(step(uniforms.oceanBandFadeEnd, vec4f(cellSize)), vec4f(1.0))); band < end; band++) {
    displacement += gains[band] * oceanReadTile(oceanAtlas, 64.0 * oceanTileCoordinates(uniforms.oceanTiles[band], warped), 64 * band, 63).value.xzy;
  }
  return displacement;
}
