// The surface from below: the whole sky in Snell's window, and outside it total internal reflection of the deep.

// The triangle's own normal says which side is seen, whatever winding the material takes for its front.
bool oceanIsSeenFromBelow(OceanSight sight) {
  vec3 facet = cross(dFdx(sight.fromEye), dFdy(sight.fromEye));
  return oceanIsLensUnder || (oceanIsLensWet && facet.y * dot(facet, sight.toEye) < 0.0);
}

vec4 oceanWithUnderside(OceanSight sight, vec3 normal, float foam, vec4 above) {
  if (!oceanIsSeenFromBelow(sight)) {
    return above;
  }
  vec3 direction = -sight.toEye;
  float index = OCEAN_REFRACTIVE_INDEX;
  float cosine = max(dot(direction, normal), 0.0);
  // The square of the cosine in air, which is negative past the critical angle.
  float inAir = 1.0 - index * index * (1.0 - cosine * cosine);
  vec3 ray = normalize(index * direction + normal * (sqrt(max(inAir, 0.0)) - index * cosine));
  float fromSun = 1.0 - dot(ray, oceanSunDirection);
  vec3 sky = 1.15 * oceanSkyLight(ray) + oceanSunColor * (oceanSunBeam * (12.0 * exp(-300.0 * fromSun) + 0.45 * exp(-22.0 * fromSun)));

  // Meshes in the air are looked up in line with the pixel, so they waver but are not squeezed as the sky is.
  vec3 bent = sight.position + vec3(normal.x, 0.0, normal.z) * (0.15 * length(sight.fromEye));
  vec4 scene = oceanSceneBehind(bent) * step(0.0, oceanToScene(bent).w);
  sky = scene.rgb + sky * (1.0 - scene.a);

  vec3 reflected = reflect(direction, normal);
  vec3 deep = oceanInScattering(normalize(vec3(reflected.x, min(reflected.y, 0.1), reflected.z)), OCEAN_ENDLESS_WATER, 0.0);
  // A steep ray may find the bed, which is looked up as if it were ten metres off.
  vec3 below = sight.position + reflected * 10.0;
  vec4 toBed = oceanToSceneSmoothly(below);
  float range = 10.0 + clamp(toBed.w, -8.0, 200.0);
  vec4 bed = oceanSceneBehind(below) * step(below.y + toBed.y, oceanLevel - 0.5);
  deep += (bed.rgb - deep * bed.a) * exp(-oceanExtinction() * (range + 4.0));
  // Ripples too fine for the normal soften the window's rim.
  vec3 color = mix(deep, sky, (1.0 - oceanFresnel(sqrt(max(inAir + 0.1, 0.0)))) * smoothstep(-0.1, 0.16, inAir));
  color = mix(color, 0.45 * oceanDaylightInWater(), 0.8 * foam);
  return vec4(oceanThroughWater(color, direction, length(sight.fromEye)), 1.0);
}
