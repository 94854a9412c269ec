// The twin of pixel.glsl. Edit that file, then run "npm run twins".
// What the fragment blocks share about one pixel of sea.

// Textures are read inside branches, but only where a neighbour that skips the read makes no difference.
#define DISABLE_UNIFORMITY_ANALYSIS

uniform oceanFiltering: vec4f; // x: the least width, as a share of its length, that anisotropic filtering can give a footprint. y: mip bias.

struct OceanPixel {
  rest: vec2f,
  warped: vec2f,
  footprint: f32, // In metres, as the texture filter sees it.
  tapOffset: vec2f, // From the middle of the footprint to the middle of each half.
  tapBias: f32, // The mip bias for reading such a half.
  mipBias: f32, // Sharpens what a cheap filter would blur.
  gusts: vec4f, // The noise texture at the scale of the wind's patches.
  foamPlace: vec2f,
  whitecap: vec2f, // Fresh and lingering.
  compression: f32, // Of the surface by the middle bands: positive on sharp crests.
  local: OceanLocal,
}

fn oceanPixelAt(rest: vec2f) -> OceanPixel {
  var stepX: vec2f = dpdx(rest);
  var stepY: vec2f = dpdy(rest);
  var area: f32 = abs(stepX.x * stepY.y - stepX.y * stepY.x);
  var filtering: vec4f = uniforms.oceanFiltering;
  var squares: vec2f = vec2f(dot(stepX, stepX), dot(stepY, stepY));
  var longest: f32 = max(squares.x, squares.y) + 1e-12;
  var covered: f32 = max(area, longest * filtering.x);
  var footprint: f32 = sqrt(covered) + 1e-6;
  // 0 for a round footprint, and 1 for one that is at least twice as long as it is wide.
  var oblong: f32 = oceanSaturate(2.0 - 2.0 * covered / longest);
  var tapOffset: vec2f = mix(stepX, stepY, step(squares.x, squares.y)) * (0.25 * oblong);
  var warp: vec2f = oceanPixelWarp(rest);
#ifdef OCEAN_LOW_QUALITY
  var gusts: vec4f = vec4f(0.5 + 0.005 * warp.x);
#else
  // Nine times the warp bends the gusts' tile beyond recognition.
  var gusts: vec4f = textureSample(oceanNoise, oceanNoiseSampler, oceanTileCoordinates(uniforms.oceanTiles[7], rest + 9.0 * warp));
#endif
  var foamPlace: vec2f = oceanTileCoordinates(uniforms.oceanTiles[6], rest + warp);
  var whitecaps: vec3f = oceanWhitecaps(foamPlace);
  var local: OceanLocal = oceanWakesPixel(oceanShorePixel(rest, footprint), rest, footprint);
  return OceanPixel(rest, rest + warp, footprint, tapOffset, filtering.y - 0.8 * oblong, filtering.y, gusts, foamPlace, whitecaps.xy, whitecaps.z * local.bandGains.y, local);
}
