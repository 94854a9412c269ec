// The light that comes back out of the water.

// rgb: of light that has crossed a crest, which is metres thick and so leaves its green. w: one over the surface's standard deviation.
uniform vec4 oceanCrestColor;
uniform vec4 oceanBubbleColor; // rgb: of light that bubbles send back from a metre or two down. w: the still-water level.

struct OceanWaterColor {
  vec3 color;
  float opacity;
};

OceanWaterColor oceanWaterColor(OceanPixel pixel, OceanSight sight, vec3 normal, float bubbles, float shadow) {
  vec3 toEye = sight.toEye;
  vec3 toSun = sight.sunDirection.xyz;
  vec3 ambient = pixel.ambient + sight.lampLight;
  // Light spreads for metres in the water, so some of it reaches into a shadow.
  vec3 sunlight = sight.sunColor.rgb * (0.3 + 0.7 * shadow);
  vec3 daylight = ambient + sunlight * (0.5 * max(toSun.y, 0.0) + 0.5 * max(dot(normal, toSun), 0.0));
  vec4 albedo = oceanWaterAlbedo;
  vec3 color = albedo.rgb * daylight;

  // High, sharp crests glow where they face the eye, and most with the sun behind them. The gains are by eye.
  vec4 crestColor = oceanCrestColor;
  vec4 bubbleColor = oceanBubbleColor;
  float crest = oceanSaturate(0.25 + 0.22 * (sight.place.y - bubbleColor.w) * crestColor.w + 1.2 * pixel.compression) * albedo.w;
  crest = max(crest, pixel.local.crest);
  float facing = oceanSaturate(0.35 + 2.0 * dot(normal.xz, toEye.xz)) * (1.0 - toEye.y * toEye.y);
#ifdef OCEAN_LOW_QUALITY
  color += crestColor.rgb * daylight * (0.5 * crest * crest * facing);
#else
  float behind = oceanSaturate(0.5 - 0.5 * dot(toEye.xz, toSun.xz));
  color += crestColor.rgb * (0.6 * ambient + sunlight * (0.1 + 0.6 * behind * behind * behind)) * (crest * crest * facing);
#endif
  color = mix(color, bubbleColor.rgb * daylight, 0.6 * bubbles);
  vec4 seen = oceanSeeThrough(pixel, sight, normal, color, daylight, bubbles);
  return OceanWaterColor(seen.rgb, seen.a);
}
