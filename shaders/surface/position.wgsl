// The twin of position.glsl. Edit that file, then run "npm run twins".
// With a floating origin, Babylon's world matrices give positions from the eye.
uniform oceanWorldShift: vec4f; // xyz: where their zero is in sea space.

struct OceanPosition {
  rest: vec2f,
  seaPosition: vec3f,
}

fn oceanPosition(worldPosition: vec3f) -> OceanPosition {
  var place: vec3f = worldPosition + uniforms.oceanWorldShift.xyz;
  return OceanPosition(place.xz, place);
}
