// Finds a place in the wake maps of the view that is being drawn.

uniform sampler2D oceanWakeWaves;
uniform vec4 oceanWakeWindow; // xy: the focus. z: 1 over the first level's half-width. w: log2 of the ratio between levels.
uniform vec4 oceanWakeLean; // xy: from the focus to a level's centre, in its half-widths. z: what stands for zero in the wave map. w: the churn's angle.

// xy: coordinates in the finest level that holds the place. z: that level, which is past 3 where none does.
vec3 oceanWakePlace(vec2 rest) {
  vec4 window = oceanWakeWindow;
  vec2 lean = oceanWakeLean.xy;
  vec2 offset = (rest - window.xy) * window.z;
  float level = ceil(log2(max(oceanWakeReach(offset, lean), 1.0)) / window.w);
  vec2 inside = 0.5 + 0.5 * (offset * exp2(-level * window.w) - lean);
  return vec3(0.25 * (inside.x + level), inside.y, level);
}

vec4 oceanWakeWavesAt(vec2 place) {
  return (textureLod(oceanWakeWaves, place, 0.0) - oceanWakeLean.z) / OCEAN_WAKE_SCALE;
}
