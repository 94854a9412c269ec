// The fields vary slowly, so they are read for each vertex. Each pixel then shapes its own part of the wave.

varying float oceanCarrierPhase; // In turns.
varying vec2 oceanOffCarrier; // The wave's angle from that phase, as a vector.
// As in OceanWaveShape.
varying float oceanSurfMeanDepth;
varying float oceanSurfSwash;
varying float oceanSurfStage;
varying float oceanSurfHeight;
varying float oceanSurfPlunge; // Less the wash at a steep bank, where no wave plunges.
varying float oceanSurfFront;
varying float oceanSurfPeakedness;

varying vec2 oceanSurfCycles; // Per metre.
varying float oceanSurfPeriod;
varying float oceanLastStage; // Of the wave before this one.
varying float oceanBreakingShare; // Of the waves that pass here.
varying vec2 oceanCrestSlope; // Along the crests.
varying vec2 oceanGroundSlope;
varying vec4 oceanShoreCascadeGains;
varying float oceanShoreTrainGain;
