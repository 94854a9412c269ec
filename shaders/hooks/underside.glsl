// OceanEffects replaces this with the surface from below. `above` is its linear colour and alpha from above.
vec4 oceanUnderside(OceanSight sight, vec3 normal, float foam, vec4 above) {
  return above;
}
