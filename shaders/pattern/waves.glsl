// The pattern style is flat.

uniform vec4 oceanPatternFrame; // xy: the origin, in cells. zw: the cells' x axis, which points downwind, in cells per metre.

vec3 oceanWaves(vec2 rest, float cellSize, OceanLocal local) {
  float bearing = 6.2831853 * oceanPatternLight.x;
  oceanPatternPlace = vec4(oceanTileStep(oceanPatternFrame.zw, rest) + oceanPatternFrame.xy, sin(bearing), cos(bearing));
  return -local.displacement;
}
