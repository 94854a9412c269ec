// The twin of depth.glsl. Edit that file, then run "npm run twins".
// What Babylon's depth renderer stores, in each of its modes.

uniform oceanDepthMode: vec4f; // x: weight of linear depth. y: of non-linear depth. z: of camera-space z. w: 1 to pack into bytes.
uniform oceanDepthRange: vec4f; // Linear depth is x · clip z + y. Non-linear depth is z · normalised z + w.

struct OceanDepth {
  rgba: vec4f,
}

fn oceanDepth(clipPosition: vec4f, fromEye: vec4f) -> OceanDepth {
  var linear: f32 = oceanMin1(uniforms.oceanDepthRange.x * clipPosition.z + uniforms.oceanDepthRange.y, 1.0);
  var nonLinear: f32 = uniforms.oceanDepthRange.z * clipPosition.z / clipPosition.w + uniforms.oceanDepthRange.w;
  var depth: f32 = dot(uniforms.oceanDepthMode.xyz, vec3f(linear, nonLinear, dot(fromEye.xyz, uniforms.oceanViewAxis.xyz)));
  var digits: vec4f = fract(oceanMin1(depth, 0.9999999) * vec4f(16581375.0, 65025.0, 255.0, 1.0));
  var bytes: vec4f = digits - vec4f(0.0, digits.xyz) / 255.0;
  return OceanDepth(mix(vec4f(depth, 0.0, 0.0, 1.0), bytes, uniforms.oceanDepthMode.w));
}
