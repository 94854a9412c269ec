// The colour and opacity of water that is blended over a surf zone's bed.
vec4 oceanOverBed(OceanPixel pixel, OceanSight sight, vec3 deepColor, vec3 daylight, float bubbles) {
#ifdef OCEAN_SHALLOWS
  vec3 passed = oceanPassedFrom(pixel.local.thickness, sight.toEye, bubbles);
  // One opacity must serve all colours: it is red's, and the green and blue that it hides are added back for a sandy bed.
  return vec4(deepColor * (1.0 - passed) + vec3(0.3, 0.26, 0.18) * daylight * max(passed - passed.r, vec3(0.0)), 1.0 - passed.r);
#else
  return vec4(deepColor, 1.0);
#endif
}
