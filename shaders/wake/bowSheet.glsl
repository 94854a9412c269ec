// The sheet of water that climbs the stem: green at its root, white on its crest, and torn where it falls.

// The mesh is built about a point near the camera, so that it keeps its precision far from the world's origin.
uniform vec2 oceanBowOrigin;

struct OceanBowPosition {
  vec3 seaPosition;
};

OceanBowPosition oceanBowPosition(vec3 vertex) {
  return OceanBowPosition(vertex + vec3(oceanBowOrigin.x, 0.0, oceanBowOrigin.y));
}

struct OceanBowSheet {
  vec3 rgb;
  float alpha;
};

// `sheet` holds the way along the flow in tiles of noise, the share of the way from root to toe, the share of the way aft, and opacity.
OceanBowSheet oceanBowSheet(vec3 seaPosition, vec3 sheetNormal, vec4 sheet, vec4 tint, float shadow) {
  OceanSight sight = oceanSightUnder(oceanSun(), seaPosition);
  float toToe = sheet.y;
  float aft = sheet.z;
  vec4 streaks = oceanSignedNoise(vec2(sheet.x - 0.12 * toToe, 0.8 * toToe));
  vec4 clumps = oceanSignedNoise(vec2(3.0 * sheet.x, 0.55 * toToe));
  vec3 normal = normalize(normalize(sheetNormal) + 0.9 * vec3(clumps.b, 0.0, clumps.a));
  vec3 light = oceanLitWhiteWater(sight, normal, OCEAN_SHEET_WRAP, oceanSaturate(0.12 - 0.5 * (clumps.g + streaks.g)), shadow);

  // The crest is torn too, so that it has no clean outline.
  float crest = 1.0 - smoothstep(0.0, 0.3, abs(toToe - 0.42));
  float wear = max(aft * aft, max(0.7 * smoothstep(0.6, 1.0, toToe), 0.95 * crest));
  float cover = oceanSaturate(2.2 * (1.15 - 1.2 * wear + 0.8 * clumps.g + 0.55 * streaks.g));
  float rim = (1.0 - smoothstep(0.88, 1.0, toToe)) * (1.0 - smoothstep(0.8, 1.0, aft)) * smoothstep(0.0, 0.03, aft);
  return OceanBowSheet(oceanSeenThroughAir(oceanToLinear(tint.rgb) * oceanFittedWhite(light), sight), sheet.w * cover * rim);
}
