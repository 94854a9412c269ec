// Spray, breakers' lips and bow waves emit as foam does.

struct OceanThermalWhiteWater {
  float temperature;
};

OceanThermalWhiteWater oceanThermalWhiteWater(vec4 fromEye) {
  OceanAir air = oceanViewsAir();
  return OceanThermalWhiteWater(oceanSeenTemperature(air, oceanFoamRadiance(air, oceanThermalWater.x + oceanThermalWater.y), oceanEye.xyz + fromEye.xyz));
}
