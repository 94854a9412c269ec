// Each holds the slopes along x and z of two tiles. 0 to 255 spans 4.5 standard deviations each way, with zero at 128.
uniform sampler2D oceanShortSlopes;
uniform sampler2D oceanLongSlopes;
uniform sampler2D oceanRippleSlopes;

const int OCEAN_SHORT = 0;
const int OCEAN_LONG = 1;
const int OCEAN_RIPPLE = 2;

// An anisotropic filter has to find its own mip level. A plain one is quicker when it is told.
vec4 oceanTapSlopes(int pair, vec2 place, float level) {
#ifdef OCEAN_ANISOTROPIC
  if (pair == OCEAN_SHORT) {
    return texture(oceanShortSlopes, place, OCEAN_MIP_BIAS);
  }
  if (pair == OCEAN_LONG) {
    return texture(oceanLongSlopes, place, OCEAN_MIP_BIAS);
  }
  return texture(oceanRippleSlopes, place, OCEAN_MIP_BIAS);
#else
  if (pair == OCEAN_SHORT) {
    return textureLod(oceanShortSlopes, place, level);
  }
  if (pair == OCEAN_LONG) {
    return textureLod(oceanLongSlopes, place, level);
  }
  return textureLod(oceanRippleSlopes, place, level);
#endif
}

// Reads each half of the footprint, or else its middle.
vec4 oceanReadSlopes(int pair, vec2 middle, vec2 toHalf, float level) {
#ifdef OCEAN_PAIRED_TAPS
  return 0.5 * (oceanTapSlopes(pair, middle - toHalf, level) + oceanTapSlopes(pair, middle + toHalf, level));
#else
  return oceanTapSlopes(pair, middle, level);
#endif
}
