// The sun's reflection.

// The share of the slope variance that is drawn as sparks.
const float OCEAN_SPARK_SHARE = 0.74;
// What the filter and the blend of two sizes take from the ripples' slopes.
const float OCEAN_SPARK_GAIN = 1.44;
// The footprint, in metres, at which the ripples would be the right size on the foam's tile.
const float OCEAN_SPARK_FOOTPRINT = 14.0;

// In variances of the slope: how far from the sun's image the glow round the sparks reaches.
const float OCEAN_GLOW_REACH = 5.0;

struct OceanGlitter {
  vec3 color;
};

// A slope with a deviation of about 1, that changes from pixel to pixel. It is read from the ripples at the two nearest sizes.
vec2 oceanFacetSlope(OceanPixel pixel, float octave, OceanTaps taps) {
  vec2 sizes = 2.0 * floor(0.5 * octave + vec2(0.5, 0.0)) + vec2(0.0, 1.0);
  vec2 weights = sqrt(max(1.0 - abs(octave - sizes), 0.0));
  vec2 scales = exp2(sizes);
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
  if (given > 0.0 && dot(miss, miss) < 9.0 * slopeVariance) {
    // A spark's size goes with the radius of its facet's curve, which is least on a crest and in a gust.
    float size = clamp(4.0 * pixel.compression + 1.5 * (pixel.gusts.g - 0.5), -1.2, 0.6);
    miss += oceanFacetSlope(pixel, octave + size, oceanTapsFor(pixel.footprint, OCEAN_ANISOTROPY)) * sqrt(given);
  }
  float spread = slopeVariance - given;
#ifdef OCEAN_WAVE_DETAIL
  // Facets too small to spark put a glow round those that do. This is the miss at which Beckmann's curve has the value of GGX's.
  float square = dot(miss, miss);
  float core = 0.6 * spread + OCEAN_LIGHT_VARIANCE;
  float exponent = 2.0 * log(1.0 + square / core) + square / (OCEAN_GLOW_REACH * slopeVariance + 0.002);
  float softness = oceanSaturate(2.0 * given / (slopeVariance + 1e-6));
  spread *= 1.0 - 0.4 * softness;
  miss = vec2(sqrt(mix(square, exponent * core, softness)), 0.0);
#endif
#else
  float spread = oceanTightSpread(slopeVariance, pixel.footprint.size);
#endif
  vec3 sunlight = sun.color * (shadow * sun.beam * oceanSpecular(sight.toEye, sun.direction, normal, miss, spread, slopeVariance));
  return OceanGlitter(sunlight + oceanLampGlitter(sight, normal, slopeVariance, pixel.footprint.size));
}
