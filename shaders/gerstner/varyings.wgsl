// The twin of varyings.glsl. Edit that file, then run "npm run twins".
// What varies slowly is worked out once a vertex, and a pixel only interpolates it. With surf and shadows there is no room for a fourth.
varying oceanTrainSlope: vec4f; // xy: slope. z: variance of the trains that have left the mesh. w: the sky's ambient red.
varying oceanTrainStrain: vec4f; // x: compression. y: what it was a moment ago. zw: the warp.
varying oceanParallax: vec4f; // xy: how far a lookup moves for each unit of stored height, in the wind's frame. zw: the ambient green and blue.
