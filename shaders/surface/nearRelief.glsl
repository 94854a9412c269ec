// What moves the mesh near the eye and is not queried: the ripples of the coarser tile, and the lumps of a breaking crest.

// The cell sizes, in metres, over which each leaves the geometry.
const vec2 OCEAN_RIPPLE_CELLS = vec2(0.12, 0.45);
const vec2 OCEAN_LUMP_CELLS = vec2(0.3, 1.2);
// Water moves towards a crest by its slope over the wavenumber. This is for the ripples that have most of the height.
const float OCEAN_RIPPLE_WAVENUMBER = 7.0;
// In metres, in a sea whose deviation is 1 m or more.
const float OCEAN_LUMP_HEIGHT = 0.24;

vec3 oceanRippleDisplacement(vec2 warped) {
  vec2 axis = OCEAN_RIPPLE_AXES.xy;
  float texels = float(OCEAN_RIPPLE_TEXELS);
  vec2 uv = oceanTileStep(axis, warped) + oceanRippleOrigins.xy;
  OceanSpline tile = oceanReadTile(oceanRippleHeights, texels * uv, 0, OCEAN_RIPPLE_TEXELS - 1);
  vec2 shift = oceanJoinAxes(vec2(tile.byU.x, tile.byV.x), normalize(axis)) / OCEAN_RIPPLE_WAVENUMBER;
  return oceanRippleSlopes.x * vec3(shift.x, tile.value.x / (texels * length(axis)), shift.y);
}

float oceanLumpHeight(vec2 rest, vec2 warped) {
  vec2 uv = oceanTileStep(OCEAN_FOAM_AXIS, warped) + oceanFoamOrigin;
  float fresh = textureLod(oceanFoamHistory, uv, 0.0).r;
  if (fresh <= 0.0) {
    return 0.0;
  }
  float gate = oceanWhitecapGate(textureLod(oceanNoise, oceanGustUv(rest, warped - rest), 0.0).g);
  float lump = textureLod(oceanNoise, oceanBoiling(oceanTileStep(OCEAN_FINE_FOAM, uv)), 3.5).g;
  return OCEAN_LUMP_HEIGHT * min(oceanDeviation, 1.0) * smoothstep(0.2, 0.9, fresh * gate) * (1.6 * lump - 0.4);
}

vec3 oceanNearRelief(vec2 rest, vec2 warped, float cellSize, OceanLayers layers) {
  vec3 displacement = vec3(0.0);
  if (cellSize < OCEAN_LUMP_CELLS.y) {
    displacement.y = (1.0 - smoothstep(OCEAN_LUMP_CELLS.x, OCEAN_LUMP_CELLS.y, cellSize)) * oceanLumpHeight(rest, warped);
  }
  if (cellSize < OCEAN_RIPPLE_CELLS.y) {
    displacement += (1.0 - smoothstep(OCEAN_RIPPLE_CELLS.x, OCEAN_RIPPLE_CELLS.y, cellSize)) * oceanRippleDisplacement(warped);
  }
  return layers.cascadeGains.x * displacement;
}
