// x: wetness. y: the film of water that is still draining. z: the depth of water.
vec3 oceanSandWater(vec2 rest, float overLevel) {
  float reach = oceanSurfTotals.z;
  if (overLevel > reach || overLevel < -reach) {
    return vec3(step(overLevel, 0.0), 0.0, max(-overLevel, 0.0));
  }
  OceanSurf surf = oceanGatherSurf(rest);
  // The terrain may differ a little from the coast's bed.
  float misfit = overLevel + oceanOrigin.z - surf.ground;
  OceanWaveShape shape = surf.shape;
  shape.meanDepth -= misfit;
  float period = OCEAN_TURN / surf.omega;
  float sincePeak = fract(surf.age + shape.front - OCEAN_UPRUSH);
  float soft = 0.01 + 0.02 * shape.swash;

  // The swash falls from its peak along a smoothstep, whose inverse says when it left this height.
  float peak = mix(shape.swash, surf.lastSwash, sincePeak);
  float share = oceanSaturate(-shape.meanDepth / (peak + 1e-4));
  float drainedAt = (1.0 - OCEAN_UPRUSH) * (0.5 - sin(asin(2.0 * share - 1.0) / 3.0));
  float seconds = max(sincePeak - drainedAt, 0.0) * period;
  float reached = smoothstep(-soft, soft, shape.meanDepth + peak);
  float lingers = 1.0 - smoothstep(0.7, 1.0, sincePeak);

  // Below the usual reach it never has time to dry.
  float usual = surf.usualReach - misfit;
  float damp = 0.75 * smoothstep(-0.12 * reach, 0.2 * reach, usual);
  float depth = oceanTraceWave(shape, surf.age).x;
  float covered = smoothstep(-0.003, 0.003, depth);
  float wetness = max(max(damp, covered), reached * exp(-seconds / 25.0) * lingers);
  float film = max(reached * exp(-seconds / 3.5) * lingers, 0.45 * smoothstep(0.15 * reach, 0.5 * reach, usual));
  return vec3(wetness, film * (1.0 - smoothstep(0.0, 0.03, depth)), max(depth, 0.0));
}
