// The options of the thermal view that is being drawn.

uniform vec4 oceanThermalWater; // x: temperature. y and z: how much warmer foam and wakes are.
uniform vec4 oceanThermalAir; // x: temperature. y: that of a clear zenith. z: cloud cover. w: extinction per kilometre.
uniform vec4 oceanThermalWindow; // x: the level. y: 2 over the span, negated for black-hot. z: how much the sun warms what faces it.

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
  vec4 water = oceanThermalWater;
  vec4 air = oceanThermalAir;
  return OceanThermalSettings(water.x, water.y, water.z, air.x, air.y, air.z, air.w);
}

OceanAir oceanViewsAir() {
  vec4 air = oceanThermalAir;
  return oceanAirOf(air.x, air.y, air.z, air.w);
}
