// The twin of facing.glsl. Edit that file, then run "npm run twins".
// For the map of the sea alone. r: 1 where it is seen from below. a: 1.

struct OceanFacing {
  rgba: vec4f,
}

fn oceanFacing() -> OceanFacing {
  return OceanFacing(vec4f(1.0 - f32(fragmentInputs.frontFacing), 0.0, 0.0, 1.0));
}
