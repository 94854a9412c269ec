// The net of light that waves focus on what is under them. Its pattern and gains are by eye.

uniform vec4 oceanCaustics; // xy: the drift of two layers, in repeats. z: strength.

// Towards the sun, after refraction.
vec3 oceanSunInWater() {
  vec2 across = 0.75 * oceanSunDirection.xz;
  return vec3(across.x, sqrt(1.0 - dot(across, across)), across.y);
}

// Where the sunlight at a place came through the surface.
vec2 oceanSunEntry(vec3 place) {
  vec3 toSun = oceanSunInWater();
  return place.xz + toSun.xz * ((oceanOrigin.z - place.y) / toSun.y);
}

// A gain on light, with a mean of about 1. The patterns repeat within the 64 m steps of sea space's origin.
float oceanCausticGain(vec3 place, float depth) {
  vec4 caustics = oceanCaustics;
  vec2 entry = oceanSunEntry(place) / 16.0;
  vec2 sway = 0.06 * (textureLod(oceanNoise, 2.0 * entry + 3.0 * caustics.yx, 2.0).ba - 0.5);
  // The net loses its focus with depth, and distance would make it shimmer.
  float range = length(place - oceanEye.xyz);
  float blur = log2(1.0 + 0.03 * depth + 0.04 * range);
  vec2 nets = vec2(textureLod(oceanNoise, 1.25 * entry + sway + caustics.xy, blur).r, textureLod(oceanNoise, 1.5 * entry.yx - sway - caustics.yx, blur).r);
  vec2 lines = nets * nets * nets * nets;
  return 1.0 + caustics.z * (1.1 * (lines.x + lines.y) + 3.0 * lines.x * lines.y - 0.52) * smoothstep(0.05, 0.6, depth) / (1.0 + 0.008 * depth * depth + 0.0004 * range * range);
}
