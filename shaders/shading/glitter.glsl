// The sun's reflection: the chance that a facet, among normally distributed slopes, mirrors it into the eye (Cox and Munk).

struct OceanGlitter {
  vec3 color;
};

OceanGlitter oceanGlitter(OceanPixel pixel, OceanSight sight, vec3 normal, float slopeVariance) {
  vec3 toEye = sight.toEye;
  vec3 toSun = sight.sunDirection.xyz;
  vec3 halfway = normalize(toEye + toSun);
  float upright = max(halfway.y, 0.05);
  vec2 miss = halfway.xz / upright - normal.xz / max(normal.y, 0.05);
  float variance = slopeVariance;
#ifdef OCEAN_LOW_QUALITY
  // A tighter highlight than the true one passes for sparks near the camera.
  variance *= min(0.25 + 0.2 * pixel.footprint, 1.0);
#else
  // A pixel holds a few facets, not thousands, so real glitter is sparks and not a sheen. Most of the variance is given back
  // as slopes, from the ripples' texture at the two sizes nearest to the pixel's. The mean brightness stays the same.
  float octave = log2(14.0 / pixel.footprint);
  vec2 sizes = 2.0 * floor(0.5 * octave + vec2(0.5, 0.0)) + vec2(0.0, 1.0);
  vec2 weights = sqrt(max(1.0 - abs(octave - sizes), vec2(0.0)));
  vec2 evenPlace = pixel.foamPlace * exp2(sizes.x);
  vec2 oddPlace = pixel.foamPlace * exp2(sizes.y);
  float given = 0.74 * slopeVariance * oceanSaturate(0.4 * octave - 1.3);
  if (given > 0.0 && dot(miss, miss) < 7.0 * slopeVariance) {
    vec2 facet = weights.x * (texture(oceanRippleSlopes, evenPlace).xy - 0.502) + weights.y * (texture(oceanRippleSlopes, oddPlace).zw - 0.502);
    miss += facet * (13.0 * sqrt(given));
  }
  variance -= given;
#endif
  // The sun's own width is the least blur.
  variance += 0.0002;
  float chance = exp(-dot(miss, miss) / variance) / variance;
  // Near the horizon, waves hide each other from the eye and from the sun.
  float hidden = 0.28 * sqrt(slopeVariance) + 0.004;
  float sunHeight = max(toSun.y, 0.0);
  float level = upright * upright;
  float gain = oceanFresnel(dot(halfway, toEye)) * chance * sunHeight / (4.0 * level * level * (sunHeight + hidden) * (max(dot(normal, toEye), 0.0) + hidden + 0.01));
  // A screen cannot show the true brightness, and the whole of it would bleach the sun's colour and turn the glitter path into a white sheet.
  return OceanGlitter(sight.sunColor.rgb * (sight.sunDirection.w * gain / (1.3 + 0.16 * gain)));
}
