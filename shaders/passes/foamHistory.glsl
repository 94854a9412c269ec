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
  vec3 longStrain = textureLod(oceanLongStrain, drifted, 0.0).xyz - OCEAN_BYTE_ZERO;
  vec3 strain = oceanStrainSpans.x * shortStrain + oceanStrainSpans.y * longStrain;
  // One less the least eigenvalue of the Jacobian.
  float compression = length(vec2(0.5 * (strain.x - strain.y), strain.z)) - 0.5 * (strain.x + strain.y);
  float breaking = oceanSaturate((compression - oceanBreakingOnset) / (oceanBreakingFull - oceanBreakingOnset));
  // In a storm most crests break, but only those on the longest waves whiten much of the sea.
  float size = mix(1.0, 0.22 + 1.5 * smoothstep(0.7, 2.1, -OCEAN_SLOPE_SPAN * (longStrain.x + longStrain.y)), oceanStorminess);
  vec2 left = textureLod(oceanPreviousFoam, uv, 0.0).rg - OCEAN_FADE_PER_TICK * oceanOldFoamTicks;

  // The wind draws old foam out into streaks. Whole numbers of repeats keep them continuous where the tile wraps.
  vec2 across = oceanStreakRepeats;
  vec2 along = floor(normalize(vec2(across.y, -across.x)) + 0.5);
  vec4 noise = vec4(0.0);
  float rags = 0.0;
  if (breaking + oceanStreakFoam > 0.0) {
    rags = textureLod(oceanNoise, oceanTileStep(vec2(11.0, 6.0), uv), 2.5).g;
    vec2 meander = textureLod(oceanNoise, 3.0 * uv, 2.0).ba - 0.5;
    noise = textureLod(oceanNoise, vec2(dot(across, uv), dot(along, uv)) + vec2(0.045, 0.0) * meander, 2.0);
  }
  // A crest does not break evenly along its length, and in a gale the streaks take much of what it leaves.
  vec2 born = size * breaking * vec2(1.3 - 0.3 * breaking, (2.4 - 1.4 * breaking) * (1.0 - 0.7 * oceanStreakFoam));
  born *= mix(0.1 + 1.7 * smoothstep(0.3, 0.75, rags), 0.6 + 0.8 * rags, oceanCombing) * vec2(1.0, 0.85 + 0.15 * oceanCombing);
  vec2 added = min(born * vec2(0.45 + 1.6 * noise.g * noise.g, 0.5 + noise.r), 1.0) - OCEAN_FADE_PER_TICK * oceanNewFoamTicks;
  // When the wind turns, the new streaks come no faster than the old ones go.
  float streak = oceanStreakFoam * smoothstep(0.5, 0.95, noise.r) * (0.3 + 1.2 * noise.b * noise.a + 0.4 * noise.g);
  added.y = max(added.y, min(streak, left.y + 2.0 * OCEAN_FADE_PER_TICK.y * oceanOldFoamTicks));
  return clamp(vec4(max(left, added), 0.5 - (strain.x + strain.y), 1.0), 0.0, 1.0);
}
