// A beach in the infrared: warm where it is dry, at the sea's temperature where it is wet, and a mirror under the draining film.

struct OceanThermalSand {
  float temperature;
};

OceanThermalSand oceanThermalSand(vec4 fromEye, vec3 worldNormal, float wetness, float film) {
  OceanAir air = oceanViewsAir();
  vec3 place = oceanEye.xyz + fromEye.xyz;
  vec4 broad = texture(oceanNoise, (place.xz + oceanOrigin.xy) / 190.0) - 0.5;
  vec4 fine = texture(oceanNoise, place.xz / 8.0 + 0.3 * broad.ab) - 0.5;
  vec3 normal = normalize(worldNormal);
  float dry = oceanSolidRadiance(air, fromEye.xyz, normalize(normal + 0.35 * vec3(fine.b, 0.0, fine.a)), 1.3 + 0.4 * broad.b + 0.25 * broad.g, 0.0);
  float damp = mix(dry, oceanFoamRadiance(air, oceanThermalWater.x), wetness);
  float radiance = mix(damp, oceanWaterEmission(air, oceanThermalWater.x, normal, 0.002, oceanToEye(place)).x, film);
  return OceanThermalSand(oceanSeenTemperature(air, radiance, place));
}
