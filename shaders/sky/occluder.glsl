// A bowl just inside the skybox, below the horizon. The sea covers all of it, so the skybox need not be shaded there.

struct OceanOccluder {
  vec4 clipPosition;
};

OceanOccluder oceanOccluder(vec3 vertex) {
  // Among the waves, the camera may be under water and see the sky anywhere.
  float isClear = step(4.0 * oceanOrigin.w + 0.1, oceanEye.y - oceanOrigin.z) * step(oceanDepthLimits.x, 1e20);
  vec3 fromEye = vertex * (1.02 * oceanDepthLimits.x * isClear);
  return OceanOccluder(oceanViewProjection[0] * fromEye.x + oceanViewProjection[1] * fromEye.y + oceanViewProjection[2] * fromEye.z + oceanViewProjection[3]);
}
