// Covers each pixel whose ray starts in the water, and shows the scene through that water. The sea's underside shades itself.

// The sea alone. r: 1 where it is seen from below. a: 1 where it is seen at all.
uniform sampler2D oceanFacingMap;
uniform highp sampler2D oceanFacingDepth;

struct OceanFacing {
  vec4 rgba;
};

OceanFacing oceanFacing(vec4 fromEye) {
  oceanClip(fromEye.xyz);
  return OceanFacing(vec4(gl_FrontFacing ? 0.0 : 1.0, 0.0, 0.0, 1.0));
}

// A ray starts in the water if it meets the sea from below, or never meets it and heads down.
float oceanIsWet(vec2 uv, vec3 direction) {
  vec4 facing = textureLod(oceanFacingMap, uv, 0.0);
  // From just over the water, the far sea is too thin to be in the map.
  float horizon = oceanEye.y > oceanLevelAtEye ? -0.02 : min(0.01 * (oceanLevelAtEye - oceanEye.y), 0.05);
  return oceanIsLensUnder ? 1.0 : facing.r + (1.0 - facing.a) * step(direction.y, horizon);
}

float oceanEdgeLevel(vec2 uv) {
  vec4 scene = textureLod(oceanSceneColor, uv, 0.0);
  return sqrt(scene.g) + scene.a;
}

// The map has no multisampling, so it is blurred along its edges, as FXAA does (Lottes 2009). Returns the step along one.
vec2 oceanAlongEdge(vec2 uv) {
  vec2 reach = 0.5 / oceanSceneTexels;
  float rising = oceanEdgeLevel(uv + reach) - oceanEdgeLevel(uv - reach);
  float falling = oceanEdgeLevel(uv + vec2(reach.x, -reach.y)) - oceanEdgeLevel(uv - vec2(reach.x, -reach.y));
  vec2 along = vec2(falling - rising, rising + falling);
  return clamp(along / (min(abs(along.x), abs(along.y)) + 0.15), -6.0, 6.0) * reach;
}

// What water's own glow adds to a mesh, which the game's lights leave black from below. Its albedo is unknown, and taken as this.
const float OCEAN_SUNKEN_ALBEDO = 0.8;

vec3 oceanGlowOn(vec3 normal, float depth) {
  return oceanInScattering(normal, OCEAN_ENDLESS_WATER, depth) * (OCEAN_SUNKEN_ALBEDO * oceanSaturate(0.8 - normal.y));
}

struct OceanUnderwaterFog {
  vec3 rgb;
  float alpha;
};

// A dry volume replaces this. x and y: the ranges between which a ray is in water. z: 1 if it ends in the dry.
vec3 oceanWetStretch(vec2 uv, vec3 direction, float range) {
  return vec3(0.0, range, 0.0);
}

OceanUnderwaterFog oceanUnderwaterFog(vec4 ray) {
  vec3 direction = normalize(ray.xyz);
  vec2 uv = oceanScreenUv(direction);
  vec2 along = oceanAlongEdge(uv);
  vec4 scene = vec4(0.0);
  vec2 viewDepths = vec2(1e6, 0.0);
  for (int tap = 0; tap < 4; tap++) {
    vec2 at = clamp(uv + along * (float(tap) / 1.5 - 1.0), 0.0, 0.9999);
    scene += 0.25 * textureLod(oceanSceneColor, at, 0.0);
    float tapDepth = oceanSceneViewDepth(at);
    viewDepths = vec2(min(viewDepths.x, tapDepth), max(viewDepths.y, tapDepth));
  }
  float viewDepth = viewDepths.x;
  vec2 ranges = min(viewDepths / oceanViewDepth(direction), OCEAN_ENDLESS_WATER);
  vec3 position = oceanEye + direction * ranges.x;
  vec3 facet = cross(dFdx(position), dFdy(position));
  vec3 normal = normalize(facet * -sign(dot(facet, direction)) - 1e-12 * direction);
  vec3 wet = oceanWetStretch(uv, direction, ranges.x);
  float range = (wet.y - wet.x) * (wet.x > 0.0 ? 1.0 - wet.z : 1.0);
  vec3 color = oceanThroughWater(vec3(0.0), direction, scene.a > 0.99 ? range : OCEAN_ENDLESS_WATER);
  if (scene.a > 0.0) {
    float depth = max(oceanLevel - position.y, 0.0);
    vec3 lit = scene.rgb / scene.a * exp(-0.35 * oceanWaterAttenuation * depth) + oceanGlowOn(normal, depth);
    lit = mix(lit * oceanCausticGain(position, depth, scene.rgb), scene.rgb / scene.a, wet.z);
    vec3 veil = scene.a > 0.99 ? color : oceanThroughWater(vec3(0.0), direction, range);
    color = mix(color, veil + lit * exp(-oceanExtinction() * range), scene.a);
  }
  // The camera's own picture stands where all that the pixel sees is in the dry with it.
  float isOutside = 1.0;
  if (wet.x > 0.0) {
    isOutside -= wet.z * oceanWetStretch(uv, direction, ranges.y).z;
    // On the rim of a window, the far taps have had no water put before them.
    color = mix(color, min(color, oceanInScattering(direction, OCEAN_ENDLESS_WATER, 0.0)), wet.z);
  }

  float seaDepth = oceanDecodeDepth(texelFetch(oceanFacingDepth, ivec2(uv * oceanSceneTexels), 0).r);
  // The fog laps a pixel over the sea's edge, where multisampling would let the bare scene through.
  vec2 pixel = vec2(0.0, 1.0 / oceanSceneTexels.y);
  float isInner = min(textureLod(oceanFacingMap, uv + pixel, 0.0).a, textureLod(oceanFacingMap, uv - pixel, 0.0).a);
  float isSea = min(textureLod(oceanFacingMap, uv, 0.0).a, isInner) * (seaDepth <= viewDepth ? 1.0 : 1.0 - scene.a);
  // A surface that is lost in the fog is covered too, or MSAA would show the bare edge of a hull along it.
  vec3 extinction = oceanExtinction();
  float alpha = oceanIsWet(uv, direction) * (1.0 - isSea * (1.0 - smoothstep(2.0, 4.0, seaDepth * min(extinction.g, extinction.b))));

  // Water climbs the lens in a thin line, which is dark below and catches the sky above.
  float meniscus = 0.0;
  float wetShare = 0.0;
  for (int i = 1; i <= 4; i++) {
    // The taps lean each way in turn, which smooths the map's steps along the line.
    vec2 offset = vec2(0.003 * (float(i & 1) - 0.5), 0.0024) * float(i);
    vec2 wets = vec2(oceanIsWet(uv + offset, direction), oceanIsWet(uv - offset, direction));
    meniscus += 0.24 * abs(wets.x - wets.y);
    wetShare += 0.125 * (wets.x + wets.y);
  }
  float cover = alpha + meniscus * (1.0 - alpha);
  vec3 dark = 0.5 * oceanInScattering(direction, OCEAN_ENDLESS_WATER, 0.0);
  dark += 0.2 * oceanDaylightInWater() * (1.0 - smoothstep(0.1, 0.5, wetShare));
  return OceanUnderwaterFog(oceanToGamma(mix(color, dark, meniscus / max(cover, 1e-3))), cover * isOutside);
}
