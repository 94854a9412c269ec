// Extinction and in-scattering along a ray inside the water.

uniform bool oceanIsLensWet; // The surface may cut the near plane, or is over it.
uniform bool oceanIsLensUnder; // It is wholly under.
uniform float oceanLevelAtEye;

// In metres: further than any ray gets.
const float OCEAN_ENDLESS_WATER = 1000.0;
const int OCEAN_SHAFT_STEPS = 6;

vec3 oceanDaylightInWater() {
  return oceanAmbientLight() + oceanSunColor * max(oceanSunDirection.y, 0.0);
}

// Per metre. Scattering adds to the diffuse attenuation, and an eye that has adapted to the water's colour takes a quarter off.
vec3 oceanExtinction() {
  return 0.75 * oceanWaterAttenuation + 0.022;
}

// Of `range` metres of water along a direction, from a depth. Daylight fades with depth along the way.
vec3 oceanInScattering(vec3 direction, float range, float depth) {
  vec3 fading = 0.6 * oceanWaterAttenuation;
  vec3 loss = oceanExtinction() - fading * direction.y;
  // Water scatters mostly forwards, so it is brightest upwards and towards the sun. The gains are by eye.
  float towardsSun = 0.5 + 0.5 * dot(direction, oceanSunInWater());
  float phase = 2.5 + 1.5 * direction.y + 2.5 * towardsSun * towardsSun * towardsSun;
  vec3 source = oceanWaterAlbedo * oceanDaylightInWater() * (phase + vec3(0.0, 0.8, 0.0));
  return source * exp(-fading * depth) * (1.0 - exp(-loss * range)) * min(oceanExtinction() / loss, 1.6);
}

// Shafts of sunlight: a gain on the in-scattering, from the pattern on the surface over the nearest part of a ray.
float oceanShafts(vec3 direction, float range) {
  float stride = min(range, 20.0) / float(OCEAN_SHAFT_STEPS);
  // Interleaved gradient noise (Jimenez 2014).
  float jitter = fract(52.98 * fract(dot(oceanScreenUv(direction) * oceanSceneTexels, vec2(0.06711, 0.00584))));
  float sum = 0.0;
  for (int i = 0; i < OCEAN_SHAFT_STEPS; i++) {
    vec2 entry = oceanSunEntry(oceanEye + direction * (stride * (float(i) + jitter)));
    sum += (textureLod(oceanNoise, entry / 64.0 + oceanCausticDrift, 2.5).g - 0.5) * (1.0 - 0.12 * float(i));
  }
  return 1.0 + 0.45 * oceanCausticStrength * sum;
}

// A colour seen through `range` metres of water.
vec3 oceanThroughWater(vec3 color, vec3 direction, float range) {
  float depth = max(oceanLevelAtEye - oceanEye.y, 0.0);
  return color * exp(-oceanExtinction() * range) + oceanInScattering(direction, range, depth) * oceanShafts(direction, range);
}
