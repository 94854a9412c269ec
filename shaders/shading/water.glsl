// The optics of the water itself.
uniform vec4 oceanWaterAlbedo; // rgb: of deep water. w: 0 to 1, less for waves too low to glow.
uniform vec4 oceanWaterAttenuation; // rgb: per metre. w: 1 in a picture that gets its caustics later.

struct OceanWaterLayer {
  vec3 passed; // The share of a thing's light that comes back through it.
  vec3 glow; // What it sends back itself.
};

// The water over a thing `depth` metres down. Light goes down, and returns along the refracted line of sight.
OceanWaterLayer oceanWaterOver(float depth, vec3 toEye, vec3 deepColor, vec3 daylight, float bubbles) {
  float refracted = sqrt(1.0 - 0.563 * (1.0 - toEye.y * toEye.y));
  vec4 left = exp(-vec4(oceanWaterAttenuation.rgb + 0.06, 1.5 * bubbles) * (max(depth, 0.0) * (1.0 + 1.0 / refracted)));
  // Bubbles hide the bed by scattering its light, not by absorbing it, so they leave the water as pale as sand would.
  return OceanWaterLayer(left.rgb * left.a, deepColor * (1.0 - left.rgb) + daylight * left.rgb * (0.3 - 0.3 * left.a));
}
