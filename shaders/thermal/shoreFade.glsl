// Water is opaque in the infrared. Only its last centimetres fade, so that there is no line where it meets the land.

struct OceanShoreFade {
  float alpha;
};

OceanShoreFade oceanShoreFade(OceanPixel pixel) {
  return OceanShoreFade(smoothstep(0.0, 0.02, pixel.layers.thickness));
}
