// Foam, lips and bow waves: a diffuse scatterer. Spray takes the same gains from src/rendering/whiteWater.ts.

const float OCEAN_WHITE_WATER_SKY_GAIN;
const float OCEAN_WHITE_WATER_SUN_GAIN;
// Light scatters round foam's own bumps, and further through a sheet in the air.
const float OCEAN_FOAM_WRAP = 0.2;
const float OCEAN_SHEET_WRAP = 0.45;
// Hollows lose red first, since their light has crossed water.
const vec3 OCEAN_HOLLOW_LOSS = vec3(1.0, 0.88, 0.8);

// `wrap` is the share of the sun that a surface gets edge on. `hollow` runs from 0 in the open to 1 in full shade.
vec3 oceanLitWhiteWater(OceanSight sight, vec3 normal, float wrap, float hollow, float shadow) {
  float sunlit = shadow * oceanSaturate(mix(wrap, 1.0, dot(normal, sight.sun.direction)));
  vec3 light = OCEAN_WHITE_WATER_SKY_GAIN * sight.ambient + (OCEAN_WHITE_WATER_SUN_GAIN * sunlit) * sight.sun.color;
  return light * (1.0 - hollow * OCEAN_HOLLOW_LOSS);
}
