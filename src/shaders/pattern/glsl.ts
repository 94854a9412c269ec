// Generated from shaders/ by `npm run shaders`.
import type { ShaderSymbols } from "../../blocks/linking/shaderLibrary.js";

export const symbols: ShaderSymbols = {
OceanPattern: ["members", "vec3 @_normal,float @_shade"],
OCEAN_PATTERN_LEAN: ["code", "const vec2 OCEAN_PATTERN_LEAN = vec2(0.5, 0.866);"],
oceanPatternBearings: ["code", `vec4 oceanPatternBearings(vec4 x, vec4 y, float kind, float seed) {
vec4 index = 0.25 * sin(OCEAN_TURN * fract(x * (443.0 / 4096.0) + seed * 0.618));
if (kind < 0.5) {
vec4 mixed = fract(x * (421.0 / 4096.0) + fract(y * (1597.0 / 4096.0)) + seed * 0.618) + 1.0;
vec4 other = fract(y * (709.0 / 4096.0) + fract(x * (2473.0 / 4096.0))) + 1.0;
index = fract(fract(mixed * other * 37.0) * (mixed + other) * 11.0);
}
if ((kind >= 0.5) && (kind < 1.5)) {
index *= 1.0 - 4.0 * fract(0.5 * y);
}
if (kind >= 2.5) {
vec4 across = fract(x * (181.0 / 4096.0) + y * (541.0 / 4096.0));
index += 2.0 * (0.5 - across) * (1.0 - abs(2.0 * across - 1.0));
}
float normals = 32.0;
return floor(index * normals) / normals;
}`],
oceanCornerBearings: ["code", `vec4 oceanCornerBearings(vec2 cell, float kind, float seed) {
vec2 corner = floor(cell);
return oceanPatternBearings(corner.x + vec4(0.0, 1.0, 0.0, 1.0), corner.y + vec4(0.0, 0.0, 1.0, 1.0), kind, seed);
}`],
oceanCornerWeights: ["code", `vec4 oceanCornerWeights(vec2 cell, float smoothing) {
vec2 inside = fract(cell);
inside = inside * inside * (3.0 - 2.0 * inside) * smoothing;
return vec4(1.0 - inside.x, inside.x, 1.0 - inside.x, inside.x) * vec4(1.0 - inside.y, 1.0 - inside.y, inside.y, inside.y);
}`],
oceanPattern: ["code", `void oceanPattern(vec2 cell, vec3 toLight, float kind, float smoothing, float seed, out vec3 result_normal, out float result_shade) {
vec4 angles = OCEAN_TURN * oceanCornerBearings(cell, kind, seed);
vec4 weights = oceanCornerWeights(cell, smoothing);
vec3 normal = OCEAN_PATTERN_LEAN.xyx * vec3(dot(weights, sin(angles)), 1.0, dot(weights, cos(angles)));
result_normal = normal;
result_shade = max(dot(normal, toLight), 0.0);
return;
}`],
oceanPatternOrigin: ["uniform", "vec2", "vec2"],
oceanPatternAxis: ["uniform", "vec2", "vec2"],
oceanPatternSeed: ["uniform", "float", "float"],
oceanPatternSmoothing: ["uniform", "float", "float"],
oceanUnlitPatternColor: ["uniform", "vec3", "vec3"],
oceanLitPatternColor: ["uniform", "vec3", "vec3"],
oceanPatternSunTurns: ["uniform", "float", "float"],
oceanPatternSunBearing: ["uniform", "vec2", "vec2"],
oceanPatternSunCosine: ["uniform", "float", "float"],
oceanMeanPatternShade: ["uniform", "float", "float"],
OCEAN_PATTERN_KIND: ["parameter", "int", "int"],
OCEAN_CELLS_PER_NOISE: ["code", "const float OCEAN_CELLS_PER_NOISE = 128.0;"],
oceanPatternCell: ["varying", "vec2", "vec2"],
oceanFlatWaves: ["code", `vec3 oceanFlatWaves(vec2 rest, float cellSize, vec4 layers_cascadeGains, float layers_trainGain, float layers_rippleGain, vec2 layers_slide, vec3 layers_displacement, vec2 layers_slope, float layers_slopeVariance, float layers_foam, vec2 layers_foamShift, float layers_foamShade, float layers_aeration, float layers_thickness, vec2 layers_face, float layers_silt, float layers_cover, vec2 layers_flow, float layers_turbulence, float layers_exposure, float layers_presence) {
oceanPatternCell = oceanTileStep(oceanUniforms.oceanPatternAxis, rest) + oceanUniforms.oceanPatternOrigin;
return vec3(0.0);
}`],
OceanPatternSea: ["members", "vec3 @_rgb"],
oceanCosineOfTurns: ["code", `vec4 oceanCosineOfTurns(vec4 turns) {
vec4 wave = abs(4.0 * fract(turns) - 2.0) - 1.0;
return wave * (1.5 - 0.5 * wave * wave);
}`],
oceanPatternSea: ["code", `void oceanPatternSea(vec2 rest, vec4 fromEye, out vec3 result_rgb) {
vec2 cell = oceanPatternCell;
vec2 cellsPerPixel = fwidth(cell);
float footprint = max(cellsPerPixel.x, cellsPerPixel.y);
vec4 layers_cascadeGains;
float layers_trainGain;
float layers_rippleGain;
vec2 layers_slide;
vec3 layers_displacement;
vec2 layers_slope;
float layers_slopeVariance;
float layers_foam;
vec2 layers_foamShift;
float layers_foamShade;
float layers_aeration;
float layers_thickness;
vec2 layers_face;
float layers_silt;
float layers_cover;
vec2 layers_flow;
float layers_turbulence;
float layers_exposure;
float layers_presence;
oceanOpenWater(layers_cascadeGains, layers_trainGain, layers_rippleGain, layers_slide, layers_displacement, layers_slope, layers_slopeVariance, layers_foam, layers_foamShift, layers_foamShade, layers_aeration, layers_thickness, layers_face, layers_silt, layers_cover, layers_flow, layers_turbulence, layers_exposure, layers_presence);
vec2 value_1_major;
float value_1_length;
float value_1_width;
float value_1_size;
oceanFootprintOf(rest, value_1_major, value_1_length, value_1_width, value_1_size);
oceanShadeByLayer(layers_cascadeGains, layers_trainGain, layers_rippleGain, layers_slide, layers_displacement, layers_slope, layers_slopeVariance, layers_foam, layers_foamShift, layers_foamShade, layers_aeration, layers_thickness, layers_face, layers_silt, layers_cover, layers_flow, layers_turbulence, layers_exposure, layers_presence, rest, value_1_major, value_1_length, value_1_width, value_1_size);
float kept = oceanSaturate(1.4 - 0.7 * footprint);
vec2 patches = vec2(0.0);
if ((kept < 1.0) || (layers_foam > 0.0)) {
float mipLevel = log2(footprint * (float(OCEAN_NOISE_TEXELS) / OCEAN_CELLS_PER_NOISE)) - 1.1;
patches = textureLod(oceanNoise, cell / OCEAN_CELLS_PER_NOISE, mipLevel).rg - 0.5;
}
vec4 facing = oceanCosineOfTurns(oceanCornerBearings(cell, float(OCEAN_PATTERN_KIND), oceanUniforms.oceanPatternSeed) - oceanUniforms.oceanPatternSunTurns);
float near = OCEAN_PATTERN_LEAN.x * dot(oceanCornerWeights(cell, oceanUniforms.oceanPatternSmoothing), facing);
float far = 0.6 * dot(patches, oceanUniforms.oceanPatternSunBearing);
float shade = max(oceanUniforms.oceanMeanPatternShade + 0.8 * oceanUniforms.oceanPatternSunCosine * mix(far, near, kept), 0.0);
float foam = oceanSaturate(layers_foam * (1.0 + patches.x) + 0.25 * layers_aeration);
vec3 color = mix(oceanUniforms.oceanUnlitPatternColor + oceanUniforms.oceanLitPatternColor * shade, vec3(0.9), foam);
float range = length(fromEye.xz) + 1e-3;
float grazing = max(range / (range + 7.0 * abs(fromEye.y)) - 0.35, 0.0);
float haze = range * oceanUniforms.oceanHazeExtinction;
float hazeShare = (haze - 0.01) / (1.0 + haze);
float skyShare = max(grazing * (0.45 + 0.5 * grazing), hazeShare);
if (skyShare > 0.0) {
vec4 horizon = oceanStoredHorizon(fromEye.xz * ((0.66 + 0.34 * hazeShare) / range));
color = mix(color, horizon.rgb * (1.0 / (horizon.a + 0.001)), skyShare);
}
oceanClip(fromEye.xyz);
result_rgb = color;
return;
}`],
};
