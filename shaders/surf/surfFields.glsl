// The surf at one point, exactly as src/model/shore/surfProbe.ts defines it, with a little more for the shading.

// In metres: three sines scallop the swash.
const vec3 OCEAN_CUSP_LENGTHS_ALONG = vec3(31.0, -71.0, 10.7);
const vec3 OCEAN_CUSP_LENGTHS_ACROSS = vec3(83.0, 23.0, -13.3);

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
  vec2 crestSlope; // The slope along the crests.
  float lastStage; // Of the wave that was here one period ago.
  float lastSwash;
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
    float energy = amplitude * amplitude * traits.y + 1e-12 * weight * traits.w;
    sums.cycles += energy * vec3(oceanFromCoast(oceanSurfCoasts[coast], field.along.x, field.across.x), 1.0);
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
    sums.crestSlope -= (OCEAN_TURN * amplitude * beatAndSlope.y) * oceanFromCoast(oceanSurfCoasts[coast], field.along.z, field.across.z);
  }
}

OceanSurf oceanGatherSurf(vec2 rest) {
  OceanSurfSums sums = OceanSurfSums(vec4(0.0), vec3(0.0, 0.0, 1e-30), vec2(0.0), 0.0, vec2(0.0));
  vec4 ratios = vec4(0.0);
  vec4 breaking = vec4(0.0);
  vec4 lengths = vec4(0.0);
  vec4 chopCascades = vec4(0.0);
  vec3 ground = vec3(oceanLevel - 500.0, 0.0, 0.0);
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
    float weight = presence * cube * cube;
    vec3 cusps = sin(OCEAN_TURN * fract(position.x / OCEAN_CUSP_LENGTHS_ALONG + position.y / OCEAN_CUSP_LENGTHS_ACROSS));
    totals += vec4(presence, weight, weight * oceanCoastEntry(coast, 6).x, weight * dot(cusps, vec3(0.13, 0.09, 0.05)));
    float held = max(1.0 - outside / (max(oceanLevel - elevation, 0.0) + 0.5), 0.0);
    breaking += weight * second.value * vec4(1.0, 1.0, held, 1.0);
    ratios += weight * oceanMixFields(cell, starts, 3, blend.z).value * vec4(1.0, 1.0, held, 1.0);
    lengths += weight * oceanMixFields(cell, starts + ivec2(2), 3, blend.w).value * vec4(1.0, held, 1.0, 1.0);
    chopCascades += weight * oceanCoastEntry(coast, 5);
    oceanAddCarriers(sums, coast, int(extent.w), cell, weight);
  }

  float share = 1.0 / totals.y;
  float presence = min(totals.x, 1.0);
  ratios *= share;
  breaking *= share;
  lengths *= share;
  vec4 amplitude = sums.amplitude * share;
  float cusps = totals.w * share;
  float omega = max(totals.z * share, 0.01);
  vec2 sizes = sqrt(presence) * vec2(length(amplitude.xy), length(amplitude.zw));
  float meanDepth = oceanLevel - ground.x + presence * (lengths.x + lengths.z * sums.beat * share);
  vec2 swashes = sizes * (lengths.y * (1.0 + cusps) / (lengths.w + 1e-9));
  vec4 limits = vec4(ratios.zw, breaking.xy);
  OceanWaveShape shape = oceanFormWave(2.0 * sizes.x, meanDepth, limits, swashes.x, omega);
  float age = fract(0.16 * cusps * oceanEase(shape.stage / 1.6) - atan(amplitude.y, amplitude.x + 1e-20) / OCEAN_TURN);
  vec2 crestSlope = sums.crestSlope * (share * shape.height / (2.0 * sizes.x + 0.01));
  float usualReach = oceanLevel - ground.x + lengths.x + lengths.z + 1.4 * lengths.y * (1.0 + cusps);
  float lastStage = oceanWaveStage(2.0 * sizes.y, meanDepth, limits);
  return OceanSurf(presence, ground.x, ground.yz, shape, age, sums.cycles.xy / sums.cycles.z, omega, ratios.x, ratios.y,
    chopCascades * share, breaking.z, sums.carrier.x, crestSlope, lastStage, swashes.y, usualReach);
}
