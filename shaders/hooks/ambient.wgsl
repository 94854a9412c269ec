// The twin of ambient.glsl. Edit that file, then run "npm run twins".
// The sky's light on a pixel of sea. The gerstner style replaces this, to read it once a vertex.
fn oceanSurfaceAmbient() -> vec3f {
  return oceanAmbientLight();
}
