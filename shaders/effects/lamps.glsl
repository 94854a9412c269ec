// Point and spot lights.

// Three vectors each. Position, and 1 over its range. Colour, and 1 for inverse-square falloff. A spot's axis, and the cosine of its edge.
uniform vec4 oceanLamps[24];
uniform vec4 oceanLampCount;

// What a white surface that faces the lamp would show.
vec3 oceanLampShine(int lamp, vec3 toLamp, float range) {
  vec4 color = oceanLamps[3 * lamp + 1];
  vec4 cone = oceanLamps[3 * lamp + 2];
  float falloff = oceanSaturate(1.0 - range * oceanLamps[3 * lamp].w) / mix(1.0, OCEAN_PI * range * range, color.w);
  return color.rgb * (falloff * smoothstep(cone.w, mix(cone.w, 1.0, 0.8), -dot(toLamp, cone.xyz)));
}

vec3 oceanLampLight(vec3 place) {
  vec3 light = vec3(0.0);
  for (int lamp = 0; lamp < int(oceanLampCount.x); lamp++) {
    vec3 offset = oceanLamps[3 * lamp].xyz - place;
    float range = length(offset) + 1e-3;
    light += oceanLampShine(lamp, offset / range, range) * (0.1 + 0.9 * abs(offset.y) / range);
  }
  return light;
}
