// Covers each pixel whose ray starts in the water, and shows the scene through that water. The sea's underside shades itself.

// The sea alone. r: 1 where it is seen from below. a: 1 where it is seen at all.
uniform sampler2D oceanFacingMap;
uniform highp sampler2D oceanFacingDepth;

struct OceanFacing {
  vec4 rgba;
};

OceanFacing oceanFacing() {
  return OceanFacing(vec4(gl_FrontFacing ? 0.0 : 1.0, 0.0, 0.0, 1.0));
}

// A ray starts in the water if it meets the sea from below, or never meets it and heads down.
float oceanIsWet(vec2 uv, vec3 direction) {
  vec4 facing = textureLod(oceanFacingMap, uv, 0.0);
  return oceanIsLensUnder ? 1.0 : facing.r + (1.0 - facing.a) * step(direction.y, 0.0);
}

struct OceanUnderwaterFog {
  vec3 rgb;
  float alpha;
};

OceanUnderwaterFog oceanUnderwaterFog(vec4 ray) {
  vec3 direction = normalize(ray.xyz);
  vec2 uv = oceanScreenUv(direction);
  float viewDepth = oceanSceneViewDepth(uv);
  vec4 scene = textureLod(oceanSceneColor, uv, 0.0);
  float range = scene.a < 0.5 ? OCEAN_ENDLESS_WATER : viewDepth / oceanViewDepth(direction);
  vec3 position = oceanEye + direction * range;
  float depth = max(oceanLevel - position.y, 0.0);
  vec3 lit = scene.rgb * exp(-0.35 * oceanWaterAttenuation * depth) * oceanCausticGain(position, depth);
  vec3 color = oceanThroughWater(lit, direction, range);

  float seaDepth = oceanDecodeDepth(texelFetch(oceanFacingDepth, ivec2(uv * oceanSceneTexels), 0).r);
  float isSea = scene.a < 0.5 || seaDepth <= viewDepth ? textureLod(oceanFacingMap, uv, 0.0).a : 0.0;
  // A surface that is lost in the fog is covered too, or MSAA would show the bare edge of a hull along it.
  vec3 extinction = oceanExtinction();
  float alpha = oceanIsWet(uv, direction) * (1.0 - isSea * (1.0 - smoothstep(2.0, 4.0, seaDepth * min(extinction.g, extinction.b))));

  // Water climbs the lens in a thin, dark line.
  float meniscus = 0.0;
  for (int i = 1; i <= 3; i++) {
    vec2 offset = vec2(0.0, 0.0022 * float(i));
    meniscus += 0.2 * abs(oceanIsWet(uv + offset, direction) - oceanIsWet(uv - offset, direction));
  }
  float cover = alpha + meniscus * (1.0 - alpha);
  vec3 dark = 0.5 * oceanInScattering(direction, OCEAN_ENDLESS_WATER, 0.0);
  return OceanUnderwaterFog(oceanToGamma(mix(color, dark, meniscus / max(cover, 1e-3))), cover);
}
