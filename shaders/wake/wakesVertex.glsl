// The wakes' part of a vertex. It fades in shallow water as src/model/wake/wakeField.ts does.

OceanLocal oceanWakesVertex(OceanLocal water, vec2 rest, float cellSize) {
  OceanLocal local = water;
  vec3 place = oceanWakePlace(rest);
  if (place.z < 3.5) {
    float depth = clamp(water.thickness / 2.0, 0.0, 1.0);
    local.displacement.y += oceanWakeWavesAt(place.xy).x * depth * depth * (1.0 - smoothstep(16.0, 48.0, cellSize));
  }
  return local;
}
