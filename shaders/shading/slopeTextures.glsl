// Each holds the slopes along x and z of two tiles. 0 to 255 spans 4.5 standard deviations each way, with zero at 128.
uniform sampler2D oceanShortSlopes;
uniform sampler2D oceanLongSlopes;
uniform sampler2D oceanRippleSlopes;

// Where to read a tile: in each half of the footprint, or in its middle where the texture's own filter does that.
vec4 oceanTapPlaces(OceanPixel pixel, vec4 tile) {
  vec2 middle = oceanTileCoordinates(tile, pixel.warped);
#ifdef OCEAN_PAIRED_TAPS
  vec2 offset = oceanTileStep(tile, pixel.tapOffset);
  return vec4(middle - offset, middle + offset);
#else
  return vec4(middle, middle);
#endif
}

vec4 oceanTapSlopes(bool isRipple, vec2 place, float bias) {
  if (isRipple) {
    return texture(oceanRippleSlopes, place, bias);
  }
  return texture(oceanShortSlopes, place, bias);
}

vec4 oceanReadSlopes(bool isRipple, OceanPixel pixel, vec4 places) {
#ifdef OCEAN_PAIRED_TAPS
  return 0.5 * (oceanTapSlopes(isRipple, places.xy, pixel.tapBias) + oceanTapSlopes(isRipple, places.zw, pixel.tapBias));
#else
  return oceanTapSlopes(isRipple, places.xy, pixel.mipBias);
#endif
}
