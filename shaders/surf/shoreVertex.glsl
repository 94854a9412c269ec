// The shore's layer, for a vertex. It scales the open sea as src/model/shore/shore.ts does.

uniform vec4 oceanCascadeVariances;
uniform float oceanTrainVariance;

const float OCEAN_CHOP_PER_DEPTH;
// Earlier stages all look alike, and would swamp the others when interpolated.
const float OCEAN_EARLIEST_STAGE = -4.0;
// From the lowest to the highest, in wave heights.
const float OCEAN_ROLLER_LUMPS = 0.4;

// A breaker's front can be narrower than a cell, so the vertices round it slide towards it.
vec2 oceanSlideToFront(OceanSurf surf, float cellSize) {
  float cycles = length(surf.cycles) + 1e-6;
  float reach = min(4.0 * cellSize * cycles, 0.45);
  float ahead = 0.5 - fract(surf.age + 0.3 * surf.shape.front + 0.5);
  float inside = max(1.0 - ahead * ahead / (reach * reach), 0.0);
  float cellsInFront = surf.shape.front / (cycles * cellSize);
  float need = (1.0 - smoothstep(2.0, 5.0, cellsInFront)) * smoothstep(0.15, 0.4, surf.shape.height / cellSize);
  need *= 1.0 - smoothstep(0.07, 0.12, cellSize * cycles);
  return surf.cycles * (-0.8 * need * ahead * inside * inside / (cycles * cycles));
}

void oceanHandSurfToPixels(OceanSurf surf, OceanLayers layers) {
  OceanWaveShape shape = surf.shape;
  float offCarrier = OCEAN_TURN * fract(-surf.age - surf.carrierPhase);
  oceanCarrierPhase = surf.carrierPhase;
  // A vertex with no waves has little say in the angle.
  oceanOffCarrier = (min(shape.height + shape.swash, 0.3) + 1e-5) * vec2(cos(offCarrier), sin(offCarrier));
  oceanSurfMeanDepth = shape.meanDepth;
  oceanSurfSwash = shape.swash;
  oceanSurfStage = max(shape.stage, OCEAN_EARLIEST_STAGE);
  oceanSurfHeight = shape.height;
  oceanSurfPlunge = shape.plunge - surf.wash;
  oceanSurfFront = shape.front;
  oceanSurfPeakedness = shape.peakedness;
  oceanSurfCycles = surf.cycles;
  oceanSurfPeriod = OCEAN_TURN / surf.omega;
  oceanLastStage = max(surf.lastStage, OCEAN_EARLIEST_STAGE);
  oceanBreakingShare = surf.breakingShare * surf.presence;
  oceanCrestSlope = surf.crestSlope;
  oceanGroundSlope = surf.groundSlope;
  oceanShoreCascadeGains = layers.cascadeGains;
  oceanShoreTrainGain = layers.trainGain;
}

// The mesh's height over the ground.
float oceanSurfLift(OceanSurf surf, float cellSize) {
  // Waves leave the geometry before the mesh is too coarse for them.
  OceanWaveShape shape = surf.shape;
  float coarseness = cellSize * length(surf.cycles);
  shape.front = clamp(0.5 * coarseness, shape.front, 0.5);
  shape.height *= 1.0 - smoothstep(0.15, 0.4, coarseness);
  float depth = oceanTraceWave(shape, surf.age).depth;
  // The mesh stays just over the sand for a little way past the water's edge, so that opacity draws that edge and the
  // depth buffer does not. Further inland it sinks out of the way.
  float slack = 0.03 + 0.02 * min(cellSize, 50.0);
  return max(depth, mix(0.005 + 0.25 * slack, -0.03, smoothstep(slack, 3.0 * slack, -depth))) + min(depth + 1.0 + 3.0 * slack, 0.0);
}

// A roller is a heap of tumbling lumps. Their mean is 0, and queries leave them out.
float oceanRollerLumps(OceanSurf surf, vec2 rest, float cellSize) {
  OceanWaveShape shape = surf.shape;
  float fromCrest = surf.age < 0.5 ? surf.age / 0.06 : (1.0 - surf.age) / (0.75 * shape.front);
  float size = min(shape.height, 2.0) * oceanEase(shape.stage - 0.5 - 0.6 * shape.plunge) * oceanEase(2.0 - 2.0 * fromCrest);
  size *= oceanSaturate(1.5 - 2.0 * cellSize);
  if (size <= 0.0 || cellSize <= 0.0) {
    return 0.0;
  }
  float mipLevel = log2(cellSize * float(OCEAN_NOISE_TEXELS) / OCEAN_BILLOW_PATTERN) + 0.5;
  vec2 uv = oceanBillowUv(rest);
  float lumps = textureLod(oceanNoise, uv, mipLevel).g + 0.4 * textureLod(oceanNoise, 3.0 * uv, mipLevel + 1.6).g;
  return OCEAN_ROLLER_LUMPS * size * (lumps - 0.7);
}

void oceanShelterShore(inout OceanLayers layers, vec2 rest, float cellSize) {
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

  float handed = surf.openGain;
  vec4 gains = mix(vec4(handed), vec4(surf.chopGain), surf.chopCascades);
  float deviation = sqrt(dot(gains * gains, oceanCascadeVariances) + handed * handed * oceanTrainVariance);
  float limit = min((OCEAN_CHOP_PER_DEPTH + handed) * max(surf.shape.meanDepth, 0.0) / (deviation + 1e-6), 1.0);
  layers.cascadeGains *= sqrt(mix(vec4(1.0), limit * limit * gains * gains, surf.presence));
  layers.trainGain *= sqrt(mix(1.0, limit * limit * handed * handed, surf.presence));
  layers.slide += slide;
  layers.thickness = surf.shape.meanDepth;
  layers.displacement.y += surf.ground + oceanSurfLift(surf, cellSize) + oceanRollerLumps(surf, rest + slide, cellSize) - oceanLevel;
  oceanHandSurfToPixels(surf, layers);
}
