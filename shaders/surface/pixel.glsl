// What the fragment blocks share about one pixel of sea.

uniform vec4 oceanFiltering; // x: the most that anisotropic filtering can narrow a footprint.

struct OceanPixel {
  vec2 rest;
  vec2 warped;
  vec2 stepX; // Of the rest position, to the next pixel.
  vec2 stepY;
  float footprint; // In metres, as the texture filter sees it.
  vec4 gusts; // The noise texture at the scale of the wind's patches.
  OceanLocal local;
};

OceanPixel oceanPixelAt(vec2 rest) {
  vec2 stepX = dFdx(rest);
  vec2 stepY = dFdy(rest);
  float longest = sqrt(max(dot(stepX, stepX), dot(stepY, stepY))) + 1e-6;
  float area = abs(stepX.x * stepY.y - stepX.y * stepY.x);
  float footprint = sqrt(longest * max(area / longest, longest / oceanFiltering.x));
  vec2 warped = oceanWarp(rest);
  vec4 tile = oceanTiles[7];
  vec4 gusts = textureLod(oceanNoise, oceanTileCoordinates(tile, warped), log2(footprint * length(tile.xy) * 512.0));
  return OceanPixel(rest, warped, stepX, stepY, footprint, gusts, oceanWakesPixel(oceanShorePixel(rest, footprint), rest, footprint));
}
