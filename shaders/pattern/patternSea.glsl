// The pattern style: flat water, coloured in gamma space. It is kept to a handful of operations for the weakest devices.

uniform vec2 oceanPatternOrigin; // Sea space's, in cells.
uniform vec2 oceanPatternAxis; // The cells' x axis, which points downwind, in cells per metre.
uniform float oceanPatternSeed;
uniform float oceanPatternSmoothing;
uniform vec3 oceanUnlitPatternColor;
uniform vec3 oceanLitPatternColor; // What the sun adds.
// The circling sun.
uniform float oceanPatternSunTurns; // Its bearing,
uniform vec2 oceanPatternSunBearing; // and the same as x and z.
uniform float oceanPatternSunCosine; // Of its elevation.
uniform float oceanMeanPatternShade;

// Compiled in, so that the other kinds cost nothing.
const int OCEAN_PATTERN_KIND;
const float OCEAN_CELLS_PER_NOISE = 128.0;

varying vec2 oceanPatternCell;

vec3 oceanFlatWaves(vec2 rest, float cellSize, OceanLayers layers) {
  oceanPatternCell = oceanTileStep(oceanPatternAxis, rest) + oceanPatternOrigin;
  return vec3(0.0);
}

struct OceanPatternSea {
  vec3 rgb;
};

// Within 0.02 of the cosine.
vec4 oceanCosineOfTurns(vec4 turns) {
  vec4 wave = abs(4.0 * fract(turns) - 2.0) - 1.0;
  return wave * (1.5 - 0.5 * wave * wave);
}

OceanPatternSea oceanPatternSea(vec2 rest, vec4 fromEye) {
  vec2 cell = oceanPatternCell;
  vec2 cellsPerPixel = fwidth(cell);
  float footprint = max(cellsPerPixel.x, cellsPerPixel.y);
  OceanLayers layers = oceanOpenWater();
  oceanShadeByLayer(layers, rest, oceanFootprintOf(rest));

  // Where cells are finer than pixels they would shimmer, so broad patches of noise take over, out to the horizon.
  float kept = oceanSaturate(1.4 - 0.7 * footprint);
  vec2 patches = vec2(0.0);
  if (kept < 1.0 || layers.foam > 0.0) {
    float mipLevel = log2(footprint * (float(OCEAN_NOISE_TEXELS) / OCEAN_CELLS_PER_NOISE)) - 1.1;
    patches = textureLod(oceanNoise, cell / OCEAN_CELLS_PER_NOISE, mipLevel).rg - 0.5;
  }
  vec4 facing = oceanCosineOfTurns(oceanCornerBearings(cell, float(OCEAN_PATTERN_KIND), oceanPatternSeed) - oceanPatternSunTurns);
  float near = OCEAN_PATTERN_LEAN.x * dot(oceanCornerWeights(cell, oceanPatternSmoothing), facing);
  float far = 0.6 * dot(patches, oceanPatternSunBearing);
  float shade = max(oceanMeanPatternShade + 0.8 * oceanPatternSunCosine * mix(far, near, kept), 0.0);
  float foam = oceanSaturate(layers.foam * (1.0 + patches.x) + 0.25 * layers.aeration);
  vec3 color = mix(oceanUnlitPatternColor + oceanLitPatternColor * shade, vec3(0.9), foam);

  float range = length(fromEye.xz) + 1e-3;
  float grazing = max(range / (range + 7.0 * abs(fromEye.y)) - 0.35, 0.0);
  float haze = range * oceanHazeExtinction;
  float hazeShare = (haze - 0.01) / (1.0 + haze);
  float skyShare = max(grazing * (0.45 + 0.5 * grazing), hazeShare);
  if (skyShare > 0.0) {
    // Waves mirror the sky well above the horizon, and only haze shows the horizon's own colour.
    // The sky map holds square roots, which pass for gamma space.
    vec4 horizon = oceanStoredHorizon(fromEye.xz * ((0.66 + 0.34 * hazeShare) / range));
    color = mix(color, horizon.rgb * (1.0 / (horizon.a + 0.001)), skyShare);
  }
  oceanClip(fromEye.xyz);
  return OceanPatternSea(color);
}
