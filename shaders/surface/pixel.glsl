// What the fragment blocks share about one pixel of sea.

// Sharpens what a cheap filter would blur.
const float OCEAN_MIP_BIAS = -0.25 - 0.7 / float(OCEAN_ANISOTROPY);
// So many times the warp bends the gusts' tile beyond recognition.
const float OCEAN_GUST_WARP = 9.0;

struct OceanPixel {
  vec2 rest;
  vec2 warped;
  OceanFootprint footprint; // In metres.
  float upright; // What it covers of a crest that stands up to face the eye, in metres. That is less, in a flat view.
  OceanTaps patternTaps;
  vec4 gusts; // The noise texture at the scale of the wind's patches.
  vec2 foamUv;
  vec2 whitecap; // Fresh and lingering.
  float compression; // Of the surface by the middle cascades: positive on sharp crests.
  OceanLayers layers;
};

vec2 oceanGustUv(vec2 rest, vec2 warp) {
  return oceanTileStep(OCEAN_GUST_AXIS, rest + OCEAN_GUST_WARP * warp) + oceanGustOrigin;
}

OceanPixel oceanPixelAt(vec2 rest) {
  OceanFootprint footprint = oceanFootprintOf(rest);
  OceanTaps taps = oceanTapsFor(footprint, OCEAN_PATTERN_TAPS);
  float upright = footprint.size;
#ifdef OCEAN_WAVE_DETAIL
  upright = min(upright, 2.0 * min(length(dFdx(rest)), length(dFdy(rest))) + 0.04 * upright);
#endif
#ifdef OCEAN_FROM_VERTICES
  vec2 warp = oceanVertexWarp;
#else
  // This material's vertices may know nothing of the place.
  vec2 warp = oceanWarp(rest);
#endif
#ifdef OCEAN_GUSTS
  vec4 gusts = texture(oceanNoise, oceanGustUv(rest, warp));
  // From so far that many of those tiles are in view, their repeats would line up even so.
  gusts = 0.5 + (gusts - 0.5) * oceanSaturate(1.5 - 0.007 * footprint.size);
#else
  vec4 gusts = vec4(0.5 + 0.005 * warp.x);
#endif
  vec2 foamUv = oceanTileStep(OCEAN_FOAM_AXIS, rest + warp) + oceanFoamOrigin;
  vec3 whitecaps = oceanWhitecaps(foamUv, taps);
  OceanLayers layers = oceanOpenWater();
  oceanShadeByLayer(layers, rest, footprint);
#ifdef OCEAN_CLIPS_EARLY
  oceanClip(vec3(rest.x, oceanLevel, rest.y) - oceanEye);
#endif
  float compression = whitecaps.z * layers.cascadeGains.y;
  return OceanPixel(rest, rest + warp, footprint, upright, taps, gusts, foamUv, whitecaps.xy, compression, layers);
}
