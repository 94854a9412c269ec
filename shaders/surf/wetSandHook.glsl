// x: wetness. y: the film of water that is still draining. z: the depth of water. A surf zone replaces this.
vec3 oceanSandWater(vec2 rest, float overLevel) {
  return vec3(1.0 - smoothstep(0.0, 0.02 + 2.0 * oceanOrigin.w, overLevel), 0.0, max(-overLevel, 0.0));
}
