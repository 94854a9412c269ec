// The colour of the pattern style, in gamma space. It is kept to a handful of operations for the weakest devices.

uniform vec4 oceanPatternFrame; // xy: the origin, in cells. zw: the cells' x axis, which points downwind, in cells per metre.
uniform vec4 oceanPatternKind; // x: which. y: seed. zw: the origin on the noise texture.
uniform vec4 oceanPatternLight; // xyz: towards the circling sun. w: 1 for smooth shading.
uniform vec4 oceanPatternColors[2]; // rgb: the water when unlit, and what the sun adds. The first w: haze per metre.

struct OceanPatternSea {
  vec3 rgb;
};

OceanPatternSea oceanPatternSea(vec2 rest, vec4 fromEye) {
  vec4 frame = oceanPatternFrame;
  vec4 kind = oceanPatternKind;
  vec4 toLight = oceanPatternLight;
  vec2 cells = oceanTileStep(frame.zw, rest);
  vec2 cell = cells + frame.xy;
  vec2 cellsPerPixel = abs(dFdx(cell)) + abs(dFdy(cell));
  float footprint = max(cellsPerPixel.x, cellsPerPixel.y);
  vec2 lean = oceanPattern(cell, toLight.xyz, kind.x, toLight.w, kind.y).normal.xz;

  // Where cells are finer than pixels they would shimmer, so broad patches of noise take over, out to the horizon.
  vec2 noisePlace = cells / 128.0 + kind.zw;
  vec4 patches = texture(oceanNoise, noisePlace, -1.0) - 0.5;
  float kept = oceanSaturate(1.4 - 0.7 * footprint);
  lean = lean * kept + patches.rg * (0.6 - 0.6 * kept);
  float shade = OCEAN_PATTERN_LEAN.y * (0.35 + 0.3 * toLight.y) + 0.8 * dot(lean, toLight.xz);
  vec4 unlit = oceanPatternColors[0];
  vec3 color = unlit.rgb + oceanPatternColors[1].rgb * max(shade, 0.0);

  OceanLocal local = oceanWakesPixel(oceanOpenWater(), rest, footprint / length(frame.zw));
  color = mix(color, vec3(0.9), oceanSaturate(local.foam * (1.0 + patches.r) + 0.25 * local.aeration));

  float range = length(fromEye.xz) + 1e-3;
  float grazing = range / (range + 7.0 * abs(fromEye.y));
  float haze = range * unlit.w;
  vec3 horizon = sqrt(oceanHorizonLight(fromEye.xz / range));
  return OceanPatternSea(mix(color, horizon, max(0.5 * grazing * grazing, haze / (1.0 + haze))) * oceanUnclipped(fromEye.xyz));
}
