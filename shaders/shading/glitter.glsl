// The sun's reflection.

struct OceanGlitter {
  vec3 color;
};

OceanGlitter oceanGlitter(OceanPixel pixel, OceanSight sight, vec3 normal, float slopeVariance, float shadow) {
  vec3 toEye = sight.toEye;
  vec3 toSun = sight.sunDirection.xyz;
  vec3 halfway = normalize(toEye + toSun);
  vec2 miss = oceanSlopeMiss(halfway, normal);
#ifdef OCEAN_LOW_QUALITY
  float variance = oceanTightSpread(slopeVariance, pixel.footprint);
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
#ifdef OCEAN_PAIRED_TAPS
    float bias = -0.8 * pixel.oblong;
#else
    float bias = 0.0;
#endif
    vec2 facet = weights.x * (texture(oceanRippleSlopes, evenPlace, bias).xy - 0.502) + weights.y * (texture(oceanRippleSlopes, oddPlace, bias).zw - 0.502);
    miss += facet * (13.0 * sqrt(given));
  }
  float variance = slopeVariance - given;
#endif
  float gain = oceanGlint(toEye, max(toSun.y, 0.0), halfway, normal, miss, variance, slopeVariance);
  // A screen cannot show the true brightness, and the whole of it would bleach the sun's colour and turn the glitter path into a white sheet.
  vec3 sun = sight.sunColor.rgb * (shadow * sight.sunDirection.w * gain / (1.3 + 0.16 * gain));
  return OceanGlitter(sun + oceanLampGlitter(sight, normal, slopeVariance, pixel.footprint));
}
