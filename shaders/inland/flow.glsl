// Carries ripples and foam with a flow that differs from place to place. Velocities are rounded to a triangular lattice, and the
// patterns of the three nearest are blended. Each of those slides as a whole and for ever, so nothing stretches and nothing pulses.

// How far each of the lattice's two steps has carried a tile, in UV. The last is the coarse ripples' at OCEAN_BOIL_SCALE.
uniform vec4 oceanFlowFoamShifts;
uniform vec4 oceanFlowCoarseShifts;
uniform vec4 oceanFlowFineShifts;
uniform vec4 oceanFlowBoilShifts;
uniform vec2 oceanBoilOrigin;

// In m/s: between neighbours on the lattice.
const float OCEAN_FLOW_STEP;
// The eddies of a river heave its surface at this many times the size of the coarse ripples.
const float OCEAN_BOIL_SCALE;

struct OceanLanes {
  vec2 first; // The others are one step on from it along each axis, or back.
  float side;
  vec3 weights; // Their squares add up to 1, which keeps the patterns' contrast.
};

OceanLanes oceanLanesOf(vec2 flow) {
  vec2 steps = vec2(flow.x - 0.57735 * flow.y, 1.1547 * flow.y) / OCEAN_FLOW_STEP;
  vec2 share = fract(steps);
  float isUpper = step(1.0, share.x + share.y);
  vec2 toOthers = abs(isUpper - share);
  // Most places then need one pattern, or two.
  vec3 weights = max(vec3(1.0 - toOthers.x - toOthers.y, toOthers) - 0.22, 0.0);
  return OceanLanes(floor(steps) + isUpper, 1.0 - 2.0 * isUpper, normalize(weights));
}

vec2 oceanLaneShift(OceanLanes lanes, int lane, vec4 shifts) {
  vec2 steps = lanes.first + lanes.side * vec2(float(lane == 1), float(lane == 2));
  return steps.x * shifts.xy + steps.y * shifts.zw;
}

vec2 oceanFlowingRippleSlope(OceanPixel pixel, OceanTaps taps, vec2 deviations) {
  OceanLanes lanes = oceanLanesOf(pixel.layers.flow);
  vec2 boilAxis = OCEAN_RIPPLE_AXES.xy / OCEAN_BOIL_SCALE;
  vec2 slope = vec2(0.0);
  for (int lane = 0; lane < 3; lane++) {
    if (lanes.weights[lane] > 0.0) {
      vec4 shifts = vec4(oceanLaneShift(lanes, lane, oceanFlowCoarseShifts), oceanLaneShift(lanes, lane, oceanFlowFineShifts));
      vec4 origins = oceanRippleOrigins - shifts;
      vec2 part = oceanSlopeOfPair(OCEAN_RIPPLE_SLICE, OCEAN_RIPPLE_AXES, origins, pixel.warped, taps, deviations);
      if (pixel.layers.turbulence > 0.002) {
        vec2 uv = oceanTileStep(boilAxis, pixel.warped) + oceanBoilOrigin - oceanLaneShift(lanes, lane, oceanFlowBoilShifts);
        part += 0.7 * pixel.layers.turbulence * oceanReadSlopes(OCEAN_RIPPLE_SLICE, uv, boilAxis, taps, 0.0).xy;
      }
      slope += lanes.weights[lane] * part;
    }
  }
  return slope;
}

vec2 oceanLaneFoamUv(OceanPixel pixel, vec2 repeats, OceanLanes lanes, int lane) {
  return oceanFoamPatternUv(pixel, repeats) - oceanTileStep(repeats, oceanLaneShift(lanes, lane, oceanFlowFoamShifts));
}

vec4 oceanFlowingFoamPattern(OceanPixel pixel, vec2 repeats, float bias) {
  OceanLanes lanes = oceanLanesOf(pixel.layers.flow);
  vec4 sum = vec4(0.5);
  for (int lane = 0; lane < 3; lane++) {
    if (lanes.weights[lane] > 0.0) {
      vec2 uv = oceanLaneFoamUv(pixel, repeats, lanes, lane);
      sum += lanes.weights[lane] * (oceanReadNoise(uv, oceanJoinAxes(OCEAN_FOAM_AXIS, repeats), pixel.patternTaps, bias) - 0.5);
    }
  }
  return clamp(sum, 0.0, 1.0);
}

vec2 oceanFlowingLumps(OceanPixel pixel, vec2 repeats, vec2 direction) {
  OceanLanes lanes = oceanLanesOf(pixel.layers.flow);
  vec2 sum = vec2(0.0);
  for (int lane = 0; lane < 3; lane++) {
    if (lanes.weights[lane] > 0.0) {
      sum += lanes.weights[lane] * oceanLumpsAt(oceanLaneFoamUv(pixel, repeats, lanes, lane), pixel.upright, repeats, direction);
    }
  }
  return sum;
}
