// The twin of waveShape.glsl. Edit that file, then run "npm run twins".
// One wave's form, exactly as src/model/shore/waveShape.ts defines it. The fields are explained there.

struct OceanWaveShape {
  meanDepth: f32,
  swash: f32,
  stage: f32,
  height: f32,
  plunge: f32,
  front: f32,
  peakedness: f32,
}

const OCEAN_SWASH_THICKNESS: f32 = 0.3;
const OCEAN_UPRUSH: f32 = 0.24;

fn oceanEase(t: f32) -> f32 {
  return oceanSmoothstep1(0.0, 1.0, t);
}

// `limits` holds the cap ratio, the latest stage, the stage rate and the Iribarren number.
fn oceanWaveStage(unbrokenHeight: f32, meanDepth: f32, limits: vec4f) -> f32 {
  return oceanMin1(log(unbrokenHeight / (limits.x * oceanMax1(meanDepth, 1e-4) + 1e-9) + 1e-9) / oceanMax1(limits.z, 0.05), limits.y);
}

fn oceanFormWave(unbrokenHeight: f32, meanDepth: f32, limits: vec4f, swash: f32, omega: f32) -> OceanWaveShape {
  var depth: f32 = oceanMax1(meanDepth, 1e-4);
  var stage: f32 = oceanWaveStage(unbrokenHeight, meanDepth, limits);
  var bore: f32 = oceanEase(stage / 1.6);
  var height: f32 = oceanMin1(unbrokenHeight, limits.x * depth) * (1.0 + 0.08 * oceanEase(1.0 + stage / 1.5) * (1.0 - bore));

  var deepKh: f32 = omega * omega * depth / 9.80665;
  var kh: f32 = deepKh * sqrt(1.0 + 1.0 / (deepKh * (1.0 + deepKh * (0.6667 + deepKh * (0.3556 + 0.25 * deepKh)))));
  var steepness: f32 = height * kh / (depth * OCEAN_TURN);
  var ursell: f32 = OCEAN_TURN * OCEAN_TURN * height / (depth * kh * kh);
  var peakedness: f32 = mix(1.0 + 4.7 * steepness + 5.0 * ursell / (ursell + 130.0), 2.7, bore);

  var plunge: f32 = oceanEase((limits.w - 0.25) / 0.25) * (1.0 - oceanEase((limits.w - 3.3) / 0.7));
  var run: f32 = mix(6.0 - 4.8 * plunge, 3.9, oceanEase((stage - 0.7) / 0.9));
  var pitched: f32 = 0.5 - 0.27 * oceanEase((height / depth - 0.15) / 0.55);
  var easing: f32 = 1.0 - oceanEase(1.0 + stage / 1.8);
  var front: f32 = mix(oceanClamp1(run * steepness, 1e-3, pitched), pitched, easing * easing);
  return OceanWaveShape(meanDepth, swash, stage, height, plunge, front, peakedness);
}

// x: how far up the swash is, from 0 to 1. y: its change with age.
fn oceanRush(sinceToe: f32) -> vec2f {
  var rising: f32 = 1.0 - sinceToe / OCEAN_UPRUSH;
  if (rising > 0.0) {
    return vec2f(1.0 - rising * rising, 2.0 * rising / OCEAN_UPRUSH);
  }
  var falling: f32 = (sinceToe - OCEAN_UPRUSH) / (1.0 - OCEAN_UPRUSH);
  return vec2f(1.0 - oceanEase(falling), -6.0 * falling * (1.0 - falling) / (1.0 - OCEAN_UPRUSH));
}

// x: the depth of water, negative where the bed is dry. y: its change with age. z: 1 at the crest and 0 in the trough. w: 1 in swash.
fn oceanTraceWave(shape: OceanWaveShape, age: f32) -> vec4f {
  var pace: f32 = 1.0 / (1.0 - shape.front);
  var fromCrest: f32 = age * pace;
  if (fromCrest > 1.0) {
    pace = -1.0 / shape.front;
    fromCrest = (age - 1.0) * pace;
  }
  var raised: f32 = oceanMax1(0.5 + 0.5 * cos(OCEAN_PI * fromCrest), 1e-6);
  var profile: f32 = pow(raised, shape.peakedness);
  var wave: f32 = shape.meanDepth + shape.height * (profile - inverseSqrt(OCEAN_PI * (shape.peakedness + 0.273)));

  var rush: vec2f = oceanRush(fract(age + shape.front)) * (OCEAN_SWASH_THICKNESS * shape.swash);
  var sheet: f32 = OCEAN_SWASH_THICKNESS * shape.meanDepth + rush.x;
  if (sheet > wave) {
    return vec4f(sheet, rush.y, profile, 1.0);
  }
  return vec4f(wave, -OCEAN_PI * pace * shape.height * shape.peakedness * profile * sqrt((1.0 - raised) / raised), profile, 0.0);
}
