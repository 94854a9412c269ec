// The surface of the gerstner style: trains alone.

vec3 oceanWaves(vec2 rest, float cellSize, OceanLocal local) {
  OceanTrains trains = oceanSumTrains(rest, cellSize);
  oceanTrainSlope = vec4(local.trainGain * trains.slope, local.trainGain * local.trainGain * trains.lostVariance, 0.0);
  oceanTrainStrain = vec4(local.trainGain * trains.compression, oceanWarp(rest));
  return local.trainGain * (trains.displacement + vec3(0.0, local.trainGain * oceanTrainTotals.y, 0.0));
}
