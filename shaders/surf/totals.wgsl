// The twin of totals.glsl. Edit that file, then run "npm run twins".
uniform oceanSurfTotals: vec4f; // x: coasts. y: variance of the open sea's trains. z: the highest run-up. w: the time, in a cycle of 256 s.
