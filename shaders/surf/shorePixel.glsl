// The shore's layer, for a pixel: the wave's slope, the light through its face, and the depth that the bed is seen through.

// A steep wave is thin under its crest, and its lip roofs over the water before it.
void oceanLightFace(inout OceanLayers layers, vec2 rest, OceanWaveShape shape, float age, OceanWaveTrace trace) {
  float cycles = length(oceanSurfCycles);
  float steepness = shape.height * cycles * sqrt(shape.peakedness) / shape.front;
  float ahead = step(0.5, age) * (1.0 - age) / (cycles * shape.height + 1e-6);
  float isFront = age > 0.5 ? smoothstep(0.0, 0.45, trace.profile) : smoothstep(0.9, 1.0, trace.profile);
  float strength = smoothstep(0.1, 0.8, steepness) * isFront * min(0.5 * shape.height, 1.0) * (1.0 - smoothstep(1.0, 1.6, shape.stage));
  float under = 1.0 - trace.profile;
  layers.face = vec2(strength, shape.height * (0.25 + 4.5 * under * sqrt(under + 0.01)) * (1.0 + 0.8 / (steepness + 0.3)));
  float roofed = smoothstep(0.1, 0.6, shape.stage) * (1.0 - smoothstep(1.1, 1.4, shape.stage));
  layers.cover = shape.plunge * roofed * smoothstep(0.0, 0.1, ahead) * (1.0 - smoothstep(0.6, 1.6, ahead / (shape.stage + 0.3)));
  // For an eye that is low and before it, the trough mirrors the wave in place of the sky.
  vec3 fromEye = oceanFromEye(vec3(rest.x, oceanLevel, rest.y));
  float rise = (abs(fromEye.y) + 0.4 * shape.height) / max(-dot(fromEye.xz, oceanSurfCycles) / (cycles + 1e-6), 0.01) + 0.08;
  float mirrored = smoothstep(0.2, 0.8, steepness) * smoothstep(0.0, 0.3, ahead) * (1.0 - smoothstep(0.3, 1.3, ahead * rise));
  layers.cover = max(layers.cover, 0.85 * mirrored * (1.0 - smoothstep(1.0, 1.5, shape.stage)));
}

// What is laid on from above would be stretched down a steep face, so patterns are moved on by the water's height. The face, and the
// swash, which the wind hardly reaches, then get ripples of their own.
void oceanRoughenSurf(inout OceanLayers layers, vec2 rest, OceanFootprint footprint, OceanWaveTrace trace, float resolved) {
  float cycles = length(oceanSurfCycles) + 1e-6;
  vec2 heading = oceanSurfCycles / cycles;
  float onward = 0.6 * resolved * (1.0 - trace.swash) * (1.0 - oceanEase(-2.0 * oceanSurfPlunge));
  float lift = onward * (trace.depth - oceanSurfMeanDepth);
  layers.foamShift += heading * lift;
  float slope = min(resolved * max(trace.rise, 0.0) * cycles, 3.0);
  float onFace = smoothstep(0.1, 0.7, slope);
  float deviation = 0.16 * onFace + 0.075 * smoothstep(0.0, 0.06, trace.depth) * (1.0 - smoothstep(0.2, 0.9, trace.depth));
  if (deviation <= 0.0 || footprint.size > 0.5) {
    return;
  }
  vec2 ripples = oceanSurfRipples(rest - layers.foamShift + 0.6 * lift * heading, footprint.size * 0.35);
  float downhill = dot(ripples, heading);
  float stretch = 1.0 + 0.6 * slope * slope;
  layers.slope += deviation * (1.0 - 2.0 * footprint.size) * (ripples * sqrt(stretch) + heading * (downhill * (stretch - sqrt(stretch))));
  layers.face.y *= oceanLensing(vec2(dot(ripples, vec2(heading.y, -heading.x)), downhill));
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
  float plunge = max(oceanSurfPlunge, 0.0);
  OceanWaveShape shape = OceanWaveShape(meanDepth, oceanSurfSwash, oceanSurfStage, height, plunge, front, oceanSurfPeakedness);
  OceanWaveTrace trace = oceanTraceWave(shape, age);
  if (trace.depth < OCEAN_SCALLOPED_DEPTH) {
    trace.depth = oceanScalloped(trace.depth, rest, shape.swash);
  }
  layers.thickness = trace.depth;
  layers.slope += oceanCrestSlope + (trace.swash * (1.0 - OCEAN_SWASH_THICKNESS)) * oceanGroundSlope;
  layers.slope -= (resolved * trace.rise) * oceanSurfCycles;
  layers.slopeVariance += (1.0 - resolved) * 5.0 * height * height * dot(oceanSurfCycles, oceanSurfCycles);
  layers.rippleGain *= 0.25 + 0.75 * smoothstep(0.0, 0.7, trace.depth);
  oceanLightFace(layers, rest, shape, age, trace);
  if (max(shape.stage, oceanLastStage) >= -1.8 || oceanBreakingShare >= 0.004 || trace.swash > 0.0 || oceanSurfPlunge < 0.0) {
    oceanAddSurfFoam(layers, rest, footprint, shape, age, trace, resolved);
  }
  oceanRoughenSurf(layers, rest, footprint, trace, resolved);
}
