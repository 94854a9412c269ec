// The twin of contactFoam.glsl. Edit that file, then run "npm run twins".
// Foam where a mesh meets the water, from how near the scene comes to the surface round a pixel.

uniform oceanContactShape: vec4f; // x: width, in metres. y: strength.

// What is well under the surface raises no foam, however near it is.
fn oceanGap(place: vec3f, offset: vec3f) -> f32 {
  var gap: vec3f = offset + oceanToScene(place + offset).xyz;
  return length(vec3f(gap.xz, oceanMax1(gap.y, -3.0 * gap.y)));
}

fn oceanContact(pixel: OceanPixel, place: vec3f) -> f32 {
  // A material that gives no position gets none.
  if (uniforms.oceanEffectView.x == 0.0 || dot(place, place) == 0.0) {
    return 0.0;
  }
  // Sea space's origin moves in steps of 64 m, so the pattern repeats within that.
  var noise: vec4f = textureSampleLevel(oceanNoise, oceanNoiseSampler, pixel.rest / 32.0 + uniforms.oceanCaustics.xy, 1.0);
  var width: f32 = uniforms.oceanContactShape.x * (0.45 + 0.7 * noise.b + 0.4 * noise.g);
  var view: vec2f = normalize(place.xz - uniforms.oceanEye.xz + 1e-4) * (0.6 * width);
  var side: vec3f = vec3f(view.y, 0.0, -view.x);
  var ahead: vec3f = vec3f(view.x, 0.0, view.y);
  var gap: f32 = oceanMin1(oceanGap(place, vec3f(0.0)), oceanMin1(oceanGap(place, side), oceanGap(place, -side)));
  gap = oceanMin1(gap, oceanMin1(oceanGap(place, ahead), oceanGap(place, -ahead)));
  var near: f32 = oceanSaturate(1.0 - gap / width);
  // Water slaps a hull in patches, and an even ring would look painted on.
  var patches: f32 = 0.66 + 0.34 * oceanSmoothstep1(0.25, 0.75, textureSampleLevel(oceanNoise, oceanNoiseSampler, pixel.rest / 8.0 - 2.0 * uniforms.oceanCaustics.xy, 1.0).a);
  // A surf zone makes its own foam on its bed.
  return uniforms.oceanContactShape.y * patches * near * (0.45 + 0.55 * near) * oceanSmoothstep1(0.3, 0.8, pixel.local.thickness);
}
