// What is under the surface, bent by the waves and tinted by the water over it.

vec4 oceanRefractedScene(OceanPixel pixel, OceanSight sight, vec3 normal, vec3 deepColor, vec3 daylight, float bubbles) {
  vec4 blended = oceanOverBed(pixel, sight, deepColor, daylight, bubbles);
  if (!oceanHasViewMaps) {
    return blended;
  }
  // A facet turns a ray by a quarter of its slope. The shift stops growing with depth, or it would tear the picture.
  vec3 position = sight.position;
  vec4 straight = oceanToSceneSmoothly(position);
  float reach = min(clamp(-straight.y, 0.0, 2.5), max(pixel.layers.thickness, 0.0));
  vec3 bent = position + reach * vec3(-0.4 * normal.x, 0.25 * dot(normal.xz, sight.toEye.xz), -0.4 * normal.z);
  vec4 toSeen = oceanToSceneSmoothly(bent);
  if (toSeen.w < 0.0) {
    bent = position;
    toSeen = straight;
  }
  vec4 scene = oceanSceneBehind(bent);

  // A flat view of a wall finds it barely under the surface, but the refracted ray is steep and meets it lower down.
  float depth = max(-toSeen.y, 0.3 * length(toSeen.xz));
  depth = min(depth + 1000.0 * step(toSeen.w, -0.3), pixel.layers.thickness);
  OceanWaterColumn water = oceanWaterOver(depth, sight.toEye, deepColor, daylight, bubbles);
  vec3 seen = scene.rgb * water.transmittance * oceanCausticGain(bent + toSeen.xyz, depth, scene.rgb) + water.inScattering * scene.a;
  // Still water climbs what stands in it, and that curve catches the sky in a thin line.
  float meniscus = float(oceanIsInland) * (1.0 - smoothstep(0.0, 0.02 + 0.003 * length(sight.fromEye), abs(straight.y)));
  meniscus *= step(abs(straight.w), 0.25) * smoothstep(0.5, 1.0, pixel.layers.thickness) * step(pixel.layers.turbulence, 0.0);
  seen += daylight * (0.14 * meniscus * scene.a);
  return vec4(seen, scene.a) + blended * (1.0 - scene.a);
}
