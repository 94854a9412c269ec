// The spectral sea, exactly as src/model/surface/surfaceProbe.ts defines it, less the waves too short for the mesh.
// The lighter styles replace oceanWaves.

uniform vec4 oceanCascadeSetDown;

// The warp changes so slowly that a pixel can take it from the vertices.
varying vec2 oceanVertexWarp;

// The cell sizes, in shortest wavelengths, over which each cascade leaves the geometry. Its shortest waves are the weakest,
// so it stays a little past the point where they alias.
const float OCEAN_FADE_START = 0.62;
const vec4 OCEAN_FADE_END = vec4(1.7, 1.7, 1.7, 5.1);

vec3 oceanWaves(vec2 rest, float cellSize, OceanLayers layers) {
  vec4 fadeEnd = OCEAN_FADE_END * OCEAN_SHORTEST_WAVES;
  vec4 gains = layers.cascadeGains * (1.0 - smoothstep(OCEAN_FADE_START * OCEAN_SHORTEST_WAVES, fadeEnd, vec4(cellSize)));
  oceanVertexWarp = oceanWarp(rest);
  vec2 warped = rest + oceanVertexWarp;
  vec3 displacement = vec3(0.0, dot(gains * gains, oceanCascadeSetDown), 0.0);
#ifdef OCEAN_NEAR_RELIEF
  displacement += oceanNearRelief(rest, warped, cellSize, layers);
#endif
#ifdef OCEAN_TRAINS
  displacement += oceanTrainDisplacement(oceanSumTrains(rest, cellSize), layers.trainGain);
#endif
  // Distance removes cascades from the short end and a shore from the long end, so the loop covers only what is left.
  vec4 gone = step(gains, vec4(0.0));
  int end = OCEAN_CASCADES - int(gone.w * (1.0 + gone.z * (1.0 + gone.y)));
  vec4 shortUvs = oceanPairStep(OCEAN_SHORT_AXES, warped) + oceanShortOrigins;
  vec4 longUvs = oceanPairStep(OCEAN_LONG_AXES, warped) + oceanLongOrigins;
  vec4 us = vec4(shortUvs.xz, longUvs.xz);
  vec4 vs = vec4(shortUvs.yw, longUvs.yw);
  for (int cascade = int(dot(step(fadeEnd.xyz, vec3(cellSize)), vec3(1.0))); cascade < OCEAN_CASCADES; cascade++) {
    displacement += gains[cascade] * oceanReadCascade(vec2(us[cascade], vs[cascade]), cascade).value.xzy;
    if (cascade + 1 >= end) {
      break;
    }
  }
  return displacement;
}
