// The twin of normal.glsl. Edit that file, then run "npm run twins".
// The normal of the gerstner style: scrolling normal maps, in the tangent frame of the trains' surface.

var oceanDetail: texture_2d<f32>;
var oceanDetailSampler: sampler; // rg: slope, stored as the spectral style's is. b: height, likewise.
uniform oceanDetailTiles: array<vec4f, 3>; // Longest first. xy: the u axis over the length. zw: the coordinates of the origin.

// src/rendering/styles/gerstnerStyle.ts supplies these constants:
// - OCEAN_DETAIL_SPANS: each layer's length, times what a byte spans.
// - OCEAN_DETAIL_OCTAVES: log2 of each layer's shortest wavelength.
// - OCEAN_DETAIL_SHARES: of the slope's standard deviation that the trains leave, in layers 1 and 2 and in all that is finer.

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
  var slopes: vec3f = OCEAN_DETAIL_SHARES * uniforms.oceanGerstnerShape.z;
  var middle: vec4f = uniforms.oceanDetailTiles[1];
  // A raised point is seen nearer to the eye than the flat surface says, so the lookup moves that way, until the move is lost in a pixel.
  var nearness: f32 = oceanSaturate(4.0 - 8.0 * pixel.footprint);
  var place: vec2f = oceanDetailPlace(middle, pixel.warped);
  var height: f32 = 0.0;
  if (nearness > 0.0) {
    height = (textureSample(oceanDetail, oceanDetailSampler, place).b - 128.0 / 255.0) * nearness;
  }
  var shifted: vec2f = pixel.warped + fragmentInputs.oceanParallax.xy * height;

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
  var variance: f32 = dot(gains * gains, lost) + slopes.z * slopes.z + 0.5 * fragmentInputs.oceanTrainSlope.z + pixel.local.slopeVariance;
  var frame: OceanTangentFrame = oceanTangentFrame(fragmentInputs.oceanTrainSlope.xy + pixel.local.slope);
  return OceanNormal(normalize(frame.normal - frame.tangent * detail.x - frame.bitangent * detail.y), variance);
}
