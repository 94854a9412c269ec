// The brightness of a light's reflection: the chance that a facet, among normally distributed slopes, mirrors it into the eye (Cox and Munk).

// How far the surface's slope is from the one that would mirror the light.
vec2 oceanSlopeMiss(vec3 halfway, vec3 normal) {
  return halfway.xz / max(halfway.y, 0.05) - normal.xz / max(normal.y, 0.05);
}

// `spread` is the variance that blurs the light's image, and `slopeVariance` that of the waves which hide each other.
float oceanGlint(vec3 toEye, float lightHeight, vec3 halfway, vec3 normal, vec2 miss, float spread, float slopeVariance) {
  // The light's own width is the least blur.
  float variance = spread + 0.0002;
  float chance = exp(-dot(miss, miss) / variance) / variance;
  // Near the horizon, waves hide each other from the eye and from the light.
  float hidden = 0.28 * sqrt(slopeVariance) + 0.004;
  float upright = max(halfway.y, 0.05);
  float level = upright * upright;
  return oceanFresnel(dot(halfway, toEye)) * chance * lightHeight / (4.0 * level * level * (lightHeight + hidden) * (max(dot(normal, toEye), 0.0) + hidden + 0.01));
}

// A tighter highlight than the true one passes for sparks near the camera.
float oceanTightSpread(float slopeVariance, float footprint) {
  return slopeVariance * min(0.25 + 0.2 * footprint, 1.0);
}
