// The twin of gamma.glsl. Edit that file, then run "npm run twins".
// Within three levels in 255 of a power of 1 / 2.2, at a third of the cost.
fn oceanToGamma(linear: vec3f) -> vec3f {
  var root: vec3f = sqrt(oceanMax3(linear, vec3f(0.0)));
  return root / (0.87 + 0.13 * root);
}
