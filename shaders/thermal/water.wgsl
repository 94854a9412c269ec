// The twin of water.glsl. Edit that file, then run "npm run twins".
// The temperature that a thermal camera reads on the sea.

struct OceanThermal {
  temperature: f32,
  emissivity: f32,
}

fn oceanThermal(rest: vec2f, seaPosition: vec3f, normal: vec3f, slopeVariance: f32, foam: f32, waterTemperature: f32, foamWarmth: f32, wakeWarmth: f32, airTemperature: f32, skyTemperature: f32, cloudCover: f32, extinction: f32) -> OceanThermal {
  var air: OceanAir = oceanAirOf(airTemperature, skyTemperature, cloudCover, extinction);
  var temperature: f32 = waterTemperature + wakeWarmth * oceanStirring(rest);
  // An input that is left open is zero, which stands for level water.
  var water: vec2f = oceanWaterEmission(air, temperature, normalize(normal + vec3f(0.0, 1e-6, 0.0)), slopeVariance, oceanToEye(seaPosition));
  var surface: vec2f = mix(water, vec2f(oceanFoamRadiance(air, temperature + foamWarmth), OCEAN_FOAM_EMISSIVITY), foam);
  return OceanThermal(oceanSeenTemperature(air, surface.x, seaPosition), surface.y);
}
