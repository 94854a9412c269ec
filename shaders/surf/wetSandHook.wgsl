// The twin of wetSandHook.glsl. Edit that file, then run "npm run twins".
// x: wetness. y: the film of water that is still draining. z: the depth of water. A surf zone replaces this.
fn oceanSandWater(rest: vec2f, overLevel: f32) -> vec3f {
  return vec3f(1.0 - oceanSmoothstep1(0.0, 0.02 + 2.0 * uniforms.oceanOrigin.w, overLevel), 0.0, oceanMax1(-overLevel, 0.0));
}
