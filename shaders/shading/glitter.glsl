// The sun's reflection.

// The share of the slope variance that is drawn as sparks.
const float OCEAN_SPARK_SHARE = 0.74;
// What the filter and the blend of two sizes take from the ripples' slopes.
const float OCEAN_SPARK_GAIN = 1.44;
// The footprint, in metres, at which the ripples would be the right size on the foam's tile.
const float OCEAN_SPARK_FOOTPRINT = 14.0;

struct OceanGlitter {
  vec3 color;
};

// A slope with a deviation of about 1, that changes from pixel to pixel. It is read from the ripples at the two nearest sizes.
vec2 oceanFacetSlope(OceanPixel pixel, float octave) {
  vec2 sizes = 2.0 * floor(0.5 * octave + vec2(0.5, 0.0)) + vec2(0.0, 1.0);
  vec2 weights = sqrt(max(1.0 - abs(octave - sizes), 0.0));
  vec2 scales = exp2(sizes);
  OceanTaps taps = oceanTapsFor(pixel.footprint, OCEAN_ANISOTROPY);
  vec2 even = oceanReadSlopes(OCEAN_RIPPLE_SLICE, pixel.foamUv * scales.x, OCEAN_FOAM_AXIS * scales.x, taps, 0.0).xy;
  vec2 odd = oceanReadSlopes(OCEAN_RIPPLE_SLICE, pixel.foamUv * scales.y, OCEAN_FOAM_AXIS * scales.y, taps, 0.0).zw;
  return OCEAN_SPARK_GAIN * (weights.x * even + weights.y * odd);
}

OceanGlitter oceanGlitter(OceanPixel pixel, OceanSight sight, vec3 normal, float slopeVariance, float shadow) {
  OceanLight sun = sight.sun;
  vec2 miss = oceanSlopeMiss(normalize(sight.toEye + sun.direction), normal);
#ifdef OCEAN_SPARKS
  // A pixel holds a few facets, not thousands, so real glitter is sparks and not a sheen.
  // Most of the variance is given back as slopes, and the mean brightness stays the same.
  float octave = log2(OCEAN_SPARK_FOOTPRINT / pixel.footprint.size);
  float given = OCEAN_SPARK_SHARE * slopeVariance * oceanSaturate(0.4 * octave - 1.3);
  if (given > 0.0 && dot(miss, miss) < 7.0 * slopeVariance) {
    miss += oceanFacetSlope(pixel, octave) * sqrt(given);
  }
  float spread = slopeVariance - given;
#else
  float spread = oceanTightSpread(slopeVariance, pixel.footprint.size);
#endif
  vec3 sunlight = sun.color * (shadow * sun.beam * oceanSpecular(sight.toEye, sun.direction, normal, miss, spread, slopeVariance));
  return OceanGlitter(sunlight + oceanLampGlitter(sight, normal, slopeVariance, pixel.footprint.size));
}
