// The spectral sea's whitecaps, for a pixel. The lighter styles replace this.

uniform sampler2D oceanFoamHistory; // r: freshly broken water. g: foam that lingers. b: compression, from -0.5 to 0.5.

// Returns fresh foam, lingering foam and compression. `place` is on the foam's tile.
vec3 oceanWhitecaps(vec2 place) {
  return texture(oceanFoamHistory, place, -1.0).rgb - vec3(0.0, 0.0, 0.5);
}
