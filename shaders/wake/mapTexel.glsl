// What the shaders that fill the wake maps share.

uniform vec4 oceanWakeGrain; // xy: the lean. z: metres in a texel. w: metres in a texel of the next level.
uniform vec4 oceanWakeOutput; // x: 1, or -1 to draw the negative part. y: 1 on the last level, whose rim fades.

// x: the finest detail to draw, in metres. It meets the next level's at the rim, which leaves no seam. y: a gain.
vec2 oceanWakeDetail(vec2 local) {
  vec4 grain = oceanWakeGrain;
  vec4 written = oceanWakeOutput;
  float rim = smoothstep(0.6, 1.0, oceanWakeReach(local + grain.xy, grain.xy));
  return vec2(mix(grain.z, grain.w, rim), written.x * (1.0 - written.y * rim));
}

// The share that is drawn of a wave of so many radians in each unit of detail.
vec2 oceanWakeKept(vec2 steps) {
  return 1.0 - smoothstep(vec2(0.9), vec2(2.1), steps);
}
