// The twin of waves.glsl. Edit that file, then run "npm run twins".
// The surface of the gerstner style: trains alone.

fn oceanWaves(rest: vec2f, cellSize: f32, local: OceanLocal) -> vec3f {
  var trains: OceanTrains = oceanSumTrains(rest, cellSize);
  vertexOutputs.oceanTrainSlope = vec4f(local.trainGain * trains.slope, local.trainGain * local.trainGain * trains.lostVariance, 0.0);
  vertexOutputs.oceanTrainStrain = vec4f(local.trainGain * trains.compression, oceanWarp(rest));
  return local.trainGain * (trains.displacement + vec3f(0.0, local.trainGain * uniforms.oceanTrainTotals.y, 0.0));
}
