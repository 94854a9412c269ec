// The twin of normal.glsl. Edit that file, then run "npm run twins".
// The normal of the gerstner style: scrolling normal maps, in the tangent frame of the trains' surface.

var oceanDetail: texture_2d<f32>;
var oceanDetailSampler: sampler; // rg: slope, stored as the spectral style's is. b: height, likewise.
uniform oceanDetailTiles: array<vec4f, 3>; // Longest first. xy: the u axis over the length. zw: the coordinates of the origin.
uniform oceanDetailSlopes: vec4f; // xy: standard deviation of the slope of layers 1 and 2. z: variance of all that is finer. w: layer 1's height over its stored value.

// src/rendering/styles/gerstnerStyle.ts supplies two constants of each layer:
// OCEAN_DETAIL_SPANS, its length times what a byte spans, and OCEAN_DETAIL_OCTAVES, log2 of its shortest wavelength.

// Below this cosine the view is so flat that the shift would tear the map apart.
const OCEAN_LEAST_VIEW: f32 = 0.22;
const OCEAN_FAINTEST_VARIANCE: f32 = 0.0004;

struct OceanNormal {
  normal: vec3f,
  slopeVariance: f32,
}

fn oceanDetailPlace(tile: vec4f, warped: vec2f) -> vec2f {
  return oceanTileStep(tile.xy, warped) + tile.zw;
}

// In world axes, over the tile's length and what a byte spans.
fn oceanDetailSlope(tile: vec4f, place: vec2f) -> vec2f {
  var stored: vec2f = textureSampleBias(oceanDetail, oceanDetailSampler, place, OCEAN_MIP_BIAS).rg - 128.0 / 255.0;
  return oceanTileStep(vec2f(tile.x, -tile.y), stored);
}

fn oceanNormal(pixel: OceanPixel) -> OceanNormal {
  var slope: vec2f = fragmentInputs.oceanTrainSlope.xy + pixel.local.slope;
  var normal: vec3f = normalize(vec3f(-slope.x, 1.0, -slope.y));
  // Gram-Schmidt: the world's x axis, less its part along the normal.
  var tangent: vec3f = (vec3f(1.0, 0.0, 0.0) - normal * normal.x) * inverseSqrt(1.0 - normal.x * normal.x);
  var bitangent: vec3f = cross(tangent, normal);
  var toEye: vec3f = oceanToEye(vec3f(pixel.rest.x, uniforms.oceanOrigin.z, pixel.rest.y));
  var view: vec3f = vec3f(dot(toEye, tangent), dot(toEye, bitangent), dot(toEye, normal));

  var slopes: vec4f = uniforms.oceanDetailSlopes;
  var middle: vec4f = uniforms.oceanDetailTiles[1];
  // A raised point is seen nearer to the eye than the flat surface says, so the lookup moves that way, until the move is lost in a pixel.
  var heightSpan: f32 = slopes.w * oceanSaturate(4.0 - 8.0 * pixel.footprint);
  var place: vec2f = oceanDetailPlace(middle, pixel.warped);
  var height: f32 = 0.0;
  if (heightSpan > 0.0) {
    height = (textureSample(oceanDetail, oceanDetailSampler, place).b - 128.0 / 255.0) * heightSpan;
  }
  var shifted: vec2f = pixel.warped + view.xy * (height * uniforms.oceanGerstnerShape.z / oceanMax1(view.z, OCEAN_LEAST_VIEW));

  var gains: vec2f = slopes.xy * vec2f(pixel.local.bandGains.x, pixel.local.rippleGain);
  place = oceanDetailPlace(middle, shifted);
  var detail: vec2f = (gains.x * OCEAN_DETAIL_SPANS.y) * oceanDetailSlope(middle, place);
  // The finest layer serves near the camera. Further out, the longest stands in for the trains that have left the mesh.
  var shortest: vec2f = OCEAN_DETAIL_OCTAVES.yz;
  var lost: vec2f = oceanClamp2((log2(pixel.footprint) + OCEAN_MIP_BIAS - shortest) * 0.24 + 0.8, vec2f(0.0), vec2f(1.0));
  var fine: vec4f = uniforms.oceanDetailTiles[2];
  place = oceanDetailPlace(fine, shifted);
  if (lost.y < 1.0) {
    detail += (gains.y * OCEAN_DETAIL_SPANS.z * oceanMin1(8.0 - 8.0 * lost.y, 1.0)) * oceanDetailSlope(fine, place);
  }
  var broad: vec4f = uniforms.oceanDetailTiles[0];
  place = oceanDetailPlace(broad, pixel.warped);
  if (fragmentInputs.oceanTrainSlope.z > OCEAN_FAINTEST_VARIANCE) {
    detail += (sqrt(fragmentInputs.oceanTrainSlope.z - OCEAN_FAINTEST_VARIANCE) * OCEAN_DETAIL_SPANS.x) * oceanDetailSlope(broad, place);
  }
  var variance: f32 = dot(gains * gains, lost) + slopes.z + 0.5 * fragmentInputs.oceanTrainSlope.z + pixel.local.slopeVariance;
  return OceanNormal(normalize(normal - tangent * detail.x - bitangent * detail.y), variance);
}
