// The twin of varyings.glsl. Edit that file, then run "npm run twins".
// The trains are summed once a vertex, and a pixel only interpolates them.
varying oceanTrainSlope: vec4f; // xy: slope. z: variance of the trains that have left the mesh.
varying oceanTrainStrain: vec4f; // x: compression. y: what it was a moment ago. zw: the warp.
