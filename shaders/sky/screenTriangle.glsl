// Puts a corner of a screen-filling triangle at the far plane, and finds the direction that it shows.

struct OceanScreenCorner {
  vec4 clipPosition;
  vec4 fromEye;
};

OceanScreenCorner oceanScreenCorner(vec3 vertex) {
  // The rows that give clip x, y and w. The ray is the one that they take to (vertex.xy, 1), by Cramer's rule.
  mat4 rows = transpose(oceanEyeViewProjection());
  vec3 toX = rows[0].xyz;
  vec3 toY = rows[1].xyz;
  vec3 forward = oceanIsOrthographic ? -oceanViewAxis : rows[3].xyz;
  vec3 direction = (cross(toY, forward) * vertex.x + cross(forward, toX) * vertex.y + cross(toX, toY)) / dot(cross(toX, toY), forward);
  return OceanScreenCorner(vec4(vertex.xy, oceanFarDepth, 1.0), vec4(oceanIsOrthographic ? forward : direction, 1.0));
}
