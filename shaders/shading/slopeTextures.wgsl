// The twin of slopeTextures.glsl. Edit that file, then run "npm run twins".
// Each holds the slopes along x and z of two tiles. 0 to 255 spans 4.5 standard deviations each way, with zero at 128.
var oceanShortSlopes: texture_2d<f32>;
var oceanShortSlopesSampler: sampler;
var oceanLongSlopes: texture_2d<f32>;
var oceanLongSlopesSampler: sampler;
var oceanRippleSlopes: texture_2d<f32>;
var oceanRippleSlopesSampler: sampler;
