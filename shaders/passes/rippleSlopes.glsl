// The slopes of the two ripple tiles.

uniform highp sampler2D oceanRippleHeights; // r and g: each tile's height, scaled so that its slope per texel has a deviation of 1.

const int OCEAN_RIPPLE_TEXELS;
// Ripples have no horizontal displacement, so crests are sharpened as if they had. That adds to their slope's deviation.
const float OCEAN_RIPPLE_SHARPENING = 0.17;
const float OCEAN_SHARPENED_DEVIATION = 1.067;

vec2 oceanStoredRipple(float height, vec2 slope, vec2 tileAxis) {
  vec2 axis = normalize(tileAxis);
  vec2 sharpened = slope / clamp(1.0 - OCEAN_RIPPLE_SHARPENING * height, 0.5, 1.6);
  return OCEAN_BYTE_ZERO + oceanJoinAxes(sharpened, axis) / (OCEAN_SLOPE_SPAN * OCEAN_SHARPENED_DEVIATION);
}

vec4 oceanRippleSlopesPass() {
  OceanSpline tile = oceanReadTile(oceanRippleHeights, float(OCEAN_RIPPLE_TEXELS) * oceanPassUv, 0, OCEAN_RIPPLE_TEXELS - 1);
  vec2 coarse = oceanStoredRipple(tile.value.x, vec2(tile.byU.x, tile.byV.x), OCEAN_RIPPLE_AXES.xy);
  return vec4(coarse, oceanStoredRipple(tile.value.y, vec2(tile.byU.y, tile.byV.y), OCEAN_RIPPLE_AXES.zw));
}
