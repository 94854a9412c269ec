// What Babylon's depth renderer stores, in each of its modes.

uniform vec4 oceanDepthMode; // x: weight of linear depth. y: of non-linear depth. z: of camera-space z. w: 1 to pack into bytes.
uniform vec4 oceanDepthRange; // Linear depth is x · clip z + y. Non-linear depth is z · normalised z + w.

struct OceanDepth {
  vec4 rgba;
};

OceanDepth oceanDepth(vec4 clipPosition, vec4 fromEye) {
  float linear = min(oceanDepthRange.x * clipPosition.z + oceanDepthRange.y, 1.0);
  float nonLinear = oceanDepthRange.z * clipPosition.z / clipPosition.w + oceanDepthRange.w;
  float depth = dot(oceanDepthMode.xyz, vec3(linear, nonLinear, dot(fromEye.xyz, oceanViewAxis.xyz)));
  vec4 digits = fract(min(depth, 0.9999999) * vec4(16581375.0, 65025.0, 255.0, 1.0));
  vec4 bytes = digits - vec4(0.0, digits.xyz) / 255.0;
  return OceanDepth(mix(vec4(depth, 0.0, 0.0, 1.0), bytes, oceanDepthMode.w));
}
