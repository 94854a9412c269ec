// The twin of underside.glsl. Edit that file, then run "npm run twins".
// OceanEffects replaces this with the surface from below. `above` is its linear colour and alpha from above.
fn oceanUnderside(sight: OceanSight, normal: vec3f, foam: f32, above: vec4f) -> vec4f {
  return above;
}
