// A surf zone replaces this. `footprint` is the size of a pixel, in metres.
OceanLocal oceanShorePixel(vec2 rest, float footprint) {
  return oceanOpenWater();
}
