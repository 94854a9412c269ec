// The twin of shoreVertex.glsl. Edit that file, then run "npm run twins".
// The surf's part of a vertex. It scales the open sea as src/model/shore/shore.ts does.

uniform oceanSurfBandVariances: vec4f;

// A breaker's front can be narrower than a cell, so the vertices round it slide towards it.
fn oceanSlideToFront(surf: OceanSurf, cellSize: f32) -> vec2f {
  var cycles: f32 = length(surf.cycles) + 1e-6;
  var reach: f32 = oceanMin1(4.0 * cellSize * cycles, 0.45);
  var ahead: f32 = 0.5 - fract(surf.age + 0.3 * surf.shape.front + 0.5);
  var inside: f32 = oceanMax1(1.0 - ahead * ahead / (reach * reach), 0.0);
  var cellsInFront: f32 = surf.shape.front / (cycles * cellSize);
  var need: f32 = (1.0 - oceanSmoothstep1(2.0, 5.0, cellsInFront)) * oceanSmoothstep1(0.15, 0.4, surf.shape.height / cellSize) * (1.0 - oceanSmoothstep1(0.07, 0.12, cellSize * cycles));
  return surf.cycles * (-0.8 * need * ahead * inside * inside / (cycles * cycles));
}

fn oceanShoreVertex(rest: vec2f, cellSize: f32) -> OceanLocal {
  var local: OceanLocal = oceanOpenWater();
  var surf: OceanSurf;
  var slide: vec2f = vec2f(0.0);
  for (var attempt: i32 = 0; attempt < 2; attempt++) {
    surf = oceanGatherSurf(rest + slide);
    if (attempt == 0 && cellSize > 0.0) {
      slide = oceanSlideToFront(surf, cellSize);
    }
    if (dot(slide, slide) == 0.0) {
      break;
    }
  }
  var shape: OceanWaveShape = surf.shape;

  var gains: vec4f = mix(vec4f(surf.gains.x), vec4f(surf.gains.y), surf.chopBands);
  var deviation: f32 = sqrt(dot(gains * gains, uniforms.oceanSurfBandVariances) + surf.gains.x * surf.gains.x * uniforms.oceanSurfTotals.y);
  var limit: f32 = oceanMin1((0.12 + surf.gains.x) * oceanMax1(shape.meanDepth, 0.0) / (deviation + 1e-6), 1.0);
  local.bandGains = sqrt(mix(vec4f(1.0), limit * limit * gains * gains, surf.presence));
  local.trainGain = sqrt(mix(1.0, limit * limit * surf.gains.x * surf.gains.x, surf.presence));
  local.slide = slide;
  local.thickness = shape.meanDepth;

  var offCarrier: f32 = OCEAN_TURN * fract(-surf.age - surf.carrierPhase);
  var trust: f32 = oceanMin1(shape.height + shape.swash, 0.3) + 1e-5;
  vertexOutputs.oceanSurfPhase = vec4f(surf.carrierPhase, trust * cos(offCarrier), trust * sin(offCarrier), shape.meanDepth);
  vertexOutputs.oceanSurfForm = vec4f(shape.height, shape.front, shape.peakedness, oceanMax1(shape.stage, -4.0));
  vertexOutputs.oceanSurfMotion = vec4f(surf.cycles, shape.swash, shape.plunge);
  vertexOutputs.oceanSurfHistory = vec4f(oceanMax1(surf.lastStage, -4.0), surf.breakingShare * surf.presence, OCEAN_TURN / surf.omega, local.trainGain);
  vertexOutputs.oceanSurfSlopes = vec4f(surf.crestSlope, surf.groundSlope);
  vertexOutputs.oceanSurfGains = local.bandGains;

  // Waves leave the geometry before the mesh is too coarse for them.
  var coarseness: f32 = cellSize * length(surf.cycles);
  shape.front = oceanClamp1(0.5 * coarseness, shape.front, 0.5);
  shape.height *= 1.0 - oceanSmoothstep1(0.15, 0.4, coarseness);
  var depth: f32 = oceanTraceWave(shape, surf.age).x;
  // The mesh stays just over the sand for a little way past the water's edge, so that opacity draws that edge and the
  // depth buffer does not. Further inland it sinks out of the way.
  var slack: f32 = 0.03 + 0.02 * oceanMin1(cellSize, 50.0);
  var lifted: f32 = oceanMax1(depth, mix(0.005 + 0.25 * slack, -0.03, oceanSmoothstep1(slack, 3.0 * slack, -depth))) + oceanMin1(depth + 1.0 + 3.0 * slack, 0.0);
  local.displacement.y = surf.ground + lifted - uniforms.oceanOrigin.z;
  return local;
}
