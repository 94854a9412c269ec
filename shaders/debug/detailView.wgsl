// The twin of detailView.glsl. Edit that file, then run "npm run twins".
// A hue for each level of the mesh, with the edges of its cells where they can be told apart.

struct OceanDetailView {
  color: vec3f,
}

fn oceanDetailView(cell: vec3f) -> OceanDetailView {
  var hue: vec3f = 0.6 + 0.32 * cos(1.9 * cell.z + vec3f(0.0, 2.1, 4.2));
  var perPixel: vec2f = fwidth(cell.xy) + 1e-5;
  var toEdge: vec2f = (0.5 - abs(fract(cell.xy) - 0.5)) / perPixel;
  var edges: vec2f = oceanMax2(1.0 - toEdge, vec2f(0.0)) * oceanClamp2(1.5 - 3.0 * perPixel, vec2f(0.0), vec2f(1.0));
  return OceanDetailView(hue * (1.0 - 0.7 * oceanMax1(edges.x, edges.y)));
}
