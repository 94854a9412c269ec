// The twin of projection.glsl. Edit that file, then run "npm run twins".
// Projects relative to the camera, which keeps full precision anywhere, and keeps the horizon inside the depth range.

uniform oceanViewProjection: array<vec4f, 4>; // Columns. The view has no translation.
uniform oceanDepthLimits: vec4f; // x: distance to a skybox. y: the far plane. z: normalised depth just inside it. w: 1, or -1 for reverse depth.

struct OceanProjection {
  clipPosition: vec4f,
  fromEye: vec4f,
}

fn oceanProjection(seaPosition: vec3f) -> OceanProjection {
  var fromEye: vec3f = seaPosition - uniforms.oceanEye.xyz;
  var turned: vec4f = uniforms.oceanViewProjection[0] * fromEye.x + uniforms.oceanViewProjection[1] * fromEye.y + uniforms.oceanViewProjection[2] * fromEye.z;
  var clip: vec4f = turned + uniforms.oceanViewProjection[3];

  // Water past a limit takes the depth of a point squeezed into the last 4 % before it, so waves keep their order.
  var reach: f32 = oceanMax1(length(fromEye) / uniforms.oceanDepthLimits.x, -dot(fromEye, uniforms.oceanViewAxis.xyz) / uniforms.oceanDepthLimits.y);
  if (reach > 0.96 && clip.w > 0.0) {
    var squeezed: f32 = 0.999 - 0.039 * inverseSqrt(1.0 + 50.0 * (reach - 0.96));
    var nearer: vec4f = turned * (squeezed / reach) + uniforms.oceanViewProjection[3];
    clip.z = clip.w * nearer.z / nearer.w;
  }
  if (clip.w > 0.0) {
    clip.z = uniforms.oceanDepthLimits.w * oceanMin1(uniforms.oceanDepthLimits.w * clip.z, uniforms.oceanDepthLimits.w * uniforms.oceanDepthLimits.z * clip.w);
  }
  return OceanProjection(clip, vec4f(fromEye, 1.0));
}
