// Finds positions in the maps that are drawn for each camera.

uniform bool oceanHasViewMaps; // True in the view that they were drawn for.
uniform float oceanDepthOctaves; // log2 of the far plane under logarithmic depth, or 0.

float oceanViewDepth(vec3 fromEye) {
  return -dot(fromEye, oceanViewAxis);
}

vec2 oceanScreenUv(vec3 fromEye) {
  vec4 clip = oceanViewProjection * vec4(fromEye, 1.0);
  return clamp(0.5 + clip.xy * (0.5 / max(clip.w, 1e-4)), 0.0, 0.9999);
}

float oceanFromLogarithmic(float stored) {
  return exp2(stored * oceanDepthOctaves) - 1.0;
}
