// Foam: how much there is comes from its history and from shores and wakes; its pattern comes from the noise texture.

uniform vec4 oceanFoamShape; // x: the user's gain on whitecaps. y: the veil of old foam that a gale leaves everywhere. z: gain per metre of height. w: mean cover.

struct OceanFoam {
  float foam;
  float bubbles;
};

// The part of a pattern that is above the level at which `cover` of it would be. `softness` widens the edge.
float oceanFoamCut(float pattern, float cover, float softness) {
  return oceanSaturate((pattern - 1.0 + cover * (1.0 + softness)) * (1.0 / softness));
}

OceanFoam oceanFoam(OceanPixel pixel, float waveHeight, vec3 seaPosition) {
  // The history repeats every 541 m. Patches of wind and the longest waves choose which of its whitecaps show.
  vec4 shape = oceanFoamShape;
  float gate = shape.x * pixel.local.bandGains.y * (0.3 + 1.4 * pixel.gusts.g);
  // From very high up its repeats would line up, so it gives way to its own mean.
  vec2 whitecap = mix(pixel.whitecap, vec2(0.5, 0.7) * shape.w, oceanSaturate(pixel.footprint * 0.09 - 0.4));
  float fresh = whitecap.x * gate * clamp(1.0 + waveHeight * shape.z, 0.5, 1.5);
  float old = oceanSaturate(whitecap.y * gate);
  float contact = oceanContact(pixel, seaPosition);
  float made = max(pixel.local.foam, contact);
  float thin = max(0.7 * old + shape.y * gate * oceanSaturate(0.6 + 3.0 * pixel.compression), min(made, 0.75));
  // Even the thickest whitecap has holes.
  float thick = oceanSaturate(max(fresh / (0.6 + 0.8 * fresh), 2.0 * made - 1.0));
  float churned = min(6.0 * made, 1.0);
  float bubbles = max(0.5 * old * old + 0.5 * fresh + 0.5 * contact, pixel.local.aeration);

  // Whole-number multiples keep the pattern continuous where the tile wraps.
  vec2 place = pixel.foamPlace;
#ifdef OCEAN_SHALLOWS
  place -= oceanTileStep(OCEAN_FOAM_AND_GUST_AXES.xy, pixel.local.foamShift);
#endif
  vec2 coarsePlace = oceanTileStep(vec2(23.0, 9.0), place);
  // Less would hardly show through the pattern, and is not worth a read of it.
  float leastFoam = 0.02;
  vec4 coarse = vec4(0.5);
#ifdef OCEAN_LOW_QUALITY
  // From afar the pattern blurs to its mean, and the cover itself has to serve.
  float blur = oceanSaturate(pixel.footprint * 0.6 - 0.1);
  float cover = max(0.8 * thin, thick);
  if (cover > leastFoam) {
    coarse = texture(oceanNoise, coarsePlace, -1.0);
  }
  float opacity = mix(min(0.35 + 0.2 * blur + 0.8 * thick, 1.0), 0.55 + 0.4 * cover, churned);
  return OceanFoam(mix(oceanFoamCut(coarse.r, cover, 0.6), cover, blur) * opacity, min(bubbles, 1.0));
#else
  // Once the fine pattern is too small to see, its read serves for a broad one, which keeps far whitecaps ragged.
  float far = step(0.3, pixel.footprint);
  vec2 finePlace = oceanTileStep(mix(vec2(61.0, -83.0), vec2(5.0, -7.0), far), place);
  float fineGain = min(abs(pixel.footprint - 0.3) * mix(6.0, 2.5, far), 1.0 + 0.9 * far);
  // Further still the cover itself has to serve. That comes sooner for lace, whose streaks the broad pattern would hide, than for clumps.
  vec2 blur = clamp(pixel.footprint * vec2(0.4, 0.2) - 0.08, vec2(0.0), vec2(1.0));
  vec4 fine = vec4(0.5);
  if (thin + thick + bubbles > leastFoam) {
    coarse = texture(oceanNoise, coarsePlace, -1.0);
  }
  if (thin + thick > leastFoam) {
    fine = 0.5 + fineGain * (texture(oceanNoise, finePlace, -0.5 - 1.3 * far) - 0.5);
  }
  vec2 pattern = clamp(0.5 + 0.8 * (coarse.rg - 0.5) + 0.5 * (fine.rg - 0.5) + vec2(0.4, 0.0) * (coarse.b - 0.5), vec2(0.0), vec2(1.0));
  // What a whitecap leaves is a thin layer that the water shows through, thickest on the lace's ridges. From afar only those count.
  float ridge = mix(pattern.x, 0.72, blur.x);
  float opacity = mix(0.1 + 0.55 * ridge * ridge + 0.3 * thin, 0.62 + 0.38 * thin, churned);
  float lace = mix(oceanFoamCut(pattern.x, thin, 0.5), thin, blur.x) * opacity;
  float clumps = mix(oceanFoamCut(pattern.y, thick, 0.7), thick, blur.y);
  // A whitecap is heaped into bright billows with grey hollows. Shores and wakes shade their own foam.
  float billows = (0.5 - 0.5 * churned) * clumps * (min(1.3 * pattern.y + blur.y, 1.0) - 0.85);
  float foam = (lace + clumps - lace * clumps) * (0.92 + (0.12 - 0.07 * far) * (fine.r + fine.g - 1.0) + billows);
  return OceanFoam(min(foam, 1.0), oceanSaturate(bubbles * (0.6 + 0.8 * coarse.a)));
#endif
}
