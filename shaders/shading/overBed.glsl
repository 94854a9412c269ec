const vec3 OCEAN_SAND_ALBEDO = vec3(0.3, 0.26, 0.18);

// The colour and opacity of water that is blended over a surf zone's bed.
vec4 oceanOverBed(OceanPixel pixel, OceanSight sight, vec3 deepColor, vec3 daylight, float bubbles) {
#ifdef OCEAN_SHALLOWS
  OceanWaterColumn water = oceanWaterOver(pixel.layers.thickness, sight.toEye, deepColor, daylight, bubbles);
  // One opacity must serve all colours: it is red's, and the green and blue that it hides are added back for a sandy bed.
  vec3 hidden = max(water.transmittance - water.transmittance.r, 0.0);
  return vec4(water.inScattering + OCEAN_SAND_ALBEDO * daylight * hidden, 1.0 - water.transmittance.r);
#else
  return vec4(deepColor, 1.0);
#endif
}
