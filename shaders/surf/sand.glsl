// Sand under the ocean's sun and sky. The result is in gamma space.

struct OceanSand {
  vec3 rgb;
};

// `land` holds the colour of what grows inland, and the height over the level at which it starts.
OceanSand oceanSand(vec3 worldPosition, vec3 worldNormal, vec3 sandColor, vec4 land, float wetness, float film, float waterDepth, float shadow) {
  vec3 place = oceanPosition(worldPosition).seaPosition;
  vec2 onMap = place.xz + oceanOrigin.xy;
  vec4 broad = texture(oceanNoise, onMap / 190.0) - 0.5;
  // The broad pattern bends the finer one, which hides its repeats.
  vec4 middle = texture(oceanNoise, place.xz / 8.0 + 0.3 * broad.ab) - 0.5;
  vec4 scrub = texture(oceanNoise, onMap / 71.0) - 0.5;
  vec4 grain = texture(oceanNoise, place.xz * 0.75 + 0.12 * middle.ab) - 0.5;

  // Wind and feet roughen dry sand, and the swash smooths it.
  float rough = 1.0 - 0.93 * smoothstep(0.1, 0.8, wetness);
  vec2 bumps = rough * (0.3 * middle.ba + 0.24 * grain.ba + 0.1 * broad.ba);
  float fertility = (place.y - oceanOrigin.z) / land.w - 1.25 + 0.5 * scrub.g + 0.4 * broad.b + 0.15 * middle.g;
  float fringe = 0.05 + fwidth(fertility);
  float grown = smoothstep(-fringe, fringe, fertility);
  bumps += grown * (1.1 * scrub.rg + 0.5 * broad.gb);
  vec3 normal = normalize(normalize(worldNormal) + vec3(bumps.x, 0.0, bumps.y));
  vec3 sand = sandColor * (1.0 + 0.07 * broad.b + 0.03 * scrub.a + (0.45 + 0.55 * rough) * (0.05 * middle.g + 0.09 * grain.g));
  vec3 plants = land.rgb * (1.0 - 0.55 * scrub.r + 0.3 * middle.g + vec3(0.5, 0.3, 0.25) * (broad.a + 0.6 * broad.g));
  vec3 albedo = pow(mix(sand, plants, grown), vec3(2.2));
  // Water between the grains traps light, which darkens the sand and deepens its colour.
  albedo = mix(albedo, 0.52 * pow(albedo, vec3(1.2)), wetness * (1.0 - 0.55 * smoothstep(0.05, 0.9, waterDepth)));

  // Waves focus the sun into a moving net on a shallow bed.
  vec2 drift = 0.25 * sin(OCEAN_TURN * (0.5 * oceanSurfTotals.w + 1.5 * middle.ab) + 3.0 * waterDepth);
  float net = texture(oceanNoise, (place.xz + drift) / 16.0).r;
  float caustics = 1.0 + (1.6 * net * net * net - 0.4) * smoothstep(0.03, 0.4, waterDepth) * exp(-0.45 * waterDepth) * (1.0 - oceanWaterAttenuation.w);
  vec3 lit = albedo * (oceanAmbientLight() * (0.6 + 0.4 * normal.y) + oceanSunColor.rgb * (shadow * caustics * max(dot(normal, oceanSunDirection.xyz), 0.0)));

  vec3 toEye = oceanToEye(place);
  vec3 mirrored = reflect(-toEye, normal);
  float shine = max(film, 0.12 * wetness * (1.0 - smoothstep(0.0, 0.03, waterDepth)));
  float fresnel = shine * oceanFresnel(max(dot(normal, toEye), 0.05));
  float glint = 14.0 * pow(max(dot(mirrored, oceanSunDirection.xyz), 0.0), 260.0) * shadow * oceanSunDirection.w;
  lit = mix(lit, oceanSkyLight(vec3(mirrored.x, abs(mirrored.y), mirrored.z)) + oceanSunColor.rgb * glint, fresnel);

  vec3 fromEye = place - oceanEye.xyz;
  vec2 bearing = fromEye.xz * inversesqrt(dot(fromEye.xz, fromEye.xz) + 1e-4);
  float haze = (1.0 - exp(-length(fromEye) * oceanSunColor.w)) * (1.0 - oceanEye.w) / (1.0 + abs(fromEye.y) * 0.001);
  return OceanSand(pow(mix(lit, oceanHorizonLight(bearing), haze), vec3(1.0 / 2.2)));
}
