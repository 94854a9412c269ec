// The spectral sea's whitecaps. The gerstner style replaces oceanWhitecaps.

uniform sampler2D oceanFoamHistory; // r: freshly broken water. g: foam that lingers. b: compression, from -0.5 to 0.5.

const int OCEAN_FOAM_TEXELS;

// Returns fresh foam, lingering foam and compression.
vec3 oceanWhitecaps(vec2 uv, OceanTaps taps) {
  float mipLevel = taps.octave + log2(length(OCEAN_FOAM_AXIS) * float(OCEAN_FOAM_TEXELS)) - 1.0;
  return oceanReadTaps(oceanFoamHistory, uv, oceanTileStep(OCEAN_FOAM_AXIS, taps.stride), mipLevel, taps.count).rgb - vec3(0.0, 0.0, 0.5);
}
