// Adds the crests that break now to the foam that is left. It covers cascade 2's tile, and drifts with the current.
// Water breaks where the Jacobian of its displacement folds (Tessendorf 2001).

uniform sampler2D oceanPreviousFoam;
uniform sampler2D oceanShortStrain;
uniform sampler2D oceanLongStrain;
uniform vec2 oceanStrainSpans; // What those two textures' ranges stand for.
uniform float oceanBreakingOnset; // The compression where breaking starts,
uniform float oceanBreakingFull; // and where it is full.
uniform float oceanOldFoamTicks; // How far the foam that is left fades,
uniform float oceanNewFoamTicks; // and the foam that is added.
uniform vec2 oceanFoamDrift; // In UV.
uniform vec2 oceanStreakRepeats; // Of the noise across the wind, along u and v.
uniform float oceanStreakFoam;

// Fresh and lingering. Whole steps of a byte fade exactly.
const vec2 OCEAN_FADE_PER_TICK = vec2(6.0, 1.0) / 255.0;
// Cascade 1's tile is cascade 2's, turned and shrunk by the complex number 4 + i.
const vec2 OCEAN_SHORT_TILE_REPEATS = vec2(4.0, 1.0);

vec4 oceanFoamHistoryPass() {
  vec2 uv = oceanPassUv;
  vec2 drifted = uv + oceanFoamDrift;
  vec3 shortStrain = textureLod(oceanShortStrain, oceanTileStep(OCEAN_SHORT_TILE_REPEATS, drifted), 0.0).xyz - OCEAN_BYTE_ZERO;
  vec3 strain = oceanStrainSpans.x * shortStrain + oceanStrainSpans.y * (textureLod(oceanLongStrain, drifted, 0.0).xyz - OCEAN_BYTE_ZERO);
  // One less the least eigenvalue of the Jacobian.
  float compression = length(vec2(0.5 * (strain.x - strain.y), strain.z)) - 0.5 * (strain.x + strain.y);
  float breaking = oceanSaturate((compression - oceanBreakingOnset) / (oceanBreakingFull - oceanBreakingOnset));
  vec2 left = textureLod(oceanPreviousFoam, uv, 0.0).rg - OCEAN_FADE_PER_TICK * oceanOldFoamTicks;

  // The wind draws old foam out into streaks. Whole numbers of repeats keep them continuous where the tile wraps.
  vec2 across = oceanStreakRepeats;
  vec2 along = floor(normalize(vec2(across.y, -across.x)) + 0.5);
  vec4 noise = vec4(0.0);
  if (breaking + oceanStreakFoam > 0.0) {
    noise = textureLod(oceanNoise, vec2(dot(across, uv), dot(along, uv)), 1.5);
  }
  // A crest does not break evenly along its length, and in a gale the streaks take much of what it leaves.
  vec2 born = breaking * vec2(1.3 - 0.3 * breaking, (2.4 - 1.4 * breaking) * (1.0 - 0.7 * oceanStreakFoam));
  vec2 added = min(born * vec2(0.1 + 2.6 * noise.g * noise.g, 0.5 + noise.r), 1.0) - OCEAN_FADE_PER_TICK * oceanNewFoamTicks;
  // When the wind turns, the new streaks come no faster than the old ones go.
  float streak = oceanStreakFoam * smoothstep(0.55, 0.95, noise.r) * (0.4 + 1.2 * noise.b);
  added.y = max(added.y, min(streak, left.y + 2.0 * OCEAN_FADE_PER_TICK.y * oceanOldFoamTicks));
  return clamp(vec4(max(left, added), 0.5 - (strain.x + strain.y), 1.0), 0.0, 1.0);
}
