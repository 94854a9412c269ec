const float OCEAN_PI = 3.14159265;
const float OCEAN_TURN = 6.28318531;
const float OCEAN_GRAVITY = 9.80665;
// What stands for zero in a texture that may be kept in bytes.
const float OCEAN_BYTE_ZERO = 128.0 / 255.0;

float oceanSaturate(float value) {
  return clamp(value, 0.0, 1.0);
}

float oceanEase(float t) {
  return smoothstep(0.0, 1.0, t);
}

float oceanLargest(vec3 values) {
  return max(values.x, max(values.y, values.z));
}
