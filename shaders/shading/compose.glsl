// Lays reflection, glitter, lit foam and haze over the water's colour. The result is in gamma space, as Babylon's fog expects.

struct OceanCompose {
  vec3 rgb;
  float alpha;
};

vec3 oceanFoamColor(OceanPixel pixel, OceanSight sight, vec3 normal, float foam, float shadow) {
  vec3 color = oceanLitWhiteWater(sight, normal, OCEAN_FOAM_WRAP, 0.0, shadow);
#ifdef OCEAN_FOAM_DETAIL
  // Deep foam sends back more light than a thin layer. In full sun the screen has no room to show that.
  color *= 1.0 + 0.7 * foam * foam * oceanSaturate(1.0 - color.g);
  // The near side of a heap sees dark water as well as sky, and its top sees sky alone. Surf shades its own foam.
  color *= 1.0 + pixel.layers.cascadeGains.y * clamp(0.08 - 1.3 * dot(normal.xz, sight.toEye.xz), -0.4, 0.15);
#endif
  return oceanFittedWhite(color * (1.0 - pixel.layers.foamShade * OCEAN_HOLLOW_LOSS));
}

OceanCompose oceanCompose(
  OceanPixel pixel, OceanSight sight, vec3 normal, vec3 waterColor, float opacity, vec3 reflection, float fresnel, vec3 glitter, float foam,
  float shadow
) {
  vec3 highlight = oceanFittedHighlight(glitter);
  vec3 water = waterColor * (1.0 - fresnel) + reflection + highlight;
  float haze = oceanHazeShare(sight.fromEye);
  vec3 color = oceanHazed(mix(water, oceanFoamColor(pixel, sight, normal, foam, shadow), foam), sight.fromEye, haze);

  float alpha = 1.0;
#ifdef OCEAN_SHALLOWS
  alpha -= (1.0 - opacity) * (1.0 - fresnel) * (1.0 - oceanSaturate(highlight.g)) * (1.0 - foam) * (1.0 - haze);
  color /= max(alpha, 0.01);
  // The last centimetres of water fade out, so that there is no line where it meets the land.
  alpha *= smoothstep(0.0, mix(0.03, 0.006, foam), pixel.layers.thickness);
#endif
  vec4 seen = oceanEitherSide(sight, normal, foam, vec4(color, alpha));
  oceanClip(sight.position - oceanEye);
  return OceanCompose(oceanToGamma(seen.rgb), seen.a);
}
