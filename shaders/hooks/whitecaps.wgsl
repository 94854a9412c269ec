// The twin of whitecaps.glsl. Edit that file, then run "npm run twins".
// The spectral sea's whitecaps, for a pixel. The lighter styles replace this.

var oceanFoamHistory: texture_2d<f32>;
var oceanFoamHistorySampler: sampler; // r: freshly broken water. g: foam that lingers. b: compression, from -0.5 to 0.5.

// Returns fresh foam, lingering foam and compression. `place` is on the foam's tile.
fn oceanWhitecaps(place: vec2f) -> vec3f {
  return textureSampleBias(oceanFoamHistory, oceanFoamHistorySampler, place, -1.0).rgb - vec3f(0.0, 0.0, 0.5);
}
