// The sky's light on a pixel of sea. The gerstner style replaces this, to read it once a vertex.
vec3 oceanSurfaceAmbient() {
  return oceanAmbientLight();
}
