// The twin of bowSheet.glsl. Edit that file, then run "npm run twins".
// The sheet of water that climbs the stem: green at its root, white on its crest, and torn where it falls.

struct OceanBowSheet {
  rgb: vec3f,
  alpha: f32,
}

// `sheet` holds the place along the flow in tiles of noise, the share of the way from root to toe, the share of the way aft, and opacity.
fn oceanBowSheet(sheetNormal: vec3f, sheet: vec4f, tint: vec4f) -> OceanBowSheet {
  var streaks: vec4f = textureSample(oceanNoise, oceanNoiseSampler, vec2f(sheet.x - 0.12 * sheet.y, 0.8 * sheet.y)) - 0.5;
  var clumps: vec4f = textureSample(oceanNoise, oceanNoiseSampler, vec2f(3.0 * sheet.x, 0.55 * sheet.y)) - 0.5;
  var normal: vec3f = normalize(normalize(sheetNormal) + 0.9 * vec3f(clumps.b, 0.0, clumps.a));
  var sunlit: f32 = oceanSaturate(0.55 * dot(normal, uniforms.oceanSunDirection.xyz) + 0.45);
  var hollow: f32 = oceanSaturate(0.2 - 0.45 * clumps.g - 0.45 * streaks.g);
  var light: vec3f = (1.3 * oceanAmbientLight() + uniforms.oceanSunColor.rgb * (0.9 * sunlit)) * (1.0 - hollow * vec3f(1.0, 0.88, 0.82));

  // The crest is torn too, so that it has no clean outline.
  var crest: f32 = 1.0 - oceanSmoothstep1(0.0, 0.3, abs(sheet.y - 0.42));
  var wear: f32 = oceanMax1(sheet.z * sheet.z, oceanMax1(0.7 * oceanSmoothstep1(0.6, 1.0, sheet.y), 0.95 * crest));
  var cover: f32 = oceanSaturate(2.2 * (1.15 - 1.2 * wear + 0.8 * clumps.g + 0.55 * streaks.g));
  var rim: f32 = (1.0 - oceanSmoothstep1(0.88, 1.0, sheet.y)) * (1.0 - oceanSmoothstep1(0.8, 1.0, sheet.z)) * oceanSmoothstep1(0.0, 0.03, sheet.z);
  return OceanBowSheet(tint.rgb * pow(light, vec3f(1.0 / 2.2)), sheet.w * cover * rim);
}
