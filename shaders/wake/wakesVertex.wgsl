// The twin of wakesVertex.glsl. Edit that file, then run "npm run twins".
// The wakes' part of a vertex. It fades in shallow water as src/model/wake/wakeField.ts does.

var oceanWakeWaves: texture_2d<f32>;
var oceanWakeWavesSampler: sampler;
uniform oceanWakeCalm: vec4f; // x: what stands for no height in the wave map.

fn oceanWakesVertex(water: OceanLocal, rest: vec2f, cellSize: f32) -> OceanLocal {
  var local: OceanLocal = water;
  var place: vec3f = oceanWakePlace(rest);
  if (place.z < 3.5) {
    var depth: f32 = oceanClamp1(water.thickness / 2.0, 0.0, 1.0);
    var height: f32 = (textureSampleLevel(oceanWakeWaves, oceanWakeWavesSampler, place.xy, 0.0).x - uniforms.oceanWakeCalm.x) / OCEAN_WAKE_SCALE.x;
    local.displacement.y += height * depth * depth * (1.0 - oceanSmoothstep1(16.0, 48.0, cellSize));
  }
  return local;
}
