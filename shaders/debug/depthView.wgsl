// The twin of depthView.glsl. Edit that file, then run "npm run twins".
// The water over a surf zone's bed: yellow at the edge, green at 2 m, blue at 8 m and navy from 32 m, with a line at each doubling from 1 m.

struct OceanDepthView {
  color: vec3f,
}

fn oceanDepthView(pixel: OceanPixel) -> OceanDepthView {
  var doublings: f32 = log2(oceanMax1(pixel.local.thickness, 0.25));
  var color: vec3f = mix(vec3f(1.0, 0.9, 0.3), vec3f(0.15, 0.75, 0.4), oceanSaturate((doublings + 2.0) / 3.0));
  color = mix(color, vec3f(0.1, 0.4, 0.9), oceanSaturate(0.5 * doublings - 0.5));
  color = mix(color, vec3f(0.03, 0.07, 0.3), oceanSaturate(0.5 * doublings - 1.5));
  var perPixel: f32 = fwidth(doublings) + 1e-5;
  var contour: f32 = oceanSaturate(1.0 - abs(doublings - oceanClamp1(floor(doublings + 0.5), 0.0, 5.0)) / perPixel);
  return OceanDepthView(color * (1.0 - 0.7 * contour));
}
