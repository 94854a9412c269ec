// The twin of waterColor.glsl. Edit that file, then run "npm run twins".
// The light that comes back out of the water.

uniform oceanWaterAlbedo: vec4f; // rgb: of deep water. w: the user's gain on crest glow.
uniform oceanWaterAttenuation: vec4f; // rgb: per metre.

struct OceanWaterColor {
  color: vec3f,
  opacity: f32,
}

fn oceanWaterColor(pixel: OceanPixel, seaPosition: vec3f, normal: vec3f, bubbles: f32) -> OceanWaterColor {
  var toEye: vec3f = oceanToEye(seaPosition);
  var toSun: vec3f = uniforms.oceanSunDirection.xyz;
  var ambient: vec3f = oceanAmbientLight();
  var daylight: vec3f = ambient + uniforms.oceanSunColor.rgb * (0.5 * max(toSun.y, 0.0) + 0.5 * max(dot(normal, toSun), 0.0));
  var color: vec3f = uniforms.oceanWaterAlbedo.rgb * daylight;

  // Light that crosses a crest travels metres, not tens of metres, so it keeps its green. The gains are by eye.
  var deviation: f32 = uniforms.oceanOrigin.w;
  var crest: f32 = smoothstep(-0.6, 2.6, (seaPosition.y - uniforms.oceanOrigin.z) / (deviation + 0.12)) * min(0.25 + deviation, 1.0);
  crest = max(crest, pixel.local.crest);
  var crossing: vec3f = exp(-(uniforms.oceanWaterAttenuation.rgb + vec3f(0.0, 0.0, 0.045)) * (9.0 - 4.0 * crest));
  var heading: vec2f = -toEye.xz * inverseSqrt(dot(toEye.xz, toEye.xz) + 0.01);
  var facing: f32 = oceanSaturate(0.3 - 2.2 * dot(normal.xz, heading)) * (1.0 - toEye.y * toEye.y);
  var backlight: f32 = pow(oceanSaturate(0.5 + 0.5 * dot(heading, toSun.xz)), 3.0);
  color += crossing * (0.55 * ambient + uniforms.oceanSunColor.rgb * (0.06 + 0.5 * backlight)) * (uniforms.oceanWaterAlbedo.w * 0.42 * crest * crest * facing);

  // Bubbles send light back from a metre or two down.
  color = mix(color, exp(-(uniforms.oceanWaterAttenuation.rgb + vec3f(0.0, 0.0, 0.03)) * 3.2) * daylight * 0.33, 0.6 * bubbles);

  // The bed's light goes down, and comes back up along the refracted line of sight.
  var refracted: f32 = sqrt(1.0 - 0.563 * (1.0 - toEye.y * toEye.y));
  var path: f32 = max(pixel.local.thickness, 0.0) * (1.0 + 1.0 / refracted);
  var passed: vec3f = exp(-(uniforms.oceanWaterAttenuation.rgb + 1.5 * bubbles + 0.06) * path);
  // One opacity must serve all colours: it is red's, and the green and blue that it hides are added back for a sandy bed.
  var opacity: f32 = 1.0 - passed.r;
  color = color * (1.0 - passed) + vec3f(0.3, 0.26, 0.18) * daylight * max(passed - passed.r, vec3f(0.0));
  return OceanWaterColor(color, opacity);
}
