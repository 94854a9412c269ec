// The twin of builtInSky.glsl. Edit that file, then run "npm run twins".
// Fills the sky map from the built-in sky.
fn oceanPass(uv: vec2f) -> vec4f {
  return vec4f(oceanDaylight(oceanSkyDirection(uv)), 1.0);
}
