struct OceanTangentFrame {
  vec3 tangent;
  vec3 bitangent;
  vec3 normal;
};

OceanTangentFrame oceanTangentFrame(vec2 slope) {
  vec3 normal = normalize(vec3(-slope.x, 1.0, -slope.y));
  // Gram-Schmidt: the world's x axis, less its part along the normal.
  vec3 tangent = (vec3(1.0, 0.0, 0.0) - normal * normal.x) * inversesqrt(1.0 - normal.x * normal.x);
  return OceanTangentFrame(tangent, cross(tangent, normal), normal);
}
