// Generated from shaders/ by `npm run shaders`.
import type { ShaderSymbols } from "../../blocks/linking/shaderLibrary.js";

export const symbols: ShaderSymbols = {
OCEAN_DETAIL_WAVES: ["code", "const OCEAN_DETAIL_WAVES: i32 = 96;"],
OCEAN_EVEN_STEPS: ["code", "const OCEAN_EVEN_STEPS: vec3f = vec3f(0.618034, 0.414214, 0.732051);"],
oceanDetailMapPass: ["code", `fn oceanDetailMapPass() -> vec4f {
var sum = vec3f(0.0);
for (var i = 0; i < OCEAN_DETAIL_WAVES; i++) {
let even = fract(f32(i) * OCEAN_EVEN_STEPS);
let turn = 2.2 * (even.x + even.y - 1.0);
let cycles = floor(4.0 * pow(5.0, f32(i) / f32(OCEAN_DETAIL_WAVES)) * vec2f(cos(turn), sin(turn)) + 0.5);
let angle = OCEAN_TURN * fract(dot(cycles, oceanPassUv) + even.z * f32(i));
sum += vec3f(-sin(angle) * cycles, 7.0 * cos(angle)) / length(cycles);
}
return vec4f(OCEAN_BYTE_ZERO + sum * sqrt(2.0 / f32(OCEAN_DETAIL_WAVES)) / OCEAN_SLOPE_SPAN, 1.0);
}`],
oceanDetail: ["texture", `var oceanDetail: texture_2d<f32>;
var oceanDetailSampler: sampler;`, "sampler2D"],
oceanDetailWind: ["uniform", "vec2f", "vec2"],
oceanLongDetailOrigin: ["uniform", "vec2f", "vec2"],
oceanDetailOrigins: ["uniform", "vec4f", "vec4"],
oceanDetailSlope: ["uniform", "f32", "float"],
oceanParallaxHeight: ["uniform", "f32", "float"],
OCEAN_DETAIL_AXES: ["parameter", "vec4f", "vec4"],
OCEAN_DETAIL_LENGTHS: ["parameter", "vec3f", "vec3"],
OCEAN_DETAIL_OCTAVES: ["parameter", "vec3f", "vec3"],
OCEAN_DETAIL_TEXELS: ["parameter", "vec3f", "vec3"],
OCEAN_DETAIL_SHARES: ["parameter", "vec3f", "vec3"],
OCEAN_FLATTEST_PARALLAX: ["code", "const OCEAN_FLATTEST_PARALLAX: f32 = 0.22;"],
OCEAN_FAINTEST_LOST_VARIANCE: ["code", "const OCEAN_FAINTEST_LOST_VARIANCE: f32 = 0.0004;"],
oceanTangentFrame: ["code", `fn oceanTangentFrame(slope: vec2f) -> mat3x3f {
let normal = normalize(vec3f(-slope.x, 1.0, -slope.y));
let tangent = (vec3f(1.0, 0.0, 0.0) - normal * normal.x) * inverseSqrt(1.0 - normal.x * normal.x);
return mat3x3f(tangent, cross(tangent, normal), normal);
}`],
oceanLayerSlope: ["code", `fn oceanLayerSlope(axis: vec2f, uv: vec2f, mipLevel: f32) -> vec2f {
return oceanTileStep(OCEAN_SLOPE_SPAN * vec2f(axis.x, -axis.y), textureSampleLevel(oceanDetail, oceanDetailSampler, uv, mipLevel).rg - OCEAN_BYTE_ZERO);
}`],
oceanParallaxShift: ["code", `fn oceanParallaxShift(pixel: OceanPixel, inWind: vec2f, frame: mat3x3f, mipLevel: f32) -> vec2f {
let nearness = oceanSaturate(4.0 - 8.0 * pixel.footprint.size);
if (nearness == 0.0) {
return vec2f(0.0);
}
let height = textureSampleLevel(oceanDetail, oceanDetailSampler, oceanTileStep(OCEAN_DETAIL_AXES.xy, inWind) + oceanUniforms.oceanDetailOrigins.xy, mipLevel).b - OCEAN_BYTE_ZERO;
let toEye = oceanToEye(vec3f(pixel.rest.x, oceanUniforms.oceanLevel, pixel.rest.y)) * frame;
return oceanTileStep(oceanUniforms.oceanDetailWind, toEye.xy) * (nearness * height * oceanUniforms.oceanParallaxHeight / max(toEye.z, OCEAN_FLATTEST_PARALLAX));
}`],
oceanGerstnerNormal: ["code", `fn oceanGerstnerNormal(pixel: OceanPixel) -> OceanNormal {
let slopes = OCEAN_DETAIL_SHARES * oceanUniforms.oceanDetailSlope;
let wind = oceanUniforms.oceanDetailWind;
let inWind = oceanTileStep(wind, pixel.warped);
let octave = log2(pixel.footprint.size) + OCEAN_MIP_BIAS;
let mipLevels = octave - OCEAN_DETAIL_TEXELS;
let frame = oceanTangentFrame(oceanTrainSlope + pixel.layers.slope);
let shifted = inWind + oceanParallaxShift(pixel, inWind, frame, mipLevels.y - OCEAN_MIP_BIAS);
let uvs = oceanPairStep(OCEAN_DETAIL_AXES, shifted) + oceanUniforms.oceanDetailOrigins;
let gains = slopes.xy * vec2f(pixel.layers.cascadeGains.x, pixel.layers.rippleGain);
var detail = gains.x * OCEAN_DETAIL_LENGTHS.y * oceanLayerSlope(OCEAN_DETAIL_AXES.xy, uvs.xy, mipLevels.y);
let lost = oceanLostShare(vec4f(octave - OCEAN_DETAIL_OCTAVES.yz, 0.0, 0.0));
if (lost.y < 1.0) {
detail += gains.y * OCEAN_DETAIL_LENGTHS.z * oceanTileFade(lost).y * oceanLayerSlope(OCEAN_DETAIL_AXES.zw, uvs.zw, mipLevels.z);
}
let lostTrains = oceanLostTrainVariance;
if (lostTrains > OCEAN_FAINTEST_LOST_VARIANCE) {
let stored = textureSampleLevel(oceanDetail, oceanDetailSampler, inWind / OCEAN_DETAIL_LENGTHS.x + oceanUniforms.oceanLongDetailOrigin, mipLevels.x).rg - OCEAN_BYTE_ZERO;
detail += sqrt(lostTrains - OCEAN_FAINTEST_LOST_VARIANCE) * OCEAN_SLOPE_SPAN * stored;
}
let variance = dot(gains * gains, lost.xy) + slopes.z * slopes.z + 0.5 * lostTrains + pixel.layers.slopeVariance;
return OceanNormal(normalize(frame * vec3f(-oceanJoinAxes(detail, wind), 1.0)), variance);
}`],
oceanTrainSlope: ["varying", "vec2f", "vec2"],
oceanLostTrainVariance: ["varying", "f32", "float"],
oceanTrainCompression: ["varying", "vec2f", "vec2"],
oceanGerstnerWaves: ["code", `fn oceanGerstnerWaves(rest: vec2f, cellSize: f32, layers: OceanLayers) -> vec3f {
let trains = oceanSumTrains(rest, cellSize);
let gain = layers.trainGain;
oceanVertexWarp = oceanWarp(rest);
oceanTrainSlope = gain * trains.slope;
oceanLostTrainVariance = gain * gain * trains.lostVariance;
oceanTrainCompression = gain * trains.compression;
return oceanTrainDisplacement(trains, gain);
}`],
oceanGerstnerWhitecaps: ["code", `fn oceanGerstnerWhitecaps(uv: vec2f, taps: OceanTaps) -> vec3f {
let compression = oceanTrainCompression;
let breaking = clamp((compression - oceanUniforms.oceanBreakingOnset) / (oceanUniforms.oceanBreakingFull - oceanUniforms.oceanBreakingOnset) + vec2f(0.0, 0.3), vec2f(0.0), vec2f(1.0));
return vec3f(0.6 * breaking.x, max(breaking.x, 0.8 * breaking.y), compression.x);
}`],
};
