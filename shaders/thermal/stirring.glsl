// 0 to 1: the share of the surface that a hull has brought up from below. The layer maps replace it.
float oceanStirring(vec2 rest) {
  return 0.0;
}
