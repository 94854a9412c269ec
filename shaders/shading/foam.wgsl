// The twin of foam.glsl. Edit that file, then run "npm run twins".
// Foam: how much there is comes from its history and from shores and wakes; its pattern comes from the noise texture.

var oceanFoamHistory: texture_2d<f32>;
var oceanFoamHistorySampler: sampler; // r: freshly broken water. g: what lingers.
uniform oceanFoamShape: vec4f; // x: the user's gain on whitecaps.

struct OceanFoam {
  foam: f32,
  bubbles: f32,
}

// The part of a pattern that is above the level at which `cover` of it would be. `softness` widens the edge.
fn oceanFoamCut(pattern: f32, cover: f32, softness: f32) -> f32 {
  return oceanSaturate((pattern - 1.0 + cover * (1.0 + softness)) / softness);
}

fn oceanFoam(pixel: OceanPixel, waveHeight: f32) -> OceanFoam {
  var tile: vec4f = uniforms.oceanTiles[6];
  var place: vec2f = oceanTileCoordinates(tile, pixel.warped);
  var history: vec2f = textureSample(oceanFoamHistory, oceanFoamHistorySampler, place).rg;
  // The history repeats every 541 m. Patches of wind and the longest waves choose which of its whitecaps show.
  var lift: f32 = clamp(waveHeight / (uniforms.oceanOrigin.w + 0.01), -2.0, 2.0);
  var gate: f32 = uniforms.oceanFoamShape.x * pixel.local.bandGains.y * (0.15 + 1.7 * pixel.gusts.a);
  var fresh: f32 = oceanSaturate(history.r * gate * (1.0 + 0.25 * lift));
  var old: f32 = oceanSaturate(history.g * gate);

  place -= oceanTileStep(tile, pixel.local.foamShift);
  // Whole-number multiples keep the pattern continuous where the tile wraps.
  var coarse: vec4f = textureSample(oceanNoise, oceanNoiseSampler, oceanTileStep(vec4f(23.0, 9.0, 0.0, 0.0), place));
  var fine: vec4f = textureSample(oceanNoise, oceanNoiseSampler, oceanTileStep(vec4f(61.0, -83.0, 0.0, 0.0), place));
  var lace: f32 = oceanSaturate(0.5 + 0.8 * (coarse.r - 0.5) + 0.5 * (fine.r - 0.5) + 0.35 * (coarse.b - 0.5));
  var clumps: f32 = oceanSaturate(0.5 + 0.75 * (coarse.g - 0.5) + 0.5 * (fine.g - 0.5));

  // From afar the pattern blurs to its mean, and a wide edge then gives the cover itself.
  var blur: f32 = smoothstep(0.05, 1.2, pixel.footprint);
  var made: f32 = pixel.local.foam;
  var thin: f32 = max(0.62 * old, min(made, 0.8));
  var thick: f32 = max(fresh, oceanSaturate(2.0 * made - 1.0));
  var laceFoam: f32 = mix(oceanFoamCut(lace, thin, 0.45), thin, blur) * (0.55 + 0.45 * thin);
  var clumpFoam: f32 = mix(oceanFoamCut(clumps, thick, 0.5), thick, blur);
  var foam: f32 = 1.0 - (1.0 - laceFoam) * (1.0 - clumpFoam);
  var bubbles: f32 = max(old * old * 0.6 + fresh * 0.4, pixel.local.aeration) * (0.6 + 0.8 * coarse.a);
  return OceanFoam(foam * (0.88 + 0.12 * clumps), oceanSaturate(bubbles));
}
