// The twin of shoreVertex.glsl. Edit that file, then run "npm run twins".
// A surf zone replaces this.
fn oceanShoreVertex(rest: vec2f, cellSize: f32) -> OceanLocal {
  return oceanOpenWater();
}
