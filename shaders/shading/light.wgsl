// The twin of light.glsl. Edit that file, then run "npm run twins".
// The sky's light, in linear colour.

var oceanSkyMap: texture_2d<f32>;
var oceanSkyMapSampler: sampler; // The upper half of the sky in stereographic projection, 256 texels a side.

fn oceanSkyLight(direction: vec3f, mipLevel: f32) -> vec3f {
  return textureSampleLevel(oceanSkyMap, oceanSkyMapSampler, 0.5 + 0.49 * direction.xz / (1.0 + direction.y), mipLevel).rgb;
}

// What a level white surface would show under the sky alone.
fn oceanAmbientLight() -> vec3f {
  return textureSampleLevel(oceanSkyMap, oceanSkyMapSampler, vec2f(0.5), 6.0).rgb;
}
