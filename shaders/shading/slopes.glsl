// Each slice holds the slopes along x and z of two tiles. 0 to 1 spans OCEAN_SLOPE_SPAN standard deviations, about OCEAN_BYTE_ZERO.
uniform sampler2DArray oceanSlopes;

const int OCEAN_SHORT_SLICE = 0;
const int OCEAN_LONG_SLICE = 1;
const int OCEAN_RIPPLE_SLICE = 2;
const float OCEAN_SLOPE_SPAN;
const int OCEAN_SLOPE_TEXELS;
// The most taps for the two long cascades. The other tiles get OCEAN_ANISOTROPY.
const int OCEAN_LONG_TAPS;

// In standard deviations. `axis` is the u axis that took the footprint's position to `uv`.
vec4 oceanReadSlopes(int slice, vec2 uv, vec2 axis, OceanTaps taps, float bias) {
  float mipLevel = taps.octave + log2(length(axis) * float(OCEAN_SLOPE_TEXELS)) + bias;
#ifdef OCEAN_ANISOTROPIC
  vec2 stride = oceanTileStep(axis, taps.stride);
  vec2 first = uv - stride * (0.5 * float(taps.count - 1));
  vec4 sum = vec4(0.0);
  for (int tap = 0; tap < OCEAN_ANISOTROPY; tap++) {
    sum += textureLod(oceanSlopes, vec3(first + stride * float(tap), slice), mipLevel);
    if (tap + 1 >= taps.count) {
      break;
    }
  }
  vec4 stored = sum / float(taps.count);
#else
  vec4 stored = textureLod(oceanSlopes, vec3(uv, slice), mipLevel);
#endif
  return OCEAN_SLOPE_SPAN * (stored - OCEAN_BYTE_ZERO);
}
