// The twin of stirringHook.glsl. Edit that file, then run "npm run twins".
// Wakes replace this. 0 to 1: the share of the surface that a hull has brought up from below.
fn oceanStirring(rest: vec2f) -> f32 {
  return 0.0;
}
