// The twin of patternSea.glsl. Edit that file, then run "npm run twins".
// The colour of the pattern style, in gamma space. It is kept to a handful of operations for the weakest devices.

uniform oceanPatternFrame: vec4f; // xy: the origin, in cells. zw: the cells' x axis, which points downwind, in cells per metre.
uniform oceanPatternKind: vec4f; // x: which. y: seed. zw: the origin on the noise texture.
uniform oceanPatternLight: vec4f; // xyz: towards the circling sun. w: 1 for smooth shading.
uniform oceanPatternColors: array<vec4f, 2>; // rgb: the water when unlit, and what the sun adds. The first w: haze per metre.

struct OceanPatternSea {
  rgb: vec3f,
}

fn oceanPatternSea(rest: vec2f, fromEye: vec4f) -> OceanPatternSea {
  var frame: vec4f = uniforms.oceanPatternFrame;
  var kind: vec4f = uniforms.oceanPatternKind;
  var toLight: vec4f = uniforms.oceanPatternLight;
  var cells: vec2f = oceanTileStep(frame.zw, rest);
  var cell: vec2f = cells + frame.xy;
  var cellsPerPixel: vec2f = abs(dpdx(cell)) + abs(dpdy(cell));
  var footprint: f32 = oceanMax1(cellsPerPixel.x, cellsPerPixel.y);
  var lean: vec2f = oceanPattern(cell, toLight.xyz, kind.x, toLight.w, kind.y).normal.xz;

  // Where cells are finer than pixels they would shimmer, so broad patches of noise take over, out to the horizon.
  var noisePlace: vec2f = cells / 128.0 + kind.zw;
  var patches: vec4f = textureSampleBias(oceanNoise, oceanNoiseSampler, noisePlace, -1.0) - 0.5;
  var kept: f32 = oceanSaturate(1.4 - 0.7 * footprint);
  lean = lean * kept + patches.rg * (0.6 - 0.6 * kept);
  var shade: f32 = OCEAN_PATTERN_LEAN.y * (0.35 + 0.3 * toLight.y) + 0.8 * dot(lean, toLight.xz);
  var unlit: vec4f = uniforms.oceanPatternColors[0];
  var color: vec3f = unlit.rgb + uniforms.oceanPatternColors[1].rgb * oceanMax1(shade, 0.0);

  var local: OceanLocal = oceanWakesPixel(oceanOpenWater(), rest, footprint / length(frame.zw));
  color = mix(color, vec3f(0.9), oceanSaturate(local.foam * (1.0 + patches.r) + 0.25 * local.aeration));

  var range: f32 = length(fromEye.xz) + 1e-3;
  var grazing: f32 = range / (range + 7.0 * abs(fromEye.y));
  var haze: f32 = range * unlit.w;
  var horizon: vec3f = sqrt(oceanHorizonLight(fromEye.xz / range));
  return OceanPatternSea(mix(color, horizon, oceanMax1(0.5 * grazing * grazing, haze / (1.0 + haze))) * oceanUnclipped(fromEye.xyz));
}
