// Lays reflection, glitter, lit foam and haze over the water's colour. The result is in gamma space, as Babylon's fog expects.

const vec3 OCEAN_THIN_FOAM_TINT = vec3(0.8, 1.0, 1.06);
const vec3 OCEAN_SANDY_FOAM_TINT = vec3(1.08, 1.02, 0.88);
// Of a breaker's face and lip, in place of the sky.
const vec3 OCEAN_TUBE_TINT = vec3(0.12, 0.42, 0.36);

struct OceanCompose {
  vec3 rgb;
  float alpha;
};

vec3 oceanFoamColor(OceanPixel pixel, OceanSight sight, vec3 waterNormal, float foam, float shadow) {
  vec2 relief = vec2(1.0, 0.0);
  vec3 normal = waterNormal;
#ifdef OCEAN_FOAM_RELIEF
  // It has a relief of its own, which hides the water's.
  normal = normalize(normal + vec3(0.0, 0.5 * oceanSaturate(1.5 - 8.0 * pixel.upright), 0.0));
  relief = oceanFoamRelief(pixel, sight, foam);
#endif
  vec3 color = oceanLitWhiteWater(sight, normal, OCEAN_FOAM_WRAP, 0.0, shadow * relief.x);
#ifdef OCEAN_FOAM_DETAIL
  color *= mix(1.0, oceanDeepFoamGain(sight, color), foam * foam);
  // The light of a thin layer has been through the water under it.
  color *= mix(OCEAN_THIN_FOAM_TINT, vec3(1.0), foam);
  // The near side of a heap sees dark water as well as sky, and its top sees sky alone. Surf shades its own foam.
  color *= 1.0 + pixel.layers.cascadeGains.y * clamp(0.08 - 1.3 * dot(normal.xz, sight.toEye.xz), -0.4, 0.15);
#endif
#ifdef OCEAN_SHALLOWS
#ifndef OCEAN_INLAND
  // The foam of the shallows has sand in it, and under it.
  color *= mix(OCEAN_SANDY_FOAM_TINT, vec3(1.0), oceanSaturate(0.25 * pixel.layers.thickness));
#endif
#endif
  return oceanFittedWhite(color * (1.0 - pixel.layers.foamShade * OCEAN_HOLLOW_LOSS)) * (1.0 - relief.y * OCEAN_HOLLOW_LOSS);
}

OceanCompose oceanCompose(
  OceanPixel pixel, OceanSight sight, vec3 normal, vec3 waterColor, float opacity, vec3 reflection, float fresnel, vec3 glitter, float foam,
  float shadow
) {
  vec3 highlight = oceanFittedHighlight(glitter) * oceanSaturate(1.0 - 2.5 * foam);
  vec3 mirrored = reflection;
  float sunlit = shadow;
#ifdef OCEAN_SHALLOWS
  highlight *= 1.0 - pixel.layers.cover;
  sunlit *= 1.0 - 0.7 * smoothstep(0.85, 1.0, pixel.layers.cover);
  mirrored *= mix(vec3(1.0), OCEAN_TUBE_TINT, pixel.layers.cover);
#endif
  vec3 water = waterColor * (1.0 - fresnel) + mirrored + highlight;
  // Foam is wet, and keeps some of the water's reflection.
  vec3 white = oceanFoamColor(pixel, sight, normal, foam, sunlit) + mirrored * (0.7 - 0.7 * foam);
  float haze = oceanHazeShare(sight.fromEye);
  vec3 color = oceanHazed(mix(water, white, foam), sight.fromEye, haze);
#ifdef OCEAN_OVER_CLOUDS
  color = oceanUnderClouds(color, sight);
#endif

  float alpha = 1.0;
#ifdef OCEAN_SHALLOWS
  alpha -= (1.0 - opacity) * (1.0 - fresnel) * (1.0 - oceanSaturate(highlight.g)) * (1.0 - foam) * (1.0 - haze);
  color /= max(alpha, 0.01);
  // The last centimetres of water fade out, so that there is no line where it meets the land.
  alpha *= smoothstep(0.0, mix(0.03, 0.006, foam), pixel.layers.thickness);
#endif
#ifdef OCEAN_INLAND
  alpha *= pixel.layers.presence;
#endif
  vec4 seen = oceanEitherSide(sight, normal, foam, vec4(color, alpha));
  oceanClip(sight.position - oceanEye);
  return OceanCompose(oceanToGamma(seen.rgb), seen.a);
}
