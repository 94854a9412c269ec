// The twin of tangentFrame.glsl. Edit that file, then run "npm run twins".
struct OceanTangentFrame {
  tangent: vec3f,
  bitangent: vec3f,
  normal: vec3f,
}

fn oceanTangentFrame(slope: vec2f) -> OceanTangentFrame {
  var normal: vec3f = normalize(vec3f(-slope.x, 1.0, -slope.y));
  // Gram-Schmidt: the world's x axis, less its part along the normal.
  var tangent: vec3f = (vec3f(1.0, 0.0, 0.0) - normal * normal.x) * inverseSqrt(1.0 - normal.x * normal.x);
  return OceanTangentFrame(tangent, cross(tangent, normal), normal);
}
