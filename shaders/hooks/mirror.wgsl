// The twin of mirror.glsl. Edit that file, then run "npm run twins".
// OceanEffects replaces this with the meshes that a reflected ray meets before the sky.
fn oceanMirror(sight: OceanSight, ray: vec3f, deviation: f32, sky: vec3f) -> vec3f {
  return sky;
}
