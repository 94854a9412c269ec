// Blurs the sky as much as the water's roughness does, into the layout that lighting/skyLight.glsl describes.

uniform sampler2D oceanSharpSky;
uniform float oceanSkyBlur; // A mip level.
uniform bool oceanSkyMapIsBytes;

const float OCEAN_CORNER_RADIUS = 0.68;
const float OCEAN_MEAN_SKY_LEVEL = 6.0;

vec4 oceanSkyBlurPass() {
  vec2 offset = oceanPassUv - 0.5;
  float radius = length(offset);
  vec2 uv = 0.5 + offset * (OCEAN_HORIZON_RADIUS / max(radius, OCEAN_SKY_RADIUS));
  float mipLevel = radius > 0.5 * (OCEAN_SKY_RADIUS + OCEAN_HORIZON_RADIUS) ? 0.0 : oceanSkyBlur;
  if (radius > OCEAN_CORNER_RADIUS) {
    uv = vec2(0.5);
    mipLevel = OCEAN_MEAN_SKY_LEVEL;
  }
  // Four taps hide the mip level's square texels.
  vec2 reach = vec2((exp2(mipLevel) - 1.0) / 400.0, 0.0);
  vec4 sum = textureLod(oceanSharpSky, uv + reach, mipLevel) + textureLod(oceanSharpSky, uv - reach, mipLevel);
  sum += textureLod(oceanSharpSky, uv + reach.yx, mipLevel) + textureLod(oceanSharpSky, uv - reach.yx, mipLevel);
  vec3 root = sqrt(max(0.25 * sum.rgb, 0.0));
  float divisor = oceanSkyMapIsBytes ? max(floor(255.0 / max(oceanLargest(root), 1.0)), 1.0) / 255.0 : 1.0;
  return vec4(root * divisor, divisor);
}
