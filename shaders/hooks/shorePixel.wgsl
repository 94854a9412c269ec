// The twin of shorePixel.glsl. Edit that file, then run "npm run twins".
// A surf zone replaces this. `footprint` is the size of a pixel, in metres.
fn oceanShorePixel(rest: vec2f, footprint: f32) -> OceanLocal {
  return oceanOpenWater();
}
