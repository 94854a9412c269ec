// OceanEffects replaces this with the light that point and spot lights shed on level water.
vec3 oceanLampLight(vec3 place) {
  return vec3(0.0);
}
