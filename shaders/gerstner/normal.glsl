// The normal of the gerstner style: scrolling normal maps, in the tangent frame of the trains' surface.

uniform sampler2D oceanDetail; // rg: slope, stored as the spectral style's is. b: height, likewise.
uniform vec4 oceanDetailTiles[3]; // Longest first. xy: the u axis over the length. zw: the coordinates of the origin.
uniform vec4 oceanDetailSlopes; // xy: standard deviation of the slope of layers 1 and 2. z: variance of all that is finer. w: layer 1's height over its stored value.

// src/rendering/styles/gerstnerStyle.ts supplies two constants of each layer:
// OCEAN_DETAIL_SPANS, its length times what a byte spans, and OCEAN_DETAIL_OCTAVES, log2 of its shortest wavelength.

// Below this cosine the view is so flat that the shift would tear the map apart.
const float OCEAN_LEAST_VIEW = 0.22;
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
  vec2 slope = oceanTrainSlope.xy + pixel.local.slope;
  vec3 normal = normalize(vec3(-slope.x, 1.0, -slope.y));
  // Gram-Schmidt: the world's x axis, less its part along the normal.
  vec3 tangent = (vec3(1.0, 0.0, 0.0) - normal * normal.x) * inversesqrt(1.0 - normal.x * normal.x);
  vec3 bitangent = cross(tangent, normal);
  vec3 toEye = oceanToEye(vec3(pixel.rest.x, oceanOrigin.z, pixel.rest.y));
  vec3 view = vec3(dot(toEye, tangent), dot(toEye, bitangent), dot(toEye, normal));

  vec4 slopes = oceanDetailSlopes;
  vec4 middle = oceanDetailTiles[1];
  // A raised point is seen nearer to the eye than the flat surface says, so the lookup moves that way, until the move is lost in a pixel.
  float heightSpan = slopes.w * oceanSaturate(4.0 - 8.0 * pixel.footprint);
  vec2 place = oceanDetailPlace(middle, pixel.warped);
  float height = 0.0;
  if (heightSpan > 0.0) {
    height = (texture(oceanDetail, place).b - 128.0 / 255.0) * heightSpan;
  }
  vec2 shifted = pixel.warped + view.xy * (height * oceanGerstnerShape.z / max(view.z, OCEAN_LEAST_VIEW));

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
  float variance = dot(gains * gains, lost) + slopes.z + 0.5 * oceanTrainSlope.z + pixel.local.slopeVariance;
  return OceanNormal(normalize(normal - tangent * detail.x - bitangent * detail.y), variance);
}
