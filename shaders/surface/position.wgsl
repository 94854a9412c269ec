// The twin of position.glsl. Edit that file, then run "npm run twins".
struct OceanPosition {
  rest: vec2f,
  seaPosition: vec3f,
}

fn oceanPosition(worldPosition: vec3f) -> OceanPosition {
  var rest: vec2f = worldPosition.xz - uniforms.oceanOrigin.xy;
  return OceanPosition(rest, vec3f(rest.x, worldPosition.y, rest.y));
}
