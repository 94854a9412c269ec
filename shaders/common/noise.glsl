// Periodic. r: a connected net, for the lace of old foam. g: the lumps of fresh foam. b and a: two smooth fractal fields.
// Each channel's values are spread about evenly from 0 to 1.
uniform sampler2D oceanNoise;

const int OCEAN_NOISE_TEXELS;
// The most taps that a pattern gets.
const int OCEAN_PATTERN_TAPS;

// `axis` is the u axis that took the footprint's position to `uv`, as for oceanTileStep.
vec4 oceanReadNoise(vec2 uv, vec2 axis, OceanTaps taps, float bias) {
  float mipLevel = taps.octave + log2(length(axis) * float(OCEAN_NOISE_TEXELS)) + bias;
  return oceanReadTaps(oceanNoise, uv, oceanTileStep(axis, taps.stride), mipLevel, taps.count);
}

// Centred on zero. It takes derivatives, so no branch may hold it.
vec4 oceanSignedNoise(vec2 uv) {
#ifdef OCEAN_FILTERED_PATTERNS
  return oceanReadNoise(uv, vec2(1.0, 0.0), oceanTapsFor(oceanFootprintOf(uv), OCEAN_PATTERN_TAPS), 0.0) - 0.5;
#else
  return texture(oceanNoise, uv) - 0.5;
#endif
}
