// Foam: how much there is comes from its history and from the layers; its pattern comes from the noise texture. The gains are by eye.

uniform float oceanWhitecapGain; // The game's.
uniform float oceanWhitecapCover; // The mean, by Monahan's law.
uniform float oceanGaleFoam; // The film of old foam that a gale leaves everywhere.

// Repeats of the noise across the foam's tile. Whole numbers keep the pattern continuous where the tile wraps.
const vec2 OCEAN_COARSE_FOAM = vec2(23.0, 9.0);
const vec2 OCEAN_FINE_FOAM = vec2(61.0, -83.0);
const vec2 OCEAN_BROAD_FOAM = vec2(5.0, -7.0);
// The footprint, in metres, at which the fine pattern is too small to see.
const float OCEAN_FINE_FOAM_LIMIT = 0.3;
// Less would hardly show through the pattern, and is not worth a read of it.
const float OCEAN_LEAST_FOAM = 0.02;

struct OceanFoam {
  float foam;
  float bubbles;
};

// Shares of the surface.
struct OceanFoamCover {
  float thin;
  float thick;
  float churned; // 1 where a layer or a mesh made it, and 0 in a whitecap.
  float bubbles;
};

OceanFoamCover oceanFoamCover(OceanPixel pixel, float waveHeight, vec3 seaPosition) {
  // The history repeats every 541 m. Patches of wind and the longest waves choose which of its whitecaps show.
  float gate = oceanWhitecapGain * pixel.layers.cascadeGains.y * (0.3 + 1.4 * pixel.gusts.g);
  // From very high up its repeats would line up, so it gives way to its own mean.
  vec2 whitecap = mix(pixel.whitecap, vec2(0.5, 0.7) * oceanWhitecapCover, oceanSaturate(pixel.footprint.size * 0.09 - 0.4));
  float fresh = whitecap.x * gate * clamp(1.0 + 0.25 * waveHeight / (oceanDeviation + 0.01), 0.5, 1.5);
  float old = oceanSaturate(whitecap.y * gate);
  float contact = oceanContactFoam(pixel, seaPosition);
  float made = max(pixel.layers.foam, contact);
  float thin = max(0.7 * old + oceanGaleFoam * gate * oceanSaturate(0.6 + 3.0 * pixel.compression), min(made, 0.75));
  // Even the thickest whitecap has holes.
  float thick = oceanSaturate(max(fresh / (0.6 + 0.8 * fresh), 2.0 * made - 1.0));
  return OceanFoamCover(thin, thick, min(6.0 * made, 1.0), max(0.5 * (old * old + fresh + contact), pixel.layers.aeration));
}

// The part of a pattern that is above the level at which `cover` of it would be. `softness` widens the edge.
float oceanFoamCut(float pattern, float cover, float softness) {
  return oceanSaturate((pattern - 1.0 + cover * (1.0 + softness)) * (1.0 / softness));
}

vec4 oceanFoamPattern(OceanPixel pixel, vec2 repeats, float bias) {
  vec2 uv = pixel.foamUv;
#ifdef OCEAN_SHALLOWS
  uv -= oceanTileStep(OCEAN_FOAM_AXIS, pixel.layers.foamShift);
#endif
  return oceanReadNoise(oceanTileStep(repeats, uv), oceanJoinAxes(OCEAN_FOAM_AXIS, repeats), pixel.patternTaps, bias);
}

// One read of the pattern.
OceanFoam oceanPlainFoam(OceanPixel pixel, OceanFoamCover cover) {
  // From afar the pattern blurs to its mean, and the cover itself has to serve.
  float blur = oceanSaturate(pixel.footprint.size * 0.6 - 0.1);
  float share = max(0.8 * cover.thin, cover.thick);
  float pattern = 0.5;
  if (share > OCEAN_LEAST_FOAM) {
    pattern = oceanFoamPattern(pixel, OCEAN_COARSE_FOAM, -1.0).r;
  }
  float opacity = mix(min(0.35 + 0.2 * blur + 0.8 * cover.thick, 1.0), 0.55 + 0.4 * share, cover.churned);
  return OceanFoam(mix(oceanFoamCut(pattern, share, 0.6), share, blur) * opacity, min(cover.bubbles, 1.0));
}

// Lace and clumps, from two reads.
OceanFoam oceanDetailedFoam(OceanPixel pixel, OceanFoamCover cover) {
  float footprint = pixel.footprint.size;
  // Once the fine pattern is too small to see, its read serves for a broad one, which keeps far whitecaps ragged.
  float far = step(OCEAN_FINE_FOAM_LIMIT, footprint);
  float fineGain = min(abs(footprint - OCEAN_FINE_FOAM_LIMIT) * mix(6.0, 2.5, far), 1.0 + 0.9 * far);
  // Further still the cover itself has to serve. That comes sooner for lace, whose streaks the broad pattern would hide, than for clumps.
  vec2 blur = clamp(footprint * vec2(0.4, 0.2) - 0.08, 0.0, 1.0);
  vec4 coarse = vec4(0.5);
  vec4 fine = vec4(0.5);
  if (cover.thin + cover.thick + cover.bubbles > OCEAN_LEAST_FOAM) {
    coarse = oceanFoamPattern(pixel, OCEAN_COARSE_FOAM, -1.0);
  }
  if (cover.thin + cover.thick > OCEAN_LEAST_FOAM) {
    fine = 0.5 + fineGain * (oceanFoamPattern(pixel, mix(OCEAN_FINE_FOAM, OCEAN_BROAD_FOAM, far), -0.5 - 1.3 * far) - 0.5);
  }
  vec2 pattern = clamp(0.5 + 0.8 * (coarse.rg - 0.5) + 0.5 * (fine.rg - 0.5) + vec2(0.4, 0.0) * (coarse.b - 0.5), 0.0, 1.0);
  // What a whitecap leaves is a thin layer that the water shows through, thickest on the lace's ridges. From afar only those count.
  float ridge = mix(pattern.x, 0.72, blur.x);
  float opacity = mix(0.1 + 0.55 * ridge * ridge + 0.3 * cover.thin, 0.62 + 0.38 * cover.thin, cover.churned);
  float lace = mix(oceanFoamCut(pattern.x, cover.thin, 0.5), cover.thin, blur.x) * opacity;
  float clumps = mix(oceanFoamCut(pattern.y, cover.thick, 0.7), cover.thick, blur.y);
  // A whitecap is heaped into bright billows with grey hollows. Layers shade their own foam.
  float billows = (0.5 - 0.5 * cover.churned) * clumps * (min(1.3 * pattern.y + blur.y, 1.0) - 0.85);
  float foam = (lace + clumps - lace * clumps) * (0.92 + (0.12 - 0.07 * far) * (fine.r + fine.g - 1.0) + billows);
  return OceanFoam(min(foam, 1.0), oceanSaturate(cover.bubbles * (0.6 + 0.8 * coarse.a)));
}

OceanFoam oceanFoam(OceanPixel pixel, float waveHeight, vec3 seaPosition) {
#ifdef OCEAN_FOAM_DETAIL
  return oceanDetailedFoam(pixel, oceanFoamCover(pixel, waveHeight, seaPosition));
#else
  return oceanPlainFoam(pixel, oceanFoamCover(pixel, waveHeight, seaPosition));
#endif
}

// For a block that has a position and no height, which saves a varying.
float oceanHeightOverLevel(vec3 seaPosition) {
  return seaPosition.y - oceanLevel;
}
