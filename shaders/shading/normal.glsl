// The surface's normal, and the variance of the slopes that one pixel cannot show.

uniform vec4 oceanBandSlopes; // Standard deviation of each band's slope.
uniform vec4 oceanRippleShape; // xy: the same for the two ripple tiles. z: variance of all that is finer. w: depth of the gusts.

struct OceanNormal {
  vec3 normal;
  float slopeVariance;
};

// 0 to 1: how much of a tile's slope variance the texture filter has averaged away. `octaves` is log2 of the footprint
// over the tile's shortest wavelength. The limits are fitted so that the total stays constant with distance.
vec4 oceanLostShare(vec4 octaves) {
  return clamp(octaves * 0.24 + 0.8, vec4(0.0), vec4(1.0));
}

OceanNormal oceanNormal(OceanPixel pixel) {
  OceanLocal local = pixel.local;
  // Gusts roughen the shortest waves in patches and slicks smooth them. Longer waves crowd them onto their crests.
  vec4 rippleShape = oceanRippleShape;
  vec4 shortest = log2(OCEAN_SHORTEST_WAVES);
  float gust = 1.0 + rippleShape.w * (0.7 * pixel.gusts.b + 0.3 * pixel.gusts.g - 0.5);
  float crowding = max(1.0 + 2.6 * pixel.compression, 0.35);
  vec4 bands = oceanBandSlopes * local.bandGains * vec4((0.5 + 0.5 * gust) * (0.25 + 0.75 * crowding), 1.0, 1.0, 1.0);
  float rippleGain = local.rippleGain * gust * crowding;
  vec2 ripples = rippleShape.xy * rippleGain;

  float octave = log2(pixel.footprint) + OCEAN_MIP_BIAS;
  vec4 bandsLost = oceanLostShare(octave - shortest);
  // Ripples that a wake or the swash has all but flattened cannot be made out either.
  float flattened = 1.0 - local.rippleGain;
  vec2 ripplesLost = oceanLostShare(vec4(0.85 * (octave - shortest.x + vec2(2.8, 5.6)) + 6.5 * flattened * flattened, 0.0, 0.0)).xy;
#ifdef OCEAN_LOW_QUALITY
  ripplesLost.y = 1.0;
#endif
  float variance = dot(bands * bands, bandsLost) + dot(ripples * ripples, ripplesLost) + rippleShape.z * rippleGain * rippleGain;

  // A tile fades out just before it is wholly lost, and is then not read at all.
  bands *= 9.0 * min(8.0 - 8.0 * bandsLost, vec4(1.0));
  ripples *= 9.0 * min(8.0 - 8.0 * ripplesLost, vec2(1.0));
  vec2 slope = local.slope - (dot(bands, vec4(1.0)) + ripples.x + ripples.y) * (128.0 / 255.0);
  // One read covers an oblong footprint's whole length, and each of a pair a little over half of it.
  vec4 bandLevels = octave + vec4(-0.3, -0.3, 0.5, 0.5) * pixel.oblong - log2(OCEAN_BAND_LENGTHS / float(OCEAN_BAND_TEXELS));
  vec2 rippleLevels = octave - 0.3 * pixel.oblong - log2(OCEAN_RIPPLE_LENGTHS / float(OCEAN_RIPPLE_TEXELS));
  vec4 places = oceanPairStep(OCEAN_SHORT_AXES, pixel.warped) + oceanTileOrigins[0];
  vec4 toHalves = oceanPairStep(OCEAN_SHORT_AXES, pixel.tapOffset);
  if (bands.x > 0.0) {
    slope += bands.x * oceanReadSlopes(OCEAN_SHORT, places.xy, toHalves.xy, bandLevels.x).xy;
  }
  slope += bands.y * oceanReadSlopes(OCEAN_SHORT, places.zw, toHalves.zw, bandLevels.y).zw;
  places = oceanPairStep(OCEAN_LONG_AXES, pixel.warped) + oceanTileOrigins[1];
  if (bands.z > 0.0) {
    slope += bands.z * oceanTapSlopes(OCEAN_LONG, places.xy, bandLevels.z).xy;
  }
  if (bands.w > 0.0) {
    slope += bands.w * oceanTapSlopes(OCEAN_LONG, places.zw, bandLevels.w).zw;
  }
  places = oceanPairStep(OCEAN_RIPPLE_AXES, pixel.warped) + oceanTileOrigins[2];
  toHalves = oceanPairStep(OCEAN_RIPPLE_AXES, pixel.tapOffset);
  if (ripples.x > 0.0) {
    slope += ripples.x * oceanReadSlopes(OCEAN_RIPPLE, places.xy, toHalves.xy, rippleLevels.x).xy;
  }
#ifndef OCEAN_LOW_QUALITY
  if (ripples.y > 0.0) {
    slope += ripples.y * oceanReadSlopes(OCEAN_RIPPLE, places.zw, toHalves.zw, rippleLevels.y).zw;
  }
#endif
#ifdef OCEAN_TRAINS
  OceanTrains trains = oceanSumTrains(pixel.rest, pixel.footprint);
  slope += local.trainGain * trains.slope;
  variance += local.trainGain * local.trainGain * trains.lostVariance;
#endif
  return OceanNormal(normalize(vec3(-slope.x, 1.0, -slope.y)), variance + local.slopeVariance);
}
