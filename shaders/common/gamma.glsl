// Within three levels in 255 of a power of 1 / 2.2, at a third of the cost.
vec3 oceanToGamma(vec3 linear) {
  vec3 root = sqrt(max(linear, vec3(0.0)));
  return root / (0.87 + 0.13 * root);
}
