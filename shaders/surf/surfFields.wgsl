// The twin of surfFields.glsl. Edit that file, then run "npm run twins".
// The surf at one point, exactly as src/model/shore/surfProbe.ts defines it, with a little more for the shading.

struct OceanSurf {
  presence: f32,
  ground: f32,
  groundSlope: vec2f,
  shape: OceanWaveShape,
  age: f32,
  cycles: vec2f,
  omega: f32,
  gains: vec2f, // Of the open sea's waves that are handed over, and of its chop.
  chopBands: vec4f,
  breakingShare: f32,
  carrierPhase: f32, // Of the strongest carrier, in turns. Unlike `age` it does not wrap, so it can be interpolated over any distance.
  crestSlope: vec2f, // The slope along the crests.
  lastStage: f32, // Of the wave that was here one period ago.
  lastSwash: f32,
  usualReach: f32, // The height over the ground that the swash often gets to.
}

// Sums over the coasts and their carriers.
struct OceanSurfSums {
  amplitude: vec4f, // xy: the complex amplitude. zw: the same one period ago.
  cycles: vec3f, // z: the sum of its weights.
  crestSlope: vec2f,
  beat: f32,
  carrier: vec2f, // x: the strongest one's phase. y: its weight.
}

fn oceanAddCarriers(before: OceanSurfSums, coast: i32, count: i32, cell: OceanCell, weight: f32) -> OceanSurfSums {
  var sums: OceanSurfSums = before;
  for (var carrier: i32 = 0; carrier < count; carrier++) {
    var entry: i32 = 7 + 12 * carrier;
    var source: vec4f = oceanCoastEntry(coast, entry);
    var traits: vec4f = oceanCoastEntry(coast, entry + 1);
    var field: OceanFieldSample = oceanMixFields(cell, vec2i(source.xy), 1, source.z);
    var amplitude: f32 = weight * source.w * field.value.w;
    var energy: f32 = amplitude * amplitude * traits.y + 1e-12 * weight * traits.w;
    sums.cycles += energy * vec3f(oceanFromCoast(uniforms.oceanSurfCoasts[coast], field.along.x, field.across.x), 1.0);
    if (weight * traits.w > sums.carrier.y) {
      sums.carrier = vec2f(field.value.x + traits.z, weight * traits.w);
    }
    if (amplitude <= 0.0) {
      continue;
    }
    var total: vec4f = vec4f(0.0);
    var previous: vec2f = vec2f(0.0);
    var beatAndSlope: vec2f = vec2f(0.0);
    for (var index: i32 = 0; index < i32(traits.y); index++) {
      // Detune, lateral, phase, and the sine of the angle that the term turns through in a period.
      var term: vec4f = oceanCoastEntry(coast, entry + 2 + index);
      var angle: f32 = OCEAN_TURN * (fract(fract(field.value.x) + dot(term.xy, field.value.yz) + term.z) - 0.5);
      var now: vec2f = -vec2f(cos(angle), sin(angle));
      var phasors: vec4f = vec4f(now, sqrt(1.0 - term.w * term.w) * now + term.w * vec2f(-now.y, now.x));
      total += phasors;
      beatAndSlope += vec2f(f32(index & 1) * dot(phasors.xy, previous), term.y * phasors.y);
      previous = phasors.xy;
    }
    sums.amplitude += amplitude * total;
    sums.beat += weight * traits.x * beatAndSlope.x;
    sums.crestSlope -= (OCEAN_TURN * amplitude * beatAndSlope.y) * oceanFromCoast(uniforms.oceanSurfCoasts[coast], field.along.z, field.across.z);
  }
  return sums;
}

fn oceanGatherSurf(rest: vec2f) -> OceanSurf {
  var sums: OceanSurfSums = OceanSurfSums(vec4f(0.0), vec3f(0.0, 0.0, 1e-30), vec2f(0.0), 0.0, vec2f(0.0));
  var ratios: vec4f = vec4f(0.0);
  var breaking: vec4f = vec4f(0.0);
  var lengths: vec4f = vec4f(0.0);
  var chopBands: vec4f = vec4f(0.0);
  var ground: vec3f = vec3f(uniforms.oceanOrigin.z - 500.0, 0.0, 0.0);
  var totals: vec4f = vec4f(0.0, 1e-30, 0.0, 0.0); // Presence, weight, angular frequency and cusps.
  for (var coast: i32 = 0; coast < i32(uniforms.oceanSurfTotals.x); coast++) {
    var frame: vec4f = uniforms.oceanSurfCoasts[coast];
    var place: vec2f = frame.xy + vec2f(rest.x * frame.z - rest.y * frame.w, rest.x * frame.w + rest.y * frame.z);
    var extent: vec4f = oceanCoastEntry(coast, 0);
    var outside: f32 = oceanMax1(oceanMax1(abs(place.x) - extent.x, abs(place.y) - extent.y), 0.0);
    if (outside >= extent.z) {
      continue;
    }
    var cell: OceanCell = oceanLocateCell(coast, place);
    var blend: vec4f = oceanCoastEntry(coast, 4);
    var starts: vec2i = vec2i(blend.xy);
    var second: OceanFieldSample = oceanMixFields(cell, starts + vec2i(1), 3, blend.z);
    var elevation: f32 = second.value.w - outside;
    if (elevation > ground.x) {
      ground = vec3f(elevation, oceanFromCoast(frame, second.along.w, second.across.w));
    }
    // The weights are scaled up, so that their squares stay within a float's range.
    var presence: f32 = oceanEase(1.0 - outside / extent.z);
    var shallowness: f32 = 60.0 / (oceanClamp1(uniforms.oceanOrigin.z - elevation, 0.0, 500.0) + 1.0);
    var cube: f32 = shallowness * shallowness * shallowness;
    var weight: f32 = presence * cube * cube;
    var cusps: vec3f = sin(OCEAN_TURN * fract(place.x * vec3f(1.0 / 31.0, -1.0 / 71.0, 1.0 / 10.7) + place.y * vec3f(1.0 / 83.0, 1.0 / 23.0, -1.0 / 13.3)));
    totals += vec4f(presence, weight, weight * oceanCoastEntry(coast, 6).x, weight * dot(cusps, vec3f(0.13, 0.09, 0.05)));
    var held: f32 = oceanMax1(1.0 - outside / (oceanMax1(uniforms.oceanOrigin.z - elevation, 0.0) + 0.5), 0.0);
    breaking += weight * second.value * vec4f(1.0, 1.0, held, 1.0);
    ratios += weight * oceanMixFields(cell, starts, 3, blend.z).value * vec4f(1.0, 1.0, held, 1.0);
    lengths += weight * oceanMixFields(cell, starts + vec2i(2), 3, blend.w).value * vec4f(1.0, held, 1.0, 1.0);
    chopBands += weight * oceanCoastEntry(coast, 5);
    sums = oceanAddCarriers(sums, coast, i32(extent.w), cell, weight);
  }

  var share: f32 = 1.0 / totals.y;
  var presence: f32 = oceanMin1(totals.x, 1.0);
  ratios *= share;
  breaking *= share;
  lengths *= share;
  var amplitude: vec4f = sums.amplitude * share;
  var cusps: f32 = totals.w * share;
  var omega: f32 = oceanMax1(totals.z * share, 0.01);
  var sizes: vec2f = sqrt(presence) * vec2f(length(amplitude.xy), length(amplitude.zw));
  var meanDepth: f32 = uniforms.oceanOrigin.z - ground.x + presence * (lengths.x + lengths.z * sums.beat * share);
  var swashes: vec2f = sizes * (lengths.y * (1.0 + cusps) / (lengths.w + 1e-9));
  var limits: vec4f = vec4f(ratios.zw, breaking.xy);
  var shape: OceanWaveShape = oceanFormWave(2.0 * sizes.x, meanDepth, limits, swashes.x, omega);
  var age: f32 = fract(0.16 * cusps * oceanEase(shape.stage / 1.6) - atan2(amplitude.y, amplitude.x + 1e-20) / OCEAN_TURN);
  var crestSlope: vec2f = sums.crestSlope * (share * shape.height / (2.0 * sizes.x + 0.01));
  var usualReach: f32 = uniforms.oceanOrigin.z - ground.x + lengths.x + lengths.z + 1.4 * lengths.y * (1.0 + cusps);
  var lastStage: f32 = oceanWaveStage(2.0 * sizes.y, meanDepth, limits);
  return OceanSurf(presence, ground.x, ground.yz, shape, age, sums.cycles.xy / sums.cycles.z, omega, ratios.xy,
    chopBands * share, breaking.z, sums.carrier.x, crestSlope, lastStage, swashes.y, usualReach);
}
