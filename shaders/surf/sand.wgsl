// The twin of sand.glsl. Edit that file, then run "npm run twins".
// Sand under the ocean's sun and sky. The result is in gamma space.

struct OceanSand {
  rgb: vec3f,
}

// `land` holds the colour of what grows inland, and the height over the level at which it starts.
fn oceanSand(worldPosition: vec3f, worldNormal: vec3f, sandColor: vec3f, land: vec4f, wetness: f32, film: f32, waterDepth: f32, shadow: f32) -> OceanSand {
  var place: vec3f = oceanPosition(worldPosition).seaPosition;
  var onMap: vec2f = place.xz + uniforms.oceanOrigin.xy;
  var broad: vec4f = textureSample(oceanNoise, oceanNoiseSampler, onMap / 190.0) - 0.5;
  // The broad pattern bends the finer one, which hides its repeats.
  var middle: vec4f = textureSample(oceanNoise, oceanNoiseSampler, place.xz / 8.0 + 0.3 * broad.ab) - 0.5;
  var scrub: vec4f = textureSample(oceanNoise, oceanNoiseSampler, onMap / 71.0) - 0.5;
  var grain: vec4f = textureSample(oceanNoise, oceanNoiseSampler, place.xz * 0.75 + 0.12 * middle.ab) - 0.5;

  // Wind and feet roughen dry sand, and the swash smooths it.
  var rough: f32 = 1.0 - 0.93 * oceanSmoothstep1(0.1, 0.8, wetness);
  var bumps: vec2f = rough * (0.3 * middle.ba + 0.24 * grain.ba + 0.1 * broad.ba);
  var fertility: f32 = (place.y - uniforms.oceanOrigin.z) / land.w - 1.25 + 0.5 * scrub.g + 0.4 * broad.b + 0.15 * middle.g;
  var fringe: f32 = 0.05 + fwidth(fertility);
  var grown: f32 = oceanSmoothstep1(-fringe, fringe, fertility);
  bumps += grown * (1.1 * scrub.rg + 0.5 * broad.gb);
  var normal: vec3f = normalize(normalize(worldNormal) + vec3f(bumps.x, 0.0, bumps.y));
  var sand: vec3f = sandColor * (1.0 + 0.07 * broad.b + 0.03 * scrub.a + (0.45 + 0.55 * rough) * (0.05 * middle.g + 0.09 * grain.g));
  var plants: vec3f = land.rgb * (1.0 - 0.55 * scrub.r + 0.3 * middle.g + vec3f(0.5, 0.3, 0.25) * (broad.a + 0.6 * broad.g));
  var albedo: vec3f = pow(mix(sand, plants, grown), vec3f(2.2));
  // Water between the grains traps light, which darkens the sand and deepens its colour.
  albedo = mix(albedo, 0.52 * pow(albedo, vec3f(1.2)), wetness * (1.0 - 0.55 * oceanSmoothstep1(0.05, 0.9, waterDepth)));

  // Waves focus the sun into a moving net on a shallow bed.
  var drift: vec2f = 0.25 * sin(OCEAN_TURN * (0.5 * uniforms.oceanSurfTotals.w + 1.5 * middle.ab) + 3.0 * waterDepth);
  var net: f32 = textureSample(oceanNoise, oceanNoiseSampler, (place.xz + drift) / 16.0).r;
  var caustics: f32 = 1.0 + (1.6 * net * net * net - 0.4) * oceanSmoothstep1(0.03, 0.4, waterDepth) * exp(-0.45 * waterDepth) * (1.0 - uniforms.oceanWaterAttenuation.w);
  var lit: vec3f = albedo * (oceanAmbientLight() * (0.6 + 0.4 * normal.y) + uniforms.oceanSunColor.rgb * (shadow * caustics * oceanMax1(dot(normal, uniforms.oceanSunDirection.xyz), 0.0)));

  var toEye: vec3f = oceanToEye(place);
  var mirrored: vec3f = reflect(-toEye, normal);
  var shine: f32 = oceanMax1(film, 0.12 * wetness * (1.0 - oceanSmoothstep1(0.0, 0.03, waterDepth)));
  var fresnel: f32 = shine * oceanFresnel(oceanMax1(dot(normal, toEye), 0.05));
  var glint: f32 = 14.0 * pow(oceanMax1(dot(mirrored, uniforms.oceanSunDirection.xyz), 0.0), 260.0) * shadow * uniforms.oceanSunDirection.w;
  lit = mix(lit, oceanSkyLight(vec3f(mirrored.x, abs(mirrored.y), mirrored.z)) + uniforms.oceanSunColor.rgb * glint, fresnel);

  var fromEye: vec3f = place - uniforms.oceanEye.xyz;
  var bearing: vec2f = fromEye.xz * inverseSqrt(dot(fromEye.xz, fromEye.xz) + 1e-4);
  var haze: f32 = (1.0 - exp(-length(fromEye) * uniforms.oceanSunColor.w)) * (1.0 - uniforms.oceanEye.w) / (1.0 + abs(fromEye.y) * 0.001);
  return OceanSand(pow(mix(lit, oceanHorizonLight(bearing), haze), vec3f(1.0 / 2.2)));
}
