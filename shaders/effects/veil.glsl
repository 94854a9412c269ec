// Covers each pixel whose ray starts in the water, and shows the scene through that water. The sea's underside shades itself.

uniform highp sampler2D oceanFacingDepth;

struct OceanVeil {
  vec3 rgb;
  float alpha;
};

OceanVeil oceanVeil(vec4 ray) {
  vec3 direction = normalize(ray.xyz);
  vec2 uv = oceanOnScreen(direction);
  float viewDepth = oceanSceneViewDepth(uv);
  vec4 scene = textureLod(oceanSceneColor, uv, 0.0);
  float range = mix(1000.0, viewDepth / oceanViewDepth(direction), step(0.5, scene.a));
  vec3 place = oceanEye.xyz + direction * range;
  float depth = max(oceanOrigin.z - place.y, 0.0);
  vec3 lit = scene.rgb * exp(-0.35 * oceanWaterAttenuation.rgb * depth) * oceanCausticGain(place, depth);
  vec3 color = oceanThroughWater(lit, direction, range);

  vec4 facing = textureLod(oceanFacingMap, uv, 0.0);
  float seaDepth = oceanFromStored(texelFetch(oceanFacingDepth, ivec2(uv * oceanSceneSize.xy), 0).r);
  float isWet = oceanIsWet(uv, direction);
  float isSea = facing.a * step(seaDepth, viewDepth + 1e7 * step(scene.a, 0.5));
  // A surface that is lost in the fog is covered too, or MSAA would show the bare edge of a hull along it.
  vec3 loss = oceanBeamLoss();
  float alpha = isWet * (1.0 - isSea * (1.0 - smoothstep(2.0, 4.0, seaDepth * min(loss.g, loss.b))));

  // Water climbs the lens in a thin, dark line.
  float line = 0.0;
  for (int i = 1; i <= 3; i++) {
    vec2 offset = vec2(0.0, 0.0022 * float(i));
    line += 0.2 * abs(oceanIsWet(uv + offset, direction) - oceanIsWet(uv - offset, direction));
  }
  float cover = alpha + line * (1.0 - alpha);
  return OceanVeil(oceanToGamma(mix(color, 0.5 * oceanGlow(direction, 1000.0, 0.0), line / max(cover, 1e-3))), cover);
}
