// The sheet of water that climbs the stem: green at its root, white on its crest, and torn where it falls.

struct OceanBowSheet {
  vec3 rgb;
  float alpha;
};

// `sheet` holds the place along the flow in tiles of noise, the share of the way from root to toe, the share of the way aft, and opacity.
OceanBowSheet oceanBowSheet(vec3 sheetNormal, vec4 sheet, vec4 tint) {
  vec4 streaks = texture(oceanNoise, vec2(sheet.x - 0.12 * sheet.y, 0.8 * sheet.y)) - 0.5;
  vec4 clumps = texture(oceanNoise, vec2(3.0 * sheet.x, 0.55 * sheet.y)) - 0.5;
  vec3 normal = normalize(normalize(sheetNormal) + 0.9 * vec3(clumps.b, 0.0, clumps.a));
  float sunlit = oceanSaturate(0.55 * dot(normal, oceanSunDirection.xyz) + 0.45);
  float hollow = oceanSaturate(0.2 - 0.45 * clumps.g - 0.45 * streaks.g);
  vec3 light = (1.3 * oceanAmbientLight() + oceanSunColor.rgb * (0.9 * sunlit)) * (1.0 - hollow * vec3(1.0, 0.88, 0.82));

  // The crest is torn too, so that it has no clean outline.
  float crest = 1.0 - smoothstep(0.0, 0.3, abs(sheet.y - 0.42));
  float wear = max(sheet.z * sheet.z, max(0.7 * smoothstep(0.6, 1.0, sheet.y), 0.95 * crest));
  float cover = oceanSaturate(2.2 * (1.15 - 1.2 * wear + 0.8 * clumps.g + 0.55 * streaks.g));
  float rim = (1.0 - smoothstep(0.88, 1.0, sheet.y)) * (1.0 - smoothstep(0.8, 1.0, sheet.z)) * smoothstep(0.0, 0.03, sheet.z);
  return OceanBowSheet(tint.rgb * pow(light, vec3(1.0 / 2.2)), sheet.w * cover * rim);
}
