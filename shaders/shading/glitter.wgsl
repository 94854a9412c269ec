// The twin of glitter.glsl. Edit that file, then run "npm run twins".
// The sun's reflection: the chance that a facet, among normally distributed slopes, mirrors it into the eye (Cox and Munk).

struct OceanGlitter {
  color: vec3f,
}

fn oceanGlitter(pixel: OceanPixel, sight: OceanSight, normal: vec3f, slopeVariance: f32) -> OceanGlitter {
  var toEye: vec3f = sight.toEye;
  var toSun: vec3f = sight.sunDirection.xyz;
  var halfway: vec3f = normalize(toEye + toSun);
  var upright: f32 = max(halfway.y, 0.05);
  var miss: vec2f = halfway.xz / upright - normal.xz / max(normal.y, 0.05);
  var variance: f32 = slopeVariance;
#ifdef OCEAN_LOW_QUALITY
  // A tighter highlight than the true one passes for sparks near the camera.
  variance *= min(0.25 + 0.2 * pixel.footprint, 1.0);
#else
  // A pixel holds a few facets, not thousands, so real glitter is sparks and not a sheen. Most of the variance is given back
  // as slopes, from the ripples' texture at the two sizes nearest to the pixel's. The mean brightness stays the same.
  var octave: f32 = log2(14.0 / pixel.footprint);
  var sizes: vec2f = 2.0 * floor(0.5 * octave + vec2f(0.5, 0.0)) + vec2f(0.0, 1.0);
  var weights: vec2f = sqrt(max(1.0 - abs(octave - sizes), vec2f(0.0)));
  var evenPlace: vec2f = pixel.foamPlace * exp2(sizes.x);
  var oddPlace: vec2f = pixel.foamPlace * exp2(sizes.y);
  var given: f32 = 0.74 * slopeVariance * oceanSaturate(0.4 * octave - 1.3);
  if (given > 0.0 && dot(miss, miss) < 7.0 * slopeVariance) {
    var facet: vec2f = weights.x * (textureSample(oceanRippleSlopes, oceanRippleSlopesSampler, evenPlace).xy - 0.502) + weights.y * (textureSample(oceanRippleSlopes, oceanRippleSlopesSampler, oddPlace).zw - 0.502);
    miss += facet * (13.0 * sqrt(given));
  }
  variance -= given;
#endif
  // The sun's own width is the least blur.
  variance += 0.0002;
  var chance: f32 = exp(-dot(miss, miss) / variance) / variance;
  // Near the horizon, waves hide each other from the eye and from the sun.
  var hidden: f32 = 0.28 * sqrt(slopeVariance) + 0.004;
  var sunHeight: f32 = max(toSun.y, 0.0);
  var level: f32 = upright * upright;
  var gain: f32 = oceanFresnel(dot(halfway, toEye)) * chance * sunHeight / (4.0 * level * level * (sunHeight + hidden) * (max(dot(normal, toEye), 0.0) + hidden + 0.01));
  // A screen cannot show the true brightness, and the whole of it would bleach the sun's colour and turn the glitter path into a white sheet.
  return OceanGlitter(sight.sunColor.rgb * (sight.sunDirection.w * gain / (1.3 + 0.16 * gain)));
}
