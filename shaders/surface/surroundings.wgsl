// The twin of surroundings.glsl. Edit that file, then run "npm run twins".
// What changes so slowly across the sea that a pixel can take it from the vertices.

struct OceanSurroundings {
  warp: vec2f,
  foamPlace: vec2f,
  ambient: vec3f, // What a level white surface would show under the sky alone.
}

fn oceanSurroundings(rest: vec2f, warp: vec2f, ambient: vec3f) -> OceanSurroundings {
  return OceanSurroundings(warp, oceanTileStep(OCEAN_FOAM_AND_GUST_AXES.xy, rest + warp) + uniforms.oceanTileOrigins[3].xy, ambient);
}
