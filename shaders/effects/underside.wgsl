// The twin of underside.glsl. Edit that file, then run "npm run twins".
// The surface from below: the whole sky in Snell's window, and outside it a mirror of the deep.

fn oceanUnderside(sight: OceanSight, normal: vec3f, foam: f32, above: vec4f) -> vec4f {
  var direction: vec3f = -sight.toEye;
  if (uniforms.oceanEffectView.y == 0.0 || oceanIsWet(oceanOnScreen(direction), direction) < 0.5) {
    return above;
  }
  var cosine: f32 = oceanMax1(dot(direction, normal), 0.0);
  // The square of the cosine in air, which is negative past the critical angle.
  var inAir: f32 = 1.0 - 1.777 * (1.0 - cosine * cosine);
  var airCosine: f32 = sqrt(oceanMax1(inAir, 0.0));
  var ray: vec3f = normalize(1.333 * direction + normal * (airCosine - 1.333 * cosine));
  var sky: vec3f = oceanSkyLight(vec3f(ray.x, abs(ray.y), ray.z));
  var fromSun: f32 = 1.0 - dot(ray, uniforms.oceanSunDirection.xyz);
  sky = 1.15 * sky + uniforms.oceanSunColor.rgb * (uniforms.oceanSunDirection.w * (12.0 * exp(-300.0 * fromSun) + 0.45 * exp(-22.0 * fromSun)));

  // Meshes in the air are looked up in line with the pixel, so they waver but are not squeezed as the sky is.
  var bent: vec3f = sight.place + vec3f(normal.x, 0.0, normal.z) * (0.15 * length(sight.fromEye));
  var scene: vec4f = oceanSceneBehind(bent) * step(0.0, oceanToScene(bent).w);
  sky = scene.rgb + sky * (1.0 - scene.a);

  var mirrored: vec3f = reflect(direction, normal);
  var deep: vec3f = oceanGlow(normalize(vec3f(mirrored.x, oceanMin1(mirrored.y, 0.1), mirrored.z)), 1000.0, 0.0);
  // A steep ray may find the bed, which is looked up as if it were ten metres off.
  var below: vec3f = sight.place + mirrored * 10.0;
  var toBed: vec4f = oceanToSceneSmoothly(below);
  var range: f32 = 10.0 + oceanClamp1(toBed.w, -8.0, 200.0);
  var bed: vec4f = oceanSceneBehind(below) * step(below.y + toBed.y, uniforms.oceanOrigin.z - 0.5);
  deep += (bed.rgb - deep * bed.a) * exp(-oceanBeamLoss() * (range + 4.0));
  // Ripples too fine for the normal soften the window's rim.
  var color: vec3f = mix(deep, sky, (1.0 - oceanFresnel(sqrt(oceanMax1(inAir + 0.1, 0.0)))) * oceanSmoothstep1(-0.1, 0.16, inAir));
  color = mix(color, 0.45 * oceanDaylightInWater(), 0.8 * foam);
  return vec4f(oceanThroughWater(color, direction, length(sight.fromEye)), 1.0);
}
