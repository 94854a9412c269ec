// The twin of atlas.glsl. Edit that file, then run "npm run twins".
// The model's own numbers. Rows 0 to 255 hold the four bands, 64 rows each: displacement along x and z, height, vertical velocity.
// Below them are the Gerstner trains, three texels each and sixteen a row.
var oceanAtlas: texture_2d<f32>;
