// The twin of mapTexel.glsl. Edit that file, then run "npm run twins".
// What the shaders that fill the wake maps share.

uniform oceanWakeGrain: vec4f; // xy: the lean. z: metres in a texel. w: metres in a texel of the next level.
uniform oceanWakeOutput: vec4f; // x: 1, or -1 to draw the negative part. y: 1 on the last level, whose rim fades.

// x: the finest detail to draw, in metres. It meets the next level's at the rim, which leaves no seam. y: a gain.
fn oceanWakeDetail(local: vec2f) -> vec2f {
  var grain: vec4f = uniforms.oceanWakeGrain;
  var written: vec4f = uniforms.oceanWakeOutput;
  var rim: f32 = oceanSmoothstep1(0.6, 1.0, oceanWakeReach(local + grain.xy, grain.xy));
  return vec2f(mix(grain.z, grain.w, rim), written.x * (1.0 - written.y * rim));
}

// The share that is drawn of a wave of so many radians in each unit of detail.
fn oceanWakeKept(steps: vec2f) -> vec2f {
  return 1.0 - oceanSmoothstep2(vec2f(0.9), vec2f(2.1), steps);
}
