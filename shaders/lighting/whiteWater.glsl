// Foam, lips and bow waves: a diffuse scatterer. Spray takes the same gains from src/rendering/whiteWater.ts.

const float OCEAN_WHITE_WATER_SKY_GAIN;
const float OCEAN_WHITE_WATER_SUN_GAIN;
// Light scatters round foam's own bumps, and further through a sheet in the air.
const float OCEAN_FOAM_WRAP = 0.2;
const float OCEAN_SHEET_WRAP = 0.45;
// Hollows lose red first, since their light has crossed water.
const vec3 OCEAN_HOLLOW_LOSS = vec3(1.03, 0.88, 0.82);

// Some of the sky's light comes by way of the water, which keeps a blue sky from turning foam lilac.
const vec3 OCEAN_THROUGH_WATER = vec3(0.99, 1.02, 0.94);

// Deep foam sends back more light than a thin layer. That shows under cloud, since in full sun the screen has no room for it.
float oceanDeepFoamGain(OceanSight sight, vec3 color) {
  return 1.0 + (1.1 - 0.9 * sight.sun.beam) * oceanSaturate(1.0 - color.g);
}

// `wrap` is the share of the sun that a surface gets edge on. `hollow` runs from 0 in the open to 1 in full shade.
vec3 oceanLitWhiteWater(OceanSight sight, vec3 normal, float wrap, float hollow, float shadow) {
  float sunlit = shadow * oceanSaturate(mix(wrap, 1.0, dot(normal, sight.sun.direction)));
  // With the sun down, the water round it has no light to add.
  float skyGain = OCEAN_WHITE_WATER_SKY_GAIN * clamp(0.6 + 4.0 * oceanSunDirection.y, 0.6, 1.0);
  vec3 light = skyGain * OCEAN_THROUGH_WATER * sight.ambient + (OCEAN_WHITE_WATER_SUN_GAIN * sunlit) * sight.sun.color;
  return light * (1.0 - hollow * OCEAN_HOLLOW_LOSS);
}
