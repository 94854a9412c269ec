// The light that comes back out of the water.

uniform vec4 oceanWaterAlbedo; // rgb: of deep water. w: the user's gain on crest glow.
uniform vec4 oceanWaterAttenuation; // rgb: per metre.

struct OceanWaterColor {
  vec3 color;
  float opacity;
};

OceanWaterColor oceanWaterColor(OceanPixel pixel, vec3 seaPosition, vec3 normal, float bubbles) {
  vec3 toEye = oceanToEye(seaPosition);
  vec3 toSun = oceanSunDirection.xyz;
  vec3 ambient = oceanAmbientLight();
  vec3 daylight = ambient + oceanSunColor.rgb * (0.5 * max(toSun.y, 0.0) + 0.5 * max(dot(normal, toSun), 0.0));
  vec3 color = oceanWaterAlbedo.rgb * daylight;

  // Light that crosses a crest travels metres, not tens of metres, so it keeps its green. The gains are by eye.
  float deviation = oceanOrigin.w;
  float crest = smoothstep(-0.6, 2.6, (seaPosition.y - oceanOrigin.z) / (deviation + 0.12)) * min(0.25 + deviation, 1.0);
  crest = max(crest, pixel.local.crest);
  vec3 crossing = exp(-(oceanWaterAttenuation.rgb + vec3(0.0, 0.0, 0.045)) * (9.0 - 4.0 * crest));
  vec2 heading = -toEye.xz * inversesqrt(dot(toEye.xz, toEye.xz) + 0.01);
  float facing = oceanSaturate(0.3 - 2.2 * dot(normal.xz, heading)) * (1.0 - toEye.y * toEye.y);
  float backlight = pow(oceanSaturate(0.5 + 0.5 * dot(heading, toSun.xz)), 3.0);
  color += crossing * (0.55 * ambient + oceanSunColor.rgb * (0.06 + 0.5 * backlight)) * (oceanWaterAlbedo.w * 0.42 * crest * crest * facing);

  // Bubbles send light back from a metre or two down.
  color = mix(color, exp(-(oceanWaterAttenuation.rgb + vec3(0.0, 0.0, 0.03)) * 3.2) * daylight * 0.33, 0.6 * bubbles);

  // The bed's light goes down, and comes back up along the refracted line of sight.
  float refracted = sqrt(1.0 - 0.563 * (1.0 - toEye.y * toEye.y));
  float path = max(pixel.local.thickness, 0.0) * (1.0 + 1.0 / refracted);
  vec3 passed = exp(-(oceanWaterAttenuation.rgb + 1.5 * bubbles + 0.06) * path);
  // One opacity must serve all colours: it is red's, and the green and blue that it hides are added back for a sandy bed.
  float opacity = 1.0 - passed.r;
  color = color * (1.0 - passed) + vec3(0.3, 0.26, 0.18) * daylight * max(passed - passed.r, vec3(0.0));
  return OceanWaterColor(color, opacity);
}
