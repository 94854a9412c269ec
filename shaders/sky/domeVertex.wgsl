// The twin of domeVertex.glsl. Edit that file, then run "npm run twins".
// Puts a corner of the sky's box at the far plane, wherever the camera is.

struct OceanDomeVertex {
  clipPosition: vec4f,
  fromEye: vec4f,
}

fn oceanDomeVertex(vertex: vec3f) -> OceanDomeVertex {
  var clip: vec4f = uniforms.oceanViewProjection[0] * vertex.x + uniforms.oceanViewProjection[1] * vertex.y + uniforms.oceanViewProjection[2] * vertex.z;
  return OceanDomeVertex(vec4f(clip.xy, uniforms.oceanDepthLimits.z * clip.w, clip.w), vec4f(vertex, 1.0));
}
