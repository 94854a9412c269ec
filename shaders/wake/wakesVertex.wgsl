// The twin of wakesVertex.glsl. Edit that file, then run "npm run twins".
// The wakes' part of a vertex. It fades in shallow water as src/model/wake/wakeField.ts does.

fn oceanWakesVertex(water: OceanLocal, rest: vec2f, cellSize: f32) -> OceanLocal {
  var local: OceanLocal = water;
  var place: vec3f = oceanWakePlace(rest);
  if (place.z < 3.5) {
    var depth: f32 = oceanClamp1(water.thickness / 2.0, 0.0, 1.0);
    local.displacement.y += oceanWakeWavesAt(place.xy).x * depth * depth * (1.0 - oceanSmoothstep1(16.0, 48.0, cellSize));
  }
  return local;
}
