// The twin of glitter.glsl. Edit that file, then run "npm run twins".
// The sun's reflection.

struct OceanGlitter {
  color: vec3f,
}

fn oceanGlitter(pixel: OceanPixel, sight: OceanSight, normal: vec3f, slopeVariance: f32, shadow: f32) -> OceanGlitter {
  var toEye: vec3f = sight.toEye;
  var toSun: vec3f = sight.sunDirection.xyz;
  var halfway: vec3f = normalize(toEye + toSun);
  var miss: vec2f = oceanSlopeMiss(halfway, normal);
#ifdef OCEAN_LOW_QUALITY
  var variance: f32 = oceanTightSpread(slopeVariance, pixel.footprint);
#else
  // A pixel holds a few facets, not thousands, so real glitter is sparks and not a sheen. Most of the variance is given back
  // as slopes, from the ripples' texture at the two sizes nearest to the pixel's. The mean brightness stays the same.
  var octave: f32 = log2(14.0 / pixel.footprint);
  var sizes: vec2f = 2.0 * floor(0.5 * octave + vec2f(0.5, 0.0)) + vec2f(0.0, 1.0);
  var weights: vec2f = sqrt(oceanMax2(1.0 - abs(octave - sizes), vec2f(0.0)));
  var evenPlace: vec2f = pixel.foamPlace * exp2(sizes.x);
  var oddPlace: vec2f = pixel.foamPlace * exp2(sizes.y);
  var given: f32 = 0.74 * slopeVariance * oceanSaturate(0.4 * octave - 1.3);
  if (given > 0.0 && dot(miss, miss) < 7.0 * slopeVariance) {
#ifdef OCEAN_PAIRED_TAPS
    var bias: f32 = -0.8 * pixel.oblong;
#else
    var bias: f32 = 0.0;
#endif
    var facet: vec2f = weights.x * (textureSampleBias(oceanRippleSlopes, oceanRippleSlopesSampler, evenPlace, bias).xy - 0.502) + weights.y * (textureSampleBias(oceanRippleSlopes, oceanRippleSlopesSampler, oddPlace, bias).zw - 0.502);
    miss += facet * (13.0 * sqrt(given));
  }
  var variance: f32 = slopeVariance - given;
#endif
  var gain: f32 = oceanGlint(toEye, oceanMax1(toSun.y, 0.0), halfway, normal, miss, variance, slopeVariance);
  // A screen cannot show the true brightness, and the whole of it would bleach the sun's colour and turn the glitter path into a white sheet.
  var sun: vec3f = sight.sunColor.rgb * (shadow * sight.sunDirection.w * gain / (1.3 + 0.16 * gain));
  return OceanGlitter(sun + oceanLampGlitter(sight, normal, slopeVariance, pixel.footprint));
}
