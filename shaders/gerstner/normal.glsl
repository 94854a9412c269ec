// The normal of the gerstner style: three layers of a scrolling normal map, longest first, in the tangent frame of the trains' surface.

uniform sampler2D oceanDetail; // rg: slope, stored as the spectral style's is. b: height, likewise.
uniform vec4 oceanDetailOrigins; // The coordinates of the origin on layers 1 and 2.

// src/rendering/styles/detailLayers.ts supplies these constants:
// - OCEAN_DETAIL_AXES: the u axes of layers 1 and 2 in the wind's frame, over their lengths. Layer 0 runs with the wind.
// - OCEAN_DETAIL_LENGTHS: of each layer, in metres.
// - OCEAN_DETAIL_SPANS: those, times what a byte spans.
// - OCEAN_DETAIL_OCTAVES: log2 of each layer's shortest wavelength.
// - OCEAN_DETAIL_TEXELS: log2 of the width of its texels.
// - OCEAN_DETAIL_SHARES: of the slope's standard deviation that the trains leave, in layers 1 and 2 and in all that is finer.

struct OceanNormal {
  vec3 normal;
  float slopeVariance;
};

// In the wind's frame, over the layer's length and what a byte spans.
vec2 oceanDetailSlope(vec2 axis, vec2 place, float level) {
  return oceanTileStep(vec2(axis.x, -axis.y), textureLod(oceanDetail, place, level).rg - 128.0 / 255.0);
}

OceanNormal oceanNormal(OceanPixel pixel) {
  vec3 slopes = OCEAN_DETAIL_SHARES * oceanGerstnerShape.z;
  vec4 wind = oceanDetailWind;
  vec4 origins = oceanDetailOrigins;
  vec2 place = oceanTileStep(wind.xy, pixel.warped);
  float octave = log2(pixel.footprint) + OCEAN_MIP_BIAS;
  vec3 levels = octave - OCEAN_DETAIL_TEXELS;

  // A raised point is seen nearer to the eye than the flat surface says, so the lookup moves that way, until the move is lost in a pixel.
  float nearness = oceanSaturate(4.0 - 8.0 * pixel.footprint);
  float height = 0.0;
  if (nearness > 0.0) {
    height = (textureLod(oceanDetail, oceanTileStep(OCEAN_DETAIL_AXES.xy, place) + origins.xy, levels.y - OCEAN_MIP_BIAS).b - 128.0 / 255.0) * nearness;
  }
  vec4 places = oceanPairStep(OCEAN_DETAIL_AXES, place + oceanParallax.xy * height) + origins;

  vec2 gains = slopes.xy * vec2(pixel.local.bandGains.x, pixel.local.rippleGain);
  vec2 detail = (gains.x * OCEAN_DETAIL_SPANS.y) * oceanDetailSlope(OCEAN_DETAIL_AXES.xy, places.xy, levels.y);
  // The finest layer serves near the camera. Further out, the longest stands in for the trains that have left the mesh.
  vec2 shortest = OCEAN_DETAIL_OCTAVES.yz;
  vec2 lost = clamp((octave - shortest) * 0.24 + 0.8, vec2(0.0), vec2(1.0));
  if (lost.y < 1.0) {
    detail += (gains.y * OCEAN_DETAIL_SPANS.z * min(8.0 - 8.0 * lost.y, 1.0)) * oceanDetailSlope(OCEAN_DETAIL_AXES.zw, places.zw, levels.z);
  }
  float faintestVariance = 0.0004;
  if (oceanTrainSlope.z > faintestVariance) {
    vec2 stored = textureLod(oceanDetail, place * (1.0 / OCEAN_DETAIL_LENGTHS.x) + wind.zw, levels.x).rg - 128.0 / 255.0;
    detail += (sqrt(oceanTrainSlope.z - faintestVariance) * (OCEAN_DETAIL_SPANS.x / OCEAN_DETAIL_LENGTHS.x)) * stored;
  }
  detail = oceanTileStep(vec2(wind.x, -wind.y), detail);
  float variance = dot(gains * gains, lost) + slopes.z * slopes.z + 0.5 * oceanTrainSlope.z + pixel.local.slopeVariance;
  OceanTangentFrame frame = oceanTangentFrame(oceanTrainSlope.xy + pixel.local.slope);
  return OceanNormal(normalize(frame.normal - frame.tangent * detail.x - frame.bitangent * detail.y), variance);
}
