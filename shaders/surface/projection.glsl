// Projects relative to the camera, which keeps full precision anywhere, and keeps the horizon inside the depth range.

uniform float oceanSkyboxDistance;
uniform float oceanFarPlane;
uniform float oceanFarDepth; // The normalised depth just inside that plane.
uniform bool oceanIsDepthReversed;

// Water past a limit takes the depth of a point squeezed into the last few per cent before it, so waves keep their order.
const float OCEAN_SQUEEZE_START = 0.96;
const float OCEAN_SQUEEZE_END = 0.999;

struct OceanProjection {
  vec4 clipPosition;
  vec4 fromEye;
};

OceanProjection oceanProjection(vec3 seaPosition) {
  mat4 viewProjection = oceanEyeViewProjection();
  vec3 fromEye = seaPosition - oceanEye;
  vec4 turned = viewProjection * vec4(fromEye, 0.0);
  vec4 clip = turned + viewProjection[3];

  float reach = max(length(fromEye) / oceanSkyboxDistance, -dot(fromEye, oceanViewAxis) / oceanFarPlane);
  if (reach > OCEAN_SQUEEZE_START && clip.w > 0.0) {
    float squeezed = mix(OCEAN_SQUEEZE_END, OCEAN_SQUEEZE_START, inversesqrt(1.0 + 50.0 * (reach - OCEAN_SQUEEZE_START)));
    vec4 nearer = turned * (squeezed / reach) + viewProjection[3];
    clip.z = clip.w * nearer.z / nearer.w;
  }
  if (clip.w > 0.0) {
    clip.z = oceanIsDepthReversed ? max(clip.z, oceanFarDepth * clip.w) : min(clip.z, oceanFarDepth * clip.w);
  }
  return OceanProjection(clip, vec4(fromEye, 1.0));
}
