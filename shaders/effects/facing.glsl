// For the map of the sea alone. r: 1 where it is seen from below. a: 1.

struct OceanFacing {
  vec4 rgba;
};

OceanFacing oceanFacing() {
  return OceanFacing(vec4(1.0 - float(gl_FrontFacing), 0.0, 0.0, 1.0));
}
