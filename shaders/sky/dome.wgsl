// The twin of dome.glsl. Edit that file, then run "npm run twins".
// Shows the built-in sky behind everything else.

struct OceanDome {
  rgb: vec3f,
}

fn oceanDome(fromEye: vec4f) -> OceanDome {
  var direction: vec3f = normalize(fromEye.xyz);
  var color: vec3f = oceanDaylight(direction);
  var angle: f32 = length(direction - uniforms.oceanSunDirection.xyz);
  var disc: f32 = 30.0 * (1.0 - oceanSmoothstep1(0.007, 0.011, angle)) + 1.2 * exp(-55.0 * angle);
  color += uniforms.oceanSunColor.rgb * (disc * uniforms.oceanSunDirection.w * step(0.0, direction.y));
  return OceanDome(pow(color, vec3f(1.0 / 2.2)));
}
