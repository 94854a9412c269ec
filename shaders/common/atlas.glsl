// The model's own numbers. Rows 0 to 255 hold the four bands, 64 rows each: displacement along x and z, height, vertical velocity.
// Below them are the Gerstner trains, three texels each and sixteen a row.
uniform highp sampler2D oceanAtlas;
