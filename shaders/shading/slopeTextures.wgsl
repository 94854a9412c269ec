// The twin of slopeTextures.glsl. Edit that file, then run "npm run twins".
// Each holds the slopes along x and z of two tiles. 0 to 255 spans 4.5 standard deviations each way, with zero at 128.
var oceanShortSlopes: texture_2d<f32>;
var oceanShortSlopesSampler: sampler;
var oceanLongSlopes: texture_2d<f32>;
var oceanLongSlopesSampler: sampler;
var oceanRippleSlopes: texture_2d<f32>;
var oceanRippleSlopesSampler: sampler;

const OCEAN_SHORT: i32 = 0;
const OCEAN_LONG: i32 = 1;
const OCEAN_RIPPLE: i32 = 2;

// An anisotropic filter has to find its own mip level. A plain one is quicker when it is told.
fn oceanTapSlopes(pair: i32, place: vec2f, level: f32) -> vec4f {
#ifdef OCEAN_ANISOTROPIC
  if (pair == OCEAN_SHORT) {
    return textureSampleBias(oceanShortSlopes, oceanShortSlopesSampler, place, OCEAN_MIP_BIAS);
  }
  if (pair == OCEAN_LONG) {
    return textureSampleBias(oceanLongSlopes, oceanLongSlopesSampler, place, OCEAN_MIP_BIAS);
  }
  return textureSampleBias(oceanRippleSlopes, oceanRippleSlopesSampler, place, OCEAN_MIP_BIAS);
#else
  if (pair == OCEAN_SHORT) {
    return textureSampleLevel(oceanShortSlopes, oceanShortSlopesSampler, place, level);
  }
  if (pair == OCEAN_LONG) {
    return textureSampleLevel(oceanLongSlopes, oceanLongSlopesSampler, place, level);
  }
  return textureSampleLevel(oceanRippleSlopes, oceanRippleSlopesSampler, place, level);
#endif
}

// Reads each half of the footprint, or else its middle.
fn oceanReadSlopes(pair: i32, middle: vec2f, toHalf: vec2f, level: f32) -> vec4f {
#ifdef OCEAN_PAIRED_TAPS
  return 0.5 * (oceanTapSlopes(pair, middle - toHalf, level) + oceanTapSlopes(pair, middle + toHalf, level));
#else
  return oceanTapSlopes(pair, middle, level);
#endif
}
