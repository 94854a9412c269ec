// The pattern style is flat.
vec3 oceanWaves(vec2 rest, float cellSize, OceanLocal local) {
  return -local.displacement;
}
