// The sky's light.

// A disc holds the upper half of the sky in stereographic projection, blurred by the sea's roughness. The ring round it holds
// the horizon, unblurred, and the corners hold the mean of the whole. rgb over a is the square root of the colour. In floats, a is 1.
uniform sampler2D oceanSkyMap;

const float OCEAN_SKY_RADIUS = 0.45;
const float OCEAN_HORIZON_RADIUS = 0.49;

vec3 oceanSkyColor(vec4 stored) {
  return stored.rgb * stored.rgb * (1.0 / (stored.a * stored.a + 1e-6));
}

// A ray that heads down is taken to be mirrored by more water.
vec3 oceanSkyLight(vec3 direction) {
  return oceanSkyColor(textureLod(oceanSkyMap, 0.5 + direction.xz * (OCEAN_SKY_RADIUS / (1.0 + abs(direction.y))), 0.0));
}

// `bearing` is a unit vector in x and z.
vec4 oceanStoredHorizon(vec2 bearing) {
  return textureLod(oceanSkyMap, 0.5 + OCEAN_HORIZON_RADIUS * bearing, 0.0);
}

// What a level white surface would show under the sky alone.
vec3 oceanAmbientLight() {
  return oceanSkyColor(texelFetch(oceanSkyMap, ivec2(0, 0), 0));
}
