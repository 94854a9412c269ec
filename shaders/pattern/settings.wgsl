// The twin of settings.glsl. Edit that file, then run "npm run twins".
uniform oceanPatternLight: vec4f; // The circling sun. x: its bearing, in turns. y: the cosine of its elevation. z: the mean shade. w: 1 for smooth shading.
varying oceanPatternPlace: vec4f; // xy: in cells. zw: the sun's bearing, as x and z.
