// The twin of stirring.glsl. Edit that file, then run "npm run twins".
// A hull's smooth track is water that it has brought up from below, in boils.
fn oceanStirring(rest: vec2f) -> f32 {
  var place: vec3f = oceanWakePlace(rest);
  var boils: vec4f = textureSample(oceanNoise, oceanNoiseSampler, rest / 64.0);
  var stirred: f32 = textureSampleLevel(oceanWakeWash, oceanWakeWashSampler, place.xy, 0.0).b * step(place.z, 3.5);
  return oceanClamp1(stirred * (0.7 + 0.6 * boils.b), 0.0, 1.0);
}
