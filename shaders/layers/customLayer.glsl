// Paints a game's own layer, from a grid of the very samples that queries take (src/rendering/layers/customLayers.ts).

uniform highp sampler2D oceanCustomSamples; // Height, foam and speed of flow.
uniform int oceanCustomTexels; // Along the part of it that is filled.
uniform float oceanCustomSpacing; // In metres.

// In metres a second: water that flows this fast is fully churned.
const float OCEAN_CHURNING_SPEED = 8.0;

// oceanQuadFirst.yz: the UV on the grid.
OceanSpline oceanReadCustomLayer() {
  return oceanReadTile(oceanCustomSamples, oceanQuadFirst.yz * float(oceanCustomTexels) - 0.5, 0, oceanCustomTexels - 1);
}

vec4 oceanPaintCustomHeight() {
  return oceanPaintedWaves(oceanBrush(), oceanReadCustomLayer().value.x, vec2(0.0), 0.0);
}

vec4 oceanPaintCustomSlope() {
  OceanSpline layer = oceanReadCustomLayer();
  return oceanPaintedWaves(oceanBrush(), 0.0, vec2(layer.byU.x, layer.byV.x) / oceanCustomSpacing, 0.0);
}

vec4 oceanPaintCustomWash() {
  vec4 layer = oceanReadCustomLayer().value;
  float stirring = min(layer.z / OCEAN_CHURNING_SPEED, 1.0);
  return oceanPaintedWash(oceanBrush(), vec4(layer.y, 0.8 * layer.y, 0.6 * stirring, max(0.5 * stirring, layer.y)));
}
