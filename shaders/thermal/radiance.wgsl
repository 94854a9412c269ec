// The twin of radiance.glsl. Edit that file, then run "npm run twins".
// The long-wave infrared, as one wavelength of 10 µm. Temperatures are in °C, and radiances in units of Planck's constant factor.

// Planck's second constant over the wavelength, in kelvins.
const OCEAN_PLANCK: f32 = 1438.8;
// Foam and spray are rough at every scale, so they emit like this in every direction.
const OCEAN_FOAM_EMISSIVITY: f32 = 0.99;

struct OceanAir {
  radiance: f32,
  zenithClearness: f32, // The share of what is beyond the air that shows, straight up.
  cloudRadiance: f32,
  cloudCover: f32,
  extinction: f32, // Per metre.
}

fn oceanRadiance(temperature: f32) -> f32 {
  return 1.0 / (exp(OCEAN_PLANCK / (temperature + 273.15)) - 1.0);
}

fn oceanApparentTemperature(radiance: f32) -> f32 {
  return OCEAN_PLANCK / log(1.0 + 1.0 / oceanMax1(radiance, 1e-9)) - 273.15;
}

// `skyTemperature` is that of a clear zenith, and `extinction` is per kilometre. The clouds' base is 12 K colder than the air.
fn oceanAirOf(airTemperature: f32, skyTemperature: f32, cloudCover: f32, extinction: f32) -> OceanAir {
  var radiance: f32 = oceanRadiance(airTemperature);
  return OceanAir(radiance, oceanMax1(1.0 - oceanRadiance(skyTemperature) / radiance, 1e-6), oceanRadiance(airTemperature - 12.0), cloudCover, 0.001 * extinction);
}

// A lower ray crosses more air, so the sky warms to the air's own temperature at the horizon. `up` is the sine of the elevation.
// The band's strongest lines are soon opaque, so its depth grows more slowly than the path. The power is by eye.
fn oceanSkyRadiance(air: OceanAir, up: f32) -> f32 {
  return mix(air.radiance, air.cloudCover * air.cloudRadiance, pow(air.zenithClearness, pow(oceanMax1(up, 0.001), -0.6)));
}

fn oceanFoamRadiance(air: OceanAir, temperature: f32) -> f32 {
  return mix(oceanSkyRadiance(air, 0.5), oceanRadiance(temperature), OCEAN_FOAM_EMISSIVITY);
}

// The temperature that a camera reads for a radiance at this place, through the air between.
fn oceanSeenTemperature(air: OceanAir, radiance: f32, seaPosition: vec3f) -> f32 {
  var range: f32 = length(seaPosition - uniforms.oceanEye.xyz) * (1.0 - uniforms.oceanEye.w);
  return oceanApparentTemperature(mix(air.radiance, radiance, exp(-air.extinction * range)));
}
