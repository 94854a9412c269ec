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

vec4 oceanReadShortSlopes(OceanPixel pixel, vec4 places) {
  vec2 first = places.xy;
#ifdef OCEAN_PAIRED_TAPS
  vec2 second = places.zw;
  return 0.5 * (texture(oceanShortSlopes, first, pixel.tapBias) + texture(oceanShortSlopes, second, pixel.tapBias));
#else
  return texture(oceanShortSlopes, first, pixel.mipBias);
#endif
}

vec4 oceanReadRippleSlopes(OceanPixel pixel, vec4 places) {
  vec2 first = places.xy;
#ifdef OCEAN_PAIRED_TAPS
  vec2 second = places.zw;
  return 0.5 * (texture(oceanRippleSlopes, first, pixel.tapBias) + texture(oceanRippleSlopes, second, pixel.tapBias));
#else
  return texture(oceanRippleSlopes, first, pixel.mipBias);
#endif
}
