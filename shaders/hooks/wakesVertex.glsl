// Wakes replace this.
OceanLocal oceanWakesVertex(OceanLocal water, vec2 rest, float cellSize) {
  return water;
}
