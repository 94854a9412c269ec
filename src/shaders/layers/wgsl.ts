// Generated from shaders/ by `npm run shaders`.
import type { ShaderSymbols } from "../../blocks/linking/shaderLibrary.js";

export const symbols: ShaderSymbols = {
oceanCustomSamples: ["texture", "var oceanCustomSamples: texture_2d<f32>;", "sampler2D"],
oceanCustomTexels: ["uniform", "f32", "int"],
oceanCustomSpacing: ["uniform", "f32", "float"],
OCEAN_CHURNING_SPEED: ["code", "const OCEAN_CHURNING_SPEED: f32 = 8.0;"],
oceanReadCustomLayer: ["code", `fn oceanReadCustomLayer() -> OceanSpline {
return oceanReadTile(oceanCustomSamples, oceanQuadFirst.yz * f32(i32(oceanUniforms.oceanCustomTexels)) - 0.5, 0, i32(oceanUniforms.oceanCustomTexels) - 1);
}`],
oceanPaintCustomHeight: ["code", `fn oceanPaintCustomHeight() -> vec4f {
return oceanPaintedWaves(oceanBrush(), oceanReadCustomLayer().value.x, vec2f(0.0), 0.0);
}`],
oceanPaintCustomSlope: ["code", `fn oceanPaintCustomSlope() -> vec4f {
let layer = oceanReadCustomLayer();
return oceanPaintedWaves(oceanBrush(), 0.0, vec2f(layer.byU.x, layer.byV.x) / oceanUniforms.oceanCustomSpacing, 0.0);
}`],
oceanPaintCustomWash: ["code", `fn oceanPaintCustomWash() -> vec4f {
let layer = oceanReadCustomLayer().value;
let stirring = min(layer.z / OCEAN_CHURNING_SPEED, 1.0);
return oceanPaintedWash(oceanBrush(), vec4f(layer.y, 0.8 * layer.y, 0.6 * stirring, max(0.5 * stirring, layer.y)));
}`],
oceanLayerMaps: ["texture", `var oceanLayerMaps: texture_2d_array<f32>;
var oceanLayerMapsSampler: sampler;`, "sampler2DArray"],
oceanLayerZero: ["uniform", "f32", "float"],
OCEAN_WAVE_SLICE: ["code", "const OCEAN_WAVE_SLICE: i32 = 0;"],
OCEAN_WASH_SLICE: ["code", "const OCEAN_WASH_SLICE: i32 = 1;"],
OCEAN_ANCHORED_SLICE: ["code", "const OCEAN_ANCHORED_SLICE: i32 = 2;"],
OCEAN_WAVE_SCALE: ["code", "const OCEAN_WAVE_SCALE: vec4f = vec4f(0.25, 1.0, 1.0, 8.0);"],
OCEAN_MAP_LEVELS: ["code", "const OCEAN_MAP_LEVELS: f32 = 4.0;"],
oceanLayerFocus: ["uniform", "vec2f", "vec2"],
oceanLayerLean: ["uniform", "vec2f", "vec2"],
oceanLayerScales: ["uniform", "vec4f", "vec4"],
oceanLevelReach: ["code", `fn oceanLevelReach(offset: vec2f) -> f32 {
let reach = abs(offset) / (0.98 + sign(offset) * oceanUniforms.oceanLayerLean);
return max(reach.x, reach.y);
}`],
OceanMapTexel: ["code", "struct OceanMapTexel { uv: vec2f, isHeld: bool }"],
oceanFindInMaps: ["code", `fn oceanFindInMaps(position: vec2f) -> OceanMapTexel {
let offset = position - oceanUniforms.oceanLayerFocus;
let outside = step(vec4f(1.0), oceanUniforms.oceanLayerScales * oceanLevelReach(offset));
let level = dot(outside, vec4f(1.0));
let inside = 0.5 + 0.5 * (offset * dot(oceanUniforms.oceanLayerScales, vec4f(1.0, outside.xyz) - outside) - oceanUniforms.oceanLayerLean);
return OceanMapTexel(vec2f((inside.x + level) / OCEAN_MAP_LEVELS, inside.y), (outside.w == 0.0));
}`],
oceanReadWaveSlice: ["code", `fn oceanReadWaveSlice(uv: vec2f, slice: i32) -> vec4f {
return (textureSampleLevel(oceanLayerMaps, oceanLayerMapsSampler, uv, slice, 0.0) - vec4f(vec3f(oceanUniforms.oceanLayerZero), 0.0)) / OCEAN_WAVE_SCALE;
}`],
oceanLevelCenter: ["uniform", "vec2f", "vec2"],
oceanLevelScale: ["uniform", "f32", "float"],
oceanLevelDetail: ["uniform", "f32", "float"],
oceanNextLevelDetail: ["uniform", "f32", "float"],
oceanRibbonWidening: ["uniform", "f32", "float"],
oceanPaintSign: ["uniform", "f32", "float"],
oceanInLevel: ["varying", "vec2f", "vec2"],
oceanQuadAxis: ["varying", "vec2f", "vec2"],
oceanQuadFirst: ["varying", "vec4f", "vec4"],
oceanQuadSecond: ["varying", "vec4f", "vec4"],
oceanQuadThird: ["varying", "vec4f", "vec4"],
oceanQuadCorner: ["code", `fn oceanQuadCorner(corner: vec4f, first: vec4f, second: vec4f, third: vec4f) -> vec4f {
let widening = oceanUniforms.oceanRibbonWidening * sign(first.x);
oceanInLevel = (corner.xy + widening * corner.zw - oceanUniforms.oceanLevelCenter) * oceanUniforms.oceanLevelScale;
oceanQuadAxis = corner.zw;
oceanQuadFirst = vec4f(first.x + widening, first.yzw);
oceanQuadSecond = second;
oceanQuadThird = third;
return vec4f(oceanInLevel, 0.0, 1.0);
}`],
OceanBrush: ["code", "struct OceanBrush { detail: f32, gain: f32 }"],
oceanBrush: ["code", `fn oceanBrush() -> OceanBrush {
let rim = smoothstep(0.6, 1.0, oceanLevelReach(oceanInLevel + oceanUniforms.oceanLayerLean));
let detail = mix(oceanUniforms.oceanLevelDetail, max(oceanUniforms.oceanNextLevelDetail, oceanUniforms.oceanLevelDetail), rim);
return OceanBrush(detail, select(1.0 - rim, 1.0, (oceanUniforms.oceanNextLevelDetail > 0.0)));
}`],
oceanResolvedShare: ["code", `fn oceanResolvedShare(steps: vec2f) -> vec2f {
return 1.0 - smoothstep(vec2f(0.9), vec2f(2.1), steps);
}`],
oceanPaintedWaves: ["code", `fn oceanPaintedWaves(brush: OceanBrush, height: f32, slope: vec2f, lostVariance: f32) -> vec4f {
return vec4f(height, slope, lostVariance) * OCEAN_WAVE_SCALE * (brush.gain * oceanUniforms.oceanPaintSign);
}`],
oceanPaintedWash: ["code", `fn oceanPaintedWash(brush: OceanBrush, wash: vec4f) -> vec4f {
return clamp(wash * brush.gain, vec4f(0.0), vec4f(1.0));
}`],
oceanChurnTurn: ["uniform", "vec2f", "vec2"],
OCEAN_LAYER_FULL_DEPTH: ["code", "const OCEAN_LAYER_FULL_DEPTH: f32 = 2.0;"],
OCEAN_CHURN_PATTERN: ["code", "const OCEAN_CHURN_PATTERN: f32 = 32.0;"],
oceanDepthGain: ["code", `fn oceanDepthGain(layers: OceanLayers) -> f32 {
let depth = oceanSaturate(layers.thickness / OCEAN_LAYER_FULL_DEPTH);
return depth * depth;
}`],
oceanRaiseBySlice: ["code", `fn oceanRaiseBySlice(layers: ptr<function, OceanLayers>, position: vec2f, cellSize: f32, slice: i32) {
let texel = oceanFindInMaps(position);
if (texel.isHeld) {
(*layers).displacement.y += oceanReadWaveSlice(texel.uv, slice).x * oceanDepthGain((*layers)) * (1.0 - smoothstep(16.0, 48.0, cellSize));
}
}`],
oceanDisplaceByRidingWaves: ["code", `fn oceanDisplaceByRidingWaves(layers: ptr<function, OceanLayers>, rest: vec2f, cellSize: f32) {
oceanRaiseBySlice(&(*layers), rest, cellSize, OCEAN_WAVE_SLICE);
}`],
oceanDisplaceByAnchoredWaves: ["code", `fn oceanDisplaceByAnchoredWaves(layers: ptr<function, OceanLayers>, rest: vec2f, cellSize: f32) {
oceanRaiseBySlice(&(*layers), rest + (*layers).displacement.xz, cellSize, OCEAN_ANCHORED_SLICE);
}`],
oceanShadeByMaps: ["code", `fn oceanShadeByMaps(layers: ptr<function, OceanLayers>, rest: vec2f, footprint: OceanFootprint) {
let texel = oceanFindInMaps(rest);
if (!texel.isHeld) {
return;
}
let waves = oceanReadWaveSlice(texel.uv, OCEAN_WAVE_SLICE);
let wash = textureSampleLevel(oceanLayerMaps, oceanLayerMapsSampler, texel.uv, OCEAN_WASH_SLICE, 0.0);
var noise = vec4f(0.0);
if (wash.a > 0.05) {
let taps = oceanTapsFor(footprint, OCEAN_PATTERN_TAPS);
noise = oceanReadNoise(rest / OCEAN_CHURN_PATTERN, vec2f(1.0 / OCEAN_CHURN_PATTERN, 0.0), taps, -1.0) - 0.5;
}
let churn = wash.a * oceanTileStep(oceanUniforms.oceanChurnTurn, noise.ba);
(*layers).slope += waves.yz * oceanDepthGain((*layers)) + 0.45 * churn;
(*layers).slopeVariance += min(waves.w, 1.0 / OCEAN_WAVE_SCALE.w) + 0.02 * wash.a * wash.a;
(*layers).foam = max((*layers).foam, wash.r * (1.0 + 0.25 * churn.x + 0.3 * noise.r));
(*layers).foamShade = max((*layers).foamShade, wash.a * clamp(0.22 - 0.5 * noise.g - 0.35 * churn.y, 0.0, 0.6));
(*layers).aeration = max((*layers).aeration, wash.g);
(*layers).rippleGain *= 1.0 - 0.75 * wash.b;
(*layers).cascadeGains.x *= 1.0 - 0.55 * wash.b;
}`],
oceanAerationInMaps: ["code", `fn oceanAerationInMaps(rest: vec2f) -> f32 {
let texel = oceanFindInMaps(rest);
return select(0.0, textureSampleLevel(oceanLayerMaps, oceanLayerMapsSampler, texel.uv, OCEAN_WASH_SLICE, 0.0).g, texel.isHeld);
}`],
oceanStirringInMaps: ["code", `fn oceanStirringInMaps(rest: vec2f) -> f32 {
let texel = oceanFindInMaps(rest);
let boils = 1.0 + 0.6 * oceanSignedNoise(rest / 64.0).b;
return select(0.0, oceanSaturate(boils * textureSampleLevel(oceanLayerMaps, oceanLayerMapsSampler, texel.uv, OCEAN_WASH_SLICE, 0.0).b), texel.isHeld);
}`],
};
