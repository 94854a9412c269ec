// The twin of slopeTextures.glsl. Edit that file, then run "npm run twins".
// Each holds the slopes along x and z of two tiles. 0 to 255 spans 4.5 standard deviations each way, with zero at 128.
var oceanShortSlopes: texture_2d<f32>;
var oceanShortSlopesSampler: sampler;
var oceanLongSlopes: texture_2d<f32>;
var oceanLongSlopesSampler: sampler;
var oceanRippleSlopes: texture_2d<f32>;
var oceanRippleSlopesSampler: sampler;

fn oceanTapSlopes(isRipple: bool, place: vec2f, bias: f32) -> vec4f {
  if (isRipple) {
    return textureSampleBias(oceanRippleSlopes, oceanRippleSlopesSampler, place, bias);
  }
  return textureSampleBias(oceanShortSlopes, oceanShortSlopesSampler, place, bias);
}

// Reads each half of the footprint, or its middle where the texture's own filter does that.
fn oceanReadSlopes(isRipple: bool, pixel: OceanPixel, middle: vec2f, toHalf: vec2f) -> vec4f {
#ifdef OCEAN_PAIRED_TAPS
  return 0.5 * (oceanTapSlopes(isRipple, middle - toHalf, pixel.tapBias) + oceanTapSlopes(isRipple, middle + toHalf, pixel.tapBias));
#else
  return oceanTapSlopes(isRipple, middle, OCEAN_MIP_BIAS);
#endif
}
