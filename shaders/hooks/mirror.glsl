// OceanEffects replaces this with the meshes that a reflected ray meets before the sky.
vec3 oceanMirror(OceanSight sight, vec3 ray, float deviation, vec3 sky) {
  return sky;
}
