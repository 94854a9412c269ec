// The light and shade of thick white water, from its lumps. The gains are by eye.

uniform float oceanBoilPhase;

const vec2 OCEAN_FROTH = vec2(-271.0, 233.0);
const vec2 OCEAN_SINGLE_BUBBLES = vec2(-1399.0, 1201.0);
const float OCEAN_SINGLE_BUBBLE_LIMIT = 0.006;

// Lumps sway by this share of their pattern, so that they boil and stay where they are.
vec2 oceanBoiling(vec2 uv) {
  return uv + 0.01 * sin(oceanBoilPhase + 4.0 * OCEAN_TURN * uv.yx);
}

// x: the height of the lumps, about 0. y: how far it is above that of the foam a little way along `direction`.
vec2 oceanLumpsAt(vec2 patternUv, float footprint, vec2 repeats, vec2 direction) {
  vec2 axis = oceanJoinAxes(OCEAN_FOAM_AXIS, repeats);
  vec2 uv = oceanBoiling(patternUv);
  float mipLevel = max(log2(footprint * length(axis) * float(OCEAN_NOISE_TEXELS)) - 1.0, 0.0);
  float here = textureLod(oceanNoise, uv, mipLevel).g;
  float beyond = textureLod(oceanNoise, uv + 0.014 * oceanTileStep(normalize(axis), direction), mipLevel + 1.0).g;
  return vec2(here - 0.5, here - beyond);
}

// A flow replaces this, and carries them along.
vec2 oceanLumps(OceanPixel pixel, vec2 repeats, vec2 direction) {
  return oceanLumpsAt(oceanFoamPatternUv(pixel, repeats), pixel.upright, repeats, direction);
}

// x: a gain on the sun. y: how deep in a hollow it is, from 0 to 1.
vec2 oceanFoamRelief(OceanPixel pixel, OceanSight sight, float foam) {
  float thickness = smoothstep(0.25, 0.8, foam);
  if (thickness <= 0.0) {
    return vec2(1.0, 0.0);
  }
  // Under cloud, the sides that face the eye are the ones that see dark water.
  vec2 direction = normalize(sight.sun.direction.xz * sight.sun.beam - 0.3 * sight.toEye.xz + 1e-4);
  vec2 lumps = 0.55 * oceanLumps(pixel, OCEAN_FINE_FOAM, direction) + 0.75 * oceanLumps(pixel, OCEAN_COARSE_FOAM, direction);
  if (pixel.upright < OCEAN_BUBBLE_LIMIT) {
    lumps += 0.4 * oceanLumps(pixel, OCEAN_FROTH, direction) * (1.0 - pixel.upright / OCEAN_BUBBLE_LIMIT);
  }
  if (pixel.upright < OCEAN_SINGLE_BUBBLE_LIMIT) {
    // Each bubble is a dark window in a bright net.
    float walls = oceanFoamPattern(pixel, OCEAN_SINGLE_BUBBLES, -0.5).r;
    lumps.x += 0.4 * (walls - 0.6) * (1.0 - pixel.upright / OCEAN_SINGLE_BUBBLE_LIMIT);
  }
  float sunlit = clamp(0.85 + 0.7 * lumps.y, 0.5, 1.15);
  return vec2(mix(1.0, sunlit, thickness), thickness * clamp(0.14 - 0.6 * lumps.x - 0.5 * lumps.y, 0.0, 0.62));
}
