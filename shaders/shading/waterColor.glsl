// The light that comes back out of the water. The gains are by eye.

uniform vec3 oceanCrestColor; // Of light that has crossed a crest, which is metres thick and so leaves its green.
uniform vec3 oceanBubbleColor; // Of light that bubbles send back from a metre or two down.

// Light spreads for metres in the water, so some of it reaches into a shadow.
const float OCEAN_LIGHT_IN_SHADOW = 0.3;

struct OceanWaterColor {
  vec3 color;
  float opacity;
};

// 0 to 1: high, sharp crests are thin enough to glow, unless the whole sea is too low.
float oceanCrestThinness(OceanPixel pixel, vec3 position) {
  float deviations = oceanHeightOverLevel(position) / (oceanDeviation + 0.05);
  return oceanSaturate(0.25 + 0.22 * deviations + 1.2 * pixel.compression) * min(0.3 + oceanDeviation, 1.0);
}

// `water` is a colour and an opacity. A surf zone replaces this.
vec4 oceanThroughFace(OceanPixel pixel, OceanSight sight, vec3 normal, float shadow, vec4 water) {
  return water;
}

OceanWaterColor oceanWaterColor(OceanPixel pixel, OceanSight sight, vec3 normal, float bubbles, float shadow) {
  vec3 toEye = sight.toEye;
  vec3 toSun = sight.sun.direction;
  vec3 sunlight = sight.sun.color * mix(OCEAN_LIGHT_IN_SHADOW, 1.0, shadow);
  vec3 daylight = sight.ambient + sunlight * (0.5 * max(toSun.y, 0.0) + 0.5 * max(dot(normal, toSun), 0.0));
  // A storm fills the top of the sea with fine bubbles.
  vec3 color = oceanWaterAlbedo * daylight * (1.0 + 1.3 * oceanStorminess);

  float lensing = 1.0;
#ifdef OCEAN_WAVE_DETAIL
  // A trough sees less sky than a crest, and a slope that faces away shows light that has come a shorter way.
  float rise = 0.3 * oceanStorminess * oceanHeightOverLevel(sight.position) / (oceanDeviation + 0.3);
  color *= min(exp(rise - (1.3 + 1.2 * oceanStorminess) * dot(normal.xz, toEye.xz)), 2.0);
  lensing = 1.15 - 0.8 * dot(normal.xz, toEye.xz);
#endif

  // Subsurface scattering: crests glow where they face the eye, and most with the sun behind them.
  float crest = oceanCrestThinness(pixel, sight.position);
  float facing = oceanSaturate(0.35 + 2.0 * dot(normal.xz, toEye.xz)) * (1.0 - toEye.y * toEye.y);
#ifdef OCEAN_BACKLIT_CRESTS
  float behind = oceanSaturate(0.5 - 0.5 * dot(toEye.xz, toSun.xz));
  vec3 through = 0.6 * sight.ambient + sunlight * (0.1 + 0.6 * behind * behind * behind);
#else
  vec3 through = 0.5 * daylight;
#endif
  color += oceanCrestColor * through * (crest * crest * facing * lensing);
  color = mix(color, oceanBubbleColor * daylight * lensing, 0.6 * bubbles);
  vec4 seen = oceanThroughFace(pixel, sight, normal, shadow, oceanRefracted(pixel, sight, normal, color, daylight, bubbles));
  return OceanWaterColor(seen.rgb, seen.a);
}
