// Generated from shaders/ by `npm run shaders`.
import type { ShaderSymbols } from "../../blocks/linking/shaderLibrary.js";

export const symbols: ShaderSymbols = {
oceanCustomSamples: ["texture", "uniform highp sampler2D oceanCustomSamples;", "sampler2D"],
oceanCustomTexels: ["uniform", "float", "int"],
oceanCustomSpacing: ["uniform", "float", "float"],
OCEAN_CHURNING_SPEED: ["code", "const float OCEAN_CHURNING_SPEED = 8.0;"],
oceanReadCustomLayer: ["code", `void oceanReadCustomLayer(out vec4 result_value, out vec4 result_byU, out vec4 result_byV) {
oceanReadTile(oceanCustomSamples, oceanQuadFirst.yz * float(int(oceanUniforms.oceanCustomTexels)) - 0.5, 0, int(oceanUniforms.oceanCustomTexels) - 1, result_value, result_byU, result_byV);
return;
}`],
oceanPaintCustomHeight: ["code", `vec4 oceanPaintCustomHeight() {
float value_1_detail;
float value_1_gain;
oceanBrush(value_1_detail, value_1_gain);
vec4 value_2_value;
vec4 value_2_byU;
vec4 value_2_byV;
oceanReadCustomLayer(value_2_value, value_2_byU, value_2_byV);
return oceanPaintedWaves(value_1_detail, value_1_gain, value_2_value.x, vec2(0.0), 0.0);
}`],
oceanPaintCustomSlope: ["code", `vec4 oceanPaintCustomSlope() {
vec4 layer_value;
vec4 layer_byU;
vec4 layer_byV;
oceanReadCustomLayer(layer_value, layer_byU, layer_byV);
float value_1_detail;
float value_1_gain;
oceanBrush(value_1_detail, value_1_gain);
return oceanPaintedWaves(value_1_detail, value_1_gain, 0.0, vec2(layer_byU.x, layer_byV.x) / oceanUniforms.oceanCustomSpacing, 0.0);
}`],
oceanPaintCustomWash: ["code", `vec4 oceanPaintCustomWash() {
vec4 value_1_value;
vec4 value_1_byU;
vec4 value_1_byV;
oceanReadCustomLayer(value_1_value, value_1_byU, value_1_byV);
vec4 layer = value_1_value;
float stirring = min(layer.z / OCEAN_CHURNING_SPEED, 1.0);
float value_2_detail;
float value_2_gain;
oceanBrush(value_2_detail, value_2_gain);
return oceanPaintedWash(value_2_detail, value_2_gain, vec4(layer.y, 0.8 * layer.y, 0.6 * stirring, max(0.5 * stirring, layer.y)));
}`],
oceanLayerMaps: ["texture", "uniform highp sampler2DArray oceanLayerMaps;", "sampler2DArray"],
oceanLayerZero: ["uniform", "float", "float"],
OCEAN_WAVE_SLICE: ["code", "const int OCEAN_WAVE_SLICE = 0;"],
OCEAN_WASH_SLICE: ["code", "const int OCEAN_WASH_SLICE = 1;"],
OCEAN_ANCHORED_SLICE: ["code", "const int OCEAN_ANCHORED_SLICE = 2;"],
OCEAN_WAVE_SCALE: ["code", "const vec4 OCEAN_WAVE_SCALE = vec4(0.25, 1.0, 1.0, 8.0);"],
OCEAN_MAP_LEVELS: ["code", "const float OCEAN_MAP_LEVELS = 4.0;"],
oceanLayerFocus: ["uniform", "vec2", "vec2"],
oceanLayerLean: ["uniform", "vec2", "vec2"],
oceanLayerScales: ["uniform", "vec4", "vec4"],
oceanLevelReach: ["code", `float oceanLevelReach(vec2 offset) {
vec2 reach = abs(offset) / (0.98 + sign(offset) * oceanUniforms.oceanLayerLean);
return max(reach.x, reach.y);
}`],
OceanMapTexel: ["members", "vec2 @_uv,bool @_isHeld"],
oceanFindInMaps: ["code", `void oceanFindInMaps(vec2 position, out vec2 result_uv, out bool result_isHeld) {
vec2 offset = position - oceanUniforms.oceanLayerFocus;
vec4 outside = step(1.0, oceanUniforms.oceanLayerScales * oceanLevelReach(offset));
float level = dot(outside, vec4(1.0));
vec2 inside = 0.5 + 0.5 * (offset * dot(oceanUniforms.oceanLayerScales, vec4(1.0, outside.xyz) - outside) - oceanUniforms.oceanLayerLean);
result_uv = vec2((inside.x + level) / OCEAN_MAP_LEVELS, inside.y);
result_isHeld = outside.w == 0.0;
return;
}`],
oceanReadWaveSlice: ["code", `vec4 oceanReadWaveSlice(vec2 uv, int slice) {
return (textureLod(oceanLayerMaps, vec3(uv, slice), 0.0) - vec4(vec3(oceanUniforms.oceanLayerZero), 0.0)) / OCEAN_WAVE_SCALE;
}`],
oceanLevelCenter: ["uniform", "vec2", "vec2"],
oceanLevelScale: ["uniform", "float", "float"],
oceanLevelDetail: ["uniform", "float", "float"],
oceanNextLevelDetail: ["uniform", "float", "float"],
oceanRibbonWidening: ["uniform", "float", "float"],
oceanPaintSign: ["uniform", "float", "float"],
oceanInLevel: ["varying", "vec2", "vec2"],
oceanQuadAxis: ["varying", "vec2", "vec2"],
oceanQuadFirst: ["varying", "vec4", "vec4"],
oceanQuadSecond: ["varying", "vec4", "vec4"],
oceanQuadThird: ["varying", "vec4", "vec4"],
oceanQuadCorner: ["code", `vec4 oceanQuadCorner(vec4 corner, vec4 first, vec4 second, vec4 third) {
float widening = oceanUniforms.oceanRibbonWidening * sign(first.x);
oceanInLevel = (corner.xy + widening * corner.zw - oceanUniforms.oceanLevelCenter) * oceanUniforms.oceanLevelScale;
oceanQuadAxis = corner.zw;
oceanQuadFirst = vec4(first.x + widening, first.yzw);
oceanQuadSecond = second;
oceanQuadThird = third;
return vec4(oceanInLevel, 0.0, 1.0);
}`],
OceanBrush: ["members", "float @_detail,float @_gain"],
oceanBrush: ["code", `void oceanBrush(out float result_detail, out float result_gain) {
float rim = smoothstep(0.6, 1.0, oceanLevelReach(oceanInLevel + oceanUniforms.oceanLayerLean));
float detail = mix(oceanUniforms.oceanLevelDetail, max(oceanUniforms.oceanNextLevelDetail, oceanUniforms.oceanLevelDetail), rim);
result_detail = detail;
result_gain = (oceanUniforms.oceanNextLevelDetail > 0.0) ? 1.0 : 1.0 - rim;
return;
}`],
oceanResolvedShare: ["code", `vec2 oceanResolvedShare(vec2 steps) {
return 1.0 - smoothstep(0.9, 2.1, steps);
}`],
oceanPaintedWaves: ["code", `vec4 oceanPaintedWaves(float brush_detail, float brush_gain, float height, vec2 slope, float lostVariance) {
return vec4(height, slope, lostVariance) * OCEAN_WAVE_SCALE * (brush_gain * oceanUniforms.oceanPaintSign);
}`],
oceanPaintedWash: ["code", `vec4 oceanPaintedWash(float brush_detail, float brush_gain, vec4 wash) {
return clamp(wash * brush_gain, 0.0, 1.0);
}`],
oceanChurnTurn: ["uniform", "vec2", "vec2"],
OCEAN_LAYER_FULL_DEPTH: ["code", "const float OCEAN_LAYER_FULL_DEPTH = 2.0;"],
OCEAN_CHURN_PATTERN: ["code", "const float OCEAN_CHURN_PATTERN = 32.0;"],
oceanDepthGain: ["code", `float oceanDepthGain(vec4 layers_cascadeGains, float layers_trainGain, float layers_rippleGain, vec2 layers_slide, vec3 layers_displacement, vec2 layers_slope, float layers_slopeVariance, float layers_foam, vec2 layers_foamShift, float layers_foamShade, float layers_aeration, float layers_thickness, vec2 layers_face, float layers_silt, float layers_cover, vec2 layers_flow, float layers_turbulence, float layers_exposure, float layers_presence) {
float depth = oceanSaturate(layers_thickness / OCEAN_LAYER_FULL_DEPTH);
return depth * depth;
}`],
oceanRaiseBySlice: ["code", `void oceanRaiseBySlice(inout vec4 layers_cascadeGains, inout float layers_trainGain, inout float layers_rippleGain, inout vec2 layers_slide, inout vec3 layers_displacement, inout vec2 layers_slope, inout float layers_slopeVariance, inout float layers_foam, inout vec2 layers_foamShift, inout float layers_foamShade, inout float layers_aeration, inout float layers_thickness, inout vec2 layers_face, inout float layers_silt, inout float layers_cover, inout vec2 layers_flow, inout float layers_turbulence, inout float layers_exposure, inout float layers_presence, vec2 position, float cellSize, int slice) {
vec2 texel_uv;
bool texel_isHeld;
oceanFindInMaps(position, texel_uv, texel_isHeld);
if (texel_isHeld) {
layers_displacement.y += oceanReadWaveSlice(texel_uv, slice).x * oceanDepthGain(layers_cascadeGains, layers_trainGain, layers_rippleGain, layers_slide, layers_displacement, layers_slope, layers_slopeVariance, layers_foam, layers_foamShift, layers_foamShade, layers_aeration, layers_thickness, layers_face, layers_silt, layers_cover, layers_flow, layers_turbulence, layers_exposure, layers_presence) * (1.0 - smoothstep(16.0, 48.0, cellSize));
}
}`],
oceanDisplaceByRidingWaves: ["code", `void oceanDisplaceByRidingWaves(inout vec4 layers_cascadeGains, inout float layers_trainGain, inout float layers_rippleGain, inout vec2 layers_slide, inout vec3 layers_displacement, inout vec2 layers_slope, inout float layers_slopeVariance, inout float layers_foam, inout vec2 layers_foamShift, inout float layers_foamShade, inout float layers_aeration, inout float layers_thickness, inout vec2 layers_face, inout float layers_silt, inout float layers_cover, inout vec2 layers_flow, inout float layers_turbulence, inout float layers_exposure, inout float layers_presence, vec2 rest, float cellSize) {
oceanRaiseBySlice(layers_cascadeGains, layers_trainGain, layers_rippleGain, layers_slide, layers_displacement, layers_slope, layers_slopeVariance, layers_foam, layers_foamShift, layers_foamShade, layers_aeration, layers_thickness, layers_face, layers_silt, layers_cover, layers_flow, layers_turbulence, layers_exposure, layers_presence, rest, cellSize, OCEAN_WAVE_SLICE);
}`],
oceanDisplaceByAnchoredWaves: ["code", `void oceanDisplaceByAnchoredWaves(inout vec4 layers_cascadeGains, inout float layers_trainGain, inout float layers_rippleGain, inout vec2 layers_slide, inout vec3 layers_displacement, inout vec2 layers_slope, inout float layers_slopeVariance, inout float layers_foam, inout vec2 layers_foamShift, inout float layers_foamShade, inout float layers_aeration, inout float layers_thickness, inout vec2 layers_face, inout float layers_silt, inout float layers_cover, inout vec2 layers_flow, inout float layers_turbulence, inout float layers_exposure, inout float layers_presence, vec2 rest, float cellSize) {
oceanRaiseBySlice(layers_cascadeGains, layers_trainGain, layers_rippleGain, layers_slide, layers_displacement, layers_slope, layers_slopeVariance, layers_foam, layers_foamShift, layers_foamShade, layers_aeration, layers_thickness, layers_face, layers_silt, layers_cover, layers_flow, layers_turbulence, layers_exposure, layers_presence, rest + layers_displacement.xz, cellSize, OCEAN_ANCHORED_SLICE);
}`],
oceanShadeByMaps: ["code", `void oceanShadeByMaps(inout vec4 layers_cascadeGains, inout float layers_trainGain, inout float layers_rippleGain, inout vec2 layers_slide, inout vec3 layers_displacement, inout vec2 layers_slope, inout float layers_slopeVariance, inout float layers_foam, inout vec2 layers_foamShift, inout float layers_foamShade, inout float layers_aeration, inout float layers_thickness, inout vec2 layers_face, inout float layers_silt, inout float layers_cover, inout vec2 layers_flow, inout float layers_turbulence, inout float layers_exposure, inout float layers_presence, vec2 rest, vec2 footprint_major, float footprint_length, float footprint_width, float footprint_size) {
vec2 texel_uv;
bool texel_isHeld;
oceanFindInMaps(rest, texel_uv, texel_isHeld);
if (!texel_isHeld) {
return;
}
vec4 waves = oceanReadWaveSlice(texel_uv, OCEAN_WAVE_SLICE);
vec4 wash = textureLod(oceanLayerMaps, vec3(texel_uv, OCEAN_WASH_SLICE), 0.0);
vec4 noise = vec4(0.0);
if (wash.a > 0.05) {
vec2 taps_stride;
float taps_octave;
int taps_count;
oceanTapsFor(footprint_major, footprint_length, footprint_width, footprint_size, OCEAN_PATTERN_TAPS, taps_stride, taps_octave, taps_count);
noise = oceanReadNoise(rest / OCEAN_CHURN_PATTERN, vec2(1.0 / OCEAN_CHURN_PATTERN, 0.0), taps_stride, taps_octave, taps_count, -1.0) - 0.5;
}
vec2 churn = wash.a * oceanTileStep(oceanUniforms.oceanChurnTurn, noise.ba);
layers_slope += waves.yz * oceanDepthGain(layers_cascadeGains, layers_trainGain, layers_rippleGain, layers_slide, layers_displacement, layers_slope, layers_slopeVariance, layers_foam, layers_foamShift, layers_foamShade, layers_aeration, layers_thickness, layers_face, layers_silt, layers_cover, layers_flow, layers_turbulence, layers_exposure, layers_presence) + 0.45 * churn;
layers_slopeVariance += min(waves.w, 1.0 / OCEAN_WAVE_SCALE.w) + 0.02 * wash.a * wash.a;
layers_foam = max(layers_foam, wash.r * (1.0 + 0.25 * churn.x + 0.3 * noise.r));
layers_foamShade = max(layers_foamShade, wash.a * clamp(0.22 - 0.5 * noise.g - 0.35 * churn.y, 0.0, 0.6));
layers_aeration = max(layers_aeration, wash.g);
layers_rippleGain *= 1.0 - 0.75 * wash.b;
layers_cascadeGains.x *= 1.0 - 0.55 * wash.b;
}`],
oceanAerationInMaps: ["code", `float oceanAerationInMaps(vec2 rest) {
vec2 texel_uv;
bool texel_isHeld;
oceanFindInMaps(rest, texel_uv, texel_isHeld);
return texel_isHeld ? textureLod(oceanLayerMaps, vec3(texel_uv, OCEAN_WASH_SLICE), 0.0).g : 0.0;
}`],
oceanStirringInMaps: ["code", `float oceanStirringInMaps(vec2 rest) {
vec2 texel_uv;
bool texel_isHeld;
oceanFindInMaps(rest, texel_uv, texel_isHeld);
float boils = 1.0 + 0.6 * oceanSignedNoise(rest / 64.0).b;
return texel_isHeld ? oceanSaturate(boils * textureLod(oceanLayerMaps, vec3(texel_uv, OCEAN_WASH_SLICE), 0.0).b) : 0.0;
}`],
};
