// Spray, breakers' lips and bow waves emit as foam does.

struct OceanThermalWhiteWater {
  float temperature;
};

OceanThermalWhiteWater oceanThermalWhiteWater(vec4 fromEye) {
  OceanAir air = oceanViewsAir();
  float radiance = oceanFoamRadiance(air, oceanWaterTemperature + oceanFoamWarmth);
  return OceanThermalWhiteWater(oceanSeenTemperature(air, radiance, oceanEye + fromEye.xyz));
}
