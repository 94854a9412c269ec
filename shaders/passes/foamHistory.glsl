// Adds the crests that break now to the foam that is left. It covers band 2's tile, and drifts with the current.

uniform sampler2D oceanPreviousFoam;
uniform sampler2D oceanShortStrain;
uniform sampler2D oceanLongStrain;
uniform vec4 oceanBreaking; // xy: what a byte's range spans of each band's strain. zw: compression where breaking starts, and where it is full.
uniform vec4 oceanFoamStep; // x: the ticks by which the old foam fades. y: likewise the new. zw: the current's drift.
uniform vec4 oceanStreaks; // xy: repeats of the noise across the wind, along u and v. z: the foam in a gale's streaks.

vec4 oceanPass(vec2 uv) {
  vec2 place = uv + oceanFoamStep.zw;
  // Band 1's tile is band 2's, turned and shrunk by the complex number 4 + i.
  vec3 strain = oceanBreaking.x * (textureLod(oceanShortStrain, vec2(4.0 * place.x + place.y, 4.0 * place.y - place.x), 0.0).xyz - 128.0 / 255.0);
  strain += oceanBreaking.y * (textureLod(oceanLongStrain, place, 0.0).xyz - 128.0 / 255.0);
  float compression = length(vec2(0.5 * (strain.x - strain.y), strain.z)) - 0.5 * (strain.x + strain.y);
  float breaking = clamp((compression - oceanBreaking.z) / (oceanBreaking.w - oceanBreaking.z), 0.0, 1.0);
  vec2 fadePerTick = vec2(6.0, 1.0) / 255.0;
  vec2 left = textureLod(oceanPreviousFoam, uv, 0.0).rg - fadePerTick * oceanFoamStep.x;

  // The wind draws old foam out into streaks. Whole numbers of repeats keep them continuous where the tile wraps.
  vec3 streaks = oceanStreaks.xyz;
  vec2 along = floor(normalize(vec2(streaks.y, -streaks.x)) + 0.5);
  vec4 noise = vec4(0.0);
  if (breaking + streaks.z > 0.0) {
    noise = textureLod(oceanNoise, vec2(dot(streaks.xy, uv), dot(along, uv)), 1.5);
  }
  // A crest does not break evenly along its length, and in a gale the streaks take much of what it leaves.
  vec2 born = breaking * vec2(1.3 - 0.3 * breaking, (2.4 - 1.4 * breaking) * (1.0 - 0.7 * streaks.z)) * vec2(0.1 + 2.6 * noise.g * noise.g, 0.5 + noise.r);
  vec2 added = min(born, vec2(1.0)) - fadePerTick * oceanFoamStep.y;
  // When the wind turns, the new streaks come no faster than the old ones go.
  float streak = streaks.z * smoothstep(0.55, 0.95, noise.r) * (0.4 + 1.2 * noise.b);
  added.y = max(added.y, min(streak, left.y + 2.0 * fadePerTick.y * oceanFoamStep.x));
  return vec4(max(left, added), 0.5 - (strain.x + strain.y), 1.0);
}
