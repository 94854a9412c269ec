// Shows the built-in sky behind everything else.

struct OceanDome {
  vec3 rgb;
};

OceanDome oceanDome(vec4 fromEye) {
  vec3 direction = normalize(fromEye.xyz);
  float angle = length(direction - oceanSunDirection);
  float disc = 30.0 * (1.0 - smoothstep(0.007, 0.011, angle)) + 1.2 * exp(-55.0 * angle);
  return OceanDome(oceanToGamma(oceanDaylight(direction) + oceanSunColor * (disc * oceanSunBeam * step(0.0, direction.y))));
}
