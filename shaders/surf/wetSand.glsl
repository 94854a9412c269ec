// How wet the ground is.

struct OceanWetSand {
  float wetness;
  float film; // Of water that is still draining.
  float waterDepth;
};

// With no surf zone it follows the tide. A zone replaces this with oceanSwashOnSand.
OceanWetSand oceanWaterOnSand(vec2 rest, float overLevel) {
  return OceanWetSand(1.0 - smoothstep(0.0, 0.02 + 2.0 * oceanDeviation, overLevel), 0.0, max(-overLevel, 0.0));
}

OceanWetSand oceanWetSand(vec3 worldPosition) {
  vec3 position = oceanPosition(worldPosition).seaPosition;
  return oceanWaterOnSand(position.xz, position.y - oceanLevel);
}

const float OCEAN_DRYING_SECONDS = 25.0;
const float OCEAN_DRAINING_SECONDS = 7.0;

OceanWetSand oceanSwashOnSand(vec2 rest, float overLevel) {
  float reach = oceanHighestRunUp;
  if (overLevel > reach || overLevel < -reach) {
    return OceanWetSand(step(overLevel, 0.0), 0.0, max(-overLevel, 0.0));
  }
  OceanSurf surf = oceanGatherSurf(rest);
  // The terrain may differ a little from the coast's bed.
  float misfit = overLevel + oceanLevel - surf.ground;
  OceanWaveShape shape = surf.shape;
  shape.meanDepth -= misfit;
  float period = OCEAN_TURN / surf.omega;
  float sincePeak = fract(surf.age + shape.front - OCEAN_UPRUSH);
  float soft = 0.01 + 0.02 * shape.swash;

  // The swash falls from its peak along a smoothstep, whose inverse says when it left this height.
  float peak = mix(shape.swash, surf.lastSwash, sincePeak);
  peak += oceanScalloped(0.0, rest, peak) / OCEAN_SWASH_THICKNESS;
  float share = oceanSaturate(-shape.meanDepth / (peak + 1e-4));
  float drainedAt = (1.0 - OCEAN_UPRUSH) * (0.5 - sin(asin(2.0 * share - 1.0) / 3.0));
  float seconds = max(sincePeak - drainedAt, 0.0) * period;
  float recent = smoothstep(-soft, soft, shape.meanDepth + peak) * (1.0 - smoothstep(0.7, 1.0, sincePeak));

  // Below the usual reach it never has time to dry.
  float usual = surf.usualReach - misfit;
  // Earlier waves have each left a mark.
  vec2 marks = textureLod(oceanNoise, rest / OCEAN_SURF_PATTERN, 2.0).ab - 0.5;
  vec2 reached = smoothstep(vec2(-0.01 * reach), vec2(0.01 * reach), usual - reach * (vec2(0.03, 0.12) + 0.3 * abs(marks)));
  float damp = 0.14 * (reached.x + reached.y) + 0.6 * smoothstep(-0.12 * reach, 0.2 * reach, usual);
  float depth = oceanScalloped(oceanTraceWave(shape, surf.age).depth, rest, shape.swash);
  float wetness = max(max(damp, smoothstep(-0.003, 0.003, depth)), recent * exp(-seconds / OCEAN_DRYING_SECONDS));
  float seeping = 0.25 * reached.x + 0.5 * reached.y * smoothstep(0.1 * reach, 0.35 * reach, usual);
  float film = max(recent * exp(-seconds / OCEAN_DRAINING_SECONDS), seeping);
  return OceanWetSand(wetness, film * (1.0 - 0.6 * smoothstep(0.0, 0.03, depth)) * (1.0 - smoothstep(0.03, 0.2, depth)), max(depth, 0.0));
}
