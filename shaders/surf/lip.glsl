// The sheet of water that a plunging breaker throws: glassy at its root, streaked, and torn to white at its tip.

// Per metre. Surf loses a little more blue than Jerlov's figures for the deep say.
const vec3 OCEAN_LIP_EXTINCTION = vec3(0.0, 0.0, 0.045);

struct OceanLip {
  vec3 rgb;
  float alpha;
};

// `sheet` holds metres along the crest, the share of the way from root to tip, the breaker's stage, and its opacity.
OceanLip oceanLip(vec3 seaPosition, vec3 sheetNormal, vec4 sheet, float shadow) {
  OceanSight sight = oceanSightUnder(oceanSun(), seaPosition);
  vec3 toEye = sight.toEye;
  float toTip = sheet.y;
  vec4 streaks = oceanSignedNoise(vec2(sheet.x / 9.0, 0.035 * (toTip - sheet.z)));
  vec4 clumps = oceanSignedNoise(vec2(sheet.x / 6.0, 0.22 * (toTip - sheet.z)));
  vec3 normal = normalize(normalize(sheetNormal) + 0.35 * vec3(streaks.b, 0.0, streaks.a));
  normal *= sign(dot(normal, toEye));

  float behind = oceanSaturate(0.5 - 0.5 * dot(toEye, sight.sun.direction));
  vec3 through = 0.3 * sight.ambient + sight.sun.color * (shadow * (0.12 + 0.3 * behind * behind));
  vec3 water = exp(-(oceanWaterAttenuation + OCEAN_LIP_EXTINCTION) * (5.5 - 3.5 * toTip)) * through;
  vec3 color = mix(water, oceanSkyLight(reflect(-toEye, normal)), 0.7 * oceanFresnel(dot(normal, toEye)));

  float white = smoothstep(0.45, 1.15, 0.75 * toTip + 0.45 * sheet.z + 0.8 * streaks.g + 0.3 * clumps.g);
  color = mix(color, oceanFittedWhite(oceanLitWhiteWater(sight, normal, OCEAN_SHEET_WRAP, 0.09 - 0.28 * clumps.g, shadow)), white);
  float torn = 1.0 - smoothstep(0.72, 0.9, toTip + 0.25 * clumps.g + 0.2 * streaks.b);
  return OceanLip(oceanSeenThroughAir(color, sight), sheet.w * torn * smoothstep(0.0, 0.14, toTip));
}
