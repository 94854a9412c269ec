uniform vec4 oceanSurfTotals; // x: coasts. y: variance of the open sea's trains. z: the highest run-up. w: the time, in a cycle of 256 s.
