// The twin of screen.glsl. Edit that file, then run "npm run twins".
// Finds places in the maps that are drawn for each camera.

// x: 1 in the view that the maps were drawn for. y: 1 while the lens may be wet, and 2 while it is wholly under.
// z: log2 of the far plane under logarithmic depth, or 0. w: the water's level at the eye.
uniform oceanEffectView: vec4f;

fn oceanViewDepth(fromEye: vec3f) -> f32 {
  return -dot(fromEye, uniforms.oceanViewAxis.xyz);
}

fn oceanOnScreen(fromEye: vec3f) -> vec2f {
  var clip: vec4f = uniforms.oceanViewProjection[0] * fromEye.x + uniforms.oceanViewProjection[1] * fromEye.y + uniforms.oceanViewProjection[2] * fromEye.z + uniforms.oceanViewProjection[3];
  return oceanClamp2(0.5 + clip.xy * (0.5 / oceanMax1(clip.w, 1e-4)), vec2f(0.0), vec2f(0.9999));
}

fn oceanFromLogarithmic(stored: f32) -> f32 {
  return exp2(stored * uniforms.oceanEffectView.z) - 1.0;
}
