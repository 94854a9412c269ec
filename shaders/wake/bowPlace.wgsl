// The twin of bowPlace.glsl. Edit that file, then run "npm run twins".
// The bow waves' mesh is built about a point near the camera, so that it keeps its precision far from the world's origin.

uniform oceanBowOrigin: vec4f; // xz: that point in sea space.

struct OceanBowPlace {
  seaPosition: vec3f,
}

fn oceanBowPlace(vertex: vec3f) -> OceanBowPlace {
  return OceanBowPlace(vertex + uniforms.oceanBowOrigin.xyz);
}
