// Foam: how much there is comes from its history and from the layers; its pattern comes from the noise texture. The gains are by eye.

uniform float oceanWhitecapGain; // The game's.
uniform float oceanWhitecapCover; // The mean, by Monahan's law.
uniform float oceanGaleFoam; // The film of old foam that a gale leaves everywhere.
uniform float oceanStorminess; // 0 up to a strong breeze, and 1 in a storm.
uniform float oceanCombing; // 0 to 1.
uniform vec4 oceanCombRepeats[2]; // Of the noise across the foam's tile, for two directions of streak.
uniform float oceanCombBlend;

// Repeats of the noise across the foam's tile. Whole numbers keep the pattern continuous where the tile wraps.
const vec2 OCEAN_COARSE_FOAM = vec2(23.0, 9.0);
const vec2 OCEAN_FINE_FOAM = vec2(61.0, -83.0);
const vec2 OCEAN_BROAD_FOAM = vec2(5.0, -7.0);
const vec2 OCEAN_BUBBLE_FOAM = vec2(811.0, 607.0);
// The footprints, in metres, at which the fine pattern and the bubbles are too small to see.
const float OCEAN_FINE_FOAM_LIMIT = 0.3;
const float OCEAN_BUBBLE_LIMIT = 0.03;
// log2 of the width, in metres, over which a whitecap's bubbles are blurred.
const float OCEAN_BUBBLE_SPREAD = 3.0;
// Even its thickest threads have holes.
const float OCEAN_DENSEST_LACE = 0.7;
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

// The history repeats every 541 m, so patches of wind choose which of its whitecaps show. The mean is 1. In a storm a few take most.
float oceanWhitecapGate(float gust) {
  return oceanWhitecapGain * mix(0.3 + 1.4 * gust, 0.25 + 3.0 * gust * gust * gust, oceanStorminess);
}

OceanFoamCover oceanFoamCover(OceanPixel pixel, float waveHeight, vec3 seaPosition) {
  float gate = pixel.layers.cascadeGains.y * oceanWhitecapGate(pixel.gusts.g);
  // From very high up its repeats would line up, so it gives way to its own mean.
  vec2 whitecap = mix(pixel.whitecap, vec2(0.5, 0.7) * oceanWhitecapCover, oceanSaturate(pixel.footprint.size * 0.09 - 0.4));
  float height = waveHeight / (oceanDeviation + 0.01);
  float fresh = whitecap.x * gate * clamp(1.0 + (0.25 + 0.2 * oceanStorminess) * height, 0.35, 1.7);
  float old = oceanSaturate(whitecap.y * gate);
  vec2 nearby = vec2(0.0);
#ifdef OCEAN_FOAM_RELIEF
  // Bubbles, and a little lace, spread beyond a whitecap.
  nearby = oceanWhitecaps(pixel.foamUv, OceanTaps(vec2(0.0), max(pixel.patternTaps.octave, OCEAN_BUBBLE_SPREAD), 1)).xy * gate;
#endif
  float contact = oceanContactFoam(pixel, seaPosition);
  float made = max(pixel.layers.foam, contact);
  float film = oceanGaleFoam * sqrt(gate * oceanWhitecapGain) * clamp(0.7 + 3.0 * pixel.compression + 0.3 * height, 0.1, 1.7);
  float thin = max(0.7 * old + film + 0.3 * min(nearby.x, 1.0), min(made, 0.75));
  // However strong the gust, only the newest foam is solid.
  float thick = oceanSaturate(max(min(fresh / (0.55 + 0.8 * fresh), 0.4 + 0.6 * whitecap.x), 2.0 * made - 1.0));
  float bubbles = 0.8 * old * old + 0.5 * (fresh + contact);
  bubbles = max(bubbles, 1.3 * nearby.x + 0.7 * nearby.y * nearby.y);
  return OceanFoamCover(thin, thick, min(6.0 * made, 1.0), max(bubbles, pixel.layers.aeration));
}

// The part of a pattern that is above the level at which `cover` of it would be. `softness` widens the edge.
float oceanFoamCut(float pattern, float cover, float softness) {
  return oceanSaturate((pattern - 1.0 + cover * (1.0 + softness)) * (1.0 / softness));
}

vec2 oceanFoamPatternUv(OceanPixel pixel, vec2 repeats) {
  vec2 uv = pixel.foamUv;
#ifdef OCEAN_SHALLOWS
  uv -= oceanTileStep(OCEAN_FOAM_AXIS, pixel.layers.foamShift);
#endif
  return oceanTileStep(repeats, uv);
}

// A flow replaces this, and carries it along.
vec4 oceanFoamPattern(OceanPixel pixel, vec2 repeats, float bias) {
  return oceanReadNoise(oceanFoamPatternUv(pixel, repeats), oceanJoinAxes(OCEAN_FOAM_AXIS, repeats), pixel.patternTaps, bias);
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
  float opacity = mix(min(0.35 + (0.2 + 0.25 * oceanStorminess) * blur + 0.8 * cover.thick, 1.0), 0.55 + 0.4 * share, cover.churned);
  return OceanFoam(mix(oceanFoamCut(pattern, share, 0.6), share, blur) * opacity, min(cover.bubbles, 1.0));
}

// Cuts a density by a finer pattern, which opens holes in it and keeps its mean. `gain` fades the pattern out.
float oceanOpenHoles(float density, float pattern, float softness, float gain) {
  return mix(density, oceanFoamCut(pattern, density, softness), gain);
}

// 0 to 1, and highest along the thin lines that a gale combs foam into.
float oceanFoamComb(OceanPixel pixel, vec2 meander, float footprint) {
  float mipLevel = log2(footprint * length(oceanCombRepeats[0].xy) * length(OCEAN_FOAM_AXIS) * float(OCEAN_NOISE_TEXELS)) - 1.5;
  vec2 uv = pixel.foamUv;
  float first = textureLod(oceanNoise, vec2(dot(oceanCombRepeats[0].xy, uv), dot(oceanCombRepeats[0].zw, uv)) + meander, mipLevel).r;
  float second = textureLod(oceanNoise, vec2(dot(oceanCombRepeats[1].xy, uv), dot(oceanCombRepeats[1].zw, uv)) + meander, mipLevel).r;
  return mix(first, second, smoothstep(0.3, 0.7, oceanCombBlend));
}

// Lace and lumps, each size cut from the one above it.
OceanFoam oceanDetailedFoam(OceanPixel pixel, OceanFoamCover cover) {
  float footprint = pixel.footprint.size;
  float bias = -1.0;
#ifdef OCEAN_WAVE_DETAIL
  // White water stands up from the surface, so a flat view blurs it less than it does the water.
  footprint = sqrt(footprint * pixel.upright);
  bias += log2(footprint / pixel.footprint.size);
#endif
  // Once the fine pattern is too small to see, its read serves for a broad one, which keeps far whitecaps ragged.
  float far = step(OCEAN_FINE_FOAM_LIMIT, footprint);
  float fineGain = min(abs(footprint - OCEAN_FINE_FOAM_LIMIT) * mix(5.0, 2.5, far), 1.0);
  // Further still the cover itself has to serve. That comes sooner for lace than for lumps.
  vec2 sharpness = 1.0 - clamp(footprint * vec2(1.1, 0.3) - 0.05, 0.0, 1.0);
  vec4 coarse = vec4(0.5);
  vec4 fine = vec4(0.5);
  if (cover.thin + cover.thick + cover.bubbles > OCEAN_LEAST_FOAM) {
    coarse = oceanFoamPattern(pixel, OCEAN_COARSE_FOAM, bias);
  }
  if (cover.thin + cover.thick > OCEAN_LEAST_FOAM) {
    fine = oceanFoamPattern(pixel, mix(OCEAN_FINE_FOAM, OCEAN_BROAD_FOAM, far), bias - 0.5 * far);
  }
  vec2 broad = far * fineGain * (fine.gg - 0.5);
  float combing = oceanCombing * (1.0 - cover.churned);
  float thin = oceanSaturate(cover.thin * (1.0 + (1.1 * (coarse.b - 0.5) + broad.x) * (1.0 - 0.8 * combing * far)));
  float thick = cover.thick;
#ifdef OCEAN_FOAM_RELIEF
  if (combing * (thin + thick) > 0.0) {
    float comb = oceanFoamComb(pixel, vec2(0.025 * coarse.a + 0.8 * pixel.gusts.a, 0.0), footprint);
    float square = comb * comb;
    thin += combing * (1.0 - thin) * (1.0 - exp(-thin * (0.25 + 4.5 * square * square)) - thin);
    thick = oceanSaturate(thick * mix(1.0, 0.3 + 1.5 * comb, combing * (1.0 - thick)));
  }
#endif
  float laceGain = (0.68 - 0.3 * combing * oceanStorminess) * sharpness.x;
  float lace = oceanOpenHoles(thin, coarse.r * (0.6 + 0.4 * coarse.r), 0.4 + footprint, laceGain);
  float lumps = oceanOpenHoles(thick, oceanSaturate(0.55 * coarse.g + 0.45 * coarse.r + broad.y), 0.75, sharpness.y);
  float density = mix(OCEAN_DENSEST_LACE * lace, mix(1.0, 0.35 + (0.42 + 0.23 * cover.churned) * thick, fineGain * (1.0 - far)), lumps);
  float threads = mix(fine.r * (0.4 + 0.6 * fine.r), fine.g, 0.5 * lumps);
  float foam = oceanOpenHoles(density, threads, 0.7 + 2.0 * footprint, 0.85 * fineGain * (1.0 - far));
#ifdef OCEAN_FOAM_RELIEF
  float closeness = oceanSaturate(1.2 - footprint / OCEAN_BUBBLE_LIMIT);
  if (closeness * foam > 0.0) {
    foam = oceanOpenHoles(foam, oceanFoamPattern(pixel, OCEAN_BUBBLE_FOAM, -0.5).r, 0.9, 0.7 * closeness);
  }
#endif
  // What a whitecap leaves is a single layer of bubbles, and the water shows through it.
  float opacity = mix(0.45 + 0.4 * oceanStorminess * (1.0 - sharpness.x), 0.95, max(thin * thin, cover.churned));
  return OceanFoam(foam * mix(opacity, 0.98, lumps), oceanSaturate(cover.bubbles * (0.6 + 0.8 * coarse.a)));
}

OceanFoam oceanFoam(OceanPixel pixel, float waveHeight, vec3 seaPosition) {
#ifdef OCEAN_FOAM_DETAIL
  return oceanDetailedFoam(pixel, oceanFoamCover(pixel, waveHeight, seaPosition));
#else
  return oceanPlainFoam(pixel, oceanFoamCover(pixel, waveHeight, seaPosition));
#endif
}

// Of the waves, from a position alone. A river replaces it.
float oceanHeightOverLevel(vec3 seaPosition) {
  return seaPosition.y - oceanLevel;
}
