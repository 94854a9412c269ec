// The net of light that waves focus on what is under them. Its pattern and gains are by eye.

// A change of light, with a mean of about 0. `entry` is where the light came through the surface, and `drift` moves two layers, in
// repeats. The patterns repeat within the 64 m steps of sea space's origin.
float oceanCausticNet(vec2 entry, vec2 drift, float mipLevel) {
  vec2 uv = entry / 16.0;
  vec2 sway = 0.06 * (textureLod(oceanNoise, 2.0 * uv + 3.0 * drift.yx, 2.0).ba - 0.5);
  float first = textureLod(oceanNoise, 1.25 * uv + sway + drift, mipLevel).r;
  vec2 nets = vec2(first, textureLod(oceanNoise, 1.5 * uv.yx - sway - drift.yx, mipLevel).r);
  vec2 lines = nets * nets * nets * nets;
  return 1.1 * (lines.x + lines.y) + 3.0 * lines.x * lines.y - 0.52;
}
