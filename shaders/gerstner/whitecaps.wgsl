// The twin of whitecaps.glsl. Edit that file, then run "npm run twins".
// Whitecaps with no history: foam is on the crests that are steep now, and behind those that were a moment ago.

fn oceanWhitecaps(place: vec2f) -> vec3f {
  var breaking: vec2f = oceanClamp2((fragmentInputs.oceanTrainStrain.xy - uniforms.oceanGerstnerShape.x) * uniforms.oceanGerstnerShape.y + vec2f(0.0, 0.3), vec2f(0.0), vec2f(1.0));
  return vec3f(0.6 * breaking.x, oceanMax1(breaking.x, 0.8 * breaking.y), fragmentInputs.oceanTrainStrain.x);
}
