// Periodic, 512 texels a side. r: the lace of old foam. g: the clumps of fresh foam. b and a: two smooth fractal fields.
// Each channel's values are spread about evenly from 0 to 1.
uniform sampler2D oceanNoise;
