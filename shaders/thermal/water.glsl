// The temperature that a thermal camera reads on the sea.

struct OceanThermal {
  float temperature;
  float emissivity;
};

OceanThermal oceanThermal(
  vec2 rest, vec3 seaPosition, vec3 normal, float slopeVariance, float foam, float waterTemperature, float foamWarmth, float wakeWarmth,
  float airTemperature, float skyTemperature, float cloudCover, float extinction
) {
  OceanAir air = oceanAirOf(airTemperature, skyTemperature, cloudCover, extinction);
  float temperature = waterTemperature + wakeWarmth * oceanStirring(rest);
  // An input that is left open is zero, which stands for level water.
  vec2 water = oceanWaterEmission(air, temperature, normalize(normal + vec3(0.0, 1e-6, 0.0)), slopeVariance, oceanToEye(seaPosition));
  vec2 surface = mix(water, vec2(oceanFoamRadiance(air, temperature + foamWarmth), OCEAN_FOAM_EMISSIVITY), foam);
  return OceanThermal(oceanSeenTemperature(air, surface.x, seaPosition), surface.y);
}
