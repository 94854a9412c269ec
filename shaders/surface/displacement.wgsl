// The twin of displacement.glsl. Edit that file, then run "npm run twins".
// Moves a rest position to the surface: the open sea, then what shores and wakes add.

struct OceanDisplacement {
  seaPosition: vec3f,
  displacement: vec3f,
  waveHeight: f32,
  vertexRest: vec2f,
}

fn oceanDisplacement(gridRest: vec2f, cellSize: f32) -> OceanDisplacement {
  var shore: OceanLocal = oceanShoreVertex(gridRest, cellSize);
  var rest: vec2f = gridRest + shore.slide;
  var local: OceanLocal = oceanWakesVertex(shore, rest, cellSize);
  var displacement: vec3f = local.displacement + oceanWaves(rest, cellSize, local);
  return OceanDisplacement(vec3f(rest.x, uniforms.oceanOrigin.z, rest.y) + displacement, displacement, displacement.y, rest);
}
