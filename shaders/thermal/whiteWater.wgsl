// The twin of whiteWater.glsl. Edit that file, then run "npm run twins".
// Spray, breakers' lips and bow waves emit as foam does.

struct OceanThermalWhiteWater {
  temperature: f32,
}

fn oceanThermalWhiteWater(fromEye: vec4f) -> OceanThermalWhiteWater {
  var air: OceanAir = oceanViewsAir();
  return OceanThermalWhiteWater(oceanSeenTemperature(air, oceanFoamRadiance(air, uniforms.oceanThermalWater.x + uniforms.oceanThermalWater.y), uniforms.oceanEye.xyz + fromEye.xyz));
}
