uniform vec4 oceanPatternLight; // The circling sun. x: its bearing, in turns. y: the cosine of its elevation. z: the mean shade. w: 1 for smooth shading.
varying vec4 oceanPatternPlace; // xy: in cells. zw: the sun's bearing, as x and z.
