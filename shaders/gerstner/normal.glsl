// The normal of the gerstner style: three layers of a scrolling normal map, longest first, in the tangent frame of the trains' surface.

uniform sampler2D oceanDetail; // rg: slope, stored as the spectral style's is. b: height, likewise.
uniform vec2 oceanDetailWind; // Its direction, which is the first axis of its frame.
uniform vec2 oceanLongDetailOrigin; // The UV of sea space's origin on layer 0,
uniform vec4 oceanDetailOrigins; // and on layers 1 and 2.
uniform float oceanDetailSlope; // The standard deviation of the slope that the trains leave.
uniform float oceanParallaxHeight; // Layer 1's height over its stored value, times the parallax factor.

// From src/rendering/styles/detailLayers.ts.
const vec4 OCEAN_DETAIL_AXES; // The u axes of layers 1 and 2 in the wind's frame, over their lengths. Layer 0 runs with the wind.
const vec3 OCEAN_DETAIL_LENGTHS; // In metres.
const vec3 OCEAN_DETAIL_OCTAVES; // log2 of each layer's shortest wavelength.
const vec3 OCEAN_DETAIL_TEXELS; // log2 of the width of its texels.
const vec3 OCEAN_DETAIL_SHARES; // Of oceanDetailSlope, in layers 1 and 2 and in all that is finer.

// Below this cosine the view is so flat that parallax would tear the map apart.
const float OCEAN_FLATTEST_PARALLAX = 0.22;
const float OCEAN_FAINTEST_LOST_VARIANCE = 0.0004;

// Columns: tangent, bitangent and normal.
mat3 oceanTangentFrame(vec2 slope) {
  vec3 normal = normalize(vec3(-slope.x, 1.0, -slope.y));
  // Gram-Schmidt: the world's x axis, less its part along the normal.
  vec3 tangent = (vec3(1.0, 0.0, 0.0) - normal * normal.x) * inversesqrt(1.0 - normal.x * normal.x);
  return mat3(tangent, cross(tangent, normal), normal);
}

// In the wind's frame and in standard deviations, over the layer's length.
vec2 oceanLayerSlope(vec2 axis, vec2 uv, float mipLevel) {
  return oceanTileStep(OCEAN_SLOPE_SPAN * vec2(axis.x, -axis.y), textureLod(oceanDetail, uv, mipLevel).rg - OCEAN_BYTE_ZERO);
}

// Parallax mapping (Kaneko and others 2001): a raised point is seen nearer to the eye than the flat surface says.
vec2 oceanParallaxShift(OceanPixel pixel, vec2 inWind, mat3 frame, float mipLevel) {
  // Further off, the shift is lost in a pixel.
  float nearness = oceanSaturate(4.0 - 8.0 * pixel.footprint.size);
  if (nearness == 0.0) {
    return vec2(0.0);
  }
  float height = textureLod(oceanDetail, oceanTileStep(OCEAN_DETAIL_AXES.xy, inWind) + oceanDetailOrigins.xy, mipLevel).b - OCEAN_BYTE_ZERO;
  vec3 toEye = oceanToEye(vec3(pixel.rest.x, oceanLevel, pixel.rest.y)) * frame;
  return oceanTileStep(oceanDetailWind, toEye.xy) * (nearness * height * oceanParallaxHeight / max(toEye.z, OCEAN_FLATTEST_PARALLAX));
}

OceanNormal oceanGerstnerNormal(OceanPixel pixel) {
  vec3 slopes = OCEAN_DETAIL_SHARES * oceanDetailSlope;
  vec2 wind = oceanDetailWind;
  vec2 inWind = oceanTileStep(wind, pixel.warped);
  float octave = log2(pixel.footprint.size) + OCEAN_MIP_BIAS;
  vec3 mipLevels = octave - OCEAN_DETAIL_TEXELS;
  mat3 frame = oceanTangentFrame(oceanTrainSlope + pixel.layers.slope);
  vec2 shifted = inWind + oceanParallaxShift(pixel, inWind, frame, mipLevels.y - OCEAN_MIP_BIAS);
  vec4 uvs = oceanPairStep(OCEAN_DETAIL_AXES, shifted) + oceanDetailOrigins;

  vec2 gains = slopes.xy * vec2(pixel.layers.cascadeGains.x, pixel.layers.rippleGain);
  vec2 detail = (gains.x * OCEAN_DETAIL_LENGTHS.y) * oceanLayerSlope(OCEAN_DETAIL_AXES.xy, uvs.xy, mipLevels.y);
  // The finest layer serves near the camera. Further out, the longest stands in for the trains that have left the mesh.
  vec4 lost = oceanLostShare(vec4(octave - OCEAN_DETAIL_OCTAVES.yz, 0.0, 0.0));
  if (lost.y < 1.0) {
    detail += (gains.y * OCEAN_DETAIL_LENGTHS.z * oceanTileFade(lost).y) * oceanLayerSlope(OCEAN_DETAIL_AXES.zw, uvs.zw, mipLevels.z);
  }
  float lostTrains = oceanLostTrainVariance;
  if (lostTrains > OCEAN_FAINTEST_LOST_VARIANCE) {
    vec2 stored = textureLod(oceanDetail, inWind / OCEAN_DETAIL_LENGTHS.x + oceanLongDetailOrigin, mipLevels.x).rg - OCEAN_BYTE_ZERO;
    detail += (sqrt(lostTrains - OCEAN_FAINTEST_LOST_VARIANCE) * OCEAN_SLOPE_SPAN) * stored;
  }
  float variance = dot(gains * gains, lost.xy) + slopes.z * slopes.z + 0.5 * lostTrains + pixel.layers.slopeVariance;
  return OceanNormal(normalize(frame * vec3(-oceanJoinAxes(detail, wind), 1.0)), variance);
}
