// The twin of contact.glsl. Edit that file, then run "npm run twins".
// OceanEffects replaces this with the share under foam where a mesh meets the water.
fn oceanContact(pixel: OceanPixel, place: vec3f) -> f32 {
  return 0.0;
}
