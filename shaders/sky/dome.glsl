// Shows the built-in sky behind everything else.

struct OceanDome {
  vec3 rgb;
};

OceanDome oceanDome(vec4 fromEye) {
  vec3 direction = normalize(fromEye.xyz);
  vec3 color = oceanDaylight(direction);
  float angle = length(direction - oceanSunDirection.xyz);
  float disc = 30.0 * (1.0 - smoothstep(0.007, 0.011, angle)) + 1.2 * exp(-55.0 * angle);
  color += oceanSunColor.rgb * (disc * oceanSunDirection.w * step(0.0, direction.y));
  return OceanDome(pow(color, vec3(1.0 / 2.2)));
}
