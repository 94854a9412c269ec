// The twin of mapTexel.glsl. Edit that file, then run "npm run twins".
// What the shaders that fill the wake maps share.

// xy: the lean. z: metres in a texel, negated to draw the negative part. w: metres in one of the next level, or 0 on the last, whose rim fades.
uniform oceanWakeGrain: vec4f;

// x: the finest detail to draw, in metres. It meets the next level's at the rim, which leaves no seam. y: a gain.
fn oceanWakeDetail(local: vec2f) -> vec2f {
  var grain: vec4f = uniforms.oceanWakeGrain;
  var texel: f32 = abs(grain.z);
  var rim: f32 = oceanSmoothstep1(0.6, 1.0, oceanWakeReach(local + grain.xy, grain.xy));
  return vec2f(mix(texel, oceanMax1(grain.w, texel), rim), sign(grain.z) * (1.0 - step(grain.w, 0.0) * rim));
}

// The share that is drawn of a wave of so many radians in each unit of detail.
fn oceanWakeKept(steps: vec2f) -> vec2f {
  return 1.0 - oceanSmoothstep2(vec2f(0.9), vec2f(2.1), steps);
}
