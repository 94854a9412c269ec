// The twin of occluder.glsl. Edit that file, then run "npm run twins".
// A bowl just inside the skybox, below the horizon. The sea covers all of it, so the skybox need not be shaded there.

struct OceanOccluder {
  clipPosition: vec4f,
}

fn oceanOccluder(vertex: vec3f) -> OceanOccluder {
  // Among the waves, the camera may be under water and see the sky anywhere.
  var isClear: f32 = step(4.0 * uniforms.oceanOrigin.w + 0.1, uniforms.oceanEye.y - uniforms.oceanOrigin.z) * step(uniforms.oceanDepthLimits.x, 1e20);
  var fromEye: vec3f = vertex * (1.02 * uniforms.oceanDepthLimits.x * isClear);
  return OceanOccluder(uniforms.oceanViewProjection[0] * fromEye.x + uniforms.oceanViewProjection[1] * fromEye.y + uniforms.oceanViewProjection[2] * fromEye.z + uniforms.oceanViewProjection[3]);
}
