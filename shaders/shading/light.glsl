// The sky's light, in linear colour.

// A disc of radius 0.45 holds the upper half of the sky in stereographic projection, blurred by the sea's roughness.
// The ring round it holds the horizon, unblurred, and the corners hold the mean of the whole.
// It is in bytes, which are cheaper to filter than floats: rgb over a is the square root of the colour.
uniform sampler2D oceanSkyMap;

vec3 oceanSkyColor(vec4 stored) {
  return stored.rgb * stored.rgb * (1.0 / (stored.a * stored.a + 1e-6));
}

vec3 oceanSkyLight(vec3 direction) {
  return oceanSkyColor(textureLod(oceanSkyMap, 0.5 + direction.xz * (0.45 / (1.0 + direction.y)), 0.0));
}

// `bearing` is a unit vector in x and z.
vec4 oceanStoredHorizon(vec2 bearing) {
  return textureLod(oceanSkyMap, 0.5 + 0.49 * bearing, 0.0);
}

vec3 oceanHorizonLight(vec2 bearing) {
  return oceanSkyColor(oceanStoredHorizon(bearing));
}

// What a level white surface would show under the sky alone.
vec3 oceanAmbientLight() {
  return oceanSkyColor(texelFetch(oceanSkyMap, ivec2(0, 0), 0));
}
