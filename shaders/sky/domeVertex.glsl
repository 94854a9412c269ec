// Puts a corner of a screen-filling triangle at the far plane, and finds the direction that it shows.

struct OceanDomeVertex {
  vec4 clipPosition;
  vec4 fromEye;
};

OceanDomeVertex oceanDomeVertex(vec3 vertex) {
  vec3 toX = vec3(oceanViewProjection[0].x, oceanViewProjection[1].x, oceanViewProjection[2].x);
  vec3 toY = vec3(oceanViewProjection[0].y, oceanViewProjection[1].y, oceanViewProjection[2].y);
  vec3 forward = -oceanViewAxis.xyz;
  vec3 direction = (cross(toY, forward) * vertex.x + cross(forward, toX) * vertex.y + cross(toX, toY)) / dot(cross(toX, toY), forward);
  return OceanDomeVertex(vec4(vertex.xy, oceanDepthLimits.z, 1.0), vec4(mix(direction, forward, oceanEye.w), 1.0));
}
