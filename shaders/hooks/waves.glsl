// The spectral sea, exactly as src/model/surface/surfaceProbe.ts defines it, less the waves too short for the mesh.
// The lighter styles replace this.

uniform vec4 oceanBandFadeStart; // The cell sizes over which each band leaves the geometry.
uniform vec4 oceanBandFadeEnd;
uniform vec4 oceanBandSetDown;

vec3 oceanWaves(vec2 rest, float cellSize, OceanLocal local) {
  vec4 gains = local.bandGains * (1.0 - smoothstep(oceanBandFadeStart, oceanBandFadeEnd, vec4(cellSize)));
  vec2 warped = rest + oceanWarp(rest);
  vec3 displacement = vec3(0.0, dot(gains * gains, oceanBandSetDown), 0.0);
#ifdef OCEAN_TRAINS
  displacement += local.trainGain * (oceanSumTrains(rest, cellSize).displacement + vec3(0.0, local.trainGain * oceanTrainTotals.y, 0.0));
#endif
  // Bands fade in order, so the loop can start at the first that is left.
  for (int band = int(dot(step(oceanBandFadeEnd, vec4(cellSize)), vec4(1.0))); band < 4; band++) {
    displacement += gains[band] * oceanReadTile(oceanAtlas, 64.0 * oceanTileCoordinates(oceanTiles[band], warped), 64 * band, 63).value.xzy;
  }
  return displacement;
}
