// The water that a plunging breaker throws: glassy at its root, streaked, and torn to white at its tip. The gains are by eye.

struct OceanLip {
  vec3 rgb;
  float alpha;
};

// `sheet` holds metres along the crest, the place in the section, the breaker's stage, and its opacity. The place is 0 at the crest, 1 at
// the tip, and 2 where the tube's roof meets the face. `extent` holds metres from the tip round the section, and the wave's height.
OceanLip oceanLip(vec3 seaPosition, vec3 sheetNormal, vec4 sheet, vec2 extent, float shadow) {
  OceanSight sight = oceanSightUnder(oceanSun(), seaPosition);
  vec3 toEye = sight.toEye;
  float stage = sheet.z;
  float inside = smoothstep(0.97, 1.1, sheet.y);
  float toTip = sheet.y > 1.0 ? 2.0 - sheet.y : sheet.y;
  // In wave heights.
  float fromTip = abs(extent.x) / extent.y;
  // The jet stretches the ripples that it carries into grooves.
  vec2 uv = vec2(sheet.x, abs(extent.x));
  vec4 broad = oceanSignedNoise(uv / vec2(18.0, 40.0));
  vec4 grooves = oceanSignedNoise(uv / vec2(6.0, 15.0) + 0.03 * broad.ba);
  vec4 fine = oceanSignedNoise(uv / vec2(2.4, 3.5) + 0.06 * grooves.ab);

  vec4 finest = oceanSignedNoise(uv / vec2(0.72, 0.8) + 0.1 * fine.ab);
  vec2 ripples = oceanSurfRipples(uv * vec2(1.0, 0.35), 0.7 * length(sight.fromEye) * oceanPixelAngle);

  vec3 plain = normalize(sheetNormal);
  vec3 along = normalize(vec3(plain.z, 0.0, -plain.x) + 1e-4);
  vec2 slope = 0.3 * broad.ba + vec2(0.4, 0.15) * grooves.ba + (0.13 + 0.1 * toTip) * ripples;
  vec3 normal = normalize(plain + slope.x * along + slope.y * cross(plain, along));
  float cosine = max(dot(normal, toEye), 0.04);

  // From outside, the eye looks through the lip into a shaded tube. From inside, it looks out at the sky.
  float thickness = extent.y * (0.1 + 1.1 * fromTip) * exp(0.7 * grooves.a + 0.5 * broad.g - 0.3 * fine.r);
  float path = thickness / (0.45 + 0.55 * cosine) + extent.y * mix(0.5 * toTip, 2.2 * pow(max(1.0 - toTip, 1e-4), 3.0), inside);
  vec3 water = oceanLightThroughWave(sight, path * oceanLensing(ripples), shadow);
  vec3 ray = reflect(-toEye, normal);
  // In the tube, only a ray that runs along it finds the sky.
  float open = mix(smoothstep(-0.1, 0.05, ray.y), 0.05 + 0.95 * smoothstep(0.86, 0.9, abs(dot(ray, along))), inside);
  vec3 mirrored = mix(oceanLightThroughWave(sight, 2.0 * extent.y, shadow), oceanMirroredSky(ray), open);
  vec3 color = mix(water, mirrored, 0.03 + 0.85 * oceanFresnel(cosine));
  float glint = pow(max(dot(ray, sight.sun.direction), 0.0), 700.0) * (1.0 - inside) * shadow * sight.sun.beam;
  // The thin end of the lip lets the sky through in broken pieces.
  color = mix(color, oceanSkyLight(-toEye) * vec3(0.6, 0.95, 0.9), inside * smoothstep(1.1, 1.6, ripples.x + 1.6 * toTip - 0.6) * 0.55);
  color += oceanFittedHighlight(sight.sun.color * (12.0 * glint));

  // Air is drawn in along the grooves, from the tip back.
  float aerated = (0.16 + 0.5 * stage * stage) * (1.0 - 0.25 * inside) * (1.0 + 1.5 * broad.b);
  float cover = oceanSaturate(1.15 * exp(-fromTip / max(aerated, 0.02)) + 2.0 * max(stage - 0.9, 0.0) * (1.0 - 0.6 * inside));
  float froth = 0.5 + 0.3 * grooves.g + 0.2 * (fine.g + finest.g) + 0.25 * (fine.r + finest.r) + 0.1 * ripples.y;
  float white = oceanFoamCut(froth, cover, 0.7);
  color = mix(color, oceanLightThroughWave(sight, 0.0, shadow) + 0.12 * sight.ambient, 0.6 * sqrt(cover));
  float hollow = clamp(0.16 - 0.4 * fine.g - 0.3 * finest.g - 0.25 * grooves.g + 0.2 * inside, 0.0, 0.6);
  vec3 foam = oceanLitWhiteWater(sight, normalize(normal + vec3(0.0, 0.6, 0.0)), OCEAN_SHEET_WRAP, 0.0, shadow);
  color = mix(color, oceanFittedWhite(foam * oceanDeepFoamGain(sight, foam)) * (1.0 - hollow * OCEAN_HOLLOW_LOSS), white);

  // The tip tears into fingers.
  float whole = fromTip / (0.03 + 0.1 * min(stage, 0.9)) + 0.8 * broad.g + 0.5 * grooves.g + 0.9 * fine.g + 0.9 * finest.g - 0.35;
  float joined = sheet.y > 1.0 ? smoothstep(0.0, 0.16, toTip) : smoothstep(-0.2, 0.1, toTip);
  float alpha = sheet.w * joined * smoothstep(0.0, 0.7, whole + 0.15 * ripples.x);
  // It writes depth, so what is torn away must not be drawn.
  if (alpha < 0.03) {
    discard;
  }
  return OceanLip(oceanSeenThroughAir(color, sight), alpha);
}
