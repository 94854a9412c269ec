// The twin of varyings.glsl. Edit that file, then run "npm run twins".
// The trains are summed once a vertex, and a pixel only interpolates them.
varying oceanTrainSlope: vec4f; // xy: slope. z: variance of the trains that have left the mesh.
varying oceanTrainStrain: vec4f; // x: compression. y: what it was a moment ago. zw: the warp.
varying oceanParallax: vec4f; // xy: how far a lookup moves for each unit of stored height.

// x: the compression where breaking starts. y: one over the range until it is full.
// z: standard deviation of the slope that the trains leave. w: layer 1's height over its stored value, times the parallax factor.
uniform oceanGerstnerShape: vec4f;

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
