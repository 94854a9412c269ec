// The slopes of the two ripple tiles.

uniform highp sampler2D oceanRippleHeights; // r and g: each tile's height, scaled so that its slope per texel has a deviation of 1.
uniform vec4 oceanRippleAxes; // xy and zw: each tile's unit u axis.

vec2 oceanStoredRipple(float height, vec2 slope, vec2 axis) {
  // Ripples have no horizontal displacement, so crests are sharpened as if they had.
  vec2 sharpened = slope / clamp(1.0 - 0.17 * height, 0.5, 1.6);
  return 128.0 / 255.0 + vec2(sharpened.x * axis.x - sharpened.y * axis.y, sharpened.x * axis.y + sharpened.y * axis.x) / 9.6;
}

vec4 oceanPass(vec2 uv) {
  OceanSpline tile = oceanReadTile(oceanRippleHeights, 128.0 * uv, 0, 127);
  vec2 first = oceanStoredRipple(tile.value.x, vec2(tile.byU.x, tile.byV.x), oceanRippleAxes.xy);
  return vec4(first, oceanStoredRipple(tile.value.y, vec2(tile.byU.y, tile.byV.y), oceanRippleAxes.zw));
}
