// The options of the thermal view that is being drawn. Temperatures are in °C.

uniform float oceanWaterTemperature;
uniform float oceanFoamWarmth;
uniform float oceanWakeWarmth;
uniform float oceanAirTemperature;
uniform float oceanSkyTemperature; // Of a clear zenith.
uniform float oceanAirExtinction; // Per kilometre.

struct OceanThermalSettings {
  float waterTemperature;
  float foamWarmth;
  float wakeWarmth;
  float airTemperature;
  float skyTemperature;
  float cloudCover;
  float extinction;
};

OceanThermalSettings oceanThermalSettings() {
  return OceanThermalSettings(
    oceanWaterTemperature, oceanFoamWarmth, oceanWakeWarmth, oceanAirTemperature, oceanSkyTemperature, oceanCloudCover, oceanAirExtinction
  );
}

OceanAir oceanViewsAir() {
  return oceanAirOf(oceanAirTemperature, oceanSkyTemperature, oceanCloudCover, oceanAirExtinction);
}
