// Maps a temperature to a grey, linearly near the view's level. The ends are compressed, as a camera's gain control does,
// to keep detail in sky and engines.

uniform float oceanThermalLevel;
uniform float oceanThermalGain; // 2 over the span, negated for black-hot.

struct OceanThermalGrey {
  vec3 rgb;
};

OceanThermalGrey oceanThermalGrey(float temperature) {
  float offset = (temperature - oceanThermalLevel) * oceanThermalGain;
  return OceanThermalGrey(vec3(0.5 + 0.5 * offset * inversesqrt(1.0 + offset * offset)));
}
