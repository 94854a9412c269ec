// The twin of wakesVertex.glsl. Edit that file, then run "npm run twins".
// Wakes replace this.
fn oceanWakesVertex(water: OceanLocal, rest: vec2f, cellSize: f32) -> OceanLocal {
  return water;
}
