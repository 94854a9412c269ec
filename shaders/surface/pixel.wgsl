// The twin of pixel.glsl. Edit that file, then run "npm run twins".
// What the fragment blocks share about one pixel of sea.

// Textures are read inside branches, but only where a neighbour that skips the read makes no difference.
#define DISABLE_UNIFORMITY_ANALYSIS

// Sharpens what a cheap filter would blur.
const OCEAN_MIP_BIAS: f32 = -0.25 - 0.7 / f32(OCEAN_ANISOTROPY);

struct OceanPixel {
  rest: vec2f,
  warped: vec2f,
  footprint: f32, // In metres, as the texture filter sees it.
  tapOffset: vec2f, // From the middle of the footprint to the middle of each half.
  oblong: f32, // 0 for a round footprint, and 1 for one that is at least twice as long as it is wide.
  gusts: vec4f, // The noise texture at the scale of the wind's patches.
  foamPlace: vec2f,
  whitecap: vec2f, // Fresh and lingering.
  compression: f32, // Of the surface by the middle bands: positive on sharp crests.
  ambient: vec3f,
  local: OceanLocal,
}

fn oceanPixelAt(rest: vec2f) -> OceanPixel {
  var stepX: vec2f = dpdx(rest);
  var stepY: vec2f = dpdy(rest);
  var squares: vec2f = vec2f(dot(stepX, stepX), dot(stepY, stepY));
  var longest: f32 = oceanMax1(squares.x, squares.y) + 1e-12;
  var around: OceanSurroundings = oceanPixelSurroundings(rest);
  var warp: vec2f = around.warp;
#ifdef OCEAN_LOW_QUALITY
  var footprint: f32 = sqrt(longest);
  var oblong: f32 = 0.0;
  var gusts: vec4f = vec4f(0.5 + 0.005 * warp.x);
#else
  var covered: f32 = oceanMax1(abs(stepX.x * stepY.y - stepX.y * stepY.x), longest * (1.0 / f32(OCEAN_ANISOTROPY)));
  var footprint: f32 = sqrt(covered);
  var oblong: f32 = oceanSaturate(2.0 - 2.0 * covered / longest);
  // Nine times the warp bends the gusts' tile beyond recognition.
  var gusts: vec4f = textureSample(oceanNoise, oceanNoiseSampler, oceanTileStep(OCEAN_FOAM_AND_GUST_AXES.zw, rest + 9.0 * warp) + uniforms.oceanTileOrigins[3].zw);
  // From so far that many of those tiles are in view, their repeats would line up even so.
  gusts = 0.5 + (gusts - 0.5) * oceanSaturate(1.5 - 0.007 * footprint);
#endif
  var tapOffset: vec2f = mix(stepX, stepY, step(squares.x, squares.y)) * (0.25 * oblong);
  var whitecaps: vec3f = oceanWhitecaps(around.foamPlace);
  var local: OceanLocal = oceanWakesPixel(oceanShorePixel(rest, footprint), rest, footprint);
  return OceanPixel(rest, rest + warp, footprint, tapOffset, oblong, gusts, around.foamPlace, whitecaps.xy, whitecaps.z * local.bandGains.y, around.ambient, local);
}
