// The twin of domeVertex.glsl. Edit that file, then run "npm run twins".
// Puts a corner of a screen-filling triangle at the far plane, and finds the direction that it shows.

struct OceanDomeVertex {
  clipPosition: vec4f,
  fromEye: vec4f,
}

fn oceanDomeVertex(vertex: vec3f) -> OceanDomeVertex {
  var toX: vec3f = vec3f(uniforms.oceanViewProjection[0].x, uniforms.oceanViewProjection[1].x, uniforms.oceanViewProjection[2].x);
  var toY: vec3f = vec3f(uniforms.oceanViewProjection[0].y, uniforms.oceanViewProjection[1].y, uniforms.oceanViewProjection[2].y);
  var forward: vec3f = -uniforms.oceanViewAxis.xyz;
  var direction: vec3f = (cross(toY, forward) * vertex.x + cross(forward, toX) * vertex.y + cross(toX, toY)) / dot(cross(toX, toY), forward);
  return OceanDomeVertex(vec4f(vertex.xy, uniforms.oceanDepthLimits.z, 1.0), vec4f(mix(direction, forward, uniforms.oceanEye.w), 1.0));
}
