// The colour of the pattern style, in gamma space. It is kept to a handful of operations for the weakest devices.
// OCEAN_PATTERN_KIND is compiled in, so that the other kinds cost nothing.

// The noise is read inside a branch, but has no weight at the branch's edge.
#define DISABLE_UNIFORMITY_ANALYSIS

uniform vec4 oceanPatternColors[2]; // rgb: the water when unlit, and what the sun adds. w: haze per metre, and the seed.

struct OceanPatternSea {
  vec3 rgb;
};

// Within 0.02 of the cosine.
vec4 oceanCosineOfTurns(vec4 turns) {
  vec4 wave = abs(4.0 * fract(turns) - 2.0) - 1.0;
  return wave * (1.5 - 0.5 * wave * wave);
}

OceanPatternSea oceanPatternSea(vec2 rest, vec4 fromEye) {
  vec4 light = oceanPatternLight;
  vec4 unlit = oceanPatternColors[0];
  vec4 lit = oceanPatternColors[1];
  vec2 cell = oceanPatternPlace.xy;
  vec2 cellsPerPixel = fwidth(cell);
  float footprint = max(cellsPerPixel.x, cellsPerPixel.y);
  vec2 metresPerPixel = fwidth(rest);
  OceanLocal local = oceanWakesPixel(oceanOpenWater(), rest, max(metresPerPixel.x, metresPerPixel.y));

  // Where cells are finer than pixels they would shimmer, so broad patches of noise take over, out to the horizon.
  float kept = oceanSaturate(1.4 - 0.7 * footprint);
  vec2 noisePlace = cell * (1.0 / 128.0);
  vec2 patches = vec2(0.0);
  if (kept < 1.0 || local.foam > 0.0) {
    patches = texture(oceanNoise, noisePlace, -1.0).rg - 0.5;
  }
  vec4 facing = oceanCosineOfTurns(oceanCornerBearings(cell, float(OCEAN_PATTERN_KIND), lit.w) - light.x);
  float near = OCEAN_PATTERN_LEAN.x * dot(oceanCornerWeights(cell, light.w), facing);
  float far = 0.6 * dot(patches, oceanPatternPlace.zw);
  vec3 color = unlit.rgb + lit.rgb * max(light.z + 0.8 * light.y * mix(far, near, kept), 0.0);
  color = mix(color, vec3(0.9), oceanSaturate(local.foam * (1.0 + patches.x) + 0.25 * local.aeration));

  float range = length(fromEye.xz) + 1e-3;
  float grazing = max(range / (range + 7.0 * abs(fromEye.y)) - 0.35, 0.0);
  float haze = range * unlit.w;
  float hazeShare = (haze - 0.01) / (1.0 + haze);
  float skyShare = max(grazing * (0.45 + 0.5 * grazing), hazeShare);
  if (skyShare > 0.0) {
    // Waves mirror the sky well above the horizon, and only haze shows the horizon's own colour.
    // The sky map holds square roots, which pass for gamma space.
    vec4 horizon = oceanStoredHorizon(fromEye.xz * ((0.66 + 0.34 * hazeShare) / range));
    color = mix(color, horizon.rgb * (1.0 / (horizon.a + 0.001)), skyShare);
  }
  return OceanPatternSea(color * oceanUnclipped(fromEye.xyz));
}
