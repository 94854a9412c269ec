// The twin of lampLight.glsl. Edit that file, then run "npm run twins".
// OceanEffects replaces this with the light that point and spot lights shed on level water.
fn oceanLampLight(place: vec3f) -> vec3f {
  return vec3f(0.0);
}
