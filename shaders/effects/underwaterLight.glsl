// Extinction and in-scattering along a ray inside the water.

uniform bool oceanIsLensWet; // The surface may cut the near plane, or is over it.
uniform bool oceanIsLensUnder; // It is wholly under.
uniform float oceanLevelAtEye;

// In metres: further than any ray gets.
const float OCEAN_ENDLESS_WATER = 1000.0;
const int OCEAN_SHAFT_STEPS = 8;
const float OCEAN_SHAFT_STRIDE = 1.1;
// The mean cosine of scattering (Petzold 1972). Light that goes forwards has come a short way, and has kept more of its green.
const float OCEAN_WATER_ASYMMETRY = 0.85;
const vec3 OCEAN_FORWARD_GAIN = vec3(3.0, 6.0, 3.5);
const vec3 OCEAN_DIFFUSE_GAIN = vec3(0.3, 1.35, 1.35);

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
  // Light that has been scattered many times is brightest upwards. The sun's is scattered once, and mostly forwards. The gains are by eye.
  float cosine = dot(direction, oceanSunInWater());
  float towardsSun = 0.5 + 0.5 * cosine;
  float diffuse = 2.6 + 1.7 * direction.y + 2.5 * towardsSun * towardsSun * towardsSun;
  vec3 beam = oceanSunColor * (oceanSunBeam * sqrt(max(oceanSunDirection.y, 0.0)) * min(oceanPhase(cosine, OCEAN_WATER_ASYMMETRY), 5.0));
  vec3 source = oceanWaterAlbedo * (oceanDaylightInWater() * (diffuse * OCEAN_DIFFUSE_GAIN) + OCEAN_FORWARD_GAIN * beam);
  return source * exp(-fading * depth) * (1.0 - exp(-loss * range)) * min(oceanExtinction() / loss, 1.6);
}

// Shafts of sunlight: a gain on the in-scattering, from the pattern on the surface over the nearest part of a ray.
float oceanShafts(vec3 direction, float range) {
  float sum = 0.0;
  for (int i = 0; i < OCEAN_SHAFT_STEPS; i++) {
    // The steps are at the same ranges for every ray, so that a shaft runs on up to the surface.
    float way = (float(i) + 1.5) * OCEAN_SHAFT_STRIDE;
    vec3 position = oceanEye + direction * way;
    float net = textureLod(oceanNoise, oceanSunEntry(position) / 16.0 + 2.0 * oceanCausticDrift, 2.5).r;
    sum += (net * net - 0.3) * oceanSaturate(range - way) * exp(-0.1 * way - 0.08 * max(oceanLevelAtEye - position.y, 0.0));
  }
  return max(1.0 + oceanCausticStrength * sum * (0.25 + 0.9 * max(dot(direction, oceanSunInWater()), 0.0)), 0.3);
}

// A colour seen through `range` metres of water.
vec3 oceanThroughWater(vec3 color, vec3 direction, float range) {
  float depth = max(oceanLevelAtEye - oceanEye.y, 0.0);
  return color * exp(-oceanExtinction() * range) + oceanInScattering(direction, range, depth) * oceanShafts(direction, range);
}
