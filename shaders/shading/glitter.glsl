// The sun's reflection: the chance that a facet, among normally distributed slopes, mirrors it into the eye (Cox and Munk).

struct OceanGlitter {
  vec3 color;
};

OceanGlitter oceanGlitter(vec3 seaPosition, vec3 normal, float slopeVariance) {
  vec3 toEye = oceanToEye(seaPosition);
  vec3 toSun = oceanSunDirection.xyz;
  vec3 halfway = normalize(toEye + toSun);
  float upright = max(halfway.y, 0.05);
  vec2 miss = halfway.xz / upright - normal.xz / max(normal.y, 0.05);
  // The sun's own width is the least blur.
  float variance = slopeVariance + 0.0002;
  float chance = exp(-dot(miss, miss) / variance) / variance;
  // Near the horizon, waves hide each other from the eye and from the sun.
  float hidden = 0.28 * sqrt(variance);
  float seen = 1.0 / (max(dot(normal, toEye), 0.0) + hidden + 0.01);
  float lit = max(toSun.y, 0.0) / (max(toSun.y, 0.0) + hidden);
  float gain = oceanFresnel(dot(halfway, toEye)) * chance * seen * lit / (4.0 * upright * upright * upright * upright);
  return OceanGlitter(oceanSunColor.rgb * (oceanSunDirection.w * min(gain, 40.0)));
}
