// What Babylon's depth renderer stores, in each of its modes.

uniform vec3 oceanDepthWeights; // Of linear depth, of non-linear depth, and of z in camera space.
uniform vec2 oceanLinearDepthScale; // It is x · clip z + y.
uniform vec2 oceanNonLinearDepthScale; // It is x · normalised z + y.
uniform bool oceanPacksDepth; // Into four bytes.

struct OceanDepth {
  vec4 rgba;
};

OceanDepth oceanDepth(vec4 clipPosition, vec4 fromEye) {
  float linear = min(oceanLinearDepthScale.x * clipPosition.z + oceanLinearDepthScale.y, 1.0);
  float nonLinear = oceanNonLinearDepthScale.x * clipPosition.z / clipPosition.w + oceanNonLinearDepthScale.y;
  float depth = dot(oceanDepthWeights, vec3(linear, nonLinear, dot(fromEye.xyz, oceanViewAxis)));
  vec4 digits = fract(min(depth, 0.9999999) * vec4(16581375.0, 65025.0, 255.0, 1.0));
  oceanClip(fromEye.xyz);
  return OceanDepth(oceanPacksDepth ? digits - vec4(0.0, digits.xyz) / 255.0 : vec4(depth, 0.0, 0.0, 1.0));
}
