// Lays reflection, glitter and lit foam over the water's colour. The result is in gamma space, as Babylon's fog expects.

struct OceanCompose {
  vec3 rgb;
  float alpha;
};

OceanCompose oceanCompose(OceanPixel pixel, OceanSight sight, vec3 normal, vec3 waterColor, float opacity, vec3 reflection, float fresnel, vec3 glitter, float foam, float shadow) {
  vec3 color = waterColor * (1.0 - fresnel) + reflection + glitter;

  // Foam scatters light round its own bumps, so the sun wraps a little past its edge.
  float sunlit = shadow * oceanSaturate(0.8 * dot(normal, sight.sunDirection.xyz) + 0.2);
  vec3 foamColor = (pixel.ambient + sight.lampLight) * 1.25 + sight.sunColor.rgb * (0.75 * sunlit);
#ifndef OCEAN_LOW_QUALITY
  // Deep foam sends back more light than a thin layer. In full sun the screen has no room to show that.
  foamColor *= 1.0 + 0.7 * foam * foam * oceanSaturate(1.0 - foamColor.g);
  // The near side of a heap sees dark water as well as sky, and its top sees sky alone. Surf shades its own foam.
  foamColor *= 1.0 + pixel.local.bandGains.y * clamp(0.08 - 1.3 * dot(normal.xz, sight.toEye.xz), -0.4, 0.15);
#endif
  foamColor *= 1.0 - pixel.local.foamShade * vec3(1.0, 0.88, 0.8);
  color = mix(color, foamColor, foam);

  // Air between the eye and distant water shows the sky's colour at the horizon.
  vec3 fromEye = sight.fromEye;
  float range = length(fromEye.xz) + 1e-3;
  // Haze lies in the lowest kilometre or so, and an eye above it looks through less.
  float depthOfAir = range * sight.sunColor.w / (1.0 + abs(fromEye.y) * 0.001);
  float haze = 1.0 - 1.0 / (1.0 + depthOfAir * (1.0 + depthOfAir));
  // Fainter haze is not worth a read of the sky.
#ifdef OCEAN_LOW_QUALITY
  float leastHaze = 0.012;
#else
  float leastHaze = 0.004;
#endif
  if (haze > leastHaze) {
    color = mix(color, oceanHorizonLight(fromEye.xz / range), (haze - leastHaze) * (1.0 / (1.0 - leastHaze)));
  }

  float alpha = 1.0;
#ifdef OCEAN_SHALLOWS
  alpha -= (1.0 - opacity) * (1.0 - fresnel) * (1.0 - oceanSaturate(glitter.g)) * (1.0 - foam) * (1.0 - haze);
  color /= max(alpha, 0.01);
  // The last centimetres of water fade out, so that there is no line where it meets the land.
  alpha *= smoothstep(0.0, mix(0.03, 0.006, foam), pixel.local.thickness);
#endif
  vec4 seen = oceanUnderside(sight, normal, foam, vec4(color, alpha));
  return OceanCompose(oceanToGamma(seen.rgb), seen.a * oceanUnclipped(sight.place - oceanEye.xyz));
}
