// Projects relative to the camera, which keeps full precision anywhere, and keeps the horizon inside the depth range.

uniform vec4 oceanViewProjection[4]; // Columns. The view has no translation.
uniform vec4 oceanDepthLimits; // x: distance to a skybox. y: the far plane. z: normalised depth just inside it. w: 1, or -1 for reverse depth.

struct OceanProjection {
  vec4 clipPosition;
  vec4 fromEye;
};

OceanProjection oceanProjection(vec3 seaPosition) {
  vec3 fromEye = seaPosition - oceanEye.xyz;
  vec4 turned = oceanViewProjection[0] * fromEye.x + oceanViewProjection[1] * fromEye.y + oceanViewProjection[2] * fromEye.z;
  vec4 clip = turned + oceanViewProjection[3];

  // Water past a limit takes the depth of a point squeezed into the last 4 % before it, so waves keep their order.
  float reach = max(length(fromEye) / oceanDepthLimits.x, -dot(fromEye, oceanViewAxis.xyz) / oceanDepthLimits.y);
  if (reach > 0.96 && clip.w > 0.0) {
    float squeezed = 0.999 - 0.039 * inversesqrt(1.0 + 50.0 * (reach - 0.96));
    vec4 nearer = turned * (squeezed / reach) + oceanViewProjection[3];
    clip.z = clip.w * nearer.z / nearer.w;
  }
  if (clip.w > 0.0) {
    clip.z = oceanDepthLimits.w * min(oceanDepthLimits.w * clip.z, oceanDepthLimits.w * oceanDepthLimits.z * clip.w);
  }
  return OceanProjection(clip, vec4(fromEye, 1.0));
}
