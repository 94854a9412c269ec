// The twin of settings.glsl. Edit that file, then run "npm run twins".
// The options of the thermal view that is being drawn.

uniform oceanThermalWater: vec4f; // x: temperature. y and z: how much warmer foam and wakes are.
uniform oceanThermalAir: vec4f; // x: temperature. y: that of a clear zenith. z: cloud cover. w: extinction per kilometre.
uniform oceanThermalWindow: vec4f; // x: the level. y: 2 over the span, negated for black-hot. z: how much the sun warms what faces it.

struct OceanThermalSettings {
  waterTemperature: f32,
  foamWarmth: f32,
  wakeWarmth: f32,
  airTemperature: f32,
  skyTemperature: f32,
  cloudCover: f32,
  extinction: f32,
}

fn oceanThermalSettings() -> OceanThermalSettings {
  var water: vec4f = uniforms.oceanThermalWater;
  var air: vec4f = uniforms.oceanThermalAir;
  return OceanThermalSettings(water.x, water.y, water.z, air.x, air.y, air.z, air.w);
}

fn oceanViewsAir() -> OceanAir {
  var air: vec4f = uniforms.oceanThermalAir;
  return oceanAirOf(air.x, air.y, air.z, air.w);
}
