// The twin of foam.glsl. Edit that file, then run "npm run twins".
// Foam: how much there is comes from its history and from shores and wakes; its pattern comes from the noise texture.

uniform oceanFoamShape: vec4f; // x: the user's gain on whitecaps. y: the veil of old foam that a gale leaves everywhere. z: gain per metre of height. w: mean cover.

struct OceanFoam {
  foam: f32,
  bubbles: f32,
}

// The part of a pattern that is above the level at which `cover` of it would be. `softness` widens the edge.
fn oceanFoamCut(pattern: f32, cover: f32, softness: f32) -> f32 {
  return oceanSaturate((pattern - 1.0 + cover * (1.0 + softness)) * (1.0 / softness));
}

fn oceanFoam(pixel: OceanPixel, waveHeight: f32, seaPosition: vec3f) -> OceanFoam {
  // The history repeats every 541 m. Patches of wind and the longest waves choose which of its whitecaps show.
  var shape: vec4f = uniforms.oceanFoamShape;
  var gate: f32 = shape.x * pixel.local.bandGains.y * (0.3 + 1.4 * pixel.gusts.g);
  // From very high up its repeats would line up, so it gives way to its own mean.
  var whitecap: vec2f = mix(pixel.whitecap, vec2f(0.5, 0.7) * shape.w, oceanSaturate(pixel.footprint * 0.09 - 0.4));
  var fresh: f32 = whitecap.x * gate * oceanClamp1(1.0 + waveHeight * shape.z, 0.5, 1.5);
  var old: f32 = oceanSaturate(whitecap.y * gate);
  var contact: f32 = oceanContact(pixel, seaPosition);
  var made: f32 = oceanMax1(pixel.local.foam, contact);
  var thin: f32 = oceanMax1(0.7 * old + shape.y * gate * oceanSaturate(0.6 + 3.0 * pixel.compression), oceanMin1(made, 0.75));
  // Even the thickest whitecap has holes.
  var thick: f32 = oceanSaturate(oceanMax1(fresh / (0.6 + 0.8 * fresh), 2.0 * made - 1.0));
  var churned: f32 = oceanMin1(6.0 * made, 1.0);
  var bubbles: f32 = oceanMax1(0.5 * old * old + 0.5 * fresh + 0.5 * contact, pixel.local.aeration);

  // Whole-number multiples keep the pattern continuous where the tile wraps.
  var place: vec2f = pixel.foamPlace;
#ifdef OCEAN_SHALLOWS
  place -= oceanTileStep(OCEAN_FOAM_AND_GUST_AXES.xy, pixel.local.foamShift);
#endif
  var coarsePlace: vec2f = oceanTileStep(vec2f(23.0, 9.0), place);
  // Less would hardly show through the pattern, and is not worth a read of it.
  var leastFoam: f32 = 0.02;
  var coarse: vec4f = vec4f(0.5);
#ifdef OCEAN_LOW_QUALITY
  // From afar the pattern blurs to its mean, and the cover itself has to serve.
  var blur: f32 = oceanSaturate(pixel.footprint * 0.6 - 0.1);
  var cover: f32 = oceanMax1(0.8 * thin, thick);
  if (cover > leastFoam) {
    coarse = textureSampleBias(oceanNoise, oceanNoiseSampler, coarsePlace, -1.0);
  }
  var opacity: f32 = mix(oceanMin1(0.35 + 0.2 * blur + 0.8 * thick, 1.0), 0.55 + 0.4 * cover, churned);
  return OceanFoam(mix(oceanFoamCut(coarse.r, cover, 0.6), cover, blur) * opacity, oceanMin1(bubbles, 1.0));
#else
  // Once the fine pattern is too small to see, its read serves for a broad one, which keeps far whitecaps ragged.
  var far: f32 = step(0.3, pixel.footprint);
  var finePlace: vec2f = oceanTileStep(mix(vec2f(61.0, -83.0), vec2f(5.0, -7.0), far), place);
  var fineGain: f32 = oceanMin1(abs(pixel.footprint - 0.3) * mix(6.0, 2.5, far), 1.0 + 0.9 * far);
  // Further still the cover itself has to serve. That comes sooner for lace, whose streaks the broad pattern would hide, than for clumps.
  var blur: vec2f = oceanClamp2(pixel.footprint * vec2f(0.4, 0.2) - 0.08, vec2f(0.0), vec2f(1.0));
  var fine: vec4f = vec4f(0.5);
  if (thin + thick + bubbles > leastFoam) {
    coarse = textureSampleBias(oceanNoise, oceanNoiseSampler, coarsePlace, -1.0);
  }
  if (thin + thick > leastFoam) {
    fine = 0.5 + fineGain * (textureSampleBias(oceanNoise, oceanNoiseSampler, finePlace, -0.5 - 1.3 * far) - 0.5);
  }
  var pattern: vec2f = oceanClamp2(0.5 + 0.8 * (coarse.rg - 0.5) + 0.5 * (fine.rg - 0.5) + vec2f(0.4, 0.0) * (coarse.b - 0.5), vec2f(0.0), vec2f(1.0));
  // What a whitecap leaves is a thin layer that the water shows through, thickest on the lace's ridges. From afar only those count.
  var ridge: f32 = mix(pattern.x, 0.72, blur.x);
  var opacity: f32 = mix(0.1 + 0.55 * ridge * ridge + 0.3 * thin, 0.62 + 0.38 * thin, churned);
  var lace: f32 = mix(oceanFoamCut(pattern.x, thin, 0.5), thin, blur.x) * opacity;
  var clumps: f32 = mix(oceanFoamCut(pattern.y, thick, 0.7), thick, blur.y);
  // A whitecap is heaped into bright billows with grey hollows. Shores and wakes shade their own foam.
  var billows: f32 = (0.5 - 0.5 * churned) * clumps * (oceanMin1(1.3 * pattern.y + blur.y, 1.0) - 0.85);
  var foam: f32 = (lace + clumps - lace * clumps) * (0.92 + (0.12 - 0.07 * far) * (fine.r + fine.g - 1.0) + billows);
  return OceanFoam(oceanMin1(foam, 1.0), oceanSaturate(bubbles * (0.6 + 0.8 * coarse.a)));
#endif
}
