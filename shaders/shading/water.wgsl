// The twin of water.glsl. Edit that file, then run "npm run twins".
// The optics of the water itself.
uniform oceanWaterAlbedo: vec4f; // rgb: of deep water. w: 0 to 1, less for waves too low to glow.
uniform oceanWaterAttenuation: vec4f; // rgb: per metre. w: 1 in a picture that gets its caustics later.

// The share of a thing's light that comes back from `depth` metres: it goes down, and returns along the refracted line of sight.
fn oceanPassedFrom(depth: f32, toEye: vec3f, bubbles: f32) -> vec3f {
  var refracted: f32 = sqrt(1.0 - 0.563 * (1.0 - toEye.y * toEye.y));
  return exp(-(uniforms.oceanWaterAttenuation.rgb + 1.5 * bubbles + 0.06) * (oceanMax1(depth, 0.0) * (1.0 + 1.0 / refracted)));
}
