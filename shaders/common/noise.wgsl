// The twin of noise.glsl. Edit that file, then run "npm run twins".
// Periodic, 512 texels a side. r: the lace of old foam. g: the clumps of fresh foam. b and a: two smooth fractal fields.
// Each channel's values are spread about evenly from 0 to 1.
var oceanNoise: texture_2d<f32>;
var oceanNoiseSampler: sampler;
