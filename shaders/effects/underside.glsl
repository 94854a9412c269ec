// The surface from below: the whole sky in Snell's window, and outside it total internal reflection of the deep.

// Refraction squeezes the sky into a cone, which raises its radiance by the square of the index.
const float OCEAN_WINDOW_GAIN = OCEAN_REFRACTIVE_INDEX * OCEAN_REFRACTIVE_INDEX;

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
  vec3 sky = 1.25 * OCEAN_WINDOW_GAIN * oceanSkyLight(ray);
  sky += oceanSunColor * (oceanSunBeam * (40.0 * exp(-500.0 * fromSun) + 1.5 * exp(-9.0 * fromSun)));

  // Meshes in the air are looked up in line with the pixel, so they waver but are not squeezed as the sky is.
  vec3 bent = sight.position + vec3(normal.x, 0.0, normal.z) * (0.15 * length(sight.fromEye));
  vec4 scene = oceanSceneBehind(bent) * step(0.0, oceanToScene(bent).w);
  sky = 1.3 * scene.rgb + sky * (1.0 - scene.a);

  // The finest ripples would tear a near wall's image into single pixels.
  vec3 reflected = reflect(direction, oceanIsInland ? normalize(normal + vec3(0.0, 0.8, 0.0)) : normal);
  vec3 deep = oceanInScattering(normalize(vec3(reflected.x, min(reflected.y, 0.35), reflected.z)), OCEAN_ENDLESS_WATER, 0.0);
  // A steep ray may find the bed, which is looked up as if it were ten metres off. A pool's walls are nearer, so the ray is followed.
  float reach = oceanIsInland ? 1.0 : 10.0;
  for (int i = 0; i < 7 * int(oceanIsInland); i++) {
    vec3 place = sight.position + reflected * reach;
    vec4 toScene = oceanToScene(place);
    // What stands in the air behind a place says nothing of how far the ray has to go.
    reach = clamp(reach + (place.y + toScene.y > oceanLevel ? 0.5 + 0.6 * reach : 0.7 * toScene.w), 0.02, 40.0);
  }
  vec3 below = sight.position + reflected * reach;
  vec4 toBed = oceanToSceneSmoothly(below);
  float bedRange = reach + clamp(toBed.w, -0.8 * reach, 200.0);
  float bedDepth = oceanLevel - below.y - toBed.y;
  vec4 bed = oceanSceneBehind(below) * step(oceanIsInland ? -0.05 : 0.5, bedDepth);
  if (oceanIsInland) {
    // Past the picture's edge the last row would be drawn out into bars, so there the middle of that row stands for all.
    vec2 uv = oceanScreenUv(below - oceanEye);
    float isOff = smoothstep(0.42, 0.495, abs(uv.y - 0.5));
    bed = mix(bed, textureLod(oceanSceneColor, vec2(0.5, uv.y), 0.0), isOff);
    toBed = mix(toBed, vec4(reflected * ((1.5 + below.y - oceanLevel) / max(-reflected.y, 0.1)), 0.0), isOff);
    bedDepth = mix(bedDepth, 1.5, isOff);
    bedRange = mix(bedRange, 1.5 / max(-reflected.y, 0.1), isOff);
    bed = vec4((bed.rgb + 0.6 * deep * bed.a) * oceanCausticGain(below + toBed.xyz, max(bedDepth, 0.0), bed.rgb), bed.a);
  }
  deep += (bed.rgb - deep * bed.a) * exp(-oceanExtinction() * (bedRange + (oceanIsInland ? 0.5 : 4.0)));
  // A ray that is mirrored at a shallow angle meets the surface again, and may leave by another wave's window.
  float again = smoothstep(-0.3, 0.2, reflected.y) * oceanSaturate(0.5 + 3.0 * direction.y);
  deep = oceanIsInland ? deep : mix(deep * (0.75 + 0.5 * again), 0.4 * oceanDaylightInWater(), 0.45 * again * again * again);

  // Little crosses at the window's rim, where the sky is squeezed to nothing. Red's rim is the widest.
  float range = length(sight.fromEye);
  vec3 inside = oceanSaturate(inAir + min(0.003 * range, 0.1) + 0.02) - vec3(0.0, 0.01, 0.02);
  vec3 open = 1.0 - exp(-5.0 * max(inside, 0.0));
  // Ripples too fine for the normal let a little through outside it.
  vec3 color = mix(deep, sky, 0.95 * open + 0.06 * exp(5.0 * min(inAir, 0.0)));
  color = mix(color, 0.6 * oceanDaylightInWater(), 0.8 * foam);
  color = oceanThroughWater(color, direction, range);
  // Light that is too bright for a lens spills into its other colours, so the window is white where the water would leave it cyan.
  color.r += 0.55 * color.g * smoothstep(0.3, 1.4, color.g);
  return vec4(oceanFittedWhite(color), 1.0);
}
