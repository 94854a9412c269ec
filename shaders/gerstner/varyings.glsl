// The trains are summed once a vertex, and a pixel only interpolates them.
varying vec4 oceanTrainSlope; // xy: slope. z: variance of the trains that have left the mesh.
varying vec4 oceanTrainStrain; // x: compression. y: what it was a moment ago. zw: the warp.
