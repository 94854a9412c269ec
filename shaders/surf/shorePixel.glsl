// The shore's layer, for a pixel: the wave's slope, its white water, and the depth that the bed is seen through.
// The widths and lifetimes of the foam are set by eye.

// In metres. Sea space's origin moves in steps of 64, so the patterns repeat within that.
const float OCEAN_SURF_PATTERN = 64.0;
const float OCEAN_BILLOW_PATTERN = 16.0;
// Repeats a second. Each is a whole number in the clock's cycle.
const vec2 OCEAN_BILLOW_DRIFT = vec2(8.0, 12.0) / 256.0;

// The share under foam, before the pattern cuts it. `noise` is centred on zero.
float oceanSurfFoam(OceanWaveShape shape, float age, OceanWaveTrace trace, vec4 noise) {
  // Periods ahead of the crest, where that is nearer than the last crest's trail.
  float ahead = 1.0 - age;
  float stage = shape.stage + (0.9 * noise.z + 0.3 * noise.y) * (1.0 - 0.8 * shape.plunge);

  // A spilling roller grows down from the crest. A plunging face stays clear until the lip lands, and then bursts.
  float grown = mix(oceanEase(stage / 1.4), oceanEase((stage - 0.75) / 0.4), shape.plunge);
  float toe = (0.16 - 0.12 * shape.plunge) * oceanEase(stage / 0.3 + 0.3) + grown * (0.68 + 0.45 * noise.w + 0.35 * noise.y);
  float roller = oceanEase((toe * shape.front - ahead) / (0.3 * shape.front));

  // The trail was laid by the last crest, and thins to lace.
  float crestStage = mix(shape.stage, oceanLastStage, age) + 0.9 * noise.z + 0.3 * noise.y;
  float seconds = age * oceanSurfPeriod * (1.0 + 0.9 * noise.w);
  float behind = 1.0 - oceanEase((age - 1.0 + 2.0 * shape.front) / shape.front) * 0.6;
  float strength = min(0.55 + 0.5 * sqrt(max(shape.height, 0.0)), 1.0);
  float laid = behind * oceanEase((crestStage - 0.4 * shape.plunge) / 0.8 + 0.15);
  float trail = laid * (0.42 * exp(-seconds * seconds / (1.6 * strength * strength)) + (0.46 + 0.45 * noise.z) * exp(-seconds / 5.0));
  float lingering = min(1.5 * oceanBreakingShare, 1.0) * (0.19 + 0.32 * noise.z + 0.2 * noise.w);
  float foam = max(roller * (0.66 + 0.26 * strength), max(trail, 0.0) + max(lingering, 0.0) * (1.0 - trail));

  // Swash pushes a rim of foam up the sand, and drains out from under it.
  float rush = fract(age + shape.front);
  float rimDepth = 0.012 + 0.035 * shape.swash * (1.0 + noise.w);
  float rim = (1.0 - smoothstep(0.0, rimDepth, trace.depth)) * (1.0 - 0.75 * smoothstep(0.25, 0.6, rush));
  float thin = 1.0 - 0.45 * trace.swash * smoothstep(0.0, 0.3, -shape.meanDepth / (shape.swash + 0.01) + 0.15);
  return max(foam * thin, 0.85 * rim * smoothstep(0.0, 0.03, shape.swash));
}

// `resolved` falls to 0 where a pixel spans the whole wave.
void oceanAddSurfFoam(
  inout OceanLayers layers, vec2 rest, OceanTaps taps, OceanWaveShape shape, float age, OceanWaveTrace trace, float resolved
) {
  float cycles = length(oceanSurfCycles) + 1e-6;
  vec2 heading = oceanSurfCycles / cycles;
  float share = oceanBreakingShare;
  // Each bore carries the foam forward, and the backwash draws it out again.
  float orbit = 0.5 * shape.height * sqrt(OCEAN_GRAVITY / (max(shape.meanDepth, 0.0) + 0.5)) * oceanSurfPeriod / OCEAN_TURN;
  float carried = min(orbit + 3.0 * shape.swash, 0.15 / cycles);
  layers.foamShift = heading * (resolved * carried * (oceanRush(fract(age + shape.front)).x - 0.5));
  vec2 position = rest - layers.foamShift;
  vec4 noise = oceanReadNoise(position / OCEAN_SURF_PATTERN, vec2(1.0 / OCEAN_SURF_PATTERN, 0.0), taps, 0.0) - 0.5;
  float foam = mix(0.6 * share, oceanSurfFoam(shape, age, trace, noise), resolved);
  layers.foam = foam;
  layers.aeration = oceanSaturate(share * share * (0.2 + 0.3 * noise.z) + 1.6 * foam * foam) * smoothstep(0.0, 0.5, trace.depth);

  // White water tumbles. Its hollows and the foot of a roller are in shade.
  float churn = smoothstep(0.5, 0.9, foam) * min(shape.height * 1.5, 1.0);
  layers.foamShade = 0.2 + 0.2 * noise.w;
  if (churn > 0.0) {
    vec2 uv = (position + heading * trace.depth) / OCEAN_BILLOW_PATTERN + oceanSurfClock * OCEAN_BILLOW_DRIFT;
    vec4 billows = oceanReadNoise(uv, vec2(1.0 / OCEAN_BILLOW_PATTERN, 0.0), taps, 0.0) - 0.5;
    layers.slope += churn * (1.3 * billows.ba + 0.5 * billows.gr);
    float foot = step(1.0 - shape.front, age) * (1.0 - trace.profile);
    layers.foamShade += churn * max(0.02 - 0.42 * billows.g - 0.2 * billows.r + 0.16 * foot, -0.2);
  }
}

void oceanShadeShore(inout OceanLayers layers, vec2 rest, OceanFootprint footprint) {
  float meanDepth = oceanSurfMeanDepth;
  float height = oceanSurfHeight;
  float phaseStep = fwidth(oceanCarrierPhase);
  layers.cascadeGains *= oceanShoreCascadeGains;
  layers.trainGain *= oceanShoreTrainGain;
  // Far off, a cell can span a steep shore, and water that was left clear there would show the sky through the gap.
  if (footprint.size < 10.0 || meanDepth > -4.0) {
    layers.thickness = meanDepth;
  }
  if (height + oceanSurfSwash < 1e-4) {
    return;
  }

  float age = fract(-oceanCarrierPhase - atan(oceanOffCarrier.y, oceanOffCarrier.x) / OCEAN_TURN);
  float resolved = 1.0 - smoothstep(0.15, 0.5, phaseStep);
  float front = clamp(1.5 * phaseStep, oceanSurfFront, 0.5);
  OceanWaveShape shape = OceanWaveShape(meanDepth, oceanSurfSwash, oceanSurfStage, height, oceanSurfPlunge, front, oceanSurfPeakedness);
  OceanWaveTrace trace = oceanTraceWave(shape, age);
  layers.thickness = trace.depth;
  layers.slope += oceanCrestSlope + (trace.swash * (1.0 - OCEAN_SWASH_THICKNESS)) * oceanGroundSlope;
  layers.slope -= (resolved * trace.rise) * oceanSurfCycles;
  layers.slopeVariance += (1.0 - resolved) * 5.0 * height * height * dot(oceanSurfCycles, oceanSurfCycles);
  layers.rippleGain *= 0.25 + 0.75 * smoothstep(0.0, 0.7, trace.depth);
  // A steep wave is thin under its crest.
  float steep = smoothstep(0.1, 0.55, height / (max(meanDepth, 0.0) + 0.3));
  layers.crest = steep * (0.2 + 1.25 * trace.profile) * min(height, 1.0) * (1.0 - smoothstep(0.6, 1.5, shape.stage));
  if (max(shape.stage, oceanLastStage) >= -0.8 || oceanBreakingShare >= 0.004 || trace.swash > 0.0) {
    oceanAddSurfFoam(layers, rest, oceanTapsFor(footprint, OCEAN_PATTERN_TAPS), shape, age, trace, resolved);
  }
}
