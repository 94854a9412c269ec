// What the sea does without OceanEffects, which replaces each of these.

// The share under foam where a mesh meets the water.
float oceanContactFoam(OceanPixel pixel, vec3 position) {
  return 0.0;
}

// In metres, from a position in the air to the mesh that is behind it.
float oceanGapBehind(vec3 position) {
  return OCEAN_BOTTOMLESS;
}

// The light that the ripples of things add, `depth` metres under where it came through them. WaterRipples replaces it.
float oceanRippleFocus(vec2 entry, float depth) {
  return 0.0;
}

// The light that point and spot lights shed on level water.
vec3 oceanLampLight(vec3 position) {
  return vec3(0.0);
}

vec3 oceanLampGlitter(OceanSight sight, vec3 normal, float slopeVariance, float footprint) {
  return vec3(0.0);
}

// What a reflected ray meets. `deviation` is that of the slopes which spread it.
vec3 oceanReflected(OceanSight sight, vec3 ray, float deviation, vec3 sky) {
  return sky;
}

// The colour and opacity of what is under the surface.
vec4 oceanRefracted(OceanPixel pixel, OceanSight sight, vec3 normal, vec3 deepColor, vec3 daylight, float bubbles) {
  return oceanOverBed(pixel, sight, deepColor, daylight, bubbles);
}

// The surface from whichever side is seen. `above` is its linear colour and alpha from above.
vec4 oceanEitherSide(OceanSight sight, vec3 normal, float foam, vec4 above) {
  return above;
}
