// Sand under the ocean's sun and sky. The result is in gamma space, and the gains are by eye.

// True in a picture that gets its caustics later.
uniform bool oceanDefersCaustics;

struct OceanSand {
  vec3 rgb;
};

// `land` holds the colour of what grows inland, and the height over the level at which it starts.
OceanSand oceanSand(
  vec3 seaPosition, vec3 worldNormal, vec3 sandColor, vec4 land, float wetness, float film, float waterDepth, float shadow
) {
  OceanSight sight = oceanSightUnder(oceanSun(), seaPosition);
  OceanLight sun = sight.sun;
  vec2 onMap = seaPosition.xz + oceanOrigin;
  vec4 broad = oceanSignedNoise(onMap / 190.0);
  // The broad pattern bends the finer one, which hides its repeats.
  vec4 middle = oceanSignedNoise(seaPosition.xz / 8.0 + 0.3 * broad.ab);
  vec4 scrub = oceanSignedNoise(onMap / 71.0);
  vec4 grain = oceanSignedNoise(seaPosition.xz * 0.75 + 0.12 * middle.ab);

  // Wind and feet roughen dry sand, and the swash smooths it.
  float rough = 1.0 - 0.93 * smoothstep(0.1, 0.8, wetness);
  vec2 bumps = rough * (0.3 * middle.ba + 0.24 * grain.ba + 0.1 * broad.ba);
  float fertility = (seaPosition.y - oceanLevel) / land.w - 1.25 + 0.5 * scrub.g + 0.4 * broad.b + 0.15 * middle.g;
  float fringe = 0.05 + fwidth(fertility);
  float grown = smoothstep(-fringe, fringe, fertility);
  bumps += grown * (1.1 * scrub.rg + 0.5 * broad.gb);
  vec3 normal = normalize(normalize(worldNormal) + vec3(bumps.x, 0.0, bumps.y));
  vec3 sand = sandColor * (1.0 + 0.07 * broad.b + 0.03 * scrub.a + (0.45 + 0.55 * rough) * (0.05 * middle.g + 0.09 * grain.g));
  vec3 plants = land.rgb * (1.0 - 0.55 * scrub.r + 0.3 * middle.g + vec3(0.5, 0.3, 0.25) * (broad.a + 0.6 * broad.g));
  vec3 albedo = oceanToLinear(mix(sand, plants, grown));
  albedo = oceanWetAlbedo(albedo, wetness, waterDepth);

  float caustics = oceanShallowCaustics(seaPosition.xz, oceanDefersCaustics ? 0.0 : waterDepth, length(sight.fromEye), oceanSurfClock);
  float sunlit = shadow * mix(1.0, caustics, sun.beam) * max(dot(normal, sun.direction), 0.0);
  vec3 lit = albedo * (sight.ambient * (0.6 + 0.4 * normal.y) + sun.color * sunlit);

  // A film of water is smoother than the sand under it.
  normal = normalize(mix(normal, normalize(worldNormal), 0.3 * film));
  vec3 ray = reflect(-sight.toEye, normal);
  float shine = max(1.6 * film, 0.2 * wetness * (1.0 - smoothstep(0.0, 0.03, waterDepth)));
  float fresnel = min(shine * (0.02 + oceanFresnel(max(dot(normal, sight.toEye), 0.05))), 1.0);
  float glint = 14.0 * pow(max(dot(ray, sun.direction), 0.0), 260.0) * shadow * sun.beam;
  return OceanSand(oceanSeenThroughAir(mix(lit, mix(oceanSkyLight(ray), oceanMirroredSky(ray), film) + sun.color * glint, fresnel), sight));
}
