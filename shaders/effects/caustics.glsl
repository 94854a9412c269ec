// The net of light that waves focus on what is under them. Its pattern and gains are by eye.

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

// A gain on light, with a mean of about 1. The patterns repeat within the 64 m steps of sea space's origin.
float oceanCausticGain(vec3 position, float depth) {
  vec2 drift = oceanCausticDrift;
  vec2 entry = oceanSunEntry(position) / 16.0;
  vec2 sway = 0.06 * (textureLod(oceanNoise, 2.0 * entry + 3.0 * drift.yx, 2.0).ba - 0.5);
  // The net loses its focus with depth, and distance would make it shimmer.
  float range = length(position - oceanEye);
  float blur = log2(1.0 + 0.03 * depth + 0.04 * range);
  float first = textureLod(oceanNoise, 1.25 * entry + sway + drift, blur).r;
  vec2 nets = vec2(first, textureLod(oceanNoise, 1.5 * entry.yx - sway - drift.yx, blur).r);
  vec2 lines = nets * nets * nets * nets;
  float focus = smoothstep(0.05, 0.6, depth) / (1.0 + 0.008 * depth * depth + 0.0004 * range * range);
  return 1.0 + oceanCausticStrength * (1.1 * (lines.x + lines.y) + 3.0 * lines.x * lines.y - 0.52) * focus;
}
