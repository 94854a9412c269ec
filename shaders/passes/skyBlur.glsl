// Blurs the sky as much as the sea's roughness does, into the layout that shading/light.glsl describes.

uniform sampler2D oceanSharpSky;
uniform vec4 oceanSkyBlur; // x: mip level.

vec4 oceanPass(vec2 uv) {
  vec2 offset = uv - 0.5;
  float radius = length(offset);
  vec2 place = 0.5 + offset * (0.49 / max(radius, 0.45));
  float mipLevel = oceanSkyBlur.x;
  if (radius > 0.47) {
    mipLevel = 0.0;
  }
  if (radius > 0.68) {
    place = vec2(0.5);
    mipLevel = 6.0;
  }
  // Four taps hide the mip level's square texels.
  float reach = (exp2(mipLevel) - 1.0) / 400.0;
  vec4 sum = textureLod(oceanSharpSky, place + vec2(reach, 0.0), mipLevel) + textureLod(oceanSharpSky, place - vec2(reach, 0.0), mipLevel);
  sum += textureLod(oceanSharpSky, place + vec2(0.0, reach), mipLevel) + textureLod(oceanSharpSky, place - vec2(0.0, reach), mipLevel);
  vec3 root = sqrt(max(0.25 * sum.rgb, vec3(0.0)));
  float divisor = max(floor(255.0 / max(max(root.r, root.g), max(root.b, 1.0))), 1.0) / 255.0;
  return vec4(root * divisor, divisor);
}
