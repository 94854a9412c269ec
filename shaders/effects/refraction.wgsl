// The twin of refraction.glsl. Edit that file, then run "npm run twins".
// What is under the surface, bent by the waves and tinted by the water over it.

fn oceanSeeThrough(pixel: OceanPixel, sight: OceanSight, normal: vec3f, deepColor: vec3f, daylight: vec3f, bubbles: f32) -> vec4f {
  var blended: vec4f = oceanOverBed(pixel, sight, deepColor, daylight, bubbles);
  if (uniforms.oceanEffectView.x == 0.0) {
    return blended;
  }
  // A facet turns a ray by a quarter of its slope. The shift stops growing with depth, or it would tear the picture.
  var place: vec3f = sight.place;
  var straight: vec4f = oceanToSceneSmoothly(place);
  var reach: f32 = oceanMin1(oceanClamp1(-straight.y, 0.0, 2.5), oceanMax1(pixel.local.thickness, 0.0));
  var bent: vec3f = place - vec3f(normal.x, 0.0, normal.z) * (0.4 * reach) + vec3f(0.0, 0.25 * reach * dot(normal.xz, sight.toEye.xz), 0.0);
  var toSeen: vec4f = oceanToSceneSmoothly(bent);
  if (toSeen.w < 0.0) {
    bent = place;
    toSeen = straight;
  }
  var scene: vec4f = oceanSceneBehind(bent);

  // A flat view of a wall finds it barely under the surface, but the refracted ray is steep and meets it lower down.
  var depth: f32 = oceanMax1(-toSeen.y, 0.3 * length(toSeen.xz));
  depth = oceanMin1(depth + 1000.0 * step(toSeen.w, -0.3), pixel.local.thickness);
  var water: OceanWaterLayer = oceanWaterOver(depth, sight.toEye, deepColor, daylight, bubbles);
  var seen: vec3f = scene.rgb * water.passed * oceanCausticGain(bent + toSeen.xyz, depth) + water.glow * scene.a;
  return vec4f(seen, scene.a) + blended * (1.0 - scene.a);
}
