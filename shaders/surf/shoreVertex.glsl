// The surf's part of a vertex. It scales the open sea as src/model/shore/shore.ts does.

uniform vec4 oceanSurfBandVariances;

// A breaker's front can be narrower than a cell, so the vertices round it slide towards it.
vec2 oceanSlideToFront(OceanSurf surf, float cellSize) {
  float cycles = length(surf.cycles) + 1e-6;
  float reach = min(4.0 * cellSize * cycles, 0.45);
  float ahead = 0.5 - fract(surf.age + 0.3 * surf.shape.front + 0.5);
  float inside = max(1.0 - ahead * ahead / (reach * reach), 0.0);
  float cellsInFront = surf.shape.front / (cycles * cellSize);
  float need = (1.0 - smoothstep(2.0, 5.0, cellsInFront)) * smoothstep(0.15, 0.4, surf.shape.height / cellSize) * (1.0 - smoothstep(0.07, 0.12, cellSize * cycles));
  return surf.cycles * (-0.8 * need * ahead * inside * inside / (cycles * cycles));
}

OceanLocal oceanShoreVertex(vec2 rest, float cellSize) {
  OceanLocal local = oceanOpenWater();
  OceanSurf surf;
  vec2 slide = vec2(0.0);
  for (int attempt = 0; attempt < 2; attempt++) {
    surf = oceanGatherSurf(rest + slide);
    if (attempt == 0 && cellSize > 0.0) {
      slide = oceanSlideToFront(surf, cellSize);
    }
    if (dot(slide, slide) == 0.0) {
      break;
    }
  }
  OceanWaveShape shape = surf.shape;

  vec4 gains = mix(vec4(surf.gains.x), vec4(surf.gains.y), surf.chopBands);
  float deviation = sqrt(dot(gains * gains, oceanSurfBandVariances) + surf.gains.x * surf.gains.x * oceanSurfTotals.y);
  float limit = min((0.12 + surf.gains.x) * max(shape.meanDepth, 0.0) / (deviation + 1e-6), 1.0);
  local.bandGains = sqrt(mix(vec4(1.0), limit * limit * gains * gains, surf.presence));
  local.trainGain = sqrt(mix(1.0, limit * limit * surf.gains.x * surf.gains.x, surf.presence));
  local.slide = slide;
  local.thickness = shape.meanDepth;

  float offCarrier = OCEAN_TURN * fract(-surf.age - surf.carrierPhase);
  float trust = min(shape.height + shape.swash, 0.3) + 1e-5;
  oceanSurfPhase = vec4(surf.carrierPhase, trust * cos(offCarrier), trust * sin(offCarrier), shape.meanDepth);
  oceanSurfForm = vec4(shape.height, shape.front, shape.peakedness, max(shape.stage, -4.0));
  oceanSurfMotion = vec4(surf.cycles, shape.swash, shape.plunge);
  oceanSurfHistory = vec4(max(surf.lastStage, -4.0), surf.breakingShare * surf.presence, OCEAN_TURN / surf.omega, local.trainGain);
  oceanSurfSlopes = vec4(surf.crestSlope, surf.groundSlope);
  oceanSurfGains = local.bandGains;

  // Waves leave the geometry before the mesh is too coarse for them.
  float coarseness = cellSize * length(surf.cycles);
  shape.front = clamp(0.5 * coarseness, shape.front, 0.5);
  shape.height *= 1.0 - smoothstep(0.15, 0.4, coarseness);
  float depth = oceanTraceWave(shape, surf.age).x;
  // The mesh stays just over the sand for a little way past the water's edge, so that opacity draws that edge and the
  // depth buffer does not. Further inland it sinks out of the way.
  float slack = 0.03 + 0.02 * min(cellSize, 50.0);
  float lifted = max(depth, mix(0.005 + 0.25 * slack, -0.03, smoothstep(slack, 3.0 * slack, -depth))) + min(depth + 1.0 + 3.0 * slack, 0.0);
  local.displacement.y = surf.ground + lifted - oceanOrigin.z;
  return local;
}
