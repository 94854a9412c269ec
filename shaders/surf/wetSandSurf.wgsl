// The twin of wetSandSurf.glsl. Edit that file, then run "npm run twins".
// x: wetness. y: the film of water that is still draining. z: the depth of water.
fn oceanSandWater(rest: vec2f, overLevel: f32) -> vec3f {
  var reach: f32 = uniforms.oceanSurfTotals.z;
  if (overLevel > reach || overLevel < -reach) {
    return vec3f(step(overLevel, 0.0), 0.0, oceanMax1(-overLevel, 0.0));
  }
  var surf: OceanSurf = oceanGatherSurf(rest);
  // The terrain may differ a little from the coast's bed.
  var misfit: f32 = overLevel + uniforms.oceanOrigin.z - surf.ground;
  var shape: OceanWaveShape = surf.shape;
  shape.meanDepth -= misfit;
  var period: f32 = OCEAN_TURN / surf.omega;
  var sincePeak: f32 = fract(surf.age + shape.front - OCEAN_UPRUSH);
  var soft: f32 = 0.01 + 0.02 * shape.swash;

  // The swash falls from its peak along a smoothstep, whose inverse says when it left this height.
  var peak: f32 = mix(shape.swash, surf.lastSwash, sincePeak);
  var share: f32 = oceanSaturate(-shape.meanDepth / (peak + 1e-4));
  var drainedAt: f32 = (1.0 - OCEAN_UPRUSH) * (0.5 - sin(asin(2.0 * share - 1.0) / 3.0));
  var seconds: f32 = oceanMax1(sincePeak - drainedAt, 0.0) * period;
  var reached: f32 = oceanSmoothstep1(-soft, soft, shape.meanDepth + peak);
  var lingers: f32 = 1.0 - oceanSmoothstep1(0.7, 1.0, sincePeak);

  // Below the usual reach it never has time to dry.
  var usual: f32 = surf.usualReach - misfit;
  var damp: f32 = 0.75 * oceanSmoothstep1(-0.12 * reach, 0.2 * reach, usual);
  var depth: f32 = oceanTraceWave(shape, surf.age).x;
  var covered: f32 = oceanSmoothstep1(-0.003, 0.003, depth);
  var wetness: f32 = oceanMax1(oceanMax1(damp, covered), reached * exp(-seconds / 25.0) * lingers);
  var film: f32 = oceanMax1(reached * exp(-seconds / 3.5) * lingers, 0.45 * oceanSmoothstep1(0.15 * reach, 0.5 * reach, usual));
  return vec3f(wetness, film * (1.0 - oceanSmoothstep1(0.0, 0.03, depth)), oceanMax1(depth, 0.0));
}
