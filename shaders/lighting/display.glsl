// From radiance to what Babylon's fog and image processing take.

// True where tone mapping or a post-process follows, which can use light that is brighter than white.
uniform bool oceanIsHighRange;
uniform float oceanScreenWhite; // What the scene's exposure makes white.

const float OCEAN_GAMMA = 2.2;
const float OCEAN_WHITE_KNEE = 0.75;
// A plain screen clips each channel, which would bleach the light's colour and turn a glitter path into a white sheet.
const float OCEAN_BRIGHTEST_PLAIN_HIGHLIGHT = 4.8;
// Keeps one spark from overflowing a half float, or from flashing in a bloom.
const float OCEAN_BRIGHTEST_HIGHLIGHT = 60.0;
// By eye: the resolved waves mask more of the glitter than the BRDF knows of.
const float OCEAN_HIGHLIGHT_GAIN = 0.77;

// Reinhard's (2002) curve on the largest channel, which keeps the hue. Where the range allows, it gives back what it took
// from the highlights that are well past white, so the picture is the same until something uses them.
vec3 oceanFittedHighlight(vec3 radiance) {
  vec3 gained = OCEAN_HIGHLIGHT_GAIN * radiance;
  float peak = oceanLargest(gained);
  float excess = oceanIsHighRange ? max(peak - 0.5 * OCEAN_BRIGHTEST_PLAIN_HIGHLIGHT, 0.0) : 0.0;
  float restored = excess / (1.0 + excess / OCEAN_BRIGHTEST_HIGHLIGHT);
  return gained * (1.0 / (1.0 + peak / OCEAN_BRIGHTEST_PLAIN_HIGHLIGHT) + restored / (peak + 1e-6));
}

// White water in full sun is brighter than a plain screen, where it would lose all its relief. This bends it towards white instead.
vec3 oceanFittedWhite(vec3 radiance) {
  float knee = OCEAN_WHITE_KNEE * oceanScreenWhite;
  float room = oceanScreenWhite - knee;
  vec3 over = oceanIsHighRange ? vec3(0.0) : max(radiance - knee, 0.0) / room;
  return radiance + room * over * (inversesqrt(1.0 + over * over) - 1.0);
}

// Babylon undoes this exactly, so nothing above white is lost.
vec3 oceanToGamma(vec3 linear) {
  return pow(max(linear, 1e-9), vec3(1.0 / OCEAN_GAMMA));
}

vec3 oceanToLinear(vec3 gamma) {
  return pow(max(gamma, 1e-9), vec3(OCEAN_GAMMA));
}

// The last step for anything in the air.
vec3 oceanSeenThroughAir(vec3 color, OceanSight sight) {
  return oceanToGamma(oceanHazed(color, sight.fromEye, oceanHazeShare(sight.fromEye)));
}
