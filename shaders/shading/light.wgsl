// The twin of light.glsl. Edit that file, then run "npm run twins".
// The sky's light, in linear colour.

// A disc of radius 0.45 holds the upper half of the sky in stereographic projection, blurred by the sea's roughness.
// The ring round it holds the horizon, unblurred, and the corners hold the mean of the whole.
var oceanSkyMap: texture_2d<f32>;
var oceanSkyMapSampler: sampler;

fn oceanSkyLight(direction: vec3f) -> vec3f {
  return textureSampleLevel(oceanSkyMap, oceanSkyMapSampler, 0.5 + direction.xz * (0.45 / (1.0 + direction.y)), 0.0).rgb;
}

// `bearing` is a unit vector in x and z.
fn oceanHorizonLight(bearing: vec2f) -> vec3f {
  return textureSampleLevel(oceanSkyMap, oceanSkyMapSampler, 0.5 + 0.49 * bearing, 0.0).rgb;
}

// What a level white surface would show under the sky alone.
fn oceanAmbientLight() -> vec3f {
  return textureLoad(oceanSkyMap, vec2i(0, 0), 0).rgb;
}
