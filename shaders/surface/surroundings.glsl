// What changes so slowly across the sea that a pixel can take it from the vertices.

struct OceanSurroundings {
  vec2 warp;
  vec2 foamPlace;
  vec3 ambient; // What a level white surface would show under the sky alone.
};

OceanSurroundings oceanSurroundings(vec2 rest, vec2 warp, vec3 ambient) {
  return OceanSurroundings(warp, oceanTileStep(OCEAN_FOAM_AND_GUST_AXES.xy, rest + warp) + oceanTileOrigins[3].xy, ambient);
}
