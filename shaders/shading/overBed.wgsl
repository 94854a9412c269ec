// The twin of overBed.glsl. Edit that file, then run "npm run twins".
// The colour and opacity of water that is blended over a surf zone's bed.
fn oceanOverBed(pixel: OceanPixel, sight: OceanSight, deepColor: vec3f, daylight: vec3f, bubbles: f32) -> vec4f {
#ifdef OCEAN_SHALLOWS
  var water: OceanWaterLayer = oceanWaterOver(pixel.local.thickness, sight.toEye, deepColor, daylight, bubbles);
  // One opacity must serve all colours: it is red's, and the green and blue that it hides are added back for a sandy bed.
  return vec4f(water.glow + vec3f(0.3, 0.26, 0.18) * daylight * oceanMax3(water.passed - water.passed.r, vec3f(0.0)), 1.0 - water.passed.r);
#else
  return vec4f(deepColor, 1.0);
#endif
}
