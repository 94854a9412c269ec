// OceanEffects replaces this with what is really under the surface.
vec4 oceanSeeThrough(OceanPixel pixel, OceanSight sight, vec3 normal, vec3 deepColor, vec3 daylight, float bubbles) {
  return oceanOverBed(pixel, sight, deepColor, daylight, bubbles);
}
