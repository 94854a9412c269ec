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

const OCEAN_FADE_PER_TICK: vec2f = vec2f(6.0, 1.0) / 255.0;

fn oceanPass(uv: vec2f) -> vec4f {
  var place: vec2f = uv + uniforms.oceanFoamStep.zw;
  // Band 1's tile is band 2's, turned and shrunk by the complex number 4 + i.
  var strain: vec3f = uniforms.oceanBreaking.x * (textureSampleLevel(oceanShortStrain, oceanShortStrainSampler, vec2f(4.0 * place.x + place.y, 4.0 * place.y - place.x), 0.0).xyz - 128.0 / 255.0);
  strain += uniforms.oceanBreaking.y * (textureSampleLevel(oceanLongStrain, oceanLongStrainSampler, place, 0.0).xyz - 128.0 / 255.0);
  var compression: f32 = length(vec2f(0.5 * (strain.x - strain.y), strain.z)) - 0.5 * (strain.x + strain.y);
  var breaking: f32 = oceanClamp1((compression - uniforms.oceanBreaking.z) / (uniforms.oceanBreaking.w - uniforms.oceanBreaking.z), 0.0, 1.0);
  var left: vec2f = textureSampleLevel(oceanPreviousFoam, oceanPreviousFoamSampler, uv, 0.0).rg - OCEAN_FADE_PER_TICK * uniforms.oceanFoamStep.x;
  var added: vec2f = vec2f(breaking, breaking * (1.6 - 0.6 * breaking)) - OCEAN_FADE_PER_TICK * uniforms.oceanFoamStep.y;
  return vec4f(oceanMax2(left, added), 0.5 - (strain.x + strain.y), 1.0);
}
