// Finds places in the maps that are drawn for each camera.

// x: 1 in the view that the maps were drawn for. y: 1 while the lens may be wet, and 2 while it is wholly under.
// z: log2 of the far plane under logarithmic depth, or 0. w: the water's level at the eye.
uniform vec4 oceanEffectView;

float oceanViewDepth(vec3 fromEye) {
  return -dot(fromEye, oceanViewAxis.xyz);
}

vec2 oceanOnScreen(vec3 fromEye) {
  vec4 clip = oceanViewProjection[0] * fromEye.x + oceanViewProjection[1] * fromEye.y + oceanViewProjection[2] * fromEye.z + oceanViewProjection[3];
  return clamp(0.5 + clip.xy * (0.5 / max(clip.w, 1e-4)), vec2(0.0), vec2(0.9999));
}

float oceanFromLogarithmic(float stored) {
  return exp2(stored * oceanEffectView.z) - 1.0;
}
