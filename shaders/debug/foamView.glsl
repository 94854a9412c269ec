// Foam in white and the bubbles under it in blue, unlit.

struct OceanFoamView {
  vec3 color;
};

OceanFoamView oceanFoamView(float foam, float bubbles) {
  return OceanFoamView(mix(vec3(0.0, 0.3, 0.8) * bubbles, vec3(1.0), foam));
}
