// The water over a surf zone's bed: yellow at the edge, green at 2 m, blue at 8 m and navy from 32 m,
// with a line at each doubling from 1 m.

struct OceanDepthView {
  vec3 color;
};

OceanDepthView oceanDepthView(OceanPixel pixel) {
  float doublings = log2(max(pixel.layers.thickness, 0.25));
  vec3 color = mix(vec3(1.0, 0.9, 0.3), vec3(0.15, 0.75, 0.4), oceanSaturate((doublings + 2.0) / 3.0));
  color = mix(color, vec3(0.1, 0.4, 0.9), oceanSaturate(0.5 * doublings - 0.5));
  color = mix(color, vec3(0.03, 0.07, 0.3), oceanSaturate(0.5 * doublings - 1.5));
  float perPixel = fwidth(doublings) + 1e-5;
  float contour = oceanSaturate(1.0 - abs(doublings - clamp(floor(doublings + 0.5), 0.0, 5.0)) / perPixel);
  return OceanDepthView(color * (1.0 - 0.7 * contour));
}
