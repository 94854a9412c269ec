// The sheet of water that climbs the stem: clear at its root, streaked with white over its crest, and torn to shreds as it falls.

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
  // The water runs up, out and aft, and its streaks with it.
  vec2 uv = vec2(1.6 * sheet.x - 0.35 * toToe, 0.22 * toToe + 0.1 * sheet.x);
  vec4 streaks = oceanSignedNoise(uv);
  vec4 threads = oceanSignedNoise(vec2(3.0, 2.0) * uv + 0.05 * streaks.ba);
  vec4 clumps = oceanSignedNoise(vec2(5.0 * sheet.x, 0.9 * toToe));
  vec3 normal = normalize(normalize(sheetNormal) + 0.7 * vec3(streaks.b + threads.a, 0.0, streaks.a + threads.b));
  normal *= sign(dot(normal, sight.toEye));

  float fresnel = 0.05 + 0.9 * oceanFresnel(dot(normal, sight.toEye));
  vec3 ray = reflect(-sight.toEye, normal);
  float glint = 10.0 * pow(max(dot(ray, sight.sun.direction), 0.0), 150.0) * shadow * sight.sun.beam;
  vec3 glass = mix(oceanBubbleColor * (sight.ambient + 0.5 * sight.sun.color), oceanSkyLight(ray), fresnel) + sight.sun.color * glint;

  float aerated = oceanSaturate(0.22 + 0.95 * toToe + 0.7 * aft + 0.5 * streaks.b);
  float white = oceanFoamCut(0.5 + 0.5 * threads.r + 0.3 * streaks.r + 0.3 * clumps.g, aerated, 0.7);
  vec3 upwards = normalize(normal + vec3(0.0, 1.0, 0.0));
  vec3 foam = oceanLitWhiteWater(sight, upwards, OCEAN_SHEET_WRAP, 0.0, shadow);
  foam = oceanFittedWhite(foam * oceanDeepFoamGain(sight, foam)) * (1.0 - oceanSaturate(0.08 - 0.45 * clumps.g) * OCEAN_HOLLOW_LOSS);

  // Holes open from the crest on, and leave strands.
  float left = 1.25 - 1.05 * smoothstep(0.25, 0.95, toToe) - 0.7 * aft * aft + 0.5 * streaks.a;
  // A torn sheet has no smooth outline.
  left -= 1.1 * (1.0 - smoothstep(0.0, 0.5 + 0.5 * clumps.b, abs(dot(normalize(sheetNormal), sight.toEye))));
  float whole = oceanFoamCut(0.5 + 0.6 * threads.r + 0.45 * clumps.g, oceanSaturate(left), 0.35);
  float rim = (1.0 - smoothstep(0.85, 1.0, toToe)) * (1.0 - smoothstep(0.7, 1.0, aft)) * smoothstep(0.0, 0.03, aft);
  vec3 color = oceanToLinear(tint.rgb) * mix(glass, foam, white);
  return OceanBowSheet(oceanSeenThroughAir(color, sight), sheet.w * whole * rim * mix(0.3 + fresnel, 0.95, white));
}
