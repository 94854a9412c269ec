// The twin of readMaps.glsl. Edit that file, then run "npm run twins".
// Finds a place in the wake maps of the view that is being drawn.

var oceanWakeWaves: texture_2d<f32>;
var oceanWakeWavesSampler: sampler;
uniform oceanWakeWindow: vec4f; // xy: the focus. z: 1 over the first level's half-width. w: log2 of the ratio between levels.
uniform oceanWakeLean: vec4f; // xy: from the focus to a level's centre, in its half-widths. z: what stands for zero in the wave map. w: the churn's angle.

// xy: coordinates in the finest level that holds the place. z: that level, which is past 3 where none does.
fn oceanWakePlace(rest: vec2f) -> vec3f {
  var window: vec4f = uniforms.oceanWakeWindow;
  var lean: vec2f = uniforms.oceanWakeLean.xy;
  var offset: vec2f = (rest - window.xy) * window.z;
  var level: f32 = ceil(log2(max(oceanWakeReach(offset, lean), 1.0)) / window.w);
  var inside: vec2f = 0.5 + 0.5 * (offset * exp2(-level * window.w) - lean);
  return vec3f(0.25 * (inside.x + level), inside.y, level);
}

fn oceanWakeWavesAt(place: vec2f) -> vec4f {
  return (textureSampleLevel(oceanWakeWaves, oceanWakeWavesSampler, place, 0.0) - uniforms.oceanWakeLean.z) / OCEAN_WAKE_SCALE;
}
