// The surface of the gerstner style: trains alone.

vec3 oceanWaves(vec2 rest, float cellSize, OceanLocal local) {
  OceanTrains trains = oceanSumTrains(rest, cellSize);
  vec3 ambient = oceanAmbientLight();
  oceanTrainSlope = vec4(local.trainGain * trains.slope, local.trainGain * local.trainGain * trains.lostVariance, ambient.r);
  oceanTrainStrain = vec4(local.trainGain * trains.compression, oceanWarp(rest));
  OceanTangentFrame frame = oceanTangentFrame(local.trainGain * trains.slope);
  vec3 toEye = oceanToEye(vec3(rest.x, oceanOrigin.z, rest.y));
  // Below this cosine the view is so flat that parallax would tear the map apart.
  float leastView = 0.22;
  float reach = oceanGerstnerShape.w / max(dot(toEye, frame.normal), leastView);
  oceanParallax = vec4(reach * oceanTileStep(oceanDetailWind.xy, vec2(dot(toEye, frame.tangent), dot(toEye, frame.bitangent))), ambient.gb);
  return local.trainGain * (trains.displacement + vec3(0.0, local.trainGain * oceanTrainTotals.y, 0.0));
}
