// The twin of waves.glsl. Edit that file, then run "npm run twins".
// The pattern style is flat.
fn oceanWaves(rest: vec2f, cellSize: f32, local: OceanLocal) -> vec3f {
  return -local.displacement;
}
