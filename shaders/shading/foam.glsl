// Foam: how much there is comes from its history and from shores and wakes; its pattern comes from the noise texture.

uniform sampler2D oceanFoamHistory; // r: freshly broken water. g: what lingers.
uniform vec4 oceanFoamShape; // x: the user's gain on whitecaps.

struct OceanFoam {
  float foam;
  float bubbles;
};

// The part of a pattern that is above the level at which `cover` of it would be. `softness` widens the edge.
float oceanFoamCut(float pattern, float cover, float softness) {
  return oceanSaturate((pattern - 1.0 + cover * (1.0 + softness)) / softness);
}

OceanFoam oceanFoam(OceanPixel pixel, float waveHeight) {
  vec4 tile = oceanTiles[6];
  vec2 place = oceanTileCoordinates(tile, pixel.warped);
  vec2 history = texture(oceanFoamHistory, place).rg;
  // The history repeats every 541 m. Patches of wind and the longest waves choose which of its whitecaps show.
  float lift = clamp(waveHeight / (oceanOrigin.w + 0.01), -2.0, 2.0);
  float gate = oceanFoamShape.x * pixel.local.bandGains.y * (0.15 + 1.7 * pixel.gusts.a);
  float fresh = oceanSaturate(history.r * gate * (1.0 + 0.25 * lift));
  float old = oceanSaturate(history.g * gate);

  place -= oceanTileStep(tile, pixel.local.foamShift);
  // Whole-number multiples keep the pattern continuous where the tile wraps.
  vec4 coarse = texture(oceanNoise, oceanTileStep(vec4(23.0, 9.0, 0.0, 0.0), place));
  vec4 fine = texture(oceanNoise, oceanTileStep(vec4(61.0, -83.0, 0.0, 0.0), place));
  float lace = oceanSaturate(0.5 + 0.8 * (coarse.r - 0.5) + 0.5 * (fine.r - 0.5) + 0.35 * (coarse.b - 0.5));
  float clumps = oceanSaturate(0.5 + 0.75 * (coarse.g - 0.5) + 0.5 * (fine.g - 0.5));

  // From afar the pattern blurs to its mean, and a wide edge then gives the cover itself.
  float blur = smoothstep(0.05, 1.2, pixel.footprint);
  float made = pixel.local.foam;
  float thin = max(0.62 * old, min(made, 0.8));
  float thick = max(fresh, oceanSaturate(2.0 * made - 1.0));
  float laceFoam = mix(oceanFoamCut(lace, thin, 0.45), thin, blur) * (0.55 + 0.45 * thin);
  float clumpFoam = mix(oceanFoamCut(clumps, thick, 0.5), thick, blur);
  float foam = 1.0 - (1.0 - laceFoam) * (1.0 - clumpFoam);
  float bubbles = max(old * old * 0.6 + fresh * 0.4, pixel.local.aeration) * (0.6 + 0.8 * coarse.a);
  return OceanFoam(foam * (0.88 + 0.12 * clumps), oceanSaturate(bubbles));
}
