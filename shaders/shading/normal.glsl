// The surface's normal, and the variance of the slopes that one pixel cannot show (after Bruneton, Neyret and Holzschuch 2010).

// Standard deviations of the slope.
uniform vec4 oceanCascadeSlopes;
uniform vec2 oceanRippleSlopes;
uniform float oceanFinestSlopeVariance; // Of all that is finer than the ripples' tiles.
uniform float oceanGustDepth;
uniform vec2 oceanDownwind;

// How far the shortest waves of the two ripple tiles are below those of the first cascade.
const vec2 OCEAN_RIPPLE_OCTAVES = vec2(2.8, 5.6);

// The share of the lost slope variance that is drawn as grain, and the footprint as for OCEAN_SPARK_FOOTPRINT.
const float OCEAN_GRAIN_SHARE = 0.6;
const float OCEAN_GRAIN_FOOTPRINT = 7.0;

struct OceanNormal {
  vec3 normal;
  float slopeVariance;
};

// 0 to 1: how much of a tile's slope variance the texture filter has averaged away. `octaves` is log2 of the footprint
// over the tile's shortest wavelength. The limits are fitted so that the total stays constant with distance.
vec4 oceanLostShare(vec4 octaves) {
  return clamp(octaves * 0.24 + 0.8, 0.0, 1.0);
}

// A tile fades out just before it is wholly lost, and is then not read at all.
vec4 oceanTileFade(vec4 lost) {
  return min(8.0 - 8.0 * lost, 1.0);
}

// The sum of a slice's two tiles.
vec2 oceanSlopeOfPair(int slice, vec4 axes, vec4 origins, vec2 warped, OceanTaps taps, vec2 deviations) {
  vec4 uvs = oceanPairStep(axes, warped) + origins;
  vec2 slope = vec2(0.0);
  if (deviations.x > 0.0) {
    slope += deviations.x * oceanReadSlopes(slice, uvs.xy, axes.xy, taps, OCEAN_MIP_BIAS).xy;
  }
  if (deviations.y > 0.0) {
    slope += deviations.y * oceanReadSlopes(slice, uvs.zw, axes.zw, taps, OCEAN_MIP_BIAS).zw;
  }
  return slope;
}

// A flow replaces this, and carries them along.
vec2 oceanRippleSlope(OceanPixel pixel, OceanTaps taps, vec2 deviations) {
  return oceanSlopeOfPair(OCEAN_RIPPLE_SLICE, OCEAN_RIPPLE_AXES, oceanRippleOrigins, pixel.warped, taps, deviations);
}

OceanNormal oceanNormal(OceanPixel pixel) {
  OceanLayers layers = pixel.layers;
  // Gusts roughen the shortest waves in patches and slicks smooth them. Longer waves crowd them onto their crests.
  float gust = 1.0 + oceanGustDepth * (0.7 * pixel.gusts.b + 0.3 * pixel.gusts.g - 0.5);
  float crowding = max(1.0 + 2.6 * pixel.compression, 0.35);
  vec4 cascades = oceanCascadeSlopes * layers.cascadeGains;
  cascades.x *= (0.5 + 0.5 * gust) * (0.25 + 0.75 * crowding);
  float rippleGain = layers.rippleGain * gust * crowding;
#ifdef OCEAN_FOAM_RELIEF
  // Thick foam smothers them.
  rippleGain *= 1.0 - 0.8 * oceanSaturate(1.2 * pixel.whitecap.x * oceanWhitecapGate(pixel.gusts.g) * layers.cascadeGains.y);
#endif
#ifdef OCEAN_SHELTERED
  rippleGain *= layers.exposure;
#endif
  vec2 ripples = oceanRippleSlopes * rippleGain;
#ifdef OCEAN_FLOWING
  ripples = sqrt(ripples * ripples + layers.turbulence * layers.turbulence * vec2(0.6, 0.15));
#endif

  vec4 octaves = log2(pixel.footprint.size) + OCEAN_MIP_BIAS - log2(OCEAN_SHORTEST_WAVES);
  vec4 cascadesLost = oceanLostShare(octaves);
  // Ripples that a wake or the swash has all but flattened cannot be made out either.
  float flattened = 1.0 - layers.rippleGain;
  vec4 ripplesLost = oceanLostShare(vec4(0.85 * (octaves.x + OCEAN_RIPPLE_OCTAVES) + 6.5 * flattened * flattened, 0.0, 0.0));
#ifndef OCEAN_FINE_RIPPLES
  ripplesLost.y = 1.0;
#endif
  float variance = dot(cascades * cascades, cascadesLost) + dot(ripples * ripples, ripplesLost.xy);
  float lostWaves = dot(cascades * cascades, cascadesLost * cascadesLost);
  variance += oceanFinestSlopeVariance * rippleGain * rippleGain + layers.slopeVariance;

  cascades *= oceanTileFade(cascadesLost);
  ripples *= oceanTileFade(ripplesLost).xy;
  OceanTaps taps = oceanTapsFor(pixel.footprint, OCEAN_ANISOTROPY);
  OceanTaps longTaps = oceanTapsFor(pixel.footprint, OCEAN_LONG_TAPS);
  vec2 slope = oceanSlopeOfPair(OCEAN_SHORT_SLICE, OCEAN_SHORT_AXES, oceanShortOrigins, pixel.warped, taps, cascades.xy);
#ifdef OCEAN_WAVE_DETAIL
  // Ripples gather on the steep forward faces of the short waves, and leave their gentle parts glassy.
  float steepness = (length(slope) - 0.35 * dot(slope, oceanDownwind)) / (length(oceanCascadeSlopes.xy) + 1e-4);
  float evenness = cascadesLost.x * cascadesLost.x;
#ifdef OCEAN_SHELTERED
  evenness = mix(1.0, evenness, oceanSaturate(layers.cascadeGains.x));
#endif
  ripples *= mix(min(0.42 + 0.48 * steepness, 1.4), 1.0, evenness);
#else
  // Crowding adds to their variance, which this takes back.
  ripples *= 0.87;
#endif
  slope += layers.slope + oceanSlopeOfPair(OCEAN_LONG_SLICE, OCEAN_LONG_AXES, oceanLongOrigins, pixel.warped, longTaps, cascades.zw);
  slope += oceanRippleSlope(pixel, taps, ripples);
#ifdef OCEAN_WAVE_DETAIL
  // A far pixel shows one or two crests, which hide the rest, and not the mean of all. So some of what was lost is given back.
  float grain = OCEAN_GRAIN_SHARE * lostWaves * oceanSaturate(pixel.footprint.size - 0.3);
  if (grain > 0.0) {
    float octave = log2(pixel.upright);
    slope += sqrt(grain) * oceanFacetSlope(pixel, log2(OCEAN_GRAIN_FOOTPRINT) - octave, OceanTaps(vec2(0.0), octave, 1));
    variance -= grain;
  }
#endif
#ifdef OCEAN_TRAINS
  OceanTrains trains = oceanSumTrains(pixel.rest, pixel.footprint.size);
  slope += layers.trainGain * trains.slope;
  variance += layers.trainGain * layers.trainGain * trains.lostVariance;
#endif
  return OceanNormal(normalize(vec3(-slope.x, 1.0, -slope.y)), variance);
}
