// The direction that a texel of the sky map shows. The corners repeat the horizon, so that mip levels do not darken it.
vec3 oceanSkyDirection(vec2 uv) {
  vec2 plane = (uv - 0.5) / 0.49;
  vec2 disc = plane / max(length(plane), 1.0);
  float square = dot(disc, disc);
  return vec3(2.0 * disc.x, 1.0 - square, 2.0 * disc.y) / (1.0 + square);
}
