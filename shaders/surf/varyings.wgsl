// The twin of varyings.glsl. Edit that file, then run "npm run twins".
// The fields vary slowly, so they are read for each vertex. Each pixel then shapes its own part of the wave.

varying oceanSurfPhase: vec4f; // x: the carrier's phase, in turns. yz: the wave's angle from it, as a vector. w: mean depth.
varying oceanSurfForm: vec4f; // Height, front, peakedness and stage.
varying oceanSurfMotion: vec4f; // xy: cycles per metre. z: swash. w: plunge.
varying oceanSurfHistory: vec4f; // x: the last wave's stage. y: the share of waves that break here. z: the period. w: the trains' gain.
varying oceanSurfSlopes: vec4f; // xy: along the crests. zw: of the ground.
varying oceanSurfGains: vec4f; // Of the bands.
