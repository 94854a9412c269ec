// The sheet of water that a plunging breaker throws: glassy at its root, streaked, and torn to white at its tip.

uniform vec4 oceanLipWater; // rgb: attenuation per metre.

struct OceanLip {
  vec3 rgb;
  float alpha;
};

// `sheet` holds metres along the crest, the share of the way from root to tip, the breaker's stage, and its opacity.
OceanLip oceanLip(vec3 seaPosition, vec3 sheetNormal, vec4 sheet) {
  vec4 streaks = texture(oceanNoise, vec2(sheet.x / 9.0, 0.035 * (sheet.y - sheet.z))) - 0.5;
  vec4 clumps = texture(oceanNoise, vec2(sheet.x / 6.0, 0.22 * (sheet.y - sheet.z))) - 0.5;
  vec3 toEye = oceanToEye(seaPosition);
  vec3 normal = normalize(normalize(sheetNormal) + 0.35 * vec3(streaks.b, 0.0, streaks.a));
  normal *= sign(dot(normal, toEye));

  vec3 ambient = oceanAmbientLight();
  float backlight = pow(oceanSaturate(0.5 - 0.5 * dot(toEye, oceanSunDirection.xyz)), 2.0);
  vec3 water = exp(-(oceanLipWater.rgb + vec3(0.0, 0.0, 0.045)) * (5.5 - 3.5 * sheet.y)) * (0.3 * ambient + oceanSunColor.rgb * (0.12 + 0.3 * backlight));
  vec3 mirrored = reflect(-toEye, normal);
  vec3 color = mix(water, oceanSkyLight(vec3(mirrored.x, abs(mirrored.y), mirrored.z)), 0.7 * oceanFresnel(dot(normal, toEye)));

  float white = smoothstep(0.45, 1.15, 0.75 * sheet.y + 0.45 * sheet.z + 0.8 * streaks.g + 0.3 * clumps.g);
  float sunlit = oceanSaturate(0.55 * dot(normal, oceanSunDirection.xyz) + 0.45);
  color = mix(color, (1.45 * ambient + oceanSunColor.rgb * (0.85 * sunlit)) * (0.8 + 0.25 * clumps.g), white);
  float torn = 1.0 - smoothstep(0.72, 0.9, sheet.y + 0.25 * clumps.g + 0.2 * streaks.b);
  return OceanLip(pow(color, vec3(1.0 / 2.2)), sheet.w * torn * smoothstep(0.0, 0.14, sheet.y));
}
