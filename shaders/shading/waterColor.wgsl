// The twin of waterColor.glsl. Edit that file, then run "npm run twins".
// The light that comes back out of the water.

uniform oceanWaterAlbedo: vec4f; // rgb: of deep water. w: 0 to 1, less for waves too low to glow.
uniform oceanCrestColor: vec4f; // rgb: of light that has crossed a crest, which is metres thick and so leaves its green.
uniform oceanBubbleColor: vec4f; // rgb: of light that bubbles send back from a metre or two down.
uniform oceanWaterAttenuation: vec4f; // rgb: per metre.

struct OceanWaterColor {
  color: vec3f,
  opacity: f32,
}

fn oceanWaterColor(pixel: OceanPixel, sight: OceanSight, normal: vec3f, bubbles: f32) -> OceanWaterColor {
  var toEye: vec3f = sight.toEye;
  var toSun: vec3f = sight.sunDirection.xyz;
  var ambient: vec3f = sight.ambient;
  var daylight: vec3f = ambient + sight.sunColor.rgb * (0.5 * max(toSun.y, 0.0) + 0.5 * max(dot(normal, toSun), 0.0));
  var albedo: vec4f = uniforms.oceanWaterAlbedo;
  var color: vec3f = albedo.rgb * daylight;

  // High, sharp crests glow where they face the eye, and most with the sun behind them. The gains are by eye.
  var crest: f32 = oceanSaturate(0.25 + 0.22 * sight.height + 1.2 * pixel.compression) * albedo.w;
  crest = max(crest, pixel.local.crest);
  var facing: f32 = oceanSaturate(0.35 + 2.0 * dot(normal.xz, toEye.xz)) * (1.0 - toEye.y * toEye.y);
#ifdef OCEAN_LOW_QUALITY
  color += uniforms.oceanCrestColor.rgb * daylight * (0.5 * crest * crest * facing);
#else
  var behind: f32 = oceanSaturate(0.5 - 0.5 * dot(toEye.xz, toSun.xz));
  color += uniforms.oceanCrestColor.rgb * (0.6 * ambient + sight.sunColor.rgb * (0.1 + 0.6 * behind * behind * behind)) * (crest * crest * facing);
#endif
  color = mix(color, uniforms.oceanBubbleColor.rgb * daylight, 0.6 * bubbles);

  var opacity: f32 = 1.0;
#ifdef OCEAN_SHALLOWS
  // The bed's light goes down, and comes back up along the refracted line of sight.
  var refracted: f32 = sqrt(1.0 - 0.563 * (1.0 - toEye.y * toEye.y));
  var path: f32 = max(pixel.local.thickness, 0.0) * (1.0 + 1.0 / refracted);
  var passed: vec3f = exp(-(uniforms.oceanWaterAttenuation.rgb + 1.5 * bubbles + 0.06) * path);
  // One opacity must serve all colours: it is red's, and the green and blue that it hides are added back for a sandy bed.
  opacity = 1.0 - passed.r;
  color = color * (1.0 - passed) + vec3f(0.3, 0.26, 0.18) * daylight * max(passed - passed.r, vec3f(0.0));
#endif
  return OceanWaterColor(color, opacity);
}
