// The sky's light, in linear colour.

uniform sampler2D oceanSkyMap; // The upper half of the sky in stereographic projection, 256 texels a side.

vec3 oceanSkyLight(vec3 direction, float mipLevel) {
  return textureLod(oceanSkyMap, 0.5 + 0.49 * direction.xz / (1.0 + direction.y), mipLevel).rgb;
}

// What a level white surface would show under the sky alone.
vec3 oceanAmbientLight() {
  return textureLod(oceanSkyMap, vec2(0.5), 6.0).rgb;
}
