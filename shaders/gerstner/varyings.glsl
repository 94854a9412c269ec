// The trains are summed once a vertex, and a pixel only interpolates them.
varying vec4 oceanTrainSlope; // xy: slope. z: variance of the trains that have left the mesh.
varying vec4 oceanTrainStrain; // x: compression. y: what it was a moment ago. zw: the warp.
varying vec4 oceanParallax; // xy: how far a lookup moves for each unit of stored height.

// x: the compression where breaking starts. y: one over the range until it is full.
// z: standard deviation of the slope that the trains leave. w: layer 1's height over its stored value, times the parallax factor.
uniform vec4 oceanGerstnerShape;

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
