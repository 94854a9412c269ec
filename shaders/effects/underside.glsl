// The surface from below: the whole sky in Snell's window, and outside it a mirror of the deep.

vec4 oceanUnderside(OceanSight sight, vec3 normal, float foam, vec4 above) {
  vec3 direction = -sight.toEye;
  if (oceanEffectView.y == 0.0 || oceanIsWet(oceanOnScreen(direction), direction) < 0.5) {
    return above;
  }
  float cosine = max(dot(direction, normal), 0.0);
  // The square of the cosine in air, which is negative past the critical angle.
  float inAir = 1.0 - 1.777 * (1.0 - cosine * cosine);
  float airCosine = sqrt(max(inAir, 0.0));
  vec3 ray = normalize(1.333 * direction + normal * (airCosine - 1.333 * cosine));
  vec3 sky = oceanSkyLight(vec3(ray.x, abs(ray.y), ray.z));
  float fromSun = 1.0 - dot(ray, oceanSunDirection.xyz);
  sky = 1.15 * sky + oceanSunColor.rgb * (oceanSunDirection.w * (12.0 * exp(-300.0 * fromSun) + 0.45 * exp(-22.0 * fromSun)));

  // Meshes in the air are looked up in line with the pixel, so they waver but are not squeezed as the sky is.
  vec3 bent = sight.place + vec3(normal.x, 0.0, normal.z) * (0.15 * length(sight.fromEye));
  vec4 scene = oceanSceneBehind(bent) * step(0.0, oceanToScene(bent).w);
  sky = scene.rgb + sky * (1.0 - scene.a);

  vec3 mirrored = reflect(direction, normal);
  vec3 deep = oceanGlow(normalize(vec3(mirrored.x, min(mirrored.y, 0.1), mirrored.z)), 1000.0, 0.0);
  // A steep ray may find the bed, which is looked up as if it were ten metres off.
  vec3 below = sight.place + mirrored * 10.0;
  vec4 toBed = oceanToSceneSmoothly(below);
  float range = 10.0 + clamp(toBed.w, -8.0, 200.0);
  vec4 bed = oceanSceneBehind(below) * step(below.y + toBed.y, oceanOrigin.z - 0.5);
  deep += (bed.rgb - deep * bed.a) * exp(-oceanBeamLoss() * (range + 4.0));
  // Ripples too fine for the normal soften the window's rim.
  vec3 color = mix(deep, sky, (1.0 - oceanFresnel(sqrt(max(inAir + 0.1, 0.0)))) * smoothstep(-0.1, 0.16, inAir));
  color = mix(color, 0.45 * oceanDaylightInWater(), 0.8 * foam);
  return vec4(oceanThroughWater(color, direction, length(sight.fromEye)), 1.0);
}
