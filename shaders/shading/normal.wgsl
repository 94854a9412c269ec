// The twin of normal.glsl. Edit that file, then run "npm run twins".
// The surface's normal, and the variance of the slopes that one pixel cannot show.

uniform oceanBandSlopes: vec4f; // Standard deviation of each band's slope.
uniform oceanRippleShape: vec4f; // xy: the same for the two ripple tiles. z: variance of all that is finer. w: depth of the gusts.

struct OceanNormal {
  normal: vec3f,
  slopeVariance: f32,
}

// 0 to 1: how much of a tile's slope variance the texture filter has averaged away. `octaves` is log2 of the footprint
// over the tile's shortest wavelength. The limits are fitted so that the total stays constant with distance.
fn oceanLostShare(octaves: vec4f) -> vec4f {
  return oceanClamp4(octaves * 0.24 + 0.8, vec4f(0.0), vec4f(1.0));
}

fn oceanNormal(pixel: OceanPixel) -> OceanNormal {
  var local: OceanLocal = pixel.local;
  // Gusts roughen the shortest waves in patches and slicks smooth them. Longer waves crowd them onto their crests.
  var rippleShape: vec4f = uniforms.oceanRippleShape;
  var shortest: vec4f = log2(OCEAN_SHORTEST_WAVES);
  var gust: f32 = 1.0 + rippleShape.w * (0.7 * pixel.gusts.b + 0.3 * pixel.gusts.g - 0.5);
  var crowding: f32 = oceanMax1(1.0 + 2.6 * pixel.compression, 0.35);
  var bands: vec4f = uniforms.oceanBandSlopes * local.bandGains * vec4f((0.5 + 0.5 * gust) * (0.25 + 0.75 * crowding), 1.0, 1.0, 1.0);
  var rippleGain: f32 = local.rippleGain * gust * crowding;
  var ripples: vec2f = rippleShape.xy * rippleGain;

  var octave: f32 = log2(pixel.footprint) + OCEAN_MIP_BIAS;
  var bandsLost: vec4f = oceanLostShare(octave - shortest);
  // Ripples that a wake or the swash has all but flattened cannot be made out either.
  var flattened: f32 = 1.0 - local.rippleGain;
  var ripplesLost: vec2f = oceanLostShare(vec4f(0.85 * (octave - shortest.x + vec2f(2.8, 5.6)) + 6.5 * flattened * flattened, 0.0, 0.0)).xy;
#ifdef OCEAN_LOW_QUALITY
  ripplesLost.y = 1.0;
#endif
  var variance: f32 = dot(bands * bands, bandsLost) + dot(ripples * ripples, ripplesLost) + rippleShape.z * rippleGain * rippleGain;

  // A tile fades out just before it is wholly lost, and is then not read at all.
  bands *= 9.0 * oceanMin4(8.0 - 8.0 * bandsLost, vec4f(1.0));
  ripples *= 9.0 * oceanMin2(8.0 - 8.0 * ripplesLost, vec2f(1.0));
  var slope: vec2f = local.slope - (dot(bands, vec4f(1.0)) + ripples.x + ripples.y) * (128.0 / 255.0);
  // One read covers an oblong footprint's whole length, and each of a pair a little over half of it.
  var bandLevels: vec4f = octave + vec4f(-0.3, -0.3, 0.5, 0.5) * pixel.oblong - log2(OCEAN_BAND_LENGTHS / f32(OCEAN_BAND_TEXELS));
  var rippleLevels: vec2f = octave - 0.3 * pixel.oblong - log2(OCEAN_RIPPLE_LENGTHS / f32(OCEAN_RIPPLE_TEXELS));
  var places: vec4f = oceanPairStep(OCEAN_SHORT_AXES, pixel.warped) + uniforms.oceanTileOrigins[0];
  var toHalves: vec4f = oceanPairStep(OCEAN_SHORT_AXES, pixel.tapOffset);
  if (bands.x > 0.0) {
    slope += bands.x * oceanReadSlopes(OCEAN_SHORT, places.xy, toHalves.xy, bandLevels.x).xy;
  }
  slope += bands.y * oceanReadSlopes(OCEAN_SHORT, places.zw, toHalves.zw, bandLevels.y).zw;
  places = oceanPairStep(OCEAN_LONG_AXES, pixel.warped) + uniforms.oceanTileOrigins[1];
  if (bands.z > 0.0) {
    slope += bands.z * oceanTapSlopes(OCEAN_LONG, places.xy, bandLevels.z).xy;
  }
  if (bands.w > 0.0) {
    slope += bands.w * oceanTapSlopes(OCEAN_LONG, places.zw, bandLevels.w).zw;
  }
  places = oceanPairStep(OCEAN_RIPPLE_AXES, pixel.warped) + uniforms.oceanTileOrigins[2];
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
  var trains: OceanTrains = oceanSumTrains(pixel.rest, pixel.footprint);
  slope += local.trainGain * trains.slope;
  variance += local.trainGain * local.trainGain * trains.lostVariance;
#endif
  return OceanNormal(normalize(vec3f(-slope.x, 1.0, -slope.y)), variance + local.slopeVariance);
}
