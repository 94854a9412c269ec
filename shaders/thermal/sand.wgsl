// The twin of sand.glsl. Edit that file, then run "npm run twins".
// A beach in the infrared: warm where it is dry, at the sea's temperature where it is wet, and a mirror under the draining film.

struct OceanThermalSand {
  temperature: f32,
}

fn oceanThermalSand(fromEye: vec4f, worldNormal: vec3f, wetness: f32, film: f32) -> OceanThermalSand {
  var air: OceanAir = oceanViewsAir();
  var place: vec3f = uniforms.oceanEye.xyz + fromEye.xyz;
  var broad: vec4f = textureSample(oceanNoise, oceanNoiseSampler, (place.xz + uniforms.oceanOrigin.xy) / 190.0) - 0.5;
  var fine: vec4f = textureSample(oceanNoise, oceanNoiseSampler, place.xz / 8.0 + 0.3 * broad.ab) - 0.5;
  var normal: vec3f = normalize(worldNormal);
  var dry: f32 = oceanSolidRadiance(air, fromEye.xyz, normalize(normal + 0.35 * vec3f(fine.b, 0.0, fine.a)), 1.3 + 0.4 * broad.b + 0.25 * broad.g, 0.0);
  var damp: f32 = mix(dry, oceanFoamRadiance(air, uniforms.oceanThermalWater.x), wetness);
  var radiance: f32 = mix(damp, oceanWaterEmission(air, uniforms.oceanThermalWater.x, normal, 0.002, oceanToEye(place)).x, film);
  return OceanThermalSand(oceanSeenTemperature(air, radiance, place));
}
