// The surf's part of a pixel: the wave's slope, its white water, and the depth that the bed is seen through.
// The widths and lifetimes of the foam are set by eye.

// The share under foam, before the pattern cuts it. `noise` is centred on zero.
float oceanSurfFoam(OceanWaveShape shape, float age, vec4 trace, vec4 noise) {
  float period = oceanSurfHistory.z;
  // Periods ahead of the crest, where that is nearer than the last crest's trail.
  float ahead = 1.0 - age;
  float stage = shape.stage + (0.9 * noise.z + 0.3 * noise.y) * (1.0 - 0.8 * shape.plunge);

  // A spilling roller grows down from the crest. A plunging face stays clear until the lip lands, and then bursts.
  float grown = mix(oceanEase(stage / 1.4), oceanEase((stage - 0.75) / 0.4), shape.plunge);
  float toe = shape.front * ((0.16 - 0.12 * shape.plunge) * oceanEase(stage / 0.3 + 0.3) + grown * (0.68 + 0.45 * noise.w + 0.35 * noise.y));
  float roller = oceanEase((toe - ahead) / (0.3 * shape.front));

  // The trail was laid by the last crest, and thins to lace.
  float crestStage = mix(shape.stage, oceanSurfHistory.x, age) + 0.9 * noise.z + 0.3 * noise.y;
  float seconds = age * period * (1.0 + 0.9 * noise.w);
  float behind = 1.0 - oceanEase((age - 1.0 + 2.0 * shape.front) / shape.front) * 0.6;
  float strength = min(0.55 + 0.5 * sqrt(shape.height), 1.0);
  float laid = behind * oceanEase((crestStage - 0.4 * shape.plunge) / 0.8 + 0.15);
  float trail = laid * (0.42 * exp(-seconds * seconds / (1.6 * strength * strength)) + (0.46 + 0.45 * noise.z) * exp(-seconds / 5.0));
  float lingering = min(1.5 * oceanSurfHistory.y, 1.0) * (0.19 + 0.32 * noise.z + 0.2 * noise.w);
  float foam = max(roller * (0.66 + 0.26 * strength), max(trail, 0.0) + max(lingering, 0.0) * (1.0 - trail));

  // Swash pushes a rim of foam up the sand, and drains out from under it.
  float rush = fract(age + shape.front);
  float rim = (1.0 - smoothstep(0.0, 0.012 + 0.035 * shape.swash * (1.0 + noise.w), trace.x)) * (1.0 - 0.75 * smoothstep(0.25, 0.6, rush));
  float thin = 1.0 - 0.45 * trace.w * smoothstep(0.0, 0.3, -shape.meanDepth / (shape.swash + 0.01) + 0.15);
  return max(foam * thin, 0.85 * rim * smoothstep(0.0, 0.03, shape.swash));
}

OceanLocal oceanShorePixel(vec2 rest, float footprint) {
  OceanLocal local = oceanOpenWater();
  vec4 form = oceanSurfForm;
  vec4 motion = oceanSurfMotion;
  float meanDepth = oceanSurfPhase.w;
  float phaseStep = fwidth(oceanSurfPhase.x);
  local.bandGains = oceanSurfGains;
  local.trainGain = oceanSurfHistory.w;
  // Far off, a cell can span a steep shore, and water that was left clear there would show the sky through the gap.
  local.thickness = mix(meanDepth, local.thickness, step(10.0, footprint) * step(meanDepth, -4.0));
  if (form.x + motion.z < 1e-4) {
    return local;
  }

  float age = fract(-oceanSurfPhase.x - atan(oceanSurfPhase.z, oceanSurfPhase.y) / OCEAN_TURN);
  float cycles = length(motion.xy) + 1e-6;
  float resolved = 1.0 - smoothstep(0.15, 0.5, phaseStep);
  OceanWaveShape shape = OceanWaveShape(meanDepth, motion.z, form.w, form.x, motion.w, clamp(1.5 * phaseStep, form.y, 0.5), form.z);
  vec4 trace = oceanTraceWave(shape, age);
  local.thickness = trace.x;
  local.slope = oceanSurfSlopes.xy + (trace.w * (1.0 - OCEAN_SWASH_THICKNESS)) * oceanSurfSlopes.zw - (resolved * trace.y) * motion.xy;
  local.slopeVariance = (1.0 - resolved) * 5.0 * form.x * form.x * cycles * cycles;
  local.rippleGain = 0.25 + 0.75 * smoothstep(0.0, 0.7, trace.x);
  // A steep wave is thin under its crest.
  local.crest = smoothstep(0.1, 0.55, form.x / (max(meanDepth, 0.0) + 0.3)) * (0.2 + 1.25 * trace.z) * min(form.x, 1.0) * (1.0 - smoothstep(0.6, 1.5, form.w));
  if (max(form.w, oceanSurfHistory.x) < -0.8 && oceanSurfHistory.y < 0.004 && trace.w == 0.0) {
    return local;
  }

  // Each bore carries the foam forward, and the backwash draws it out again.
  float carried = min(0.5 * form.x * sqrt(9.8 / (max(meanDepth, 0.0) + 0.5)) * oceanSurfHistory.z / OCEAN_TURN + 3.0 * motion.z, 0.15 / cycles);
  local.foamShift = motion.xy * (resolved * carried * (oceanRush(fract(age + shape.front)).x - 0.5) / cycles);
  // Sea space's origin moves in steps of 64 m, so these patterns repeat within that.
  vec2 place = rest - local.foamShift;
  vec4 noise = texture(oceanNoise, place / 64.0) - 0.5;
  float foam = oceanSurfFoam(shape, age, trace, noise);
  local.foam = mix(0.6 * oceanSurfHistory.y, foam, resolved);
  local.aeration = oceanSaturate(oceanSurfHistory.y * oceanSurfHistory.y * (0.2 + 0.3 * noise.z) + 1.6 * local.foam * local.foam) * smoothstep(0.0, 0.5, trace.x);

  // White water tumbles. Its hollows and the foot of a roller are in shade.
  float churn = smoothstep(0.5, 0.9, local.foam) * min(form.x * 1.5, 1.0);
  local.foamShade = 0.2 + 0.2 * noise.w;
  if (churn > 0.0) {
    vec2 tumbled = (place + motion.xy * (trace.x / cycles)) / 16.0 + oceanSurfTotals.w * vec2(0.03125, 0.046875);
    vec4 billows = texture(oceanNoise, tumbled) - 0.5;
    local.slope += churn * (1.3 * billows.ba + 0.5 * billows.gr);
    float foot = step(1.0 - shape.front, age) * (1.0 - trace.z);
    local.foamShade += churn * max(0.02 - 0.42 * billows.g - 0.2 * billows.r + 0.16 * foot, -0.2);
  }
  return local;
}
