// With a floating origin, Babylon's world matrices give positions from the eye.
uniform vec4 oceanWorldShift; // xyz: where their zero is in sea space.

struct OceanPosition {
  vec2 rest;
  vec3 seaPosition;
};

OceanPosition oceanPosition(vec3 worldPosition) {
  vec3 place = worldPosition + oceanWorldShift.xyz;
  return OceanPosition(place.xz, place);
}
