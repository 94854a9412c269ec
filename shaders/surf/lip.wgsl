// The twin of lip.glsl. Edit that file, then run "npm run twins".
// The sheet of water that a plunging breaker throws: glassy at its root, streaked, and torn to white at its tip.

uniform oceanLipWater: vec4f; // rgb: attenuation per metre.

struct OceanLip {
  rgb: vec3f,
  alpha: f32,
}

// `sheet` holds metres along the crest, the share of the way from root to tip, the breaker's stage, and its opacity.
fn oceanLip(seaPosition: vec3f, sheetNormal: vec3f, sheet: vec4f) -> OceanLip {
  var streaks: vec4f = textureSample(oceanNoise, oceanNoiseSampler, vec2f(sheet.x / 9.0, 0.035 * (sheet.y - sheet.z))) - 0.5;
  var clumps: vec4f = textureSample(oceanNoise, oceanNoiseSampler, vec2f(sheet.x / 6.0, 0.22 * (sheet.y - sheet.z))) - 0.5;
  var toEye: vec3f = oceanToEye(seaPosition);
  var normal: vec3f = normalize(normalize(sheetNormal) + 0.35 * vec3f(streaks.b, 0.0, streaks.a));
  normal *= sign(dot(normal, toEye));

  var ambient: vec3f = oceanAmbientLight();
  var backlight: f32 = pow(oceanSaturate(0.5 - 0.5 * dot(toEye, uniforms.oceanSunDirection.xyz)), 2.0);
  var water: vec3f = exp(-(uniforms.oceanLipWater.rgb + vec3f(0.0, 0.0, 0.045)) * (5.5 - 3.5 * sheet.y)) * (0.3 * ambient + uniforms.oceanSunColor.rgb * (0.12 + 0.3 * backlight));
  var mirrored: vec3f = reflect(-toEye, normal);
  var color: vec3f = mix(water, oceanSkyLight(vec3f(mirrored.x, abs(mirrored.y), mirrored.z)), 0.7 * oceanFresnel(dot(normal, toEye)));

  var white: f32 = oceanSmoothstep1(0.45, 1.15, 0.75 * sheet.y + 0.45 * sheet.z + 0.8 * streaks.g + 0.3 * clumps.g);
  var sunlit: f32 = oceanSaturate(0.55 * dot(normal, uniforms.oceanSunDirection.xyz) + 0.45);
  color = mix(color, (1.45 * ambient + uniforms.oceanSunColor.rgb * (0.85 * sunlit)) * (0.8 + 0.25 * clumps.g), white);
  var torn: f32 = 1.0 - oceanSmoothstep1(0.72, 0.9, sheet.y + 0.25 * clumps.g + 0.2 * streaks.b);
  return OceanLip(pow(color, vec3f(1.0 / 2.2)), sheet.w * torn * oceanSmoothstep1(0.0, 0.14, sheet.y));
}
