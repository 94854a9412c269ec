// The twin of water.glsl. Edit that file, then run "npm run twins".
// The optics of the water itself.
uniform oceanWaterAlbedo: vec4f; // rgb: of deep water. w: 0 to 1, less for waves too low to glow.
uniform oceanWaterAttenuation: vec4f; // rgb: per metre. w: 1 in a picture that gets its caustics later.

struct OceanWaterLayer {
  passed: vec3f, // The share of a thing's light that comes back through it.
  glow: vec3f, // What it sends back itself.
}

// The water over a thing `depth` metres down. Light goes down, and returns along the refracted line of sight.
fn oceanWaterOver(depth: f32, toEye: vec3f, deepColor: vec3f, daylight: vec3f, bubbles: f32) -> OceanWaterLayer {
  var refracted: f32 = sqrt(1.0 - 0.563 * (1.0 - toEye.y * toEye.y));
  var left: vec4f = exp(-vec4f(uniforms.oceanWaterAttenuation.rgb + 0.06, 1.5 * bubbles) * (oceanMax1(depth, 0.0) * (1.0 + 1.0 / refracted)));
  // Bubbles hide the bed by scattering its light, not by absorbing it, so they leave the water as pale as sand would.
  return OceanWaterLayer(left.rgb * left.a, deepColor * (1.0 - left.rgb) + daylight * left.rgb * (0.3 - 0.3 * left.a));
}
