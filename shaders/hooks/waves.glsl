// The spectral sea, exactly as src/model/surface/surfaceProbe.ts defines it, less the waves too short for the mesh.
// The lighter styles replace this.

uniform vec4 oceanBandSetDown;

vec3 oceanWaves(vec2 rest, float cellSize, OceanLocal local) {
  // The cell sizes over which each band leaves the geometry. Its shortest waves are the weakest, so it stays a little past the point where they alias.
  vec4 fadeStart = 0.62 * OCEAN_SHORTEST_WAVES;
  vec4 fadeEnd = vec4(1.7, 1.7, 1.7, 5.1) * OCEAN_SHORTEST_WAVES;
  vec4 gains = local.bandGains * (1.0 - smoothstep(fadeStart, fadeEnd, vec4(cellSize)));
  vec2 warp = oceanWarp(rest);
#ifdef OCEAN_FROM_VERTICES
  OceanSurroundings around = oceanSurroundings(rest, warp, oceanAmbientLight());
  oceanVertexPlaces = vec4(warp, around.foamPlace);
  oceanVertexAmbient = vec4(around.ambient, 0.0);
#endif
  vec2 warped = rest + warp;
  vec3 displacement = vec3(0.0, dot(gains * gains, oceanBandSetDown), 0.0);
#ifdef OCEAN_TRAINS
  displacement += local.trainGain * (oceanSumTrains(rest, cellSize).displacement + vec3(0.0, local.trainGain * oceanTrainTotals.y, 0.0));
#endif
  // Distance removes bands from the short end and a shore from the long end, so the loop covers only what is left.
  vec4 gone = step(gains, vec4(0.0));
  int end = 4 - int(gone.w * (1.0 + gone.z * (1.0 + gone.y)));
  vec4 shortPlaces = oceanPairStep(OCEAN_SHORT_AXES, warped) + oceanTileOrigins[0];
  vec4 longPlaces = oceanPairStep(OCEAN_LONG_AXES, warped) + oceanTileOrigins[1];
  for (int band = int(dot(step(fadeEnd.xyz, vec3(cellSize)), vec3(1.0))); band < 4; band++) {
    vec4 only = step(abs(vec4(0.0, 1.0, 2.0, 3.0) - float(band)), vec4(0.5));
    vec2 place = vec2(dot(only, vec4(shortPlaces.xz, longPlaces.xz)), dot(only, vec4(shortPlaces.yw, longPlaces.yw)));
    displacement += dot(only, gains) * oceanReadTile(oceanAtlas, 64.0 * place, 64 * band, 63).value.xzy;
    if (band + 1 >= end) {
      break;
    }
  }
  return displacement;
}
