// What the shaders that fill the wake maps share.

// xy: the lean. z: metres in a texel, negated to draw the negative part. w: metres in one of the next level, or 0 on the last, whose rim fades.
uniform vec4 oceanWakeGrain;

// x: the finest detail to draw, in metres. It meets the next level's at the rim, which leaves no seam. y: a gain.
vec2 oceanWakeDetail(vec2 local) {
  vec4 grain = oceanWakeGrain;
  float texel = abs(grain.z);
  float rim = smoothstep(0.6, 1.0, oceanWakeReach(local + grain.xy, grain.xy));
  return vec2(mix(texel, max(grain.w, texel), rim), sign(grain.z) * (1.0 - step(grain.w, 0.0) * rim));
}

// The share that is drawn of a wave of so many radians in each unit of detail.
vec2 oceanWakeKept(vec2 steps) {
  return 1.0 - smoothstep(vec2(0.9), vec2(2.1), steps);
}
