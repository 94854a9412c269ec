// Caustics on all that is under water.

uniform vec2 oceanCausticDrift; // Of two layers, in repeats.
uniform float oceanCausticStrength;

// Towards the sun, after refraction.
vec3 oceanSunInWater() {
  vec2 across = oceanSunDirection.xz / OCEAN_REFRACTIVE_INDEX;
  return vec3(across.x, sqrt(1.0 - dot(across, across)), across.y);
}

// Where the sunlight at a position came through the surface.
vec2 oceanSunEntry(vec3 position) {
  vec3 toSun = oceanSunInWater();
  return position.xz + toSun.xz * ((oceanLevel - position.y) / toSun.y);
}

// Eight wavelets from 0.4 to 1.1 m long: their turns in 64 m, which is a step of sea space's origin, and in a repeat of the drift.
const vec4 OCEAN_LENS_X = vec4(58.0, -41.0, 9.0, 71.0);
const vec4 OCEAN_LENS_Z = vec4(11.0, 53.0, -79.0, 56.0);
const vec4 OCEAN_FINE_LENS_X = vec4(-99.0, 103.0, -38.0, -151.0);
const vec4 OCEAN_FINE_LENS_Z = vec4(23.0, -62.0, -131.0, -67.0);
const vec4 OCEAN_LENS_TURNS = vec4(31.0, 34.0, 36.0, 39.0);

// The light that those focus on a bed, less 1. The ray that lands at a place is found by iteration, and the light is 1 over the
// Jacobian of that map. `power` is each one's curvature, times a quarter of the depth.
float oceanFocusedNet(vec2 entry, float power, float blur) {
  vec4 sizes = power / (OCEAN_LENS_X * OCEAN_LENS_X + OCEAN_LENS_Z * OCEAN_LENS_Z);
  vec4 fineSizes = 0.85 * power / (OCEAN_FINE_LENS_X * OCEAN_FINE_LENS_X + OCEAN_FINE_LENS_Z * OCEAN_FINE_LENS_Z);
  vec2 landing = entry * (OCEAN_PI / 32.0);
  vec2 from = landing;
  vec4 phases = vec4(0.0);
  vec4 finePhases = vec4(0.0);
  for (int i = 0; i < 7; i++) {
    phases = OCEAN_LENS_X * from.x + OCEAN_LENS_Z * from.y + 2.0 * OCEAN_PI * OCEAN_LENS_TURNS * oceanCausticDrift.x;
    finePhases = OCEAN_FINE_LENS_X * from.x + OCEAN_FINE_LENS_Z * from.y + 4.0 * OCEAN_PI * OCEAN_LENS_TURNS * oceanCausticDrift.y;
    vec4 bends = sizes * sin(phases);
    vec4 fineBends = fineSizes * sin(finePhases);
    vec2 bend = vec2(dot(bends, OCEAN_LENS_X), dot(bends, OCEAN_LENS_Z));
    bend += vec2(dot(fineBends, OCEAN_FINE_LENS_X), dot(fineBends, OCEAN_FINE_LENS_Z));
    from += 0.75 * (landing - from - bend);
  }
  vec4 curves = sizes * cos(phases);
  vec4 fineCurves = fineSizes * cos(finePhases);
  float xx = dot(curves, OCEAN_LENS_X * OCEAN_LENS_X) + dot(fineCurves, OCEAN_FINE_LENS_X * OCEAN_FINE_LENS_X);
  float zz = dot(curves, OCEAN_LENS_Z * OCEAN_LENS_Z) + dot(fineCurves, OCEAN_FINE_LENS_Z * OCEAN_FINE_LENS_Z);
  float xz = dot(curves, OCEAN_LENS_X * OCEAN_LENS_Z) + dot(fineCurves, OCEAN_FINE_LENS_X * OCEAN_FINE_LENS_Z);
  float jacobian = (1.0 + xx) * (1.0 + zz) - xz * xz;
  return (1.0 + blur) / (max(jacobian, 0.0) + blur) - 0.9;
}

// A gain on light, with a mean of about 1, for a mesh that the game has drawn in `color`.
float oceanCausticGain(vec3 position, float depth, vec3 color) {
  // The net loses its focus with depth, and distance would make it shimmer.
  float range = length(position - oceanEye);
  vec2 entry = oceanSunEntry(position);
  float net = 0.0;
  if (oceanIsInland) {
    // The short waves of a lake or a pool focus a finer net. Part of the light is the sky's, which they do not focus.
    float power = min(0.12 + 0.25 * depth, 0.42) * min(0.5 + 10.0 * oceanRippleSlopes.x, 1.0);
    float blur = 0.16 + 0.02 * range + 0.03 * depth;
    // Ripples come in groups, which bend the net and focus it here and there.
    vec4 groups = textureLod(oceanNoise, entry / 16.0 + 3.0 * oceanCausticDrift, 1.5) - 0.5;
    net = 0.42 * oceanFocusedNet(entry + 0.5 * groups.ba, power * (1.0 + 0.7 * groups.g), blur);
    net += 0.2 * oceanFocusedNet(-2.0 * entry.yx + groups.ab, power, 1.5 * blur);
    net /= 1.0 + 0.003 * range * range;
  } else {
    net = oceanCausticNet(entry, oceanCausticDrift, log2(1.0 + 0.03 * depth + 0.04 * range));
  }
  net = max(net + oceanRippleFocus(entry, depth), -0.8);
  // The shadows on a bed are not known here, so a dark place is taken to be half in one.
  net *= oceanIsInland ? 0.3 + 0.7 * smoothstep(0.15, 0.5, color.g / (oceanSunColor.g + 0.01)) : 1.0;
  return 1.0 + oceanCausticStrength * net * smoothstep(0.05, 0.6, depth) / (1.0 + 0.008 * depth * depth + 0.0004 * range * range);
}
