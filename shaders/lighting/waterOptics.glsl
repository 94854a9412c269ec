// The optics of the water itself.

uniform vec3 oceanWaterAlbedo; // Of deep water.
uniform vec3 oceanWaterAttenuation; // Per metre.

// Per metre: what the stirred water of the shallows adds, and a full load of bubbles.
const float OCEAN_SHALLOW_EXTINCTION = 0.06;
const float OCEAN_BUBBLE_EXTINCTION = 1.5;
// Bubbles hide the bed by scattering its light, not by absorbing it, so they leave the water as pale as sand would.
const float OCEAN_BUBBLE_ALBEDO = 0.3;

struct OceanWaterColumn {
  vec3 transmittance; // The share of a thing's light that comes back through it.
  vec3 inScattering; // What it sends back itself.
};

// The water over a thing `depth` metres down, by Beer and Lambert's law. Light goes down, and returns along the refracted line of sight.
OceanWaterColumn oceanWaterOver(float depth, vec3 toEye, vec3 deepColor, vec3 daylight, float bubbles) {
  float refracted = sqrt(1.0 - (1.0 - toEye.y * toEye.y) / (OCEAN_REFRACTIVE_INDEX * OCEAN_REFRACTIVE_INDEX));
  vec4 extinction = vec4(oceanWaterAttenuation + OCEAN_SHALLOW_EXTINCTION, OCEAN_BUBBLE_EXTINCTION * bubbles);
  vec4 left = exp(-extinction * (max(depth, 0.0) * (1.0 + 1.0 / refracted)));
  return OceanWaterColumn(left.rgb * left.a, deepColor * (1.0 - left.rgb) + daylight * left.rgb * (OCEAN_BUBBLE_ALBEDO * (1.0 - left.a)));
}
