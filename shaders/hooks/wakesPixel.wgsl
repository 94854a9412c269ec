// The twin of wakesPixel.glsl. Edit that file, then run "npm run twins".
// Wakes replace this.
fn oceanWakesPixel(water: OceanLocal, rest: vec2f, footprint: f32) -> OceanLocal {
  return water;
}
