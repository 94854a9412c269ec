// The twin of seeThrough.glsl. Edit that file, then run "npm run twins".
// OceanEffects replaces this with what is really under the surface.
fn oceanSeeThrough(pixel: OceanPixel, sight: OceanSight, normal: vec3f, deepColor: vec3f, daylight: vec3f, bubbles: f32) -> vec4f {
  return oceanOverBed(pixel, sight, deepColor, daylight, bubbles);
}
