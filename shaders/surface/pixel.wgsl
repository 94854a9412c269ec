// The twin of pixel.glsl. Edit that file, then run "npm run twins".
// What the fragment blocks share about one pixel of sea.

uniform oceanFiltering: vec4f; // x: the most that anisotropic filtering can narrow a footprint.

struct OceanPixel {
  rest: vec2f,
  warped: vec2f,
  stepX: vec2f, // Of the rest position, to the next pixel.
  stepY: vec2f,
  footprint: f32, // In metres, as the texture filter sees it.
  gusts: vec4f, // The noise texture at the scale of the wind's patches.
  local: OceanLocal,
}

fn oceanPixelAt(rest: vec2f) -> OceanPixel {
  var stepX: vec2f = dpdx(rest);
  var stepY: vec2f = dpdy(rest);
  var longest: f32 = sqrt(max(dot(stepX, stepX), dot(stepY, stepY))) + 1e-6;
  var area: f32 = abs(stepX.x * stepY.y - stepX.y * stepY.x);
  var footprint: f32 = sqrt(longest * max(area / longest, longest / uniforms.oceanFiltering.x));
  var warped: vec2f = oceanWarp(rest);
  var tile: vec4f = uniforms.oceanTiles[7];
  var gusts: vec4f = textureSampleLevel(oceanNoise, oceanNoiseSampler, oceanTileCoordinates(tile, warped), log2(footprint * length(tile.xy) * 512.0));
  return OceanPixel(rest, warped, stepX, stepY, footprint, gusts, oceanWakesPixel(oceanShorePixel(rest, footprint), rest, footprint));
}
