// Caustics on all that is under water.

uniform vec2 oceanCausticDrift; // Of two layers, in repeats.
uniform float oceanCausticStrength;

// Towards the sun, after refraction.
vec3 oceanSunInWater() {
  vec2 across = oceanSunDirection.xz / OCEAN_REFRACTIVE_INDEX;
  return vec3(across.x, sqrt(1.0 - dot(across, across)), across.y);
}

// Where the sunlight at a position came through the surface.
vec2 oceanSunEntry(vec3 position) {
  vec3 toSun = oceanSunInWater();
  return position.xz + toSun.xz * ((oceanLevel - position.y) / toSun.y);
}

// A gain on light, with a mean of about 1.
float oceanCausticGain(vec3 position, float depth) {
  // The net loses its focus with depth, and distance would make it shimmer.
  float range = length(position - oceanEye);
  // The short waves of a lake or a pool focus a finer and softer net.
  float fineness = oceanIsInland ? 2.0 : 1.0;
  float blur = fineness * (0.03 * depth + 0.04 * range);
  float net = oceanCausticNet(fineness * oceanSunEntry(position), oceanCausticDrift, log2(1.0 + blur)) * (1.35 - 0.35 * fineness);
  net *= oceanIsInland ? min(0.3 + 8.0 * oceanRippleSlopes.x, 1.0) : 1.0;
  net += oceanRippleFocus(oceanSunEntry(position), depth);
  return 1.0 + oceanCausticStrength * net * smoothstep(0.05, 0.6, depth) / (1.0 + 0.008 * depth * depth + 0.0004 * range * range);
}
