// The model's own numbers. The four cascades come first, one under another: displacement along x and z, height, vertical velocity.
// Below them are the Gerstner trains, three texels each and sixteen a row.
uniform highp sampler2D oceanAtlas;

const int OCEAN_CASCADES = 4;
const int OCEAN_CASCADE_TEXELS;

OceanSpline oceanReadCascade(vec2 uv, int cascade) {
  return oceanReadTile(oceanAtlas, float(OCEAN_CASCADE_TEXELS) * uv, OCEAN_CASCADE_TEXELS * cascade, OCEAN_CASCADE_TEXELS - 1);
}
