// The twin of foamHistory.glsl. Edit that file, then run "npm run twins".
// Adds the crests that break now to the foam that is left. It covers band 2's tile, and drifts with the current.

var oceanPreviousFoam: texture_2d<f32>;
var oceanPreviousFoamSampler: sampler;
var oceanShortStrain: texture_2d<f32>;
var oceanShortStrainSampler: sampler;
var oceanLongStrain: texture_2d<f32>;
var oceanLongStrainSampler: sampler;
uniform oceanBreaking: vec4f; // xy: what a byte's range spans of each band's strain. zw: compression where breaking starts, and where it is full.
uniform oceanFoamStep: vec4f; // x: the ticks by which the old foam fades. y: likewise the new. zw: the current's drift.
uniform oceanStreaks: vec4f; // xy: repeats of the noise across the wind, along u and v. z: the foam in a gale's streaks.

fn oceanPass(uv: vec2f) -> vec4f {
  var place: vec2f = uv + uniforms.oceanFoamStep.zw;
  // Band 1's tile is band 2's, turned and shrunk by the complex number 4 + i.
  var strain: vec3f = uniforms.oceanBreaking.x * (textureSampleLevel(oceanShortStrain, oceanShortStrainSampler, vec2f(4.0 * place.x + place.y, 4.0 * place.y - place.x), 0.0).xyz - 128.0 / 255.0);
  strain += uniforms.oceanBreaking.y * (textureSampleLevel(oceanLongStrain, oceanLongStrainSampler, place, 0.0).xyz - 128.0 / 255.0);
  var compression: f32 = length(vec2f(0.5 * (strain.x - strain.y), strain.z)) - 0.5 * (strain.x + strain.y);
  var breaking: f32 = oceanClamp1((compression - uniforms.oceanBreaking.z) / (uniforms.oceanBreaking.w - uniforms.oceanBreaking.z), 0.0, 1.0);
  var fadePerTick: vec2f = vec2f(6.0, 1.0) / 255.0;
  var left: vec2f = textureSampleLevel(oceanPreviousFoam, oceanPreviousFoamSampler, uv, 0.0).rg - fadePerTick * uniforms.oceanFoamStep.x;

  // The wind draws old foam out into streaks. Whole numbers of repeats keep them continuous where the tile wraps.
  var streaks: vec3f = uniforms.oceanStreaks.xyz;
  var along: vec2f = floor(normalize(vec2f(streaks.y, -streaks.x)) + 0.5);
  var noise: vec4f = vec4f(0.0);
  if (breaking + streaks.z > 0.0) {
    noise = textureSampleLevel(oceanNoise, oceanNoiseSampler, vec2f(dot(streaks.xy, uv), dot(along, uv)), 1.5);
  }
  // A crest does not break evenly along its length, and in a gale the streaks take much of what it leaves.
  var born: vec2f = breaking * vec2f(1.3 - 0.3 * breaking, (2.4 - 1.4 * breaking) * (1.0 - 0.7 * streaks.z)) * vec2f(0.1 + 2.6 * noise.g * noise.g, 0.5 + noise.r);
  var added: vec2f = oceanMin2(born, vec2f(1.0)) - fadePerTick * uniforms.oceanFoamStep.y;
  // When the wind turns, the new streaks come no faster than the old ones go.
  var streak: f32 = streaks.z * oceanSmoothstep1(0.55, 0.95, noise.r) * (0.4 + 1.2 * noise.b);
  added.y = oceanMax1(added.y, oceanMin1(streak, left.y + 2.0 * fadePerTick.y * uniforms.oceanFoamStep.x));
  return vec4f(oceanMax2(left, added), 0.5 - (strain.x + strain.y), 1.0);
}
