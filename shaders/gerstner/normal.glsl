// The normal of the gerstner style: scrolling normal maps, in the tangent frame of the trains' surface.

uniform sampler2D oceanDetail; // rg: slope, stored as the spectral style's is. b: height, likewise.
uniform vec4 oceanDetailTiles[3]; // Longest first. xy: the u axis over the length. zw: the coordinates of the origin.

// src/rendering/styles/gerstnerStyle.ts supplies these constants:
// - OCEAN_DETAIL_SPANS: each layer's length, times what a byte spans.
// - OCEAN_DETAIL_OCTAVES: log2 of each layer's shortest wavelength.
// - OCEAN_DETAIL_SHARES: of the slope's standard deviation that the trains leave, in layers 1 and 2 and in all that is finer.

const float OCEAN_FAINTEST_VARIANCE = 0.0004;

struct OceanNormal {
  vec3 normal;
  float slopeVariance;
};

vec2 oceanDetailPlace(vec4 tile, vec2 warped) {
  return oceanTileStep(tile.xy, warped) + tile.zw;
}

// In world axes, over the tile's length and what a byte spans.
vec2 oceanDetailSlope(vec4 tile, vec2 place) {
  vec2 stored = texture(oceanDetail, place, OCEAN_MIP_BIAS).rg - 128.0 / 255.0;
  return oceanTileStep(vec2(tile.x, -tile.y), stored);
}

OceanNormal oceanNormal(OceanPixel pixel) {
  vec3 slopes = OCEAN_DETAIL_SHARES * oceanGerstnerShape.z;
  vec4 middle = oceanDetailTiles[1];
  // A raised point is seen nearer to the eye than the flat surface says, so the lookup moves that way, until the move is lost in a pixel.
  float nearness = oceanSaturate(4.0 - 8.0 * pixel.footprint);
  vec2 place = oceanDetailPlace(middle, pixel.warped);
  float height = 0.0;
  if (nearness > 0.0) {
    height = (texture(oceanDetail, place).b - 128.0 / 255.0) * nearness;
  }
  vec2 shifted = pixel.warped + oceanParallax.xy * height;

  vec2 gains = slopes.xy * vec2(pixel.local.bandGains.x, pixel.local.rippleGain);
  place = oceanDetailPlace(middle, shifted);
  vec2 detail = (gains.x * OCEAN_DETAIL_SPANS.y) * oceanDetailSlope(middle, place);
  // The finest layer serves near the camera. Further out, the longest stands in for the trains that have left the mesh.
  vec2 shortest = OCEAN_DETAIL_OCTAVES.yz;
  vec2 lost = clamp((log2(pixel.footprint) + OCEAN_MIP_BIAS - shortest) * 0.24 + 0.8, vec2(0.0), vec2(1.0));
  vec4 fine = oceanDetailTiles[2];
  place = oceanDetailPlace(fine, shifted);
  if (lost.y < 1.0) {
    detail += (gains.y * OCEAN_DETAIL_SPANS.z * min(8.0 - 8.0 * lost.y, 1.0)) * oceanDetailSlope(fine, place);
  }
  vec4 broad = oceanDetailTiles[0];
  place = oceanDetailPlace(broad, pixel.warped);
  if (oceanTrainSlope.z > OCEAN_FAINTEST_VARIANCE) {
    detail += (sqrt(oceanTrainSlope.z - OCEAN_FAINTEST_VARIANCE) * OCEAN_DETAIL_SPANS.x) * oceanDetailSlope(broad, place);
  }
  float variance = dot(gains * gains, lost) + slopes.z * slopes.z + 0.5 * oceanTrainSlope.z + pixel.local.slopeVariance;
  OceanTangentFrame frame = oceanTangentFrame(oceanTrainSlope.xy + pixel.local.slope);
  return OceanNormal(normalize(frame.normal - frame.tangent * detail.x - frame.bitangent * detail.y), variance);
}
