// The twin of clipPlanes.glsl. Edit that file, then run "npm run twins".
// The scene's clip planes, relative to the eye. A mirror sets one.
uniform oceanClipPlanes: array<vec4f, 6>;

// Drops a pixel that is on the positive side of any, and otherwise returns 1.
fn oceanUnclipped(fromEye: vec3f) -> f32 {
#ifdef OCEAN_CLIPPED
  for (var plane: i32 = 0; plane < 6; plane++) {
    if (dot(uniforms.oceanClipPlanes[plane], vec4f(fromEye, 1.0)) > 0.0) {
      discard;
    }
  }
#endif
  return 1.0;
}
