// The twin of patternSea.glsl. Edit that file, then run "npm run twins".
// The colour of the pattern style, in gamma space. It is kept to a handful of operations for the weakest devices.
// OCEAN_PATTERN_KIND is compiled in, so that the other kinds cost nothing.

// The noise is read inside a branch, but has no weight at the branch's edge.
#define DISABLE_UNIFORMITY_ANALYSIS

uniform oceanPatternColors: array<vec4f, 2>; // rgb: the water when unlit, and what the sun adds. w: haze per metre, and the seed.

struct OceanPatternSea {
  rgb: vec3f,
}

// Within 0.02 of the cosine.
fn oceanCosineOfTurns(turns: vec4f) -> vec4f {
  var wave: vec4f = abs(4.0 * fract(turns) - 2.0) - 1.0;
  return wave * (1.5 - 0.5 * wave * wave);
}

fn oceanPatternSea(rest: vec2f, fromEye: vec4f) -> OceanPatternSea {
  var light: vec4f = uniforms.oceanPatternLight;
  var unlit: vec4f = uniforms.oceanPatternColors[0];
  var lit: vec4f = uniforms.oceanPatternColors[1];
  var cell: vec2f = fragmentInputs.oceanPatternPlace.xy;
  var cellsPerPixel: vec2f = fwidth(cell);
  var footprint: f32 = oceanMax1(cellsPerPixel.x, cellsPerPixel.y);
  var metresPerPixel: vec2f = fwidth(rest);
  var local: OceanLocal = oceanWakesPixel(oceanOpenWater(), rest, oceanMax1(metresPerPixel.x, metresPerPixel.y));

  // Where cells are finer than pixels they would shimmer, so broad patches of noise take over, out to the horizon.
  var kept: f32 = oceanSaturate(1.4 - 0.7 * footprint);
  var noisePlace: vec2f = cell * (1.0 / 128.0);
  var patches: vec2f = vec2f(0.0);
  if (kept < 1.0 || local.foam > 0.0) {
    patches = textureSampleBias(oceanNoise, oceanNoiseSampler, noisePlace, -1.0).rg - 0.5;
  }
  var facing: vec4f = oceanCosineOfTurns(oceanCornerBearings(cell, f32(OCEAN_PATTERN_KIND), lit.w) - light.x);
  var near: f32 = OCEAN_PATTERN_LEAN.x * dot(oceanCornerWeights(cell, light.w), facing);
  var far: f32 = 0.6 * dot(patches, fragmentInputs.oceanPatternPlace.zw);
  var color: vec3f = unlit.rgb + lit.rgb * oceanMax1(light.z + 0.8 * light.y * mix(far, near, kept), 0.0);
  color = mix(color, vec3f(0.9), oceanSaturate(local.foam * (1.0 + patches.x) + 0.25 * local.aeration));

  var range: f32 = length(fromEye.xz) + 1e-3;
  var grazing: f32 = oceanMax1(range / (range + 7.0 * abs(fromEye.y)) - 0.35, 0.0);
  var haze: f32 = range * unlit.w;
  var hazeShare: f32 = (haze - 0.01) / (1.0 + haze);
  var skyShare: f32 = oceanMax1(grazing * (0.45 + 0.5 * grazing), hazeShare);
  if (skyShare > 0.0) {
    // Waves mirror the sky well above the horizon, and only haze shows the horizon's own colour.
    // The sky map holds square roots, which pass for gamma space.
    var horizon: vec4f = oceanStoredHorizon(fromEye.xz * ((0.66 + 0.34 * hazeShare) / range));
    color = mix(color, horizon.rgb * (1.0 / (horizon.a + 0.001)), skyShare);
  }
  return OceanPatternSea(color * oceanUnclipped(fromEye.xyz));
}
