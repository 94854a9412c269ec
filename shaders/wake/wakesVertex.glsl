// The wakes' part of a vertex. It fades in shallow water as src/model/wake/wakeField.ts does.

uniform sampler2D oceanWakeWaves;
uniform vec4 oceanWakeCalm; // x: what stands for no height in the wave map.

OceanLocal oceanWakesVertex(OceanLocal water, vec2 rest, float cellSize) {
  OceanLocal local = water;
  vec3 place = oceanWakePlace(rest);
  if (place.z < 3.5) {
    float depth = clamp(water.thickness / 2.0, 0.0, 1.0);
    float height = (textureLod(oceanWakeWaves, place.xy, 0.0).x - oceanWakeCalm.x) / OCEAN_WAKE_SCALE.x;
    local.displacement.y += height * depth * depth * (1.0 - smoothstep(16.0, 48.0, cellSize));
  }
  return local;
}
