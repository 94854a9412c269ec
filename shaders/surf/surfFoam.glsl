// The white water of the surf: rollers, their trails, swash, and the wash round rocks. The widths and lifetimes are set by eye.

// In metres. Sea space's origin moves in steps of 64, so the patterns repeat within that.
const float OCEAN_SURF_PATTERN = 64.0;
const float OCEAN_BILLOW_PATTERN = 16.0;
// Repeats a second. Each is a whole number in the clock's cycle.
const vec2 OCEAN_BILLOW_DRIFT = vec2(8.0, 12.0) / 256.0;
const vec2 OCEAN_SCALLOP_DRIFT = vec2(1.0, -1.0) / 256.0;
// Thinner water ends in scallops.
const float OCEAN_SCALLOPED_DEPTH = 0.15;

vec2 oceanBillowUv(vec2 position) {
  return position / OCEAN_BILLOW_PATTERN + oceanSurfClock * OCEAN_BILLOW_DRIFT;
}

// The swash's depth, less a few centimetres between the lobes of its edge.
float oceanScalloped(float depth, vec2 rest, float swash) {
  vec2 noise = textureLod(oceanNoise, rest / OCEAN_SURF_PATTERN + oceanSurfClock * OCEAN_SCALLOP_DRIFT, 1.5).ab;
  float lobes = 1.0 - 1.4 * abs(noise.x - 0.5) - 0.6 * abs(noise.y - 0.5);
  return depth - 0.11 * min(swash + 0.1, 0.6) * lobes * (1.0 - oceanSaturate(depth / OCEAN_SCALLOPED_DEPTH));
}

// The share under the foam of breakers, before the pattern cuts it. `noise` is centred on zero.
float oceanBreakerFoam(OceanWaveShape shape, float age, vec4 noise, float lobes) {
  // Periods ahead of the crest, where that is nearer than the last crest's trail.
  float ahead = 1.0 - age;
  float stage = shape.stage + (0.9 * noise.z + 0.3 * noise.y) * (1.0 - 0.8 * shape.plunge);

  // A spilling roller grows down from the crest. A plunging face stays clear until the lip lands, and then bursts.
  float grown = mix(oceanEase(stage / 1.4), oceanEase((stage - 1.1) / 0.35), shape.plunge);
  float toe = (0.16 - 0.15 * shape.plunge) * oceanEase(stage / 0.3 + 0.3) + grown * (0.7 + 0.4 * noise.w + 0.25 * noise.y + 0.35 * lobes);
  float roller = oceanEase((toe * shape.front - ahead) / (0.22 * shape.front));

  // The trail was laid by the last crest, and thins to lace.
  float crestStage = mix(shape.stage, oceanLastStage, age) + (0.9 * noise.z + 0.3 * noise.y) * (1.0 - 0.6 * shape.plunge);
  float seconds = age * oceanSurfPeriod * (1.0 + 0.9 * noise.w);
  float strength = min(0.55 + 0.5 * sqrt(max(shape.height, 0.0)), 1.0);
  float laid = oceanEase((crestStage - 0.9 * shape.plunge) / 0.8 + 0.15);
  float trail = laid * (0.42 * exp(-seconds * seconds / (1.6 * strength * strength)) + (0.46 + 0.3 * noise.z) * exp(-seconds / 6.0));
  float lingering = max(min(1.5 * oceanBreakingShare, 1.0), 0.85 * oceanEase(crestStage + 1.8) * shape.plunge);
  lingering *= 0.23 + 0.18 * noise.z + 0.12 * noise.w;
  // The water that is drawn up into a face is stretched, and its old foam with it.
  float stretched = 1.0 - 0.35 * oceanEase(1.4 - ahead / shape.front);
  // The lip churns the water where it lands.
  float fromLanding = abs(ahead / (length(oceanSurfCycles) * shape.height + 1e-6) - 1.45) + 0.3 * lobes;
  float landed = shape.plunge * oceanEase((stage - 0.7) / 0.25) * oceanEase(3.0 - 1.5 * stage);
  roller = max(roller, landed * oceanEase(2.0 * stage - 0.6 - 2.5 * fromLanding));
  return max(roller * (0.7 + 0.22 * strength), stretched * (max(trail, 0.0) + max(lingering, 0.0) * (1.0 - trail)));
}

// Swash runs up in several sheets, one over another. Each has a bright rim, and drains out from under its lace.
float oceanSwashFoam(OceanWaveShape shape, float age, float depth, vec2 position, float lobes, float footprint) {
  float rush = fract(age + shape.front);
  float fresh = 1.0 - 0.45 * smoothstep(0.3, 0.8, rush);
  float thickness = 0.025 + 0.07 * shape.swash;
  float sheets = depth / thickness;
  if (sheets > 6.0) {
    return 0.0;
  }
  vec2 noise = textureLod(oceanNoise, position / OCEAN_SURF_PATTERN, 3.5).ab - 0.5;
  float broad = noise.x + 0.8 * abs(noise.y);
  float edge = min(exp(-max(sheets, 0.0) * (2.4 + 1.5 * lobes + 2.0 * noise.x)) * (1.35 + 0.7 * noise.y), 0.85);
  float behind = fract(sheets * 0.75 + 1.2 * broad + 0.07 * lobes);
  // The step at a rim is a pixel wide.
  float blur = 0.02 + footprint * (length(oceanGroundSlope) / thickness * 0.3 + 0.1);
  float rims = smoothstep(0.0, blur, behind) * (0.55 * exp(-11.0 * behind) + 0.55 * exp(-1.6 * behind));
  rims *= smoothstep(0.2, 0.6, sheets) * (1.0 - smoothstep(3.0, 6.0, sheets)) * oceanSaturate(1.0 + 1.2 * noise.y);
  return max(edge, rims) * fresh * smoothstep(0.0, 0.03, shape.swash);
}

// `resolved` falls to 0 where a pixel spans the whole wave.
void oceanAddSurfFoam(
  inout OceanLayers layers, vec2 rest, OceanFootprint footprint, OceanWaveShape shape, float age, OceanWaveTrace trace, float resolved
) {
  OceanTaps taps = oceanTapsFor(footprint, OCEAN_PATTERN_TAPS);
  float cycles = length(oceanSurfCycles) + 1e-6;
  vec2 heading = oceanSurfCycles / cycles;
  float share = oceanBreakingShare;
  // Each bore carries the foam forward, and the backwash draws it out again.
  float orbit = 0.5 * shape.height * sqrt(OCEAN_GRAVITY / (max(shape.meanDepth, 0.0) + 0.5)) * oceanSurfPeriod / OCEAN_TURN;
  // Among rocks the waves turn sharply, and would smear the pattern.
  float carried = min(orbit + 3.0 * min(shape.swash, 0.5), 0.15 / cycles) * (1.0 - oceanEase(-2.0 * oceanSurfPlunge));
  float rush = fract(age + shape.front);
  layers.foamShift = heading * (resolved * carried * (oceanRush(rush).x - 0.5));
  vec2 position = rest - layers.foamShift;
  vec4 noise = oceanReadNoise(position / OCEAN_SURF_PATTERN, vec2(1.0 / OCEAN_SURF_PATTERN, 0.0), taps, 0.0) - 0.5;
  vec4 billows = oceanReadNoise(oceanBillowUv(rest), vec2(1.0 / OCEAN_BILLOW_PATTERN, 0.0), taps, 0.0) - 0.5;

  float thin = 1.0 - 0.4 * smoothstep(0.0, 0.4, 0.3 - shape.meanDepth / (shape.swash + 0.01));
  float foam = thin * oceanBreakerFoam(shape, age, noise, billows.g);
  foam = max(foam, oceanSwashFoam(shape, age, trace.depth, position, billows.g, footprint.size));
  float wash = max(-oceanSurfPlunge, 0.0) * min(1.6 * sqrt(shape.height + shape.swash), 1.0);
  foam = max(foam, wash * (0.56 + 0.4 * exp(-2.5 * rush) * smoothstep(0.0, 0.1, rush) + 0.6 * noise.z * (1.4 - wash) + 0.2 * noise.y));
  // A film on a rock thins to lace.
  float onRock = smoothstep(0.3, 0.7, length(oceanGroundSlope)) * (1.0 - smoothstep(0.2, 0.8, shape.meanDepth));
  foam = mix(foam, 0.85 * smoothstep(-0.1, 0.7, trace.depth + 0.3 * billows.b), onRock);
  layers.thickness -= 0.12 * onRock;
  layers.silt = 0.5 * min(share, 1.0) * smoothstep(-0.05, 0.4, noise.w + 0.3 * noise.y) * smoothstep(0.05, 0.5, trace.depth);
  layers.silt *= (1.0 - smoothstep(0.8, 2.5, shape.meanDepth)) * (1.0 - wash);
  foam = mix(0.6 * max(share, wash), foam, resolved);
  layers.foam = foam;
  layers.aeration = oceanSaturate(share * share * (0.2 + 0.3 * noise.z) + 0.9 * wash + 1.6 * foam * foam);
  layers.aeration *= smoothstep(0.05, 0.6, trace.depth);

  // White water tumbles. Its hollows and the foot of a roller are in shade.
  float churn = smoothstep(0.5, 0.9, foam) * min(shape.height * 1.5, 1.0);
  float foot = step(1.0 - shape.front, age) * (1.0 - trace.profile);
  layers.slope += churn * (0.8 * billows.ba + 0.3 * billows.gr);
  layers.foamShade = 0.06 + 0.1 * noise.w + churn * max(0.04 - 0.45 * billows.g + 0.3 * foot * foot, -0.06);
}
