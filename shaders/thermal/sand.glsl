// A beach in the infrared: warm where it is dry, at the sea's temperature where it is wet, and a mirror under the draining film.

struct OceanThermalSand {
  float temperature;
};

OceanThermalSand oceanThermalSand(vec4 fromEye, vec3 worldNormal, float wetness, float film) {
  OceanAir air = oceanViewsAir();
  vec3 position = oceanEye + fromEye.xyz;
  vec4 broad = oceanSignedNoise((position.xz + oceanOrigin) / 190.0);
  vec4 fine = oceanSignedNoise(position.xz / 8.0 + 0.3 * broad.ab);
  vec3 normal = normalize(worldNormal);
  vec3 bumped = normalize(normal + 0.35 * vec3(fine.b, 0.0, fine.a));
  float dry = oceanSolidRadiance(air, fromEye.xyz, bumped, 1.3 + 0.4 * broad.b + 0.25 * broad.g, 0.0);
  float damp = mix(dry, oceanFoamRadiance(air, oceanWaterTemperature), wetness);
  float radiance = mix(damp, oceanWaterEmission(air, oceanWaterTemperature, normal, 0.002, oceanToEye(position)).x, film);
  return OceanThermalSand(oceanSeenTemperature(air, radiance, position));
}
