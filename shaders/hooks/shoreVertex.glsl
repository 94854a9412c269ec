// A surf zone replaces this.
OceanLocal oceanShoreVertex(vec2 rest, float cellSize) {
  return oceanOpenWater();
}
