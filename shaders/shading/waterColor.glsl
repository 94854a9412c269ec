// The light that comes back out of the water.

uniform vec4 oceanWaterAlbedo; // rgb: of deep water. w: 0 to 1, less for waves too low to glow.
uniform vec4 oceanCrestColor; // rgb: of light that has crossed a crest, which is metres thick and so leaves its green.
uniform vec4 oceanBubbleColor; // rgb: of light that bubbles send back from a metre or two down.
uniform vec4 oceanWaterAttenuation; // rgb: per metre.

struct OceanWaterColor {
  vec3 color;
  float opacity;
};

OceanWaterColor oceanWaterColor(OceanPixel pixel, OceanSight sight, vec3 normal, float bubbles) {
  vec3 toEye = sight.toEye;
  vec3 toSun = sight.sunDirection.xyz;
  vec3 ambient = sight.ambient;
  vec3 daylight = ambient + sight.sunColor.rgb * (0.5 * max(toSun.y, 0.0) + 0.5 * max(dot(normal, toSun), 0.0));
  vec4 albedo = oceanWaterAlbedo;
  vec3 color = albedo.rgb * daylight;

  // High, sharp crests glow where they face the eye, and most with the sun behind them. The gains are by eye.
  float crest = oceanSaturate(0.25 + 0.22 * sight.height + 1.2 * pixel.compression) * albedo.w;
  crest = max(crest, pixel.local.crest);
  float facing = oceanSaturate(0.35 + 2.0 * dot(normal.xz, toEye.xz)) * (1.0 - toEye.y * toEye.y);
#ifdef OCEAN_LOW_QUALITY
  color += oceanCrestColor.rgb * daylight * (0.5 * crest * crest * facing);
#else
  float behind = oceanSaturate(0.5 - 0.5 * dot(toEye.xz, toSun.xz));
  color += oceanCrestColor.rgb * (0.6 * ambient + sight.sunColor.rgb * (0.1 + 0.6 * behind * behind * behind)) * (crest * crest * facing);
#endif
  color = mix(color, oceanBubbleColor.rgb * daylight, 0.6 * bubbles);

  float opacity = 1.0;
#ifdef OCEAN_SHALLOWS
  // The bed's light goes down, and comes back up along the refracted line of sight.
  float refracted = sqrt(1.0 - 0.563 * (1.0 - toEye.y * toEye.y));
  float path = max(pixel.local.thickness, 0.0) * (1.0 + 1.0 / refracted);
  vec3 passed = exp(-(oceanWaterAttenuation.rgb + 1.5 * bubbles + 0.06) * path);
  // One opacity must serve all colours: it is red's, and the green and blue that it hides are added back for a sandy bed.
  opacity = 1.0 - passed.r;
  color = color * (1.0 - passed) + vec3(0.3, 0.26, 0.18) * daylight * max(passed - passed.r, vec3(0.0));
#endif
  return OceanWaterColor(color, opacity);
}
