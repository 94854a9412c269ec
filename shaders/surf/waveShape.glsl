// One wave's form, exactly as src/model/shore/waveShape.ts defines it. The fields are explained there.

struct OceanWaveShape {
  float meanDepth;
  float swash;
  float stage;
  float height;
  float plunge;
  float front;
  float peakedness;
};

const float OCEAN_SWASH_THICKNESS = 0.3;
const float OCEAN_UPRUSH = 0.24;
const float OCEAN_SOLITARY_URSELL = 650.0;
const float OCEAN_SOLITARY_PEAKEDNESS = 45.0;
const float OCEAN_PEAK_HEIGHT = 0.45;

// `limits` holds the cap ratio, the latest stage, the stage rate and the Iribarren number.
float oceanWaveStage(float unbrokenHeight, float meanDepth, vec4 limits) {
  return min(log(unbrokenHeight / (limits.x * max(meanDepth, 1e-4) + 1e-9) + 1e-9) / max(limits.z, 0.05), limits.y);
}

OceanWaveShape oceanFormWave(float unbrokenHeight, float meanDepth, vec4 limits, float swash, float omega, float peak) {
  float depth = max(meanDepth, 1e-4);
  float stage = oceanWaveStage(unbrokenHeight, meanDepth, limits);
  float bore = oceanEase(stage / 1.6);
  float peaking = oceanEase(1.0 + stage / 1.5) * (0.08 * (1.0 - bore) + OCEAN_PEAK_HEIGHT * peak);
  float height = min(unbrokenHeight, limits.x * depth) * (1.0 + peaking);

  float deepKh = omega * omega * depth / OCEAN_GRAVITY;
  float kh = deepKh * sqrt(1.0 + 1.0 / (deepKh * (1.0 + deepKh * (0.6667 + deepKh * (0.3556 + 0.25 * deepKh)))));
  float steepness = height * kh / (depth * OCEAN_TURN);
  float ursell = OCEAN_TURN * OCEAN_TURN * height / (depth * kh * kh);
  float usual = mix(1.0 + 4.7 * steepness + 5.0 * ursell / (ursell + 130.0), 2.7, bore);
  float solitary = min(ursell / OCEAN_SOLITARY_URSELL, 100.0);
  float cubed = solitary * solitary * solitary;
  float peakedness = usual + OCEAN_SOLITARY_PEAKEDNESS * cubed * (1.0 - bore) / (1.0 + cubed);
  vec2 powers = vec2(usual, peakedness);
  vec2 variances = inversesqrt(OCEAN_PI * (2.0 * powers + 0.273)) - 1.0 / (OCEAN_PI * (powers + 0.273));

  float plunge = oceanEase((limits.w - 0.25) / 0.25) * (1.0 - oceanEase((limits.w - 3.3) / 0.7));
  float run = mix(6.0 - 4.8 * plunge, 3.9, oceanEase((stage - 0.7 - 0.35 * plunge) / 0.9));
  float pitched = 0.5 - 0.27 * oceanEase((height / depth - 0.15) / 0.55);
  float easing = 1.0 - oceanEase(1.0 + stage / 1.8);
  float front = mix(clamp(run * steepness * sqrt(peakedness / usual), 1e-3, pitched), pitched, easing * easing);
  return OceanWaveShape(meanDepth, swash, stage, height * sqrt(variances.x / variances.y), plunge, front, peakedness);
}

// x: how far up the swash is, from 0 to 1. y: its change with age.
vec2 oceanRush(float sinceToe) {
  float rising = 1.0 - sinceToe / OCEAN_UPRUSH;
  if (rising > 0.0) {
    return vec2(1.0 - rising * rising, 2.0 * rising / OCEAN_UPRUSH);
  }
  float falling = (sinceToe - OCEAN_UPRUSH) / (1.0 - OCEAN_UPRUSH);
  return vec2(1.0 - oceanEase(falling), -6.0 * falling * (1.0 - falling) / (1.0 - OCEAN_UPRUSH));
}

struct OceanWaveTrace {
  float depth; // Of the water. It is negative where the bed is dry.
  float rise; // Its change with age.
  float profile; // 1 at the crest and 0 in the trough.
  float swash; // 1 in it, and otherwise 0.
};

OceanWaveTrace oceanTraceWave(OceanWaveShape shape, float age) {
  float pace = 1.0 / (1.0 - shape.front);
  float fromCrest = age * pace;
  if (fromCrest > 1.0) {
    pace = -1.0 / shape.front;
    fromCrest = (age - 1.0) * pace;
  }
  float raised = max(0.5 + 0.5 * cos(OCEAN_PI * fromCrest), 1e-6);
  float profile = pow(raised, shape.peakedness);
  float wave = shape.meanDepth + shape.height * (profile - inversesqrt(OCEAN_PI * (shape.peakedness + 0.273)));

  vec2 rush = oceanRush(fract(age + shape.front)) * (OCEAN_SWASH_THICKNESS * shape.swash);
  float sheet = OCEAN_SWASH_THICKNESS * shape.meanDepth + rush.x;
  if (sheet > wave) {
    return OceanWaveTrace(sheet, rush.y, profile, 1.0);
  }
  float rise = -OCEAN_PI * pace * shape.height * shape.peakedness * profile * sqrt(max(1.0 - raised, 0.0) / raised);
  return OceanWaveTrace(wave, rise, profile, 0.0);
}
