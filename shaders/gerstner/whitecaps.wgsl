// The twin of whitecaps.glsl. Edit that file, then run "npm run twins".
// Whitecaps with no history: foam is on the crests that are steep now, and behind those that were a moment ago.

fn oceanPixelWarp(rest: vec2f) -> vec2f {
  return fragmentInputs.oceanTrainStrain.zw;
}

fn oceanWhitecaps(place: vec2f) -> vec3f {
  var shape: vec4f = uniforms.oceanGerstnerShape;
  var breaking: vec2f = oceanClamp2((fragmentInputs.oceanTrainStrain.xy - shape.x) * shape.y + vec2f(0.0, 0.3), vec2f(0.0), vec2f(1.0));
  return vec3f(0.6 * breaking.x, oceanMax1(breaking.x, 0.8 * breaking.y), fragmentInputs.oceanTrainStrain.x);
}
