// Adds the crests that break now to the foam that is left. It covers band 2's tile, and drifts with the current.

uniform sampler2D oceanPreviousFoam;
uniform sampler2D oceanShortStrain;
uniform sampler2D oceanLongStrain;
uniform vec4 oceanBreaking; // xy: what a byte's range spans of each band's strain. zw: compression where breaking starts, and where it is full.
uniform vec4 oceanFoamStep; // x: the ticks by which the old foam fades. y: likewise the new. zw: the current's drift.

const vec2 OCEAN_FADE_PER_TICK = vec2(6.0, 1.0) / 255.0;

vec4 oceanPass(vec2 uv) {
  vec2 place = uv + oceanFoamStep.zw;
  // Band 1's tile is band 2's, turned and shrunk by the complex number 4 + i.
  vec3 strain = oceanBreaking.x * (textureLod(oceanShortStrain, vec2(4.0 * place.x + place.y, 4.0 * place.y - place.x), 0.0).xyz - 128.0 / 255.0);
  strain += oceanBreaking.y * (textureLod(oceanLongStrain, place, 0.0).xyz - 128.0 / 255.0);
  float compression = length(vec2(0.5 * (strain.x - strain.y), strain.z)) - 0.5 * (strain.x + strain.y);
  float breaking = clamp((compression - oceanBreaking.z) / (oceanBreaking.w - oceanBreaking.z), 0.0, 1.0);
  vec2 left = textureLod(oceanPreviousFoam, uv, 0.0).rg - OCEAN_FADE_PER_TICK * oceanFoamStep.x;
  vec2 added = vec2(breaking, breaking * (1.6 - 0.6 * breaking)) - OCEAN_FADE_PER_TICK * oceanFoamStep.y;
  return vec4(max(left, added), 0.5 - (strain.x + strain.y), 1.0);
}
