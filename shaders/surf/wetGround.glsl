// Wet ground, for the beach mesh and for a game's own materials. What those call takes no uniform, since they have their own.

// Round the eye, and ever coarser with distance: the water's height, the recent swash's reach, and the usual reach.
uniform sampler2D oceanWaterMarks;
uniform float oceanMarksRange; // The height over the level that 1 stands for. 0 is as far below it.

// The middle half of the map is this many metres to each side of its centre.
const float OCEAN_MARKS_SCALE = 30.0;
// Repeats a second. Each is a whole number in the clock's cycle.
const vec2 OCEAN_SHALLOW_CAUSTIC_DRIFT = vec2(7.0, 5.0) / 256.0;

// Water between the grains traps light, which darkens the ground and deepens its colour (Ångström 1925).
vec3 oceanWetAlbedo(vec3 albedo, float wetness, float waterDepth) {
  vec3 soaked = 0.48 * albedo * pow(albedo / (oceanLargest(albedo) + 1e-6) + 1e-6, vec3(0.2));
  return mix(albedo, soaked, wetness * (1.0 - 0.6 * smoothstep(0.05, 0.9, waterDepth)));
}

// A gain on the sun. Small ripples focus it sharply in the shallows.
float oceanShallowCaustics(vec2 entry, float waterDepth, float range, float clock) {
  float focus = smoothstep(0.02, 0.25, waterDepth) * exp(-0.25 * waterDepth) / (1.0 + 0.0003 * range * range);
  if (focus < 0.01) {
    return 1.0;
  }
  return 1.0 + 0.75 * focus * oceanCausticNet(2.0 * entry, 2.0 * clock * OCEAN_SHALLOW_CAUSTIC_DRIFT, log2(0.6 + 0.12 * range));
}

// Sea space's origin is at the map's centre.
vec4 oceanWaterMarksPass() {
  vec2 place = 2.0 * oceanPassUv - 1.0;
  OceanSurf surf = oceanGatherSurf(OCEAN_MARKS_SCALE * place / (1.0 - abs(place)));
  vec3 marks = vec3(0.0, 1.0, 2.0) * oceanDeviation;
  if (surf.presence > 0.0) {
    OceanWaveShape shape = surf.shape;
    OceanWaveTrace trace = oceanTraceWave(shape, surf.age);
    float sincePeak = fract(surf.age + shape.front - OCEAN_UPRUSH);
    float now = trace.depth / mix(1.0, OCEAN_SWASH_THICKNESS, trace.swash);
    float recent = shape.meanDepth + max(mix(shape.swash, surf.lastSwash, sincePeak), 0.6 * shape.height) * (1.0 - pow(sincePeak, 6.0));
    marks = mix(marks, vec3(now, recent, surf.usualReach + surf.openGain * marks.z) + surf.ground - oceanLevel, surf.presence);
  }
  return vec4(0.5 + 0.5 * marks / oceanMarksRange, 1.0);
}

// `color` is linear and lit. `frame` holds the map's centre, its range and the level. `light` holds the sun's way through a metre of
// water in x and z, the strength of caustics, and the clock.
vec3 oceanWetGround(vec3 color, vec3 seaPosition, vec3 normal, vec3 fromEye, vec4 frame, vec4 light, float darkening) {
  vec2 offset = seaPosition.xz - frame.xy;
  vec3 stored = textureLod(oceanWaterMarks, 0.5 + 0.5 * offset / (OCEAN_MARKS_SCALE + abs(offset)), 0.0).rgb;
  vec3 under = frame.w + frame.z * (2.0 * stored - 1.0) - seaPosition.y;
  // Water splashes up a steep face, and runs down it in streaks.
  float steep = 1.0 - normal.y * normal.y;
  float ragged = textureLod(oceanNoise, seaPosition.xz / 16.0, 2.0).b - 0.3;
  under += vec3(0.0, 0.2, 0.4) * frame.z * ragged * (0.08 + steep);
  float soft = 0.01 + 0.03 * frame.z * steep;
  float depth = max(under.x, 0.0);
  float recent = smoothstep(-soft, soft, max(under.x, under.y));
  float wetness = max(recent, 0.75 * smoothstep(-0.08 * frame.z, 0.1 * frame.z, under.z));

  float range = length(fromEye);
  float caustics = oceanShallowCaustics(seaPosition.xz + light.xy * depth, depth, range, light.w);
  vec3 wet = oceanWetAlbedo(color, darkening * wetness, depth) * mix(1.0, caustics, light.z * max(normal.y, 0.2));
  float film = max(recent * exp(3.0 * min(under.x, 0.0) / frame.z), 0.3 * wetness);
  film *= (1.0 - 0.6 * steep) * (1.0 - smoothstep(0.0, 0.08, depth));
  vec3 toEye = -fromEye / range;
  return mix(wet, oceanMirroredSky(reflect(-toEye, normal)), film * oceanFresnel(max(dot(normal, toEye), 0.05)));
}
