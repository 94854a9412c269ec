// Between sea space and the positions that Babylon's world matrices give, which a floating origin takes from the eye.

uniform vec3 oceanWorldShift; // Where their zero is in sea space.

struct OceanPosition {
  vec2 rest;
  vec3 seaPosition;
};

OceanPosition oceanPosition(vec3 worldPosition) {
  vec3 position = worldPosition + oceanWorldShift;
  return OceanPosition(position.xz, position);
}

struct OceanWorldPoint {
  vec4 worldPosition;
};

OceanWorldPoint oceanWorldPoint(vec3 seaPosition) {
  return OceanWorldPoint(vec4(seaPosition - oceanWorldShift, 1.0));
}
