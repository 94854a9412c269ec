struct OceanPosition {
  vec2 rest;
  vec3 seaPosition;
};

OceanPosition oceanPosition(vec3 worldPosition) {
  vec2 rest = worldPosition.xz - oceanOrigin.xy;
  return OceanPosition(rest, vec3(rest.x, worldPosition.y, rest.y));
}
