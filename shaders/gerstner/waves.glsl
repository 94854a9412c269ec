// The surface of the gerstner style: trains alone. They are summed once a vertex, and a pixel only interpolates the result.

varying vec2 oceanTrainSlope;
varying float oceanLostTrainVariance; // Of the trains that have left the mesh.
varying vec2 oceanTrainCompression; // Now, and a moment ago.

vec3 oceanGerstnerWaves(vec2 rest, float cellSize, OceanLayers layers) {
  OceanTrains trains = oceanSumTrains(rest, cellSize);
  float gain = layers.trainGain;
  oceanVertexWarp = oceanWarp(rest);
  oceanTrainSlope = gain * trains.slope;
  oceanLostTrainVariance = gain * gain * trains.lostVariance;
  oceanTrainCompression = gain * trains.compression;
  return oceanTrainDisplacement(trains, gain);
}

// Whitecaps with no history: foam is on the crests that are steep now, and behind those that were a moment ago.
vec3 oceanGerstnerWhitecaps(vec2 uv, OceanTaps taps) {
  vec2 compression = oceanTrainCompression;
  vec2 breaking = clamp((compression - oceanBreakingOnset) / (oceanBreakingFull - oceanBreakingOnset) + vec2(0.0, 0.3), 0.0, 1.0);
  return vec3(0.6 * breaking.x, max(breaking.x, 0.8 * breaking.y), compression.x);
}
