// The twin of rippleSlopes.glsl. Edit that file, then run "npm run twins".
// The slopes of the two ripple tiles.

var oceanRippleHeights: texture_2d<f32>; // r and g: each tile's height, scaled so that its slope per texel has a deviation of 1.
uniform oceanRippleAxes: vec4f; // xy and zw: each tile's unit u axis.

fn oceanStoredRipple(height: f32, slope: vec2f, axis: vec2f) -> vec2f {
  // Ripples have no horizontal displacement, so crests are sharpened as if they had.
  var sharpened: vec2f = slope / oceanClamp1(1.0 - 0.17 * height, 0.5, 1.6);
  return 128.0 / 255.0 + vec2f(sharpened.x * axis.x - sharpened.y * axis.y, sharpened.x * axis.y + sharpened.y * axis.x) / 9.6;
}

fn oceanPass(uv: vec2f) -> vec4f {
  var tile: OceanSpline = oceanReadTile(oceanRippleHeights, 128.0 * uv, 0, 127);
  var first: vec2f = oceanStoredRipple(tile.value.x, vec2f(tile.byU.x, tile.byV.x), uniforms.oceanRippleAxes.xy);
  return vec4f(first, oceanStoredRipple(tile.value.y, vec2f(tile.byU.y, tile.byV.y), uniforms.oceanRippleAxes.zw));
}
