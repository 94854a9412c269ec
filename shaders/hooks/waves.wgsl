// The twin of waves.glsl. Edit that file, then run "npm run twins".
// The spectral sea, exactly as src/model/surface/surfaceProbe.ts defines it, less the waves too short for the mesh.
// The lighter styles replace this.

uniform oceanBandSetDown: vec4f;

fn oceanWaves(rest: vec2f, cellSize: f32, local: OceanLocal) -> vec3f {
  // The cell sizes over which each band leaves the geometry. Its shortest waves are the weakest, so it stays a little past the point where they alias.
  var fadeStart: vec4f = 0.62 * OCEAN_SHORTEST_WAVES;
  var fadeEnd: vec4f = vec4f(1.7, 1.7, 1.7, 5.1) * OCEAN_SHORTEST_WAVES;
  var gains: vec4f = local.bandGains * (1.0 - oceanSmoothstep4(fadeStart, fadeEnd, vec4f(cellSize)));
  var warp: vec2f = oceanWarp(rest);
#ifdef OCEAN_FROM_VERTICES
  var around: OceanSurroundings = oceanSurroundings(rest, warp, oceanAmbientLight());
  vertexOutputs.oceanVertexPlaces = vec4f(warp, around.foamPlace);
  vertexOutputs.oceanVertexAmbient = vec4f(around.ambient, 0.0);
#endif
  var warped: vec2f = rest + warp;
  var displacement: vec3f = vec3f(0.0, dot(gains * gains, uniforms.oceanBandSetDown), 0.0);
#ifdef OCEAN_TRAINS
  displacement += local.trainGain * (oceanSumTrains(rest, cellSize).displacement + vec3f(0.0, local.trainGain * uniforms.oceanTrainTotals.y, 0.0));
#endif
  // Distance removes bands from the short end and a shore from the long end, so the loop covers only what is left.
  var gone: vec4f = step(gains, vec4f(0.0));
  var end: i32 = 4 - i32(gone.w * (1.0 + gone.z * (1.0 + gone.y)));
  var shortPlaces: vec4f = oceanPairStep(OCEAN_SHORT_AXES, warped) + uniforms.oceanTileOrigins[0];
  var longPlaces: vec4f = oceanPairStep(OCEAN_LONG_AXES, warped) + uniforms.oceanTileOrigins[1];
  for (var band: i32 = i32(dot(step(fadeEnd.xyz, vec3f(cellSize)), vec3f(1.0))); band < 4; band++) {
    var only: vec4f = step(abs(vec4f(0.0, 1.0, 2.0, 3.0) - f32(band)), vec4f(0.5));
    var place: vec2f = vec2f(dot(only, vec4f(shortPlaces.xz, longPlaces.xz)), dot(only, vec4f(shortPlaces.yw, longPlaces.yw)));
    displacement += dot(only, gains) * oceanReadTile(oceanAtlas, 64.0 * place, 64 * band, 63).value.xzy;
    if (band + 1 >= end) {
      break;
    }
  }
  return displacement;
}
