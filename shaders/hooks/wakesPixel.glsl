// Wakes replace this.
OceanLocal oceanWakesPixel(OceanLocal water, vec2 rest, float footprint) {
  return water;
}
