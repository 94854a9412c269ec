// The twin of waterColor.glsl. Edit that file, then run "npm run twins".
// The light that comes back out of the water.

// rgb: of light that has crossed a crest, which is metres thick and so leaves its green. w: one over the surface's standard deviation.
uniform oceanCrestColor: vec4f;
uniform oceanBubbleColor: vec4f; // rgb: of light that bubbles send back from a metre or two down. w: the still-water level.

struct OceanWaterColor {
  color: vec3f,
  opacity: f32,
}

fn oceanWaterColor(pixel: OceanPixel, sight: OceanSight, normal: vec3f, bubbles: f32, shadow: f32) -> OceanWaterColor {
  var toEye: vec3f = sight.toEye;
  var toSun: vec3f = sight.sunDirection.xyz;
  var ambient: vec3f = pixel.ambient + sight.lampLight;
  // Light spreads for metres in the water, so some of it reaches into a shadow.
  var sunlight: vec3f = sight.sunColor.rgb * (0.3 + 0.7 * shadow);
  var daylight: vec3f = ambient + sunlight * (0.5 * oceanMax1(toSun.y, 0.0) + 0.5 * oceanMax1(dot(normal, toSun), 0.0));
  var albedo: vec4f = uniforms.oceanWaterAlbedo;
  var color: vec3f = albedo.rgb * daylight;

  // High, sharp crests glow where they face the eye, and most with the sun behind them. The gains are by eye.
  var crestColor: vec4f = uniforms.oceanCrestColor;
  var bubbleColor: vec4f = uniforms.oceanBubbleColor;
  var crest: f32 = oceanSaturate(0.25 + 0.22 * (sight.place.y - bubbleColor.w) * crestColor.w + 1.2 * pixel.compression) * albedo.w;
  crest = oceanMax1(crest, pixel.local.crest);
  var facing: f32 = oceanSaturate(0.35 + 2.0 * dot(normal.xz, toEye.xz)) * (1.0 - toEye.y * toEye.y);
#ifdef OCEAN_LOW_QUALITY
  color += crestColor.rgb * daylight * (0.5 * crest * crest * facing);
#else
  var behind: f32 = oceanSaturate(0.5 - 0.5 * dot(toEye.xz, toSun.xz));
  color += crestColor.rgb * (0.6 * ambient + sunlight * (0.1 + 0.6 * behind * behind * behind)) * (crest * crest * facing);
#endif
  color = mix(color, bubbleColor.rgb * daylight, 0.6 * bubbles);
  var seen: vec4f = oceanSeeThrough(pixel, sight, normal, color, daylight, bubbles);
  return OceanWaterColor(seen.rgb, seen.a);
}
