// The twin of shorePixel.glsl. Edit that file, then run "npm run twins".
// The surf's part of a pixel: the wave's slope, its white water, and the depth that the bed is seen through.
// The widths and lifetimes of the foam are set by eye.

// The share under foam, before the pattern cuts it. `noise` is centred on zero.
fn oceanSurfFoam(shape: OceanWaveShape, age: f32, trace: vec4f, noise: vec4f) -> f32 {
  var period: f32 = fragmentInputs.oceanSurfHistory.z;
  // Periods ahead of the crest, where that is nearer than the last crest's trail.
  var ahead: f32 = 1.0 - age;
  var stage: f32 = shape.stage + (0.9 * noise.z + 0.3 * noise.y) * (1.0 - 0.8 * shape.plunge);

  // A spilling roller grows down from the crest. A plunging face stays clear until the lip lands, and then bursts.
  var grown: f32 = mix(oceanEase(stage / 1.4), oceanEase((stage - 0.75) / 0.4), shape.plunge);
  var toe: f32 = shape.front * ((0.16 - 0.12 * shape.plunge) * oceanEase(stage / 0.3 + 0.3) + grown * (0.68 + 0.45 * noise.w + 0.35 * noise.y));
  var roller: f32 = oceanEase((toe - ahead) / (0.3 * shape.front));

  // The trail was laid by the last crest, and thins to lace.
  var crestStage: f32 = mix(shape.stage, fragmentInputs.oceanSurfHistory.x, age) + 0.9 * noise.z + 0.3 * noise.y;
  var seconds: f32 = age * period * (1.0 + 0.9 * noise.w);
  var behind: f32 = 1.0 - oceanEase((age - 1.0 + 2.0 * shape.front) / shape.front) * 0.6;
  var strength: f32 = oceanMin1(0.55 + 0.5 * sqrt(shape.height), 1.0);
  var laid: f32 = behind * oceanEase((crestStage - 0.4 * shape.plunge) / 0.8 + 0.15);
  var trail: f32 = laid * (0.42 * exp(-seconds * seconds / (1.6 * strength * strength)) + (0.46 + 0.45 * noise.z) * exp(-seconds / 5.0));
  var lingering: f32 = oceanMin1(1.5 * fragmentInputs.oceanSurfHistory.y, 1.0) * (0.19 + 0.32 * noise.z + 0.2 * noise.w);
  var foam: f32 = oceanMax1(roller * (0.66 + 0.26 * strength), oceanMax1(trail, 0.0) + oceanMax1(lingering, 0.0) * (1.0 - trail));

  // Swash pushes a rim of foam up the sand, and drains out from under it.
  var rush: f32 = fract(age + shape.front);
  var rim: f32 = (1.0 - oceanSmoothstep1(0.0, 0.012 + 0.035 * shape.swash * (1.0 + noise.w), trace.x)) * (1.0 - 0.75 * oceanSmoothstep1(0.25, 0.6, rush));
  var thin: f32 = 1.0 - 0.45 * trace.w * oceanSmoothstep1(0.0, 0.3, -shape.meanDepth / (shape.swash + 0.01) + 0.15);
  return oceanMax1(foam * thin, 0.85 * rim * oceanSmoothstep1(0.0, 0.03, shape.swash));
}

fn oceanShorePixel(rest: vec2f, footprint: f32) -> OceanLocal {
  var local: OceanLocal = oceanOpenWater();
  var form: vec4f = fragmentInputs.oceanSurfForm;
  var motion: vec4f = fragmentInputs.oceanSurfMotion;
  var meanDepth: f32 = fragmentInputs.oceanSurfPhase.w;
  var phaseStep: f32 = fwidth(fragmentInputs.oceanSurfPhase.x);
  local.bandGains = fragmentInputs.oceanSurfGains;
  local.trainGain = fragmentInputs.oceanSurfHistory.w;
  // Far off, a cell can span a steep shore, and water that was left clear there would show the sky through the gap.
  local.thickness = mix(meanDepth, local.thickness, step(10.0, footprint) * step(meanDepth, -4.0));
  if (form.x + motion.z < 1e-4) {
    return local;
  }

  var age: f32 = fract(-fragmentInputs.oceanSurfPhase.x - atan2(fragmentInputs.oceanSurfPhase.z, fragmentInputs.oceanSurfPhase.y) / OCEAN_TURN);
  var cycles: f32 = length(motion.xy) + 1e-6;
  var resolved: f32 = 1.0 - oceanSmoothstep1(0.15, 0.5, phaseStep);
  var shape: OceanWaveShape = OceanWaveShape(meanDepth, motion.z, form.w, form.x, motion.w, oceanClamp1(1.5 * phaseStep, form.y, 0.5), form.z);
  var trace: vec4f = oceanTraceWave(shape, age);
  local.thickness = trace.x;
  local.slope = fragmentInputs.oceanSurfSlopes.xy + (trace.w * (1.0 - OCEAN_SWASH_THICKNESS)) * fragmentInputs.oceanSurfSlopes.zw - (resolved * trace.y) * motion.xy;
  local.slopeVariance = (1.0 - resolved) * 5.0 * form.x * form.x * cycles * cycles;
  local.rippleGain = 0.25 + 0.75 * oceanSmoothstep1(0.0, 0.7, trace.x);
  // A steep wave is thin under its crest.
  local.crest = oceanSmoothstep1(0.1, 0.55, form.x / (oceanMax1(meanDepth, 0.0) + 0.3)) * (0.2 + 1.25 * trace.z) * oceanMin1(form.x, 1.0) * (1.0 - oceanSmoothstep1(0.6, 1.5, form.w));
  if (oceanMax1(form.w, fragmentInputs.oceanSurfHistory.x) < -0.8 && fragmentInputs.oceanSurfHistory.y < 0.004 && trace.w == 0.0) {
    return local;
  }

  // Each bore carries the foam forward, and the backwash draws it out again.
  var carried: f32 = oceanMin1(0.5 * form.x * sqrt(9.8 / (oceanMax1(meanDepth, 0.0) + 0.5)) * fragmentInputs.oceanSurfHistory.z / OCEAN_TURN + 3.0 * motion.z, 0.15 / cycles);
  local.foamShift = motion.xy * (resolved * carried * (oceanRush(fract(age + shape.front)).x - 0.5) / cycles);
  // Sea space's origin moves in steps of 64 m, so these patterns repeat within that.
  var place: vec2f = rest - local.foamShift;
  var noise: vec4f = textureSample(oceanNoise, oceanNoiseSampler, place / 64.0) - 0.5;
  var foam: f32 = oceanSurfFoam(shape, age, trace, noise);
  local.foam = mix(0.6 * fragmentInputs.oceanSurfHistory.y, foam, resolved);
  local.aeration = oceanSaturate(fragmentInputs.oceanSurfHistory.y * fragmentInputs.oceanSurfHistory.y * (0.2 + 0.3 * noise.z) + 1.6 * local.foam * local.foam) * oceanSmoothstep1(0.0, 0.5, trace.x);

  // White water tumbles. Its hollows and the foot of a roller are in shade.
  var churn: f32 = oceanSmoothstep1(0.5, 0.9, local.foam) * oceanMin1(form.x * 1.5, 1.0);
  local.foamShade = 0.2 + 0.2 * noise.w;
  if (churn > 0.0) {
    var tumbled: vec2f = (place + motion.xy * (trace.x / cycles)) / 16.0 + uniforms.oceanSurfTotals.w * vec2f(0.03125, 0.046875);
    var billows: vec4f = textureSample(oceanNoise, oceanNoiseSampler, tumbled) - 0.5;
    local.slope += churn * (1.3 * billows.ba + 0.5 * billows.gr);
    var foot: f32 = step(1.0 - shape.front, age) * (1.0 - trace.z);
    local.foamShade += churn * oceanMax1(0.02 - 0.42 * billows.g - 0.2 * billows.r + 0.16 * foot, -0.2);
  }
  return local;
}
