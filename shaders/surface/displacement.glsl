// Moves a rest position to the surface.

struct OceanDisplacement {
  vec3 seaPosition;
  vec3 displacement;
  float waveHeight;
  vec2 vertexRest;
};

OceanDisplacement oceanDisplacement(vec2 gridRest, float cellSize) {
  OceanLayers layers = oceanOpenWater();
  oceanShelterByLayer(layers, gridRest, cellSize);
  vec2 rest = gridRest + layers.slide;
  layers.displacement += oceanWaves(rest, cellSize, layers);
  oceanDisplaceByLayer(layers, rest, cellSize);
  return OceanDisplacement(vec3(rest.x, oceanLevel, rest.y) + layers.displacement, layers.displacement, layers.displacement.y, rest);
}

// For spray and bubbles. The waves of a lake are too small to matter to them.
float oceanSurfaceAt(vec2 position) {
  if (oceanIsInland) {
    return oceanLevel;
  }
  return oceanDisplacement(position, 1.3).seaPosition.y;
}
