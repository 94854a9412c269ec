// The optics of the water itself.
uniform vec4 oceanWaterAlbedo; // rgb: of deep water. w: 0 to 1, less for waves too low to glow.
uniform vec4 oceanWaterAttenuation; // rgb: per metre. w: 1 in a picture that gets its caustics later.

// The share of a thing's light that comes back from `depth` metres: it goes down, and returns along the refracted line of sight.
vec3 oceanPassedFrom(float depth, vec3 toEye, float bubbles) {
  float refracted = sqrt(1.0 - 0.563 * (1.0 - toEye.y * toEye.y));
  return exp(-(oceanWaterAttenuation.rgb + 1.5 * bubbles + 0.06) * (max(depth, 0.0) * (1.0 + 1.0 / refracted)));
}
