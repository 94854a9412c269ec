// Generated from shaders/ by `npm run shaders`.
import type { ShaderSymbols } from "../../blocks/linking/shaderLibrary.js";

export const symbols: ShaderSymbols = {
OceanPattern: ["code", "struct OceanPattern { normal: vec3f, shade: f32 }"],
OCEAN_PATTERN_LEAN: ["code", "const OCEAN_PATTERN_LEAN: vec2f = vec2f(0.5, 0.866);"],
oceanPatternBearings: ["code", `fn oceanPatternBearings(x: vec4f, y: vec4f, kind: f32, seed: f32) -> vec4f {
var index = 0.25 * sin(OCEAN_TURN * fract(x * (443.0 / 4096.0) + seed * 0.618));
if (kind < 0.5) {
let mixed = fract(x * (421.0 / 4096.0) + fract(y * (1597.0 / 4096.0)) + seed * 0.618) + 1.0;
let other = fract(y * (709.0 / 4096.0) + fract(x * (2473.0 / 4096.0))) + 1.0;
index = fract(fract(mixed * other * 37.0) * (mixed + other) * 11.0);
}
if ((kind >= 0.5) && (kind < 1.5)) {
index *= 1.0 - 4.0 * fract(0.5 * y);
}
if (kind >= 2.5) {
let across = fract(x * (181.0 / 4096.0) + y * (541.0 / 4096.0));
index += 2.0 * (0.5 - across) * (1.0 - abs(2.0 * across - 1.0));
}
let normals = 32.0;
return floor(index * normals) / normals;
}`],
oceanCornerBearings: ["code", `fn oceanCornerBearings(cell: vec2f, kind: f32, seed: f32) -> vec4f {
let corner = floor(cell);
return oceanPatternBearings(corner.x + vec4f(0.0, 1.0, 0.0, 1.0), corner.y + vec4f(0.0, 0.0, 1.0, 1.0), kind, seed);
}`],
oceanCornerWeights: ["code", `fn oceanCornerWeights(cell: vec2f, smoothing: f32) -> vec4f {
var inside = fract(cell);
inside = inside * inside * (3.0 - 2.0 * inside) * smoothing;
return vec4f(1.0 - inside.x, inside.x, 1.0 - inside.x, inside.x) * vec4f(1.0 - inside.y, 1.0 - inside.y, inside.y, inside.y);
}`],
oceanPattern: ["code", `fn oceanPattern(cell: vec2f, toLight: vec3f, kind: f32, smoothing: f32, seed: f32) -> OceanPattern {
let angles = OCEAN_TURN * oceanCornerBearings(cell, kind, seed);
let weights = oceanCornerWeights(cell, smoothing);
let normal = OCEAN_PATTERN_LEAN.xyx * vec3f(dot(weights, sin(angles)), 1.0, dot(weights, cos(angles)));
return OceanPattern(normal, max(dot(normal, toLight), 0.0));
}`],
oceanPatternOrigin: ["uniform", "vec2f", "vec2"],
oceanPatternAxis: ["uniform", "vec2f", "vec2"],
oceanPatternSeed: ["uniform", "f32", "float"],
oceanPatternSmoothing: ["uniform", "f32", "float"],
oceanUnlitPatternColor: ["uniform", "vec3f", "vec3"],
oceanLitPatternColor: ["uniform", "vec3f", "vec3"],
oceanPatternSunTurns: ["uniform", "f32", "float"],
oceanPatternSunBearing: ["uniform", "vec2f", "vec2"],
oceanPatternSunCosine: ["uniform", "f32", "float"],
oceanMeanPatternShade: ["uniform", "f32", "float"],
OCEAN_PATTERN_KIND: ["parameter", "i32", "int"],
OCEAN_CELLS_PER_NOISE: ["code", "const OCEAN_CELLS_PER_NOISE: f32 = 128.0;"],
oceanPatternCell: ["varying", "vec2f", "vec2"],
oceanFlatWaves: ["code", `fn oceanFlatWaves(rest: vec2f, cellSize: f32, layers: OceanLayers) -> vec3f {
oceanPatternCell = oceanTileStep(oceanUniforms.oceanPatternAxis, rest) + oceanUniforms.oceanPatternOrigin;
return vec3f(0.0);
}`],
OceanPatternSea: ["code", "struct OceanPatternSea { rgb: vec3f }"],
oceanCosineOfTurns: ["code", `fn oceanCosineOfTurns(turns: vec4f) -> vec4f {
let wave = abs(4.0 * fract(turns) - 2.0) - 1.0;
return wave * (1.5 - 0.5 * wave * wave);
}`],
oceanPatternSea: ["code", `fn oceanPatternSea(rest: vec2f, fromEye: vec4f) -> OceanPatternSea {
let cell = oceanPatternCell;
let cellsPerPixel = fwidth(cell);
let footprint = max(cellsPerPixel.x, cellsPerPixel.y);
var layers = oceanOpenWater();
oceanShadeByLayer(&layers, rest, oceanFootprintOf(rest));
let kept = oceanSaturate(1.4 - 0.7 * footprint);
var patches = vec2f(0.0);
if ((kept < 1.0) || (layers.foam > 0.0)) {
let mipLevel = log2(footprint * (f32(OCEAN_NOISE_TEXELS) / OCEAN_CELLS_PER_NOISE)) - 1.1;
patches = textureSampleLevel(oceanNoise, oceanNoiseSampler, cell / OCEAN_CELLS_PER_NOISE, mipLevel).rg - 0.5;
}
let facing = oceanCosineOfTurns(oceanCornerBearings(cell, f32(OCEAN_PATTERN_KIND), oceanUniforms.oceanPatternSeed) - oceanUniforms.oceanPatternSunTurns);
let near = OCEAN_PATTERN_LEAN.x * dot(oceanCornerWeights(cell, oceanUniforms.oceanPatternSmoothing), facing);
let far = 0.6 * dot(patches, oceanUniforms.oceanPatternSunBearing);
let shade = max(oceanUniforms.oceanMeanPatternShade + 0.8 * oceanUniforms.oceanPatternSunCosine * mix(far, near, kept), 0.0);
let foam = oceanSaturate(layers.foam * (1.0 + patches.x) + 0.25 * layers.aeration);
var color = mix(oceanUniforms.oceanUnlitPatternColor + oceanUniforms.oceanLitPatternColor * shade, vec3f(0.9), vec3f(foam));
let range = length(fromEye.xz) + 1e-3;
let grazing = max(range / (range + 7.0 * abs(fromEye.y)) - 0.35, 0.0);
let haze = range * oceanUniforms.oceanHazeExtinction;
let hazeShare = (haze - 0.01) / (1.0 + haze);
let skyShare = max(grazing * (0.45 + 0.5 * grazing), hazeShare);
if (skyShare > 0.0) {
let horizon = oceanStoredHorizon(fromEye.xz * ((0.66 + 0.34 * hazeShare) / range));
color = mix(color, horizon.rgb * (1.0 / (horizon.a + 0.001)), vec3f(skyShare));
}
oceanClip(fromEye.xyz);
return OceanPatternSea(color);
}`],
};
