// The twin of foamView.glsl. Edit that file, then run "npm run twins".
// Foam in white and the bubbles under it in blue, unlit.

struct OceanFoamView {
  color: vec3f,
}

fn oceanFoamView(foam: f32, bubbles: f32) -> OceanFoamView {
  return OceanFoamView(mix(vec3f(0.0, 0.3, 0.8) * bubbles, vec3f(1.0), foam));
}
