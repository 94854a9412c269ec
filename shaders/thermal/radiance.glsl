// The long-wave infrared, as one wavelength of 10 µm. Temperatures are in °C, and radiances in units of Planck's constant factor.

// Planck's second constant over the wavelength, in kelvins.
const float OCEAN_PLANCK = 1438.8;
// Foam and spray are rough at every scale, so they emit like this in every direction.
const float OCEAN_FOAM_EMISSIVITY = 0.99;

struct OceanAir {
  float radiance;
  float zenithClearness; // The share of what is beyond the air that shows, straight up.
  float cloudRadiance;
  float cloudCover;
  float extinction; // Per metre.
};

float oceanRadiance(float temperature) {
  return 1.0 / (exp(OCEAN_PLANCK / (temperature + 273.15)) - 1.0);
}

float oceanApparentTemperature(float radiance) {
  return OCEAN_PLANCK / log(1.0 + 1.0 / max(radiance, 1e-9)) - 273.15;
}

// `skyTemperature` is that of a clear zenith, and `extinction` is per kilometre. The clouds' base is 12 K colder than the air.
OceanAir oceanAirOf(float airTemperature, float skyTemperature, float cloudCover, float extinction) {
  float radiance = oceanRadiance(airTemperature);
  float clearness = max(1.0 - oceanRadiance(skyTemperature) / radiance, 1e-6);
  return OceanAir(radiance, clearness, oceanRadiance(airTemperature - 12.0), cloudCover, 0.001 * extinction);
}

// A lower ray crosses more air, so the sky warms to the air's own temperature at the horizon. `up` is the sine of the elevation.
// The band's strongest lines are soon opaque, so its depth grows more slowly than the path. The power is by eye.
float oceanSkyRadiance(OceanAir air, float up) {
  return mix(air.radiance, air.cloudCover * air.cloudRadiance, pow(air.zenithClearness, pow(max(up, 0.001), -0.6)));
}

float oceanFoamRadiance(OceanAir air, float temperature) {
  return mix(oceanSkyRadiance(air, 0.5), oceanRadiance(temperature), OCEAN_FOAM_EMISSIVITY);
}

// The temperature that a camera reads for a radiance at this position, through the air between.
float oceanSeenTemperature(OceanAir air, float radiance, vec3 seaPosition) {
  float range = oceanIsOrthographic ? 0.0 : length(seaPosition - oceanEye);
  return oceanApparentTemperature(mix(air.radiance, radiance, exp(-air.extinction * range)));
}
