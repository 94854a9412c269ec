// The twin of light.glsl. Edit that file, then run "npm run twins".
// The sky's light, in linear colour.

// A disc of radius 0.45 holds the upper half of the sky in stereographic projection, blurred by the sea's roughness.
// The ring round it holds the horizon, unblurred, and the corners hold the mean of the whole.
// It is in bytes, which are cheaper to filter than floats: rgb over a is the square root of the colour.
var oceanSkyMap: texture_2d<f32>;
var oceanSkyMapSampler: sampler;

fn oceanSkyColor(stored: vec4f) -> vec3f {
  return stored.rgb * stored.rgb * (1.0 / (stored.a * stored.a + 1e-6));
}

fn oceanSkyLight(direction: vec3f) -> vec3f {
  return oceanSkyColor(textureSampleLevel(oceanSkyMap, oceanSkyMapSampler, 0.5 + direction.xz * (0.45 / (1.0 + direction.y)), 0.0));
}

// `bearing` is a unit vector in x and z.
fn oceanStoredHorizon(bearing: vec2f) -> vec4f {
  return textureSampleLevel(oceanSkyMap, oceanSkyMapSampler, 0.5 + 0.49 * bearing, 0.0);
}

fn oceanHorizonLight(bearing: vec2f) -> vec3f {
  return oceanSkyColor(oceanStoredHorizon(bearing));
}

// What a level white surface would show under the sky alone.
fn oceanAmbientLight() -> vec3f {
  return oceanSkyColor(textureLoad(oceanSkyMap, vec2i(0, 0), 0));
}
