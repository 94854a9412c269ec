// The sky's light, in linear colour.

// A disc of radius 0.45 holds the upper half of the sky in stereographic projection, blurred by the sea's roughness.
// The ring round it holds the horizon, unblurred, and the corners hold the mean of the whole.
uniform sampler2D oceanSkyMap;

vec3 oceanSkyLight(vec3 direction) {
  return textureLod(oceanSkyMap, 0.5 + direction.xz * (0.45 / (1.0 + direction.y)), 0.0).rgb;
}

// `bearing` is a unit vector in x and z.
vec3 oceanHorizonLight(vec2 bearing) {
  return textureLod(oceanSkyMap, 0.5 + 0.49 * bearing, 0.0).rgb;
}

// What a level white surface would show under the sky alone.
vec3 oceanAmbientLight() {
  return texelFetch(oceanSkyMap, ivec2(0, 0), 0).rgb;
}
