// The twin of slopeTextures.glsl. Edit that file, then run "npm run twins".
// Each holds the slopes along x and z of two tiles. 0 to 255 spans 4.5 standard deviations each way, with zero at 128.
var oceanShortSlopes: texture_2d<f32>;
var oceanShortSlopesSampler: sampler;
var oceanLongSlopes: texture_2d<f32>;
var oceanLongSlopesSampler: sampler;
var oceanRippleSlopes: texture_2d<f32>;
var oceanRippleSlopesSampler: sampler;

// Where to read a tile: in each half of the footprint, or in its middle where the texture's own filter does that.
fn oceanTapPlaces(pixel: OceanPixel, tile: vec4f) -> vec4f {
  var middle: vec2f = oceanTileCoordinates(tile, pixel.warped);
#ifdef OCEAN_PAIRED_TAPS
  var offset: vec2f = oceanTileStep(tile, pixel.tapOffset);
  return vec4f(middle - offset, middle + offset);
#else
  return vec4f(middle, middle);
#endif
}

fn oceanTapSlopes(isRipple: bool, place: vec2f, bias: f32) -> vec4f {
  if (isRipple) {
    return textureSampleBias(oceanRippleSlopes, oceanRippleSlopesSampler, place, bias);
  }
  return textureSampleBias(oceanShortSlopes, oceanShortSlopesSampler, place, bias);
}

fn oceanReadSlopes(isRipple: bool, pixel: OceanPixel, places: vec4f) -> vec4f {
#ifdef OCEAN_PAIRED_TAPS
  return 0.5 * (oceanTapSlopes(isRipple, places.xy, pixel.tapBias) + oceanTapSlopes(isRipple, places.zw, pixel.tapBias));
#else
  return oceanTapSlopes(isRipple, places.xy, pixel.mipBias);
#endif
}
