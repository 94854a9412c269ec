// The twin of waves.glsl. Edit that file, then run "npm run twins".
// The surface of the gerstner style: trains alone.

fn oceanWaves(rest: vec2f, cellSize: f32, local: OceanLocal) -> vec3f {
  var trains: OceanTrains = oceanSumTrains(rest, cellSize);
  var ambient: vec3f = oceanAmbientLight();
  vertexOutputs.oceanTrainSlope = vec4f(local.trainGain * trains.slope, local.trainGain * local.trainGain * trains.lostVariance, ambient.r);
  vertexOutputs.oceanTrainStrain = vec4f(local.trainGain * trains.compression, oceanWarp(rest));
  var frame: OceanTangentFrame = oceanTangentFrame(local.trainGain * trains.slope);
  var toEye: vec3f = oceanToEye(vec3f(rest.x, uniforms.oceanOrigin.z, rest.y));
  // Below this cosine the view is so flat that parallax would tear the map apart.
  var leastView: f32 = 0.22;
  var reach: f32 = uniforms.oceanGerstnerShape.w / oceanMax1(dot(toEye, frame.normal), leastView);
  vertexOutputs.oceanParallax = vec4f(reach * oceanTileStep(uniforms.oceanDetailWind.xy, vec2f(dot(toEye, frame.tangent), dot(toEye, frame.bitangent))), ambient.gb);
  return local.trainGain * (trains.displacement + vec3f(0.0, local.trainGain * uniforms.oceanTrainTotals.y, 0.0));
}
