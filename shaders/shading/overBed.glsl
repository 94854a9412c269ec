// The colour and opacity of water that is blended over a surf zone's bed.
vec4 oceanOverBed(OceanPixel pixel, OceanSight sight, vec3 deepColor, vec3 daylight, float bubbles) {
#ifdef OCEAN_SHALLOWS
  OceanWaterLayer water = oceanWaterOver(pixel.local.thickness, sight.toEye, deepColor, daylight, bubbles);
  // One opacity must serve all colours: it is red's, and the green and blue that it hides are added back for a sandy bed.
  return vec4(water.glow + vec3(0.3, 0.26, 0.18) * daylight * max(water.passed - water.passed.r, vec3(0.0)), 1.0 - water.passed.r);
#else
  return vec4(deepColor, 1.0);
#endif
}
