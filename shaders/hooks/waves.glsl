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
  // Distance removes bands from the short end and a shore from the long end, so the loop covers only what is left.
  vec4 gone = step(gains, vec4(0.0));
  int end = 4 - int(gone.w * (1.0 + gone.z * (1.0 + gone.y)));
  for (int band = int(dot(step(oceanBandFadeEnd, vec4(cellSize)), vec4(1.0))); band < end; band++) {
    displacement += gains[band] * oceanReadTile(oceanAtlas, 64.0 * oceanTileCoordinates(oceanTiles[band], warped), 64 * band, 63).value.xzy;
  }
  return displacement;
}
