// The wakes' part of a pixel.

// The churn is read inside a branch, but is next to nothing at that branch's edge.
#define DISABLE_UNIFORMITY_ANALYSIS

uniform sampler2D oceanWakeSlopes; // The wave map, or its copy in bytes.
uniform sampler2D oceanWakeWash;

OceanLocal oceanWakesPixel(OceanLocal water, vec2 rest, float footprint) {
  vec3 place = oceanWakePlace(rest);
  vec4 waves = vec4(0.0);
  vec4 wash = vec4(0.0);
  if (place.z < 3.5) {
    waves = (textureLod(oceanWakeSlopes, place.xy, 0.0) - OCEAN_WAKE_LEVEL_WATER) * (1.0 / OCEAN_WAKE_SCALE);
    wash = textureLod(oceanWakeWash, place.xy, 0.0);
  }

  // Churned water is a fixed pattern of normals under a sun that circles fast. Turning the normals instead comes to
  // the same, and lets the pattern add to the sea's own. Its tile divides the step of sea space's origin.
  vec2 churnPlace = rest / 32.0;
  vec4 noise = vec4(0.0);
  if (wash.a > 0.05) {
    noise = texture(oceanNoise, churnPlace, -1.0) - 0.5;
  }
  vec2 pattern = noise.ba;
  vec2 turn = oceanWakeReading.zw;
  vec2 churn = wash.a * (pattern * turn.x + vec2(pattern.y, -pattern.x) * turn.y);

  OceanLocal local = water;
  float depth = clamp(water.thickness / 2.0, 0.0, 1.0);
  local.slope += waves.yz * (depth * depth) + 0.45 * churn;
  local.slopeVariance += waves.w + 0.02 * wash.a * wash.a;
  local.foam = max(water.foam, wash.r * (1.0 + 0.25 * churn.x + 0.3 * noise.r));
  local.foamShade = max(water.foamShade, wash.a * clamp(0.22 - 0.5 * noise.g - 0.35 * churn.y, 0.0, 0.6));
  local.aeration = max(water.aeration, wash.g);
  local.rippleGain *= 1.0 - 0.75 * wash.b;
  local.bandGains.x *= 1.0 - 0.55 * wash.b;
  return local;
}
