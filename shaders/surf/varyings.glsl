// The fields vary slowly, so they are read for each vertex. Each pixel then shapes its own part of the wave.

varying vec4 oceanSurfPhase; // x: the carrier's phase, in turns. yz: the wave's angle from it, as a vector. w: mean depth.
varying vec4 oceanSurfForm; // Height, front, peakedness and stage.
varying vec4 oceanSurfMotion; // xy: cycles per metre. z: swash. w: plunge.
varying vec4 oceanSurfHistory; // x: the last wave's stage. y: the share of waves that break here. z: the period. w: the trains' gain.
varying vec4 oceanSurfSlopes; // xy: along the crests. zw: of the ground.
varying vec4 oceanSurfGains; // Of the bands.
