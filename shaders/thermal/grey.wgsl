// The twin of grey.glsl. Edit that file, then run "npm run twins".
// Maps a temperature to a grey, linearly near the view's level. The ends are compressed, as a camera's gain control does, to keep detail in sky and engines.

struct OceanThermalGrey {
  rgb: vec3f,
}

fn oceanThermalGrey(temperature: f32) -> OceanThermalGrey {
  var offset: f32 = (temperature - uniforms.oceanThermalWindow.x) * uniforms.oceanThermalWindow.y;
  return OceanThermalGrey(vec3f(0.5 + 0.5 * offset * inverseSqrt(1.0 + offset * offset)));
}
