// Fills the sky map from the built-in sky.
vec4 oceanPass(vec2 uv) {
  return vec4(oceanDaylight(oceanSkyDirection(uv)), 1.0);
}
