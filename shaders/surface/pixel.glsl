// What the fragment blocks share about one pixel of sea.

// Textures are read inside branches, but only where a neighbour that skips the read makes no difference.
#define DISABLE_UNIFORMITY_ANALYSIS

// Sharpens what a cheap filter would blur.
const float OCEAN_MIP_BIAS = -0.25 - 0.7 / float(OCEAN_ANISOTROPY);

struct OceanPixel {
  vec2 rest;
  vec2 warped;
  float footprint; // In metres, as the texture filter sees it.
  vec2 tapOffset; // From the middle of the footprint to the middle of each half.
  float oblong; // 0 for a round footprint, and 1 for one that is at least twice as long as it is wide.
  vec4 gusts; // The noise texture at the scale of the wind's patches.
  vec2 foamPlace;
  vec2 whitecap; // Fresh and lingering.
  float compression; // Of the surface by the middle bands: positive on sharp crests.
  vec3 ambient;
  OceanLocal local;
};

OceanPixel oceanPixelAt(vec2 rest) {
  vec2 stepX = dFdx(rest);
  vec2 stepY = dFdy(rest);
  vec2 squares = vec2(dot(stepX, stepX), dot(stepY, stepY));
  float longest = max(squares.x, squares.y) + 1e-12;
  OceanSurroundings around = oceanPixelSurroundings(rest);
  vec2 warp = around.warp;
#ifdef OCEAN_LOW_QUALITY
  float footprint = sqrt(longest);
  float oblong = 0.0;
  vec4 gusts = vec4(0.5 + 0.005 * warp.x);
#else
  float covered = max(abs(stepX.x * stepY.y - stepX.y * stepY.x), longest * (1.0 / float(OCEAN_ANISOTROPY)));
  float footprint = sqrt(covered);
  float oblong = oceanSaturate(2.0 - 2.0 * covered / longest);
  // Nine times the warp bends the gusts' tile beyond recognition.
  vec4 gusts = texture(oceanNoise, oceanTileStep(OCEAN_FOAM_AND_GUST_AXES.zw, rest + 9.0 * warp) + oceanTileOrigins[3].zw);
  // From so far that many of those tiles are in view, their repeats would line up even so.
  gusts = 0.5 + (gusts - 0.5) * oceanSaturate(1.5 - 0.007 * footprint);
#endif
  vec2 tapOffset = mix(stepX, stepY, step(squares.x, squares.y)) * (0.25 * oblong);
  vec3 whitecaps = oceanWhitecaps(around.foamPlace);
  OceanLocal local = oceanWakesPixel(oceanShorePixel(rest, footprint), rest, footprint);
  return OceanPixel(rest, rest + warp, footprint, tapOffset, oblong, gusts, around.foamPlace, whitecaps.xy, whitecaps.z * local.bandGains.y, around.ambient, local);
}
