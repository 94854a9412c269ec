// Each holds the slopes along x and z of two tiles. 0 to 255 spans 4.5 standard deviations each way, with zero at 128.
uniform sampler2D oceanShortSlopes;
uniform sampler2D oceanLongSlopes;
uniform sampler2D oceanRippleSlopes;

vec4 oceanTapSlopes(bool isRipple, vec2 place, float bias) {
  if (isRipple) {
    return texture(oceanRippleSlopes, place, bias);
  }
  return texture(oceanShortSlopes, place, bias);
}

// Reads each half of the footprint, or its middle where the texture's own filter does that.
vec4 oceanReadSlopes(bool isRipple, OceanPixel pixel, vec2 middle, vec2 toHalf) {
#ifdef OCEAN_PAIRED_TAPS
  return 0.5 * (oceanTapSlopes(isRipple, middle - toHalf, pixel.tapBias) + oceanTapSlopes(isRipple, middle + toHalf, pixel.tapBias));
#else
  return oceanTapSlopes(isRipple, middle, OCEAN_MIP_BIAS);
#endif
}
