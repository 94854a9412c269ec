// The twin of shoreFade.glsl. Edit that file, then run "npm run twins".
// Water is opaque in the infrared. Only its last centimetres fade, so that there is no line where it meets the land.

struct OceanShoreFade {
  alpha: f32,
}

fn oceanShoreFade(pixel: OceanPixel) -> OceanShoreFade {
  return OceanShoreFade(oceanSmoothstep1(0.0, 0.02, pixel.local.thickness));
}
