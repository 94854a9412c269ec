// The surf at one point, exactly as src/model/shore/surfProbe.ts defines it, with a little more for the shading.

// Three sines make breakers uneven and scallop the swash: their lengths in metres, their turns a second, and their shares.
const vec3 OCEAN_CUSP_LENGTHS_ALONG = vec3(43.0, -71.0, 12.7);
const vec3 OCEAN_CUSP_LENGTHS_ACROSS = vec3(83.0, 37.0, -17.3);
const vec3 OCEAN_CUSP_DRIFTS = vec3(9.0, -13.0, -7.0) / 256.0;
const vec3 OCEAN_CUSP_SHARES = vec3(0.13, 0.09, 0.05);
// Past a grid's edge, its surf gives way to that of the zone beyond over this many metres.
const float OCEAN_JOIN_WIDTH = 60.0;
// Iribarren numbers, as in src/model/shore/solver/washBanks.ts.
const float OCEAN_WASH_FROM = 4.0;
const float OCEAN_FULL_WASH = 12.0;

struct OceanSurf {
  float presence;
  float ground;
  vec2 groundSlope;
  OceanWaveShape shape;
  float age;
  vec2 cycles;
  float omega;
  float openGain; // Of the open sea's waves that are handed over.
  float chopGain;
  vec4 chopCascades;
  float breakingShare;
  float carrierPhase; // Of the strongest carrier, in turns. Unlike `age` it does not wrap, so it can be interpolated over any distance.
  vec2 crestSlope; // The slope along the crests, and that of waves which cross them.
  float lastStage; // Of the wave that was here one period ago.
  float lastSwash;
  float wash; // 0 to 1: of water that surges against a steep bank.
  float usualReach; // The height over the ground that the swash often gets to.
};

// Sums over the coasts and their carriers.
struct OceanSurfSums {
  vec4 amplitude; // xy: the complex amplitude. zw: the same one period ago.
  vec3 cycles; // z: the sum of its weights.
  vec2 crestSlope;
  float beat;
  vec2 carrier; // x: the strongest one's phase. y: its weight.
};

void oceanAddCarriers(inout OceanSurfSums sums, int coast, int count, OceanCell cell, float weight) {
  for (int carrier = 0; carrier < count; carrier++) {
    int entry = 7 + 12 * carrier;
    vec4 source = oceanCoastEntry(coast, entry);
    vec4 traits = oceanCoastEntry(coast, entry + 1);
    OceanFieldSample field = oceanMixFields(cell, ivec2(source.xy), 1, source.z);
    float amplitude = weight * source.w * field.value.w;
    // A reflection is marked by a variance below zero. It has no say in the waves' direction.
    float energy = step(0.0, traits.w) * (amplitude * source.w * field.value.w * traits.y + 1e-12 * weight * traits.w);
    vec2 cycles = oceanFromCoast(oceanSurfCoasts[coast], field.along.x, field.across.x);
    sums.cycles += energy * vec3(cycles, 1.0);
    if (weight * traits.w > sums.carrier.y) {
      sums.carrier = vec2(field.value.x + traits.z, weight * traits.w);
    }
    if (amplitude <= 0.0) {
      continue;
    }
    vec4 total = vec4(0.0);
    vec2 previous = vec2(0.0);
    vec2 beatAndSlope = vec2(0.0);
    for (int index = 0; index < int(traits.y); index++) {
      // Detune, lateral, phase, and the sine of the angle that the term turns through in a period.
      vec4 term = oceanCoastEntry(coast, entry + 2 + index);
      float angle = OCEAN_TURN * (fract(fract(field.value.x) + dot(term.xy, field.value.yz) + term.z) - 0.5);
      vec2 now = -vec2(cos(angle), sin(angle));
      vec4 phasors = vec4(now, sqrt(1.0 - term.w * term.w) * now + term.w * vec2(-now.y, now.x));
      total += phasors;
      beatAndSlope += vec2(float(index & 1) * dot(phasors.xy, previous), term.y * phasors.y);
      previous = phasors.xy;
    }
    sums.amplitude += amplitude * total;
    sums.beat += weight * traits.x * beatAndSlope.x;
    vec2 sideways = oceanFromCoast(oceanSurfCoasts[coast], field.along.z, field.across.z);
    sums.crestSlope -= (OCEAN_TURN * amplitude) * (beatAndSlope.y * sideways + total.y * cycles);
  }
}

OceanSurf oceanGatherSurf(vec2 rest) {
  OceanSurfSums sums = OceanSurfSums(vec4(0.0), vec3(0.0, 0.0, 1e-30), vec2(0.0), 0.0, vec2(0.0));
  vec4 ratios = vec4(0.0);
  vec4 breaking = vec4(0.0);
  vec4 lengths = vec4(0.0);
  vec4 chopCascades = vec4(0.0);
  vec3 ground = vec3(oceanLevel - 500.0, 0.0, 0.0);
  float fall = 0.0;
  float stillCusps = 0.0;
  vec4 totals = vec4(0.0, 1e-30, 0.0, 0.0); // Presence, weight, angular frequency and cusps.
  for (int coast = 0; coast < oceanCoastCount; coast++) {
    vec4 frame = oceanSurfCoasts[coast];
    vec2 position = frame.xy + vec2(rest.x * frame.z - rest.y * frame.w, rest.x * frame.w + rest.y * frame.z);
    vec4 extent = oceanCoastEntry(coast, 0);
    float outside = max(max(abs(position.x) - extent.x, abs(position.y) - extent.y), 0.0);
    if (outside >= extent.z) {
      continue;
    }
    OceanCell cell = oceanLocateCell(coast, position);
    vec4 blend = oceanCoastEntry(coast, 4);
    ivec2 starts = ivec2(blend.xy);
    OceanFieldSample second = oceanMixFields(cell, starts + ivec2(1), 3, blend.z);
    float elevation = second.value.w - outside;
    if (elevation > ground.x) {
      ground = vec3(elevation, oceanFromCoast(frame, second.along.w, second.across.w));
    }
    // The weights are scaled up, so that their squares stay within a float's range.
    float presence = oceanEase(1.0 - outside / extent.z);
    float shallowness = 60.0 / (clamp(oceanLevel - elevation, 0.0, 500.0) + 1.0);
    float cube = shallowness * shallowness * shallowness;
    float cover = step(extent.y, 1e20) * oceanEase(1.0 - outside / OCEAN_JOIN_WIDTH);
    float weight = presence * cube * cube + totals.y * cover / (1.001 - cover);
    vec3 turns = fract(position.x / OCEAN_CUSP_LENGTHS_ALONG + position.y / OCEAN_CUSP_LENGTHS_ACROSS);
    vec3 cusps = sin(OCEAN_TURN * fract(turns + oceanSurfClock * OCEAN_CUSP_DRIFTS));
    totals += vec4(presence, weight, weight * oceanCoastEntry(coast, 6).x, weight * dot(cusps, OCEAN_CUSP_SHARES));
    stillCusps += weight * (0.25 - abs(turns.x - 0.5) + 0.7 * (0.25 - abs(turns.y - 0.5)));
    fall += weight * outside;
    breaking += weight * second.value;
    ratios += weight * oceanMixFields(cell, starts, 3, blend.z).value;
    lengths += weight * oceanMixFields(cell, starts + ivec2(2), 3, blend.w).value;
    chopCascades += weight * oceanCoastEntry(coast, 5);
    oceanAddCarriers(sums, coast, int(extent.w), cell, weight);
  }

  float share = 1.0 / totals.y;
  float presence = min(totals.x, 1.0);
  float held = max(1.0 - min(fall * share, max(breaking.w * share - ground.x, 0.0)) / (max(oceanLevel - ground.x, 0.0) + 0.5), 0.0);
  ratios *= share * vec4(1.0, 1.0, held, 1.0);
  breaking *= share * vec4(1.0, 1.0, held, 1.0);
  lengths *= share * vec4(1.0, held, 1.0, 1.0);
  vec4 amplitude = sums.amplitude * share;
  float cusps = totals.w * share;
  float omega = max(totals.z * share, 0.01);
  vec2 sizes = sqrt(presence) * vec2(length(amplitude.xy), length(amplitude.zw));
  float meanDepth = oceanLevel - ground.x + presence * (lengths.x + lengths.z * sums.beat * share);
  vec2 swashes = sizes * (lengths.y * (1.0 + cusps) / (lengths.w + 1e-9));
  vec4 limits = vec4(ratios.zw, breaking.xy);
  OceanWaveShape shape = oceanFormWave(2.0 * sizes.x, meanDepth, limits, swashes.x, omega, cusps);
  float age = fract(0.16 * cusps * oceanEase(shape.stage / 1.6) - atan(amplitude.y, amplitude.x + 1e-20) / OCEAN_TURN);
  vec2 cycles = sums.cycles.xy / sums.cycles.z;
  // The slope of one wave that runs the mean way is each pixel's to find.
  vec2 crestSlope = (sums.crestSlope * share + (OCEAN_TURN * amplitude.y) * cycles) * (shape.height / (2.0 * sizes.x + 0.01));
  float usualReach = oceanLevel - ground.x + lengths.x + lengths.z + 1.4 * lengths.y * (1.0 + 0.4 * stillCusps * share);
  float lastStage = oceanWaveStage(2.0 * sizes.y, meanDepth, limits);
  float wash = presence * oceanSaturate((limits.w - OCEAN_WASH_FROM) / (OCEAN_FULL_WASH - OCEAN_WASH_FROM));
  return OceanSurf(presence, ground.x, ground.yz, shape, age, cycles, omega, ratios.x, ratios.y,
    chopCascades * share, breaking.z, sums.carrier.x, crestSlope, lastStage, swashes.y, wash, usualReach);
}
