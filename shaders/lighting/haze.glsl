// Aerial perspective: the air between the eye and a point shows the sky's colour at the horizon.

uniform float oceanHazeExtinction; // Per metre.

// Haze lies low, and an eye above it looks through less.
const float OCEAN_HAZE_HEIGHT = 1000.0;
const vec3 OCEAN_CLEAN_AIR = vec3(0.3, 0.52, 0.95);
// Less is not worth a read of the sky.
const float OCEAN_FAINTEST_HAZE;

// The share of a point's own light that the air replaces. A rational curve stands for 1 - exp(-τ).
float oceanHazeShare(vec3 fromEye) {
  float opticalDepth = length(fromEye) * oceanHazeExtinction / (1.0 + abs(fromEye.y) / OCEAN_HAZE_HEIGHT);
  return 1.0 - 1.0 / (1.0 + opticalDepth * (1.0 + opticalDepth));
}

vec3 oceanHazed(vec3 color, vec3 fromEye, float share) {
  if (share <= OCEAN_FAINTEST_HAZE) {
    return color;
  }
  vec3 horizon = oceanSkyColor(oceanStoredHorizon(normalize(fromEye.xz + 1e-5)));
  // A line of sight that comes down from above the haze is mostly through clean air, which is blue.
  horizon *= mix(vec3(1.0), OCEAN_CLEAN_AIR, oceanSaturate(-fromEye.y * min(0.00025, 5.0 * inversesqrt(dot(fromEye, fromEye)))));
  return mix(color, horizon, (share - OCEAN_FAINTEST_HAZE) / (1.0 - OCEAN_FAINTEST_HAZE));
}
