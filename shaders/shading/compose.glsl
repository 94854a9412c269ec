// Lays reflection, glitter and lit foam over the water's colour. The result is in gamma space, as Babylon's fog expects.

struct OceanCompose {
  vec3 rgb;
  float alpha;
};

OceanCompose oceanCompose(OceanPixel pixel, vec3 seaPosition, vec3 normal, vec3 waterColor, float opacity, vec3 reflection, float fresnel, vec3 glitter, float foam) {
  vec3 color = waterColor * (1.0 - fresnel) + reflection + glitter;
  float alpha = 1.0 - (1.0 - opacity) * (1.0 - fresnel) * (1.0 - oceanSaturate(glitter.g));

  // Foam scatters light round its own bumps, so the sun wraps a little past its edge.
  float sunlit = oceanSaturate(0.8 * dot(normal, oceanSunDirection.xyz) + 0.2);
  vec3 foamColor = 0.8 * (oceanAmbientLight() * 1.25 + oceanSunColor.rgb * sunlit);
  color = mix(color, foamColor, foam);
  alpha = mix(alpha, 1.0, foam);

  // Air between the eye and distant water shows the sky's colour at the horizon.
  vec3 fromEye = seaPosition - oceanEye.xyz;
  vec2 bearing = fromEye.xz * inversesqrt(dot(fromEye.xz, fromEye.xz) + 1e-4);
  float haze = (1.0 - exp(-length(fromEye) * oceanSunColor.w)) * (1.0 - oceanEye.w);
  color = mix(color, oceanSkyLight(vec3(bearing.x, 0.015, bearing.y), 1.0), haze);
  alpha = mix(alpha, 1.0, haze);

  // The last centimetres of water fade out, so that there is no line where it meets the land.
  float edge = smoothstep(0.0, mix(0.03, 0.006, foam), pixel.local.thickness);
  return OceanCompose(pow(max(color / max(alpha, 0.01), vec3(0.0)), vec3(1.0 / 2.2)), alpha * edge);
}
