// The twin of skyBlur.glsl. Edit that file, then run "npm run twins".
// Blurs the sky as much as the sea's roughness does, into the layout that shading/light.glsl describes.

var oceanSharpSky: texture_2d<f32>;
var oceanSharpSkySampler: sampler;
uniform oceanSkyBlur: vec4f; // x: mip level.

fn oceanPass(uv: vec2f) -> vec4f {
  var offset: vec2f = uv - 0.5;
  var radius: f32 = length(offset);
  var place: vec2f = 0.5 + offset * (0.49 / oceanMax1(radius, 0.45));
  var mipLevel: f32 = uniforms.oceanSkyBlur.x;
  if (radius > 0.47) {
    mipLevel = 0.0;
  }
  if (radius > 0.68) {
    place = vec2f(0.5);
    mipLevel = 6.0;
  }
  // Four taps hide the mip level's square texels.
  var reach: f32 = (exp2(mipLevel) - 1.0) / 400.0;
  var sum: vec4f = textureSampleLevel(oceanSharpSky, oceanSharpSkySampler, place + vec2f(reach, 0.0), mipLevel) + textureSampleLevel(oceanSharpSky, oceanSharpSkySampler, place - vec2f(reach, 0.0), mipLevel);
  sum += textureSampleLevel(oceanSharpSky, oceanSharpSkySampler, place + vec2f(0.0, reach), mipLevel) + textureSampleLevel(oceanSharpSky, oceanSharpSkySampler, place - vec2f(0.0, reach), mipLevel);
  var root: vec3f = sqrt(oceanMax3(0.25 * sum.rgb, vec3f(0.0)));
  var divisor: f32 = oceanMax1(floor(255.0 / oceanMax1(oceanMax1(root.r, root.g), oceanMax1(root.b, 1.0))), 1.0) / 255.0;
  return vec4f(root * divisor, divisor);
}
