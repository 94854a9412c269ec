// What the fragment blocks share about one pixel of sea.

// Textures are read inside branches, but only where a neighbour that skips the read makes no difference.
#define DISABLE_UNIFORMITY_ANALYSIS

uniform vec4 oceanFiltering; // x: the least width, as a share of its length, that anisotropic filtering can give a footprint. y: mip bias.

struct OceanPixel {
  vec2 rest;
  vec2 warped;
  float footprint; // In metres, as the texture filter sees it.
  vec2 tapOffset; // From the middle of the footprint to the middle of each half.
  float tapBias; // The mip bias for reading such a half.
  float mipBias; // Sharpens what a cheap filter would blur.
  vec4 gusts; // The noise texture at the scale of the wind's patches.
  vec2 foamPlace;
  vec2 whitecap; // Fresh and lingering.
  float compression; // Of the surface by the middle bands: positive on sharp crests.
  OceanLocal local;
};

OceanPixel oceanPixelAt(vec2 rest) {
  vec2 stepX = dFdx(rest);
  vec2 stepY = dFdy(rest);
  float area = abs(stepX.x * stepY.y - stepX.y * stepY.x);
  vec4 filtering = oceanFiltering;
  vec2 squares = vec2(dot(stepX, stepX), dot(stepY, stepY));
  float longest = max(squares.x, squares.y) + 1e-12;
  float covered = max(area, longest * filtering.x);
  float footprint = sqrt(covered) + 1e-6;
  // 0 for a round footprint, and 1 for one that is at least twice as long as it is wide.
  float oblong = oceanSaturate(2.0 - 2.0 * covered / longest);
  vec2 tapOffset = mix(stepX, stepY, step(squares.x, squares.y)) * (0.25 * oblong);
  vec2 warp = oceanPixelWarp(rest);
#ifdef OCEAN_LOW_QUALITY
  vec4 gusts = vec4(0.5 + 0.005 * warp.x);
#else
  // Nine times the warp bends the gusts' tile beyond recognition.
  vec4 gusts = texture(oceanNoise, oceanTileCoordinates(oceanTiles[7], rest + 9.0 * warp));
#endif
  vec2 foamPlace = oceanTileCoordinates(oceanTiles[6], rest + warp);
  vec3 whitecaps = oceanWhitecaps(foamPlace);
  OceanLocal local = oceanWakesPixel(oceanShorePixel(rest, footprint), rest, footprint);
  return OceanPixel(rest, rest + warp, footprint, tapOffset, filtering.y - 0.8 * oblong, filtering.y, gusts, foamPlace, whitecaps.xy, whitecaps.z * local.bandGains.y, local);
}
