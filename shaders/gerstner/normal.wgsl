// The twin of normal.glsl. Edit that file, then run "npm run twins".
// The normal of the gerstner style: three layers of a scrolling normal map, longest first, in the tangent frame of the trains' surface.

var oceanDetail: texture_2d<f32>;
var oceanDetailSampler: sampler; // rg: slope, stored as the spectral style's is. b: height, likewise.
uniform oceanDetailOrigins: vec4f; // The coordinates of the origin on layers 1 and 2.

// src/rendering/styles/detailLayers.ts supplies these constants:
// - OCEAN_DETAIL_AXES: the u axes of layers 1 and 2 in the wind's frame, over their lengths. Layer 0 runs with the wind.
// - OCEAN_DETAIL_LENGTHS: of each layer, in metres.
// - OCEAN_DETAIL_SPANS: those, times what a byte spans.
// - OCEAN_DETAIL_OCTAVES: log2 of each layer's shortest wavelength.
// - OCEAN_DETAIL_TEXELS: log2 of the width of its texels.
// - OCEAN_DETAIL_SHARES: of the slope's standard deviation that the trains leave, in layers 1 and 2 and in all that is finer.

struct OceanNormal {
  normal: vec3f,
  slopeVariance: f32,
}

// In the wind's frame, over the layer's length and what a byte spans.
fn oceanDetailSlope(axis: vec2f, place: vec2f, level: f32) -> vec2f {
  return oceanTileStep(vec2f(axis.x, -axis.y), textureSampleLevel(oceanDetail, oceanDetailSampler, place, level).rg - 128.0 / 255.0);
}

fn oceanNormal(pixel: OceanPixel) -> OceanNormal {
  var slopes: vec3f = OCEAN_DETAIL_SHARES * uniforms.oceanGerstnerShape.z;
  var wind: vec4f = uniforms.oceanDetailWind;
  var origins: vec4f = uniforms.oceanDetailOrigins;
  var place: vec2f = oceanTileStep(wind.xy, pixel.warped);
  var octave: f32 = log2(pixel.footprint) + OCEAN_MIP_BIAS;
  var levels: vec3f = octave - OCEAN_DETAIL_TEXELS;

  // A raised point is seen nearer to the eye than the flat surface says, so the lookup moves that way, until the move is lost in a pixel.
  var nearness: f32 = oceanSaturate(4.0 - 8.0 * pixel.footprint);
  var height: f32 = 0.0;
  if (nearness > 0.0) {
    height = (textureSampleLevel(oceanDetail, oceanDetailSampler, oceanTileStep(OCEAN_DETAIL_AXES.xy, place) + origins.xy, levels.y - OCEAN_MIP_BIAS).b - 128.0 / 255.0) * nearness;
  }
  var places: vec4f = oceanPairStep(OCEAN_DETAIL_AXES, place + fragmentInputs.oceanParallax.xy * height) + origins;

  var gains: vec2f = slopes.xy * vec2f(pixel.local.bandGains.x, pixel.local.rippleGain);
  var detail: vec2f = (gains.x * OCEAN_DETAIL_SPANS.y) * oceanDetailSlope(OCEAN_DETAIL_AXES.xy, places.xy, levels.y);
  // The finest layer serves near the camera. Further out, the longest stands in for the trains that have left the mesh.
  var shortest: vec2f = OCEAN_DETAIL_OCTAVES.yz;
  var lost: vec2f = oceanClamp2((octave - shortest) * 0.24 + 0.8, vec2f(0.0), vec2f(1.0));
  if (lost.y < 1.0) {
    detail += (gains.y * OCEAN_DETAIL_SPANS.z * oceanMin1(8.0 - 8.0 * lost.y, 1.0)) * oceanDetailSlope(OCEAN_DETAIL_AXES.zw, places.zw, levels.z);
  }
  var faintestVariance: f32 = 0.0004;
  if (fragmentInputs.oceanTrainSlope.z > faintestVariance) {
    var stored: vec2f = textureSampleLevel(oceanDetail, oceanDetailSampler, place * (1.0 / OCEAN_DETAIL_LENGTHS.x) + wind.zw, levels.x).rg - 128.0 / 255.0;
    detail += (sqrt(fragmentInputs.oceanTrainSlope.z - faintestVariance) * (OCEAN_DETAIL_SPANS.x / OCEAN_DETAIL_LENGTHS.x)) * stored;
  }
  detail = oceanTileStep(vec2f(wind.x, -wind.y), detail);
  var variance: f32 = dot(gains * gains, lost) + slopes.z * slopes.z + 0.5 * fragmentInputs.oceanTrainSlope.z + pixel.local.slopeVariance;
  var frame: OceanTangentFrame = oceanTangentFrame(fragmentInputs.oceanTrainSlope.xy + pixel.local.slope);
  return OceanNormal(normalize(frame.normal - frame.tangent * detail.x - frame.bitangent * detail.y), variance);
}
