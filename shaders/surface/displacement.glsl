// Moves a rest position to the surface: the open sea, then what shores and wakes add.

struct OceanDisplacement {
  vec3 seaPosition;
  vec3 displacement;
  float waveHeight;
  vec2 vertexRest;
};

OceanDisplacement oceanDisplacement(vec2 gridRest, float cellSize) {
  OceanLocal shore = oceanShoreVertex(gridRest, cellSize);
  vec2 rest = gridRest + shore.slide;
  OceanLocal local = oceanWakesVertex(shore, rest, cellSize);
  vec3 displacement = local.displacement + oceanWaves(rest, cellSize, local);
  return OceanDisplacement(vec3(rest.x, oceanOrigin.z, rest.y) + displacement, displacement, displacement.y, rest);
}
