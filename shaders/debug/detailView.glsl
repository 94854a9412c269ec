// A hue for each level of the mesh, with the edges of its cells where they can be told apart.

struct OceanDetailView {
  vec3 color;
};

OceanDetailView oceanDetailView(vec3 cell) {
  vec3 hue = 0.6 + 0.32 * cos(1.9 * cell.z + vec3(0.0, 2.1, 4.2));
  vec2 perPixel = fwidth(cell.xy) + 1e-5;
  vec2 toEdge = (0.5 - abs(fract(cell.xy) - 0.5)) / perPixel;
  vec2 edges = max(1.0 - toEdge, vec2(0.0)) * clamp(1.5 - 3.0 * perPixel, vec2(0.0), vec2(1.0));
  return OceanDetailView(hue * (1.0 - 0.7 * max(edges.x, edges.y)));
}
