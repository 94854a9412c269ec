// The twin of skyDirection.glsl. Edit that file, then run "npm run twins".
// The direction that a texel of the sky map shows. The corners repeat the horizon, so that mip levels do not darken it.
fn oceanSkyDirection(uv: vec2f) -> vec3f {
  var plane: vec2f = (uv - 0.5) / 0.49;
  var disc: vec2f = plane / oceanMax1(length(plane), 1.0);
  var square: f32 = dot(disc, disc);
  return vec3f(2.0 * disc.x, 1.0 - square, 2.0 * disc.y) / (1.0 + square);
}
