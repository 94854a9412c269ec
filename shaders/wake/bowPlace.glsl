// The bow waves' mesh is built about a point near the camera, so that it keeps its precision far from the world's origin.

uniform vec4 oceanBowOrigin; // xz: that point in sea space.

struct OceanBowPlace {
  vec3 seaPosition;
};

OceanBowPlace oceanBowPlace(vec3 vertex) {
  return OceanBowPlace(vertex + oceanBowOrigin.xyz);
}
