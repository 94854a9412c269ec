// Generated from shaders/ by `npm run shaders`.
import type { ShaderSymbols } from "../../blocks/linking/shaderLibrary.js";

export const symbols: ShaderSymbols = {
oceanAtlas: ["texture", "var oceanAtlas: texture_2d<f32>;", "sampler2D"],
OCEAN_CASCADES: ["code", "const OCEAN_CASCADES: i32 = 4;"],
OCEAN_CASCADE_TEXELS: ["parameter", "i32", "int"],
oceanReadCascade: ["code", `fn oceanReadCascade(uv: vec2f, cascade: i32) -> OceanSpline {
return oceanReadTile(oceanAtlas, f32(OCEAN_CASCADE_TEXELS) * uv, OCEAN_CASCADE_TEXELS * cascade, OCEAN_CASCADE_TEXELS - 1);
}`],
OCEAN_ANISOTROPY: ["parameter", "i32", "int"],
OceanFootprint: ["code", "struct OceanFootprint { major: vec2f, length: f32, width: f32, size: f32 }"],
OceanTaps: ["code", "struct OceanTaps { stride: vec2f, octave: f32, count: i32 }"],
oceanFootprintOf: ["code", `fn oceanFootprintOf(position: vec2f) -> OceanFootprint {
let stepX = dpdx(position);
let stepY = (dpdy(position));
let squares = vec2f(dot(stepX, stepX), dot(stepY, stepY));
let longest = max(squares.x, squares.y) + 1e-18;
let span = sqrt(longest);
#ifdef OCEAN_ANISOTROPIC
let area = max(abs(stepX.x * stepY.y - stepX.y * stepY.x), longest / f32(OCEAN_ANISOTROPY));
let major = (select(stepY, stepX, (squares.x > squares.y))) * oceanSaturate(2.0 - 2.0 * area / longest);
return OceanFootprint(major, span, area / span, sqrt(area));
#else
return OceanFootprint(vec2f(0.0), span, span, span);
#endif
}`],
oceanTapsFor: ["code", `fn oceanTapsFor(footprint: OceanFootprint, most: i32) -> OceanTaps {
let count = min(ceil(footprint.length / footprint.width - 0.25), f32(most));
return OceanTaps(footprint.major / count, log2(max(footprint.width, footprint.length / f32(most))), i32(count));
}`],
oceanReadTaps: ["code", `fn oceanReadTaps(map: texture_2d<f32>, mapSampler: sampler, uv: vec2f, stride: vec2f, mipLevel: f32, count: i32) -> vec4f {
#ifdef OCEAN_FILTERED_PATTERNS
let first = uv - stride * (0.5 * f32(count - 1));
var sum = textureSampleLevel(map, mapSampler, first, mipLevel);
for (var tap = 1; tap < count; tap++) {
sum += textureSampleLevel(map, mapSampler, first + stride * f32(tap), mipLevel);
}
return sum / f32(count);
#else
return textureSampleLevel(map, mapSampler, uv, mipLevel);
#endif
}`],
OCEAN_PI: ["code", "const OCEAN_PI: f32 = 3.14159265;"],
OCEAN_TURN: ["code", "const OCEAN_TURN: f32 = 6.28318531;"],
OCEAN_GRAVITY: ["code", "const OCEAN_GRAVITY: f32 = 9.80665;"],
OCEAN_BYTE_ZERO: ["code", "const OCEAN_BYTE_ZERO: f32 = 128.0 / 255.0;"],
oceanSaturate: ["code", `fn oceanSaturate(value: f32) -> f32 {
return clamp(value, 0.0, 1.0);
}`],
oceanEase: ["code", `fn oceanEase(t: f32) -> f32 {
return smoothstep(0.0, 1.0, t);
}`],
oceanLargest: ["code", `fn oceanLargest(values: vec3f) -> f32 {
return max(values.x, max(values.y, values.z));
}`],
oceanNoise: ["texture", `var oceanNoise: texture_2d<f32>;
var oceanNoiseSampler: sampler;`, "sampler2D"],
OCEAN_NOISE_TEXELS: ["parameter", "i32", "int"],
OCEAN_PATTERN_TAPS: ["parameter", "i32", "int"],
oceanReadNoise: ["code", `fn oceanReadNoise(uv: vec2f, axis: vec2f, taps: OceanTaps, bias: f32) -> vec4f {
let mipLevel = taps.octave + log2(length(axis) * f32(OCEAN_NOISE_TEXELS)) + bias;
return oceanReadTaps(oceanNoise, oceanNoiseSampler, uv, oceanTileStep(axis, taps.stride), mipLevel, taps.count);
}`],
oceanSignedNoise: ["code", `fn oceanSignedNoise(uv: vec2f) -> vec4f {
#ifdef OCEAN_FILTERED_PATTERNS
return oceanReadNoise(uv, vec2f(1.0, 0.0), oceanTapsFor(oceanFootprintOf(uv), OCEAN_PATTERN_TAPS), 0.0) - 0.5;
#else
return textureSample(oceanNoise, oceanNoiseSampler, uv) - 0.5;
#endif
}`],
OceanSpline: ["code", "struct OceanSpline { value: vec4f, byU: vec4f, byV: vec4f }"],
oceanReadTile: ["code", `fn oceanReadTile(tiles: texture_2d<f32>, texel: vec2f, firstRow: i32, mask: i32) -> OceanSpline {
let nearest = floor(texel + 0.5);
let before = texel - nearest - 0.5;
let after = before + 1.0;
let weightBefore = 0.5 * before * before;
let weightAfter = 0.5 * after * after;
let centre = vec2i(nearest);
let left = (centre.x - 1) & (mask);
let middle = (centre.x) & (mask);
let right = (centre.x + 1) & (mask);
let below = firstRow + ((centre.y - 1) & (mask));
let level = firstRow + ((centre.y) & (mask));
let above = firstRow + ((centre.y + 1) & (mask));
let b = textureLoad(tiles, vec2i(middle, below), 0);
let bLeft = textureLoad(tiles, vec2i(left, below), 0) - b;
let bRight = textureLoad(tiles, vec2i(right, below), 0) - b;
let m = textureLoad(tiles, vec2i(middle, level), 0);
let mLeft = textureLoad(tiles, vec2i(left, level), 0) - m;
let mRight = textureLoad(tiles, vec2i(right, level), 0) - m;
let a = textureLoad(tiles, vec2i(middle, above), 0);
let aLeft = textureLoad(tiles, vec2i(left, above), 0) - a;
let aRight = textureLoad(tiles, vec2i(right, above), 0) - a;
let middleRow = m + weightBefore.x * mLeft + weightAfter.x * mRight;
let belowRow = b + weightBefore.x * bLeft + weightAfter.x * bRight - middleRow;
let aboveRow = a + weightBefore.x * aLeft + weightAfter.x * aRight - middleRow;
let leftColumn = mLeft + weightBefore.y * (bLeft - mLeft) + weightAfter.y * (aLeft - mLeft);
let rightColumn = mRight + weightBefore.y * (bRight - mRight) + weightAfter.y * (aRight - mRight);
let value = middleRow + weightBefore.y * belowRow + weightAfter.y * aboveRow;
return OceanSpline(value, before.x * leftColumn + after.x * rightColumn, before.y * belowRow + after.y * aboveRow);
}`],
OCEAN_SHORT_AXES: ["parameter", "vec4f", "vec4"],
OCEAN_LONG_AXES: ["parameter", "vec4f", "vec4"],
OCEAN_RIPPLE_AXES: ["parameter", "vec4f", "vec4"],
OCEAN_FOAM_AXIS: ["parameter", "vec2f", "vec2"],
OCEAN_GUST_AXIS: ["parameter", "vec2f", "vec2"],
OCEAN_SHORTEST_WAVES: ["parameter", "vec4f", "vec4"],
OCEAN_WARP_BY_X: ["parameter", "vec3f", "vec3"],
OCEAN_WARP_BY_Z: ["parameter", "vec3f", "vec3"],
OCEAN_WARP_SHIFTS_X: ["parameter", "vec3f", "vec3"],
OCEAN_WARP_SHIFTS_Z: ["parameter", "vec3f", "vec3"],
oceanShortOrigins: ["uniform", "vec4f", "vec4"],
oceanLongOrigins: ["uniform", "vec4f", "vec4"],
oceanRippleOrigins: ["uniform", "vec4f", "vec4"],
oceanFoamOrigin: ["uniform", "vec2f", "vec2"],
oceanGustOrigin: ["uniform", "vec2f", "vec2"],
oceanWarpPhases: ["uniform", "vec3f", "vec3"],
oceanWarp: ["code", `fn oceanWarp(rest: vec2f) -> vec2f {
let sines = sin(OCEAN_WARP_BY_X * rest.x + OCEAN_WARP_BY_Z * rest.y + oceanUniforms.oceanWarpPhases);
return vec2f(dot(OCEAN_WARP_SHIFTS_X, sines), dot(OCEAN_WARP_SHIFTS_Z, sines));
}`],
oceanTileStep: ["code", `fn oceanTileStep(axis: vec2f, offset: vec2f) -> vec2f {
return vec2f(dot(axis, offset), axis.x * offset.y - axis.y * offset.x);
}`],
oceanPairStep: ["code", `fn oceanPairStep(axes: vec4f, offset: vec2f) -> vec4f {
return vec4f(oceanTileStep(axes.xy, offset), oceanTileStep(axes.zw, offset));
}`],
oceanJoinAxes: ["code", `fn oceanJoinAxes(first: vec2f, second: vec2f) -> vec2f {
return vec2f(first.x * second.x - first.y * second.y, first.x * second.y + first.y * second.x);
}`],
oceanOrigin: ["uniform", "vec2f", "vec2"],
oceanLevel: ["uniform", "f32", "float"],
oceanDeviation: ["uniform", "f32", "float"],
oceanIsInland: ["uniform", "f32", "bool"],
oceanEye: ["uniform", "vec3f", "vec3"],
oceanViewAxis: ["uniform", "vec3f", "vec3"],
oceanIsOrthographic: ["uniform", "f32", "bool"],
oceanPixelAngle: ["uniform", "f32", "float"],
oceanViewProjection: ["uniform", "mat4x4f", "mat4"],
oceanRightViewProjection: ["uniform", "mat4x4f", "mat4"],
oceanEyeViewProjection: ["code", `fn oceanEyeViewProjection() -> mat4x4f {
#ifdef OCEAN_MULTIVIEW
if (0u == 1u) {
return oceanUniforms.oceanRightViewProjection;
}
#endif
return oceanUniforms.oceanViewProjection;
}`],
oceanFromEye: ["code", `fn oceanFromEye(position: vec3f) -> vec3f {
return select(position - oceanUniforms.oceanEye, -oceanUniforms.oceanViewAxis, (oceanUniforms.oceanIsOrthographic != 0.0));
}`],
oceanToEye: ["code", `fn oceanToEye(position: vec3f) -> vec3f {
return -normalize(oceanFromEye(position));
}`],
oceanCausticNet: ["code", `fn oceanCausticNet(entry: vec2f, drift: vec2f, mipLevel: f32) -> f32 {
let uv = entry / 16.0;
let sway = 0.06 * (textureSampleLevel(oceanNoise, oceanNoiseSampler, 2.0 * uv + 3.0 * drift.yx, 2.0).ba - 0.5);
let first = textureSampleLevel(oceanNoise, oceanNoiseSampler, 1.25 * uv + sway + drift, mipLevel).r;
let nets = vec2f(first, textureSampleLevel(oceanNoise, oceanNoiseSampler, 1.5 * uv.yx - sway - drift.yx, mipLevel).r);
let lines = nets * nets * nets * nets;
return 1.1 * (lines.x + lines.y) + 3.0 * lines.x * lines.y - 0.52;
}`],
oceanIsHighRange: ["uniform", "f32", "bool"],
oceanScreenWhite: ["uniform", "f32", "float"],
OCEAN_GAMMA: ["code", "const OCEAN_GAMMA: f32 = 2.2;"],
OCEAN_WHITE_KNEE: ["code", "const OCEAN_WHITE_KNEE: f32 = 0.75;"],
OCEAN_BRIGHTEST_PLAIN_HIGHLIGHT: ["code", "const OCEAN_BRIGHTEST_PLAIN_HIGHLIGHT: f32 = 4.8;"],
OCEAN_BRIGHTEST_HIGHLIGHT: ["code", "const OCEAN_BRIGHTEST_HIGHLIGHT: f32 = 60.0;"],
OCEAN_HIGHLIGHT_GAIN: ["code", "const OCEAN_HIGHLIGHT_GAIN: f32 = 0.77;"],
oceanFittedHighlight: ["code", `fn oceanFittedHighlight(radiance: vec3f) -> vec3f {
let gained = OCEAN_HIGHLIGHT_GAIN * radiance;
let peak = oceanLargest(gained);
let excess = select(0.0, max(peak - 0.5 * OCEAN_BRIGHTEST_PLAIN_HIGHLIGHT, 0.0), (oceanUniforms.oceanIsHighRange != 0.0));
let restored = excess / (1.0 + excess / OCEAN_BRIGHTEST_HIGHLIGHT);
return gained * (1.0 / (1.0 + peak / OCEAN_BRIGHTEST_PLAIN_HIGHLIGHT) + restored / (peak + 1e-6));
}`],
oceanFittedWhite: ["code", `fn oceanFittedWhite(radiance: vec3f) -> vec3f {
let knee = OCEAN_WHITE_KNEE * oceanUniforms.oceanScreenWhite;
let room = oceanUniforms.oceanScreenWhite - knee;
let over = select(max(radiance - knee, vec3f(0.0)) / room, vec3f(0.0), (oceanUniforms.oceanIsHighRange != 0.0));
return radiance + room * over * (inverseSqrt(1.0 + over * over) - 1.0);
}`],
oceanToGamma: ["code", `fn oceanToGamma(linear: vec3f) -> vec3f {
return pow(max(linear, vec3f(1e-9)), vec3f(1.0 / OCEAN_GAMMA));
}`],
oceanToLinear: ["code", `fn oceanToLinear(gamma: vec3f) -> vec3f {
return pow(max(gamma, vec3f(1e-9)), vec3f(OCEAN_GAMMA));
}`],
oceanSeenThroughAir: ["code", `fn oceanSeenThroughAir(color: vec3f, sight: OceanSight) -> vec3f {
return oceanToGamma(oceanHazed(color, sight.fromEye, oceanHazeShare(sight.fromEye)));
}`],
OCEAN_REFRACTIVE_INDEX: ["code", "const OCEAN_REFRACTIVE_INDEX: f32 = 1.333;"],
OCEAN_NORMAL_REFLECTANCE: ["code", "const OCEAN_NORMAL_REFLECTANCE: f32 = 0.02;"],
oceanFresnel: ["code", `fn oceanFresnel(cosine: f32) -> f32 {
let grazing = 1.0 - clamp(cosine, 0.0, 1.0);
let square = grazing * grazing;
return mix(OCEAN_NORMAL_REFLECTANCE, 1.0, square * square * grazing * (0.5 + 0.5 * grazing));
}`],
oceanHazeExtinction: ["uniform", "f32", "float"],
OCEAN_HAZE_HEIGHT: ["code", "const OCEAN_HAZE_HEIGHT: f32 = 1000.0;"],
OCEAN_CLEAN_AIR: ["code", "const OCEAN_CLEAN_AIR: vec3f = vec3f(0.3, 0.52, 0.95);"],
OCEAN_FAINTEST_HAZE: ["parameter", "f32", "float"],
oceanHazeShare: ["code", `fn oceanHazeShare(fromEye: vec3f) -> f32 {
let opticalDepth = length(fromEye) * oceanUniforms.oceanHazeExtinction / (1.0 + abs(fromEye.y) / OCEAN_HAZE_HEIGHT);
return 1.0 - 1.0 / (1.0 + opticalDepth * (1.0 + opticalDepth));
}`],
oceanHazed: ["code", `fn oceanHazed(color: vec3f, fromEye: vec3f, share: f32) -> vec3f {
if (share <= OCEAN_FAINTEST_HAZE) {
return color;
}
var horizon = oceanSkyColor(oceanStoredHorizon(normalize(fromEye.xz + 1e-5)));
horizon *= mix(vec3f(1.0), OCEAN_CLEAN_AIR, vec3f(oceanSaturate(-fromEye.y * min(0.00025, 5.0 * inverseSqrt(dot(fromEye, fromEye))))));
return mix(color, horizon, vec3f((share - OCEAN_FAINTEST_HAZE) / (1.0 - OCEAN_FAINTEST_HAZE)));
}`],
oceanPhase: ["code", `fn oceanPhase(cosine: f32, asymmetry: f32) -> f32 {
let square = asymmetry * asymmetry;
return (1.0 - square) * pow(1.0 + square - 2.0 * asymmetry * cosine, -1.5);
}`],
OceanSight: ["code", "struct OceanSight { position: vec3f, fromEye: vec3f, toEye: vec3f, sun: OceanLight, ambient: vec3f }"],
oceanSightUnder: ["code", `fn oceanSightUnder(sun: OceanLight, seaPosition: vec3f) -> OceanSight {
let fromEye = oceanFromEye(seaPosition);
var lit = sun;
#ifdef OCEAN_CLOUD_SHADOWS
lit.color *= oceanCloudShadow(seaPosition);
#endif
return OceanSight(seaPosition, fromEye, -normalize(fromEye), lit, oceanAmbientLight() + oceanLampLight(seaPosition));
}`],
oceanSightAt: ["code", `fn oceanSightAt(seaPosition: vec3f) -> OceanSight {
return oceanSightUnder(oceanSeaSun(), seaPosition);
}`],
oceanSkyMap: ["texture", `var oceanSkyMap: texture_2d<f32>;
var oceanSkyMapSampler: sampler;`, "sampler2D"],
OCEAN_SKY_RADIUS: ["code", "const OCEAN_SKY_RADIUS: f32 = 0.45;"],
OCEAN_HORIZON_RADIUS: ["code", "const OCEAN_HORIZON_RADIUS: f32 = 0.49;"],
oceanSkyColor: ["code", `fn oceanSkyColor(stored: vec4f) -> vec3f {
return stored.rgb * stored.rgb * (1.0 / (stored.a * stored.a + 1e-6));
}`],
oceanSkyLight: ["code", `fn oceanSkyLight(direction: vec3f) -> vec3f {
return oceanSkyColor(textureSampleLevel(oceanSkyMap, oceanSkyMapSampler, 0.5 + direction.xz * (OCEAN_SKY_RADIUS / (1.0 + abs(direction.y))), 0.0));
}`],
oceanStoredHorizon: ["code", `fn oceanStoredHorizon(bearing: vec2f) -> vec4f {
return textureSampleLevel(oceanSkyMap, oceanSkyMapSampler, 0.5 + OCEAN_HORIZON_RADIUS * bearing, 0.0);
}`],
oceanAmbientLight: ["code", `fn oceanAmbientLight() -> vec3f {
return oceanSkyColor(textureLoad(oceanSkyMap, vec2i(0, 0), 0));
}`],
OCEAN_LIGHT_VARIANCE: ["code", "const OCEAN_LIGHT_VARIANCE: f32 = 0.0002;"],
OCEAN_LEAST_UPRIGHT: ["code", "const OCEAN_LEAST_UPRIGHT: f32 = 0.05;"],
oceanSlopeMiss: ["code", `fn oceanSlopeMiss(halfway: vec3f, normal: vec3f) -> vec2f {
return halfway.xz / max(halfway.y, OCEAN_LEAST_UPRIGHT) - normal.xz / max(normal.y, OCEAN_LEAST_UPRIGHT);
}`],
oceanBeckmann: ["code", `fn oceanBeckmann(miss: vec2f, variance: f32, halfwayUp: f32) -> f32 {
let upright = max(halfwayUp, OCEAN_LEAST_UPRIGHT);
let square = upright * upright;
return exp(-dot(miss, miss) / variance) / (variance * square * square);
}`],
oceanMasking: ["code", `fn oceanMasking(viewCosine: f32, lightCosine: f32, slopeVariance: f32) -> f32 {
let atHorizon = 0.28 * sqrt(slopeVariance) + 0.004;
return lightCosine / ((lightCosine + atHorizon) * (max(viewCosine, 0.0) + atHorizon + 0.01));
}`],
oceanSpecular: ["code", `fn oceanSpecular(toEye: vec3f, toLight: vec3f, normal: vec3f, miss: vec2f, spread: f32, slopeVariance: f32) -> f32 {
let halfway = normalize(toEye + toLight);
let distribution = oceanBeckmann(miss, spread + OCEAN_LIGHT_VARIANCE, halfway.y);
return 0.25 * oceanFresnel(dot(halfway, toEye)) * distribution * oceanMasking(dot(normal, toEye), max(toLight.y, 0.0), slopeVariance);
}`],
oceanTightSpread: ["code", `fn oceanTightSpread(slopeVariance: f32, footprint: f32) -> f32 {
return slopeVariance * min(0.25 + 0.2 * footprint, 1.0);
}`],
oceanSunDirection: ["uniform", "vec3f", "vec3"],
oceanSunColor: ["uniform", "vec3f", "vec3"],
oceanSunBeam: ["uniform", "f32", "float"],
oceanSeaSunDirection: ["uniform", "vec3f", "vec3"],
oceanSeaSunColor: ["uniform", "vec3f", "vec3"],
oceanSeaSunBeam: ["uniform", "f32", "float"],
OceanLight: ["code", "struct OceanLight { direction: vec3f, color: vec3f, beam: f32 }"],
oceanSun: ["code", `fn oceanSun() -> OceanLight {
return OceanLight(oceanUniforms.oceanSunDirection, oceanUniforms.oceanSunColor, oceanUniforms.oceanSunBeam);
}`],
oceanSeaSun: ["code", `fn oceanSeaSun() -> OceanLight {
return OceanLight(oceanUniforms.oceanSeaSunDirection, oceanUniforms.oceanSeaSunColor, oceanUniforms.oceanSeaSunBeam);
}`],
oceanWaterAlbedo: ["uniform", "vec3f", "vec3"],
oceanWaterAttenuation: ["uniform", "vec3f", "vec3"],
OCEAN_SHALLOW_EXTINCTION: ["code", "const OCEAN_SHALLOW_EXTINCTION: f32 = 0.06;"],
OCEAN_BUBBLE_EXTINCTION: ["code", "const OCEAN_BUBBLE_EXTINCTION: f32 = 1.5;"],
OCEAN_BUBBLE_ALBEDO: ["code", "const OCEAN_BUBBLE_ALBEDO: f32 = 0.3;"],
OceanWaterColumn: ["code", "struct OceanWaterColumn { transmittance: vec3f, inScattering: vec3f }"],
oceanWaterOver: ["code", `fn oceanWaterOver(depth: f32, toEye: vec3f, deepColor: vec3f, daylight: vec3f, bubbles: f32) -> OceanWaterColumn {
let refracted = sqrt(1.0 - (1.0 - toEye.y * toEye.y) / (OCEAN_REFRACTIVE_INDEX * OCEAN_REFRACTIVE_INDEX));
let extinction = vec4f(oceanUniforms.oceanWaterAttenuation + OCEAN_SHALLOW_EXTINCTION, OCEAN_BUBBLE_EXTINCTION * bubbles);
let left = exp(-extinction * (max(depth, 0.0) * (1.0 + 1.0 / refracted)));
return OceanWaterColumn(left.rgb * left.a, deepColor * (1.0 - left.rgb) + daylight * left.rgb * (OCEAN_BUBBLE_ALBEDO * (1.0 - left.a)));
}`],
OCEAN_WHITE_WATER_SKY_GAIN: ["parameter", "f32", "float"],
OCEAN_WHITE_WATER_SUN_GAIN: ["parameter", "f32", "float"],
OCEAN_FOAM_WRAP: ["code", "const OCEAN_FOAM_WRAP: f32 = 0.2;"],
OCEAN_SHEET_WRAP: ["code", "const OCEAN_SHEET_WRAP: f32 = 0.45;"],
OCEAN_HOLLOW_LOSS: ["code", "const OCEAN_HOLLOW_LOSS: vec3f = vec3f(1.03, 0.88, 0.82);"],
OCEAN_THROUGH_WATER: ["code", "const OCEAN_THROUGH_WATER: vec3f = vec3f(0.99, 1.02, 0.94);"],
oceanDeepFoamGain: ["code", `fn oceanDeepFoamGain(sight: OceanSight, color: vec3f) -> f32 {
return 1.0 + (1.1 - 0.9 * sight.sun.beam) * oceanSaturate(1.0 - color.g);
}`],
oceanLitWhiteWater: ["code", `fn oceanLitWhiteWater(sight: OceanSight, normal: vec3f, wrap: f32, hollow: f32, shadow: f32) -> vec3f {
let sunlit = shadow * oceanSaturate(mix(wrap, 1.0, dot(normal, sight.sun.direction)));
let skyGain = OCEAN_WHITE_WATER_SKY_GAIN * clamp(0.6 + 4.0 * oceanUniforms.oceanSunDirection.y, 0.6, 1.0);
let light = skyGain * OCEAN_THROUGH_WATER * sight.ambient + OCEAN_WHITE_WATER_SUN_GAIN * sunlit * sight.sun.color;
return light * (1.0 - hollow * OCEAN_HOLLOW_LOSS);
}`],
oceanPassCascade: ["uniform", "f32", "int"],
oceanCascadeAxesX: ["uniform", "vec4f", "vec4"],
oceanCascadeAxesZ: ["uniform", "vec4f", "vec4"],
oceanSlopeScales: ["uniform", "vec4f", "vec4"],
oceanStrainScales: ["uniform", "vec4f", "vec4"],
OceanStrain: ["code", "struct OceanStrain { slope: vec2f, strain: vec3f }"],
oceanCascadeStrain: ["code", `fn oceanCascadeStrain(cascade: i32) -> OceanStrain {
let tile = oceanReadCascade(oceanPassUv, cascade);
let axis = vec2f(oceanUniforms.oceanCascadeAxesX[cascade], oceanUniforms.oceanCascadeAxesZ[cascade]);
let byX = tile.byU * axis.x - tile.byV * axis.y;
let byZ = tile.byU * axis.y + tile.byV * axis.x;
return OceanStrain(vec2f(byX.z, byZ.z), vec3f(byX.x, byZ.y, 0.5 * (byX.y + byZ.x)));
}`],
OCEAN_CUSP_GAINS: ["parameter", "vec4f", "vec4"],
oceanStoredSlope: ["code", `fn oceanStoredSlope(cascade: i32) -> vec2f {
let wave = oceanCascadeStrain(cascade);
let strain = OCEAN_CUSP_GAINS[cascade] * wave.strain;
let diagonal = 1.0 + strain.xy;
let determinant = max(diagonal.x * diagonal.y - strain.z * strain.z, 0.3);
return OCEAN_BYTE_ZERO + oceanUniforms.oceanSlopeScales[cascade] * (wave.slope * diagonal.yx - wave.slope.yx * strain.z) / determinant;
}`],
oceanCascadeSlopesPass: ["code", `fn oceanCascadeSlopesPass() -> vec4f {
return vec4f(oceanStoredSlope(i32(oceanUniforms.oceanPassCascade)), oceanStoredSlope(i32(oceanUniforms.oceanPassCascade) + 1));
}`],
oceanStrainPass: ["code", `fn oceanStrainPass() -> vec4f {
return vec4f(OCEAN_BYTE_ZERO + oceanUniforms.oceanStrainScales[i32(oceanUniforms.oceanPassCascade)] * oceanCascadeStrain(i32(oceanUniforms.oceanPassCascade)).strain, 1.0);
}`],
oceanPreviousFoam: ["texture", `var oceanPreviousFoam: texture_2d<f32>;
var oceanPreviousFoamSampler: sampler;`, "sampler2D"],
oceanShortStrain: ["texture", `var oceanShortStrain: texture_2d<f32>;
var oceanShortStrainSampler: sampler;`, "sampler2D"],
oceanLongStrain: ["texture", `var oceanLongStrain: texture_2d<f32>;
var oceanLongStrainSampler: sampler;`, "sampler2D"],
oceanStrainSpans: ["uniform", "vec2f", "vec2"],
oceanBreakingOnset: ["uniform", "f32", "float"],
oceanBreakingFull: ["uniform", "f32", "float"],
oceanOldFoamTicks: ["uniform", "f32", "float"],
oceanNewFoamTicks: ["uniform", "f32", "float"],
oceanFoamDrift: ["uniform", "vec2f", "vec2"],
oceanStreakRepeats: ["uniform", "vec2f", "vec2"],
oceanStreakFoam: ["uniform", "f32", "float"],
OCEAN_FADE_PER_TICK: ["code", "const OCEAN_FADE_PER_TICK: vec2f = vec2f(6.0, 1.0) / 255.0;"],
OCEAN_SHORT_TILE_REPEATS: ["code", "const OCEAN_SHORT_TILE_REPEATS: vec2f = vec2f(4.0, 1.0);"],
oceanFoamHistoryPass: ["code", `fn oceanFoamHistoryPass() -> vec4f {
let uv = oceanPassUv;
let drifted = uv + oceanUniforms.oceanFoamDrift;
let shortStrain = textureSampleLevel(oceanShortStrain, oceanShortStrainSampler, oceanTileStep(OCEAN_SHORT_TILE_REPEATS, drifted), 0.0).xyz - OCEAN_BYTE_ZERO;
let longStrain = textureSampleLevel(oceanLongStrain, oceanLongStrainSampler, drifted, 0.0).xyz - OCEAN_BYTE_ZERO;
let strain = oceanUniforms.oceanStrainSpans.x * shortStrain + oceanUniforms.oceanStrainSpans.y * longStrain;
let compression = length(vec2f(0.5 * (strain.x - strain.y), strain.z)) - 0.5 * (strain.x + strain.y);
let breaking = oceanSaturate((compression - oceanUniforms.oceanBreakingOnset) / (oceanUniforms.oceanBreakingFull - oceanUniforms.oceanBreakingOnset));
let size = mix(1.0, 0.22 + 1.5 * smoothstep(0.7, 2.1, -OCEAN_SLOPE_SPAN * (longStrain.x + longStrain.y)), oceanUniforms.oceanStorminess);
let left = textureSampleLevel(oceanPreviousFoam, oceanPreviousFoamSampler, uv, 0.0).rg - OCEAN_FADE_PER_TICK * oceanUniforms.oceanOldFoamTicks;
let across = oceanUniforms.oceanStreakRepeats;
let along = floor(normalize(vec2f(across.y, -across.x)) + 0.5);
var noise = vec4f(0.0);
var rags = 0.0;
if ((breaking + oceanUniforms.oceanStreakFoam) > 0.0) {
rags = textureSampleLevel(oceanNoise, oceanNoiseSampler, oceanTileStep(vec2f(11.0, 6.0), uv), 2.5).g;
let meander = textureSampleLevel(oceanNoise, oceanNoiseSampler, 3.0 * uv, 2.0).ba - 0.5;
noise = textureSampleLevel(oceanNoise, oceanNoiseSampler, vec2f(dot(across, uv), dot(along, uv)) + vec2f(0.045, 0.0) * meander, 2.0);
}
var born = size * breaking * vec2f(1.3 - 0.3 * breaking, (2.4 - 1.4 * breaking) * (1.0 - 0.7 * oceanUniforms.oceanStreakFoam));
born *= mix(0.1 + 1.7 * smoothstep(0.3, 0.75, rags), 0.6 + 0.8 * rags, oceanUniforms.oceanCombing) * vec2f(1.0, 0.85 + 0.15 * oceanUniforms.oceanCombing);
var added = min(born * vec2f(0.45 + 1.6 * noise.g * noise.g, 0.5 + noise.r), vec2f(1.0)) - OCEAN_FADE_PER_TICK * oceanUniforms.oceanNewFoamTicks;
let streak = oceanUniforms.oceanStreakFoam * smoothstep(0.5, 0.95, noise.r) * (0.3 + 1.2 * noise.b * noise.a + 0.4 * noise.g);
added.y = max(added.y, min(streak, left.y + 2.0 * OCEAN_FADE_PER_TICK.y * oceanUniforms.oceanOldFoamTicks));
return clamp(vec4f(max(left, added), 0.5 - (strain.x + strain.y), 1.0), vec4f(0.0), vec4f(1.0));
}`],
oceanCellHash: ["code", `fn oceanCellHash(cell: vec2f, period: f32) -> vec2f {
let wrapped = vec2i(cell - period * floor((cell + 0.5) / period));
var bits = (wrapped.x * 7919 + wrapped.y * 20011 + i32(period) * 3571) & (65535);
bits = (((bits) ^ (bits >> u32(u32(7)))) * 28411 + 17) & (65535);
bits = (((bits) ^ (bits >> u32(u32(9)))) * 19661 + wrapped.y) & (65535);
bits = (((bits) ^ (bits >> u32(u32(8)))) * 24077) & (65535);
bits = (bits) ^ (bits >> u32(u32(8)));
return vec2f(f32((bits) & (255)), f32(bits >> u32(u32(8)))) / 255.0;
}`],
oceanGradientNoise: ["code", `fn oceanGradientNoise(uv: vec2f, period: f32) -> vec2f {
let cell = floor(uv * period);
let inside = uv * period - cell;
var sum = vec2f(0.0);
for (var i = 0; i < 4; i++) {
let corner = vec2f(f32((i) & (1)), f32(i >> u32(u32(1))));
let angles = OCEAN_TURN * oceanCellHash(cell + corner, period);
let offset = inside - corner;
let weights = 1.0 - smoothstep(vec2f(0.0), vec2f(1.0), abs(offset));
sum += weights.x * weights.y * (cos(angles) * offset.x + sin(angles) * offset.y);
}
return 1.3 * sum;
}`],
oceanFractalNoise: ["code", `fn oceanFractalNoise(uv: vec2f, period: f32, persistence: f32) -> vec2f {
var sum = vec2f(0.0);
var gain = sqrt(1.0 - persistence * persistence);
for (var octave = 0; octave < 6; octave++) {
sum += gain * oceanGradientNoise(uv + 0.173 * f32(octave), period * exp2(f32(octave)));
gain *= persistence;
}
return sum;
}`],
oceanNearestPoints: ["code", `fn oceanNearestPoints(uv: vec2f, period: f32) -> vec2f {
let cell = floor(uv * period);
var nearest = vec2f(9.0);
for (var i = 0; i < 9; i++) {
let neighbour = cell + vec2f(f32(i - 3 * (i / 3)), f32(i / 3)) - 1.0;
let offset = neighbour + oceanCellHash(neighbour, period) - uv * period;
let square = dot(offset, offset);
nearest = vec2f(min(nearest.x, square), clamp(square, nearest.x, nearest.y));
}
return nearest;
}`],
oceanEven: ["code", `fn oceanEven(normal: f32) -> f32 {
return 1.0 / (1.0 + exp(-1.7 * normal));
}`],
OCEAN_HOLE_COUNTS: ["code", "const OCEAN_HOLE_COUNTS: vec3f = vec3f(6.0, 15.0, 37.0);"],
OCEAN_HOLE_WEIGHTS: ["code", "const OCEAN_HOLE_WEIGHTS: vec3f = vec3f(1.0, 0.8, 0.55);"],
OCEAN_WALL_BLUNTNESS: ["code", "const OCEAN_WALL_BLUNTNESS: vec3f = vec3f(0.02, 0.03, 0.05);"],
OCEAN_LUMP_COUNTS: ["code", "const OCEAN_LUMP_COUNTS: vec3f = vec3f(8.0, 21.0, 55.0);"],
OCEAN_LUMP_WEIGHTS: ["code", "const OCEAN_LUMP_WEIGHTS: vec3f = vec3f(0.9, 0.8, 0.65);"],
oceanNoisePass: ["code", `fn oceanNoisePass() -> vec4f {
let uv = oceanPassUv;
let broad = oceanFractalNoise(uv, 4.0, 0.56) / 0.3;
let rough = oceanFractalNoise(uv + 0.37, 7.0, 0.72) / 0.3;
var walls = 0.0;
var lumps = 0.0;
for (var size = 0; size < 3; size++) {
let count = OCEAN_HOLE_COUNTS[size];
let nearest = oceanNearestPoints(uv + 0.022 * broad + 0.0045 * rough + 0.31 * f32(size), count);
walls -= OCEAN_HOLE_WEIGHTS[size] * log(1.0 - nearest.x / nearest.y + OCEAN_WALL_BLUNTNESS[size]);
let fromTop = oceanNearestPoints(uv + 0.003 * rough, OCEAN_LUMP_COUNTS[size]).x;
lumps -= OCEAN_LUMP_WEIGHTS[size] * (sqrt(fromTop + 0.03) - 0.47) / 0.17;
}
var lace = (walls + 0.45 * rough.y - 1.72) / 1.15;
lace -= 0.1 * (lace * min(lace, 4.0) - 1.0);
return vec4f(oceanEven(lace), oceanEven(0.5 * lumps + 0.72 * rough.x), oceanEven(broad.x), oceanEven(broad.y));
}`],
oceanPassUv: ["varying", "vec2f", "vec2"],
oceanPassCorner: ["code", `fn oceanPassCorner(position: vec2f) -> vec4f {
oceanPassUv = 0.5 + 0.5 * position;
return vec4f(position, 0.0, 1.0);
}`],
oceanRippleHeights: ["texture", "var oceanRippleHeights: texture_2d<f32>;", "sampler2D"],
OCEAN_RIPPLE_TEXELS: ["parameter", "i32", "int"],
OCEAN_RIPPLE_SHARPENING: ["code", "const OCEAN_RIPPLE_SHARPENING: f32 = 0.17;"],
OCEAN_SHARPENED_DEVIATION: ["code", "const OCEAN_SHARPENED_DEVIATION: f32 = 1.067;"],
oceanStoredRipple: ["code", `fn oceanStoredRipple(height: f32, slope: vec2f, tileAxis: vec2f) -> vec2f {
let axis = normalize(tileAxis);
let sharpened = slope / clamp(1.0 - OCEAN_RIPPLE_SHARPENING * height, 0.5, 1.6);
return OCEAN_BYTE_ZERO + oceanJoinAxes(sharpened, axis) / (OCEAN_SLOPE_SPAN * OCEAN_SHARPENED_DEVIATION);
}`],
oceanRippleSlopesPass: ["code", `fn oceanRippleSlopesPass() -> vec4f {
let tile = oceanReadTile(oceanRippleHeights, f32(OCEAN_RIPPLE_TEXELS) * oceanPassUv, 0, OCEAN_RIPPLE_TEXELS - 1);
let coarse = oceanStoredRipple(tile.value.x, vec2f(tile.byU.x, tile.byV.x), OCEAN_RIPPLE_AXES.xy);
return vec4f(coarse, oceanStoredRipple(tile.value.y, vec2f(tile.byU.y, tile.byV.y), OCEAN_RIPPLE_AXES.zw));
}`],
oceanTexelDirection: ["code", `fn oceanTexelDirection() -> vec3f {
let plane = (oceanPassUv - 0.5) / OCEAN_HORIZON_RADIUS;
let disc = plane / max(length(plane), 1.0);
let square = dot(disc, disc);
return vec3f(2.0 * disc.x, 1.0 - square, 2.0 * disc.y) / (1.0 + square);
}`],
oceanBuiltInSkyPass: ["code", `fn oceanBuiltInSkyPass() -> vec4f {
return vec4f(oceanDaylight(oceanTexelDirection()).rgb, 1.0);
}`],
oceanAtmosphere: ["texture", `var oceanAtmosphere: texture_2d<f32>;
var oceanAtmosphereSampler: sampler;`, "sampler2D"],
oceanAtmospherePass: ["code", `fn oceanAtmospherePass() -> vec4f {
let direction = oceanTexelDirection();
let towardsSun = dot(normalize(direction.xz + 1e-6), normalize(oceanUniforms.oceanSunDirection.xz + 1e-6));
let uv = 0.5 + 0.496 * vec2f(-towardsSun, sqrt(max(direction.y, 0.002)));
return vec4f(textureSampleLevel(oceanAtmosphere, oceanAtmosphereSampler, uv, 0.0).rgb, 1.0);
}`],
oceanEnvironment: ["texture", `var oceanEnvironment: texture_cube<f32>;
var oceanEnvironmentSampler: sampler;`, "samplerCube"],
oceanEnvironmentMatrix: ["uniform", "mat4x4f", "mat4"],
oceanEnvironmentGamma: ["uniform", "f32", "float"],
oceanEnvironmentIsRgbd: ["uniform", "f32", "bool"],
oceanEnvironmentIntensity: ["uniform", "f32", "float"],
OCEAN_LOWEST_SKY: ["code", "const OCEAN_LOWEST_SKY: f32 = 0.012;"],
OCEAN_BRIGHTEST_SKY: ["code", "const OCEAN_BRIGHTEST_SKY: f32 = 200.0;"],
oceanEnvironmentPass: ["code", `fn oceanEnvironmentPass() -> vec4f {
var direction = oceanTexelDirection();
direction.y = max(direction.y, OCEAN_LOWEST_SKY);
let stored = textureSampleLevel(oceanEnvironment, oceanEnvironmentSampler, mat3x3f(oceanUniforms.oceanEnvironmentMatrix[0].xyz, oceanUniforms.oceanEnvironmentMatrix[1].xyz, oceanUniforms.oceanEnvironmentMatrix[2].xyz) * direction, 0.0);
let color = pow(max(stored.rgb, vec3f(0.0)), vec3f(oceanUniforms.oceanEnvironmentGamma)) / (select(1.0, max(stored.a, 0.004), (oceanUniforms.oceanEnvironmentIsRgbd != 0.0)));
return vec4f(min(color * oceanUniforms.oceanEnvironmentIntensity, vec3f(OCEAN_BRIGHTEST_SKY)), 1.0);
}`],
oceanSharpSky: ["texture", `var oceanSharpSky: texture_2d<f32>;
var oceanSharpSkySampler: sampler;`, "sampler2D"],
oceanSkyBlur: ["uniform", "f32", "float"],
oceanSkyMapIsBytes: ["uniform", "f32", "bool"],
OCEAN_CORNER_RADIUS: ["code", "const OCEAN_CORNER_RADIUS: f32 = 0.68;"],
OCEAN_MEAN_SKY_LEVEL: ["code", "const OCEAN_MEAN_SKY_LEVEL: f32 = 6.0;"],
oceanSkyBlurPass: ["code", `fn oceanSkyBlurPass() -> vec4f {
let offset = oceanPassUv - 0.5;
let radius = length(offset);
var uv = 0.5 + offset * (OCEAN_HORIZON_RADIUS / max(radius, OCEAN_SKY_RADIUS));
var mipLevel = select(oceanUniforms.oceanSkyBlur, 0.0, (radius > (0.5 * (OCEAN_SKY_RADIUS + OCEAN_HORIZON_RADIUS))));
if (radius > OCEAN_CORNER_RADIUS) {
uv = vec2f(0.5);
mipLevel = OCEAN_MEAN_SKY_LEVEL;
}
let reach = vec2f((exp2(mipLevel) - 1.0) / 400.0, 0.0);
var sum = textureSampleLevel(oceanSharpSky, oceanSharpSkySampler, uv + reach, mipLevel) + textureSampleLevel(oceanSharpSky, oceanSharpSkySampler, uv - reach, mipLevel);
sum += textureSampleLevel(oceanSharpSky, oceanSharpSkySampler, uv + reach.yx, mipLevel) + textureSampleLevel(oceanSharpSky, oceanSharpSkySampler, uv - reach.yx, mipLevel);
let root = sqrt(max(0.25 * sum.rgb, vec3f(0.0)));
let divisor = select(1.0, max(floor(255.0 / max(oceanLargest(root), 1.0)), 1.0) / 255.0, (oceanUniforms.oceanSkyMapIsBytes != 0.0));
return vec4f(root * divisor, divisor);
}`],
OCEAN_THIN_FOAM_TINT: ["code", "const OCEAN_THIN_FOAM_TINT: vec3f = vec3f(0.8, 1.0, 1.06);"],
OCEAN_SANDY_FOAM_TINT: ["code", "const OCEAN_SANDY_FOAM_TINT: vec3f = vec3f(1.08, 1.02, 0.88);"],
OCEAN_TUBE_TINT: ["code", "const OCEAN_TUBE_TINT: vec3f = vec3f(0.12, 0.42, 0.36);"],
OceanCompose: ["code", "struct OceanCompose { rgb: vec3f, alpha: f32 }"],
oceanFoamColor: ["code", `fn oceanFoamColor(pixel: OceanPixel, sight: OceanSight, waterNormal: vec3f, foam: f32, shadow: f32) -> vec3f {
var relief = vec2f(1.0, 0.0);
var normal = waterNormal;
#ifdef OCEAN_FOAM_RELIEF
normal = normalize(normal + vec3f(0.0, 0.5 * oceanSaturate(1.5 - 8.0 * pixel.upright), 0.0));
relief = oceanFoamRelief(pixel, sight, foam);
#endif
var color = oceanLitWhiteWater(sight, normal, OCEAN_FOAM_WRAP, 0.0, shadow * relief.x);
#ifdef OCEAN_FOAM_DETAIL
color *= mix(1.0, oceanDeepFoamGain(sight, color), foam * foam);
color *= mix(OCEAN_THIN_FOAM_TINT, vec3f(1.0), vec3f(foam));
color *= 1.0 + pixel.layers.cascadeGains.y * clamp(0.08 - 1.3 * dot(normal.xz, sight.toEye.xz), -0.4, 0.15);
#endif
#ifdef OCEAN_SHALLOWS
#ifndef OCEAN_INLAND
color *= mix(OCEAN_SANDY_FOAM_TINT, vec3f(1.0), vec3f(oceanSaturate(0.25 * pixel.layers.thickness)));
#endif
#endif
return oceanFittedWhite(color * (1.0 - pixel.layers.foamShade * OCEAN_HOLLOW_LOSS)) * (1.0 - relief.y * OCEAN_HOLLOW_LOSS);
}`],
oceanCompose: ["code", `fn oceanCompose(pixel: OceanPixel, sight: OceanSight, normal: vec3f, waterColor: vec3f, opacity: f32, reflection: vec3f, fresnel: f32, glitter: vec3f, foam: f32, shadow: f32) -> OceanCompose {
var highlight = oceanFittedHighlight(glitter) * oceanSaturate(1.0 - 2.5 * foam);
var mirrored = reflection;
var sunlit = shadow;
#ifdef OCEAN_SHALLOWS
highlight *= 1.0 - pixel.layers.cover;
sunlit *= 1.0 - 0.7 * smoothstep(0.85, 1.0, pixel.layers.cover);
mirrored *= mix(vec3f(1.0), OCEAN_TUBE_TINT, vec3f(pixel.layers.cover));
#endif
let water = waterColor * (1.0 - fresnel) + mirrored + highlight;
let white = oceanFoamColor(pixel, sight, normal, foam, sunlit) + mirrored * (0.7 - 0.7 * foam);
let haze = oceanHazeShare(sight.fromEye);
var color = oceanHazed(mix(water, white, vec3f(foam)), sight.fromEye, haze);
#ifdef OCEAN_OVER_CLOUDS
color = oceanUnderClouds(color, sight);
#endif
var alpha = 1.0;
#ifdef OCEAN_SHALLOWS
alpha -= (1.0 - opacity) * (1.0 - fresnel) * (1.0 - oceanSaturate(highlight.g)) * (1.0 - foam) * (1.0 - haze);
color /= max(alpha, 0.01);
alpha *= smoothstep(0.0, mix(0.03, 0.006, foam), pixel.layers.thickness);
#endif
#ifdef OCEAN_INLAND
alpha *= pixel.layers.presence;
#endif
let seen = oceanEitherSide(sight, normal, foam, vec4f(color, alpha));
oceanClip(sight.position - oceanUniforms.oceanEye);
return OceanCompose(oceanToGamma(seen.rgb), seen.a);
}`],
oceanWhitecapGain: ["uniform", "f32", "float"],
oceanWhitecapCover: ["uniform", "f32", "float"],
oceanGaleFoam: ["uniform", "f32", "float"],
oceanStorminess: ["uniform", "f32", "float"],
oceanCombing: ["uniform", "f32", "float"],
oceanCombRepeats: ["uniform", "array<vec4f, 2>", "vec4[2]"],
oceanCombBlend: ["uniform", "f32", "float"],
OCEAN_COARSE_FOAM: ["code", "const OCEAN_COARSE_FOAM: vec2f = vec2f(23.0, 9.0);"],
OCEAN_FINE_FOAM: ["code", "const OCEAN_FINE_FOAM: vec2f = vec2f(61.0, -83.0);"],
OCEAN_BROAD_FOAM: ["code", "const OCEAN_BROAD_FOAM: vec2f = vec2f(5.0, -7.0);"],
OCEAN_BUBBLE_FOAM: ["code", "const OCEAN_BUBBLE_FOAM: vec2f = vec2f(811.0, 607.0);"],
OCEAN_FINE_FOAM_LIMIT: ["code", "const OCEAN_FINE_FOAM_LIMIT: f32 = 0.3;"],
OCEAN_BUBBLE_LIMIT: ["code", "const OCEAN_BUBBLE_LIMIT: f32 = 0.03;"],
OCEAN_BUBBLE_SPREAD: ["code", "const OCEAN_BUBBLE_SPREAD: f32 = 3.0;"],
OCEAN_DENSEST_LACE: ["code", "const OCEAN_DENSEST_LACE: f32 = 0.7;"],
OCEAN_LEAST_FOAM: ["code", "const OCEAN_LEAST_FOAM: f32 = 0.02;"],
OceanFoam: ["code", "struct OceanFoam { foam: f32, bubbles: f32 }"],
OceanFoamCover: ["code", "struct OceanFoamCover { thin: f32, thick: f32, churned: f32, bubbles: f32 }"],
oceanWhitecapGate: ["code", `fn oceanWhitecapGate(gust: f32) -> f32 {
return oceanUniforms.oceanWhitecapGain * mix(0.3 + 1.4 * gust, 0.25 + 3.0 * gust * gust * gust, oceanUniforms.oceanStorminess);
}`],
oceanFoamCover: ["code", `fn oceanFoamCover(pixel: OceanPixel, waveHeight: f32, seaPosition: vec3f) -> OceanFoamCover {
let gate = pixel.layers.cascadeGains.y * oceanWhitecapGate(pixel.gusts.g);
let whitecap = mix(pixel.whitecap, vec2f(0.5, 0.7) * oceanUniforms.oceanWhitecapCover, vec2f(oceanSaturate(pixel.footprint.size * 0.09 - 0.4)));
let height = waveHeight / (oceanUniforms.oceanDeviation + 0.01);
let fresh = whitecap.x * gate * clamp(1.0 + (0.25 + 0.2 * oceanUniforms.oceanStorminess) * height, 0.35, 1.7);
let old = oceanSaturate(whitecap.y * gate);
var nearby = vec2f(0.0);
#ifdef OCEAN_FOAM_RELIEF
nearby = oceanWhitecaps(pixel.foamUv, OceanTaps(vec2f(0.0), max(pixel.patternTaps.octave, OCEAN_BUBBLE_SPREAD), 1)).xy * gate;
#endif
let contact = oceanContactFoam(pixel, seaPosition);
let made = max(pixel.layers.foam, contact);
let film = oceanUniforms.oceanGaleFoam * sqrt(gate * oceanUniforms.oceanWhitecapGain) * clamp(0.7 + 3.0 * pixel.compression + 0.3 * height, 0.1, 1.7);
let thin = max(0.7 * old + film + 0.3 * min(nearby.x, 1.0), min(made, 0.75));
let thick = oceanSaturate(max(min(fresh / (0.55 + 0.8 * fresh), 0.4 + 0.6 * whitecap.x), 2.0 * made - 1.0));
var bubbles = 0.8 * old * old + 0.5 * (fresh + contact);
bubbles = max(bubbles, 1.3 * nearby.x + 0.7 * nearby.y * nearby.y);
return OceanFoamCover(thin, thick, min(6.0 * made, 1.0), max(bubbles, pixel.layers.aeration));
}`],
oceanFoamCut: ["code", `fn oceanFoamCut(pattern: f32, cover: f32, softness: f32) -> f32 {
return oceanSaturate((pattern - 1.0 + cover * (1.0 + softness)) * (1.0 / softness));
}`],
oceanFoamPatternUv: ["code", `fn oceanFoamPatternUv(pixel: OceanPixel, repeats: vec2f) -> vec2f {
var uv = pixel.foamUv;
#ifdef OCEAN_SHALLOWS
uv -= oceanTileStep(OCEAN_FOAM_AXIS, pixel.layers.foamShift);
#endif
return oceanTileStep(repeats, uv);
}`],
oceanFoamPattern: ["code", `fn oceanFoamPattern(pixel: OceanPixel, repeats: vec2f, bias: f32) -> vec4f {
return oceanReadNoise(oceanFoamPatternUv(pixel, repeats), oceanJoinAxes(OCEAN_FOAM_AXIS, repeats), pixel.patternTaps, bias);
}`],
oceanPlainFoam: ["code", `fn oceanPlainFoam(pixel: OceanPixel, cover: OceanFoamCover) -> OceanFoam {
let blur = oceanSaturate(pixel.footprint.size * 0.6 - 0.1);
let share = max(0.8 * cover.thin, cover.thick);
var pattern = 0.5;
if (share > OCEAN_LEAST_FOAM) {
pattern = oceanFoamPattern(pixel, OCEAN_COARSE_FOAM, -1.0).r;
}
let opacity = mix(min(0.35 + (0.2 + 0.25 * oceanUniforms.oceanStorminess) * blur + 0.8 * cover.thick, 1.0), 0.55 + 0.4 * share, cover.churned);
return OceanFoam(mix(oceanFoamCut(pattern, share, 0.6), share, blur) * opacity, min(cover.bubbles, 1.0));
}`],
oceanOpenHoles: ["code", `fn oceanOpenHoles(density: f32, pattern: f32, softness: f32, gain: f32) -> f32 {
return mix(density, oceanFoamCut(pattern, density, softness), gain);
}`],
oceanFoamComb: ["code", `fn oceanFoamComb(pixel: OceanPixel, meander: vec2f, footprint: f32) -> f32 {
let mipLevel = log2(footprint * length(oceanUniforms.oceanCombRepeats[0].xy) * length(OCEAN_FOAM_AXIS) * f32(OCEAN_NOISE_TEXELS)) - 1.5;
let uv = pixel.foamUv;
let first = textureSampleLevel(oceanNoise, oceanNoiseSampler, vec2f(dot(oceanUniforms.oceanCombRepeats[0].xy, uv), dot(oceanUniforms.oceanCombRepeats[0].zw, uv)) + meander, mipLevel).r;
let second = textureSampleLevel(oceanNoise, oceanNoiseSampler, vec2f(dot(oceanUniforms.oceanCombRepeats[1].xy, uv), dot(oceanUniforms.oceanCombRepeats[1].zw, uv)) + meander, mipLevel).r;
return mix(first, second, smoothstep(0.3, 0.7, oceanUniforms.oceanCombBlend));
}`],
oceanDetailedFoam: ["code", `fn oceanDetailedFoam(pixel: OceanPixel, cover: OceanFoamCover) -> OceanFoam {
var footprint = pixel.footprint.size;
var bias = -1.0;
#ifdef OCEAN_WAVE_DETAIL
footprint = sqrt(footprint * pixel.upright);
bias += log2(footprint / pixel.footprint.size);
#endif
let far = step(OCEAN_FINE_FOAM_LIMIT, footprint);
let fineGain = min(abs(footprint - OCEAN_FINE_FOAM_LIMIT) * mix(5.0, 2.5, far), 1.0);
let sharpness = 1.0 - clamp(footprint * vec2f(1.1, 0.3) - 0.05, vec2f(0.0), vec2f(1.0));
var coarse = vec4f(0.5);
var fine = vec4f(0.5);
if ((cover.thin + cover.thick + cover.bubbles) > OCEAN_LEAST_FOAM) {
coarse = oceanFoamPattern(pixel, OCEAN_COARSE_FOAM, bias);
}
if ((cover.thin + cover.thick) > OCEAN_LEAST_FOAM) {
fine = oceanFoamPattern(pixel, mix(OCEAN_FINE_FOAM, OCEAN_BROAD_FOAM, vec2f(far)), bias - 0.5 * far);
}
let broad = far * fineGain * (fine.gg - 0.5);
let combing = oceanUniforms.oceanCombing * (1.0 - cover.churned);
var thin = oceanSaturate(cover.thin * (1.0 + (1.1 * (coarse.b - 0.5) + broad.x) * (1.0 - 0.8 * combing * far)));
var thick = cover.thick;
#ifdef OCEAN_FOAM_RELIEF
if ((combing * (thin + thick)) > 0.0) {
let comb = oceanFoamComb(pixel, vec2f(0.025 * coarse.a + 0.8 * pixel.gusts.a, 0.0), footprint);
let square = comb * comb;
thin += combing * (1.0 - thin) * (1.0 - exp(-thin * (0.25 + 4.5 * square * square)) - thin);
thick = oceanSaturate(thick * mix(1.0, 0.3 + 1.5 * comb, combing * (1.0 - thick)));
}
#endif
let laceGain = (0.68 - 0.3 * combing * oceanUniforms.oceanStorminess) * sharpness.x;
let lace = oceanOpenHoles(thin, coarse.r * (0.6 + 0.4 * coarse.r), 0.4 + footprint, laceGain);
let lumps = oceanOpenHoles(thick, oceanSaturate(0.55 * coarse.g + 0.45 * coarse.r + broad.y), 0.75, sharpness.y);
let density = mix(OCEAN_DENSEST_LACE * lace, mix(1.0, 0.35 + (0.42 + 0.23 * cover.churned) * thick, fineGain * (1.0 - far)), lumps);
let threads = mix(fine.r * (0.4 + 0.6 * fine.r), fine.g, 0.5 * lumps);
var foam = oceanOpenHoles(density, threads, 0.7 + 2.0 * footprint, 0.85 * fineGain * (1.0 - far));
#ifdef OCEAN_FOAM_RELIEF
let closeness = oceanSaturate(1.2 - footprint / OCEAN_BUBBLE_LIMIT);
if ((closeness * foam) > 0.0) {
foam = oceanOpenHoles(foam, oceanFoamPattern(pixel, OCEAN_BUBBLE_FOAM, -0.5).r, 0.9, 0.7 * closeness);
}
#endif
let opacity = mix(0.45 + 0.4 * oceanUniforms.oceanStorminess * (1.0 - sharpness.x), 0.95, max(thin * thin, cover.churned));
return OceanFoam(foam * mix(opacity, 0.98, lumps), oceanSaturate(cover.bubbles * (0.6 + 0.8 * coarse.a)));
}`],
oceanFoam: ["code", `fn oceanFoam(pixel: OceanPixel, waveHeight: f32, seaPosition: vec3f) -> OceanFoam {
#ifdef OCEAN_FOAM_DETAIL
return oceanDetailedFoam(pixel, oceanFoamCover(pixel, waveHeight, seaPosition));
#else
return oceanPlainFoam(pixel, oceanFoamCover(pixel, waveHeight, seaPosition));
#endif
}`],
oceanHeightOverLevel: ["code", `fn oceanHeightOverLevel(seaPosition: vec3f) -> f32 {
return seaPosition.y - oceanUniforms.oceanLevel;
}`],
oceanBoilPhase: ["uniform", "f32", "float"],
OCEAN_FROTH: ["code", "const OCEAN_FROTH: vec2f = vec2f(-271.0, 233.0);"],
OCEAN_SINGLE_BUBBLES: ["code", "const OCEAN_SINGLE_BUBBLES: vec2f = vec2f(-1399.0, 1201.0);"],
OCEAN_SINGLE_BUBBLE_LIMIT: ["code", "const OCEAN_SINGLE_BUBBLE_LIMIT: f32 = 0.006;"],
oceanBoiling: ["code", `fn oceanBoiling(uv: vec2f) -> vec2f {
return uv + 0.01 * sin(oceanUniforms.oceanBoilPhase + 4.0 * OCEAN_TURN * uv.yx);
}`],
oceanLumpsAt: ["code", `fn oceanLumpsAt(patternUv: vec2f, footprint: f32, repeats: vec2f, direction: vec2f) -> vec2f {
let axis = oceanJoinAxes(OCEAN_FOAM_AXIS, repeats);
let uv = oceanBoiling(patternUv);
let mipLevel = max(log2(footprint * length(axis) * f32(OCEAN_NOISE_TEXELS)) - 1.0, 0.0);
let here = textureSampleLevel(oceanNoise, oceanNoiseSampler, uv, mipLevel).g;
let beyond = textureSampleLevel(oceanNoise, oceanNoiseSampler, uv + 0.014 * oceanTileStep(normalize(axis), direction), mipLevel + 1.0).g;
return vec2f(here - 0.5, here - beyond);
}`],
oceanLumps: ["code", `fn oceanLumps(pixel: OceanPixel, repeats: vec2f, direction: vec2f) -> vec2f {
return oceanLumpsAt(oceanFoamPatternUv(pixel, repeats), pixel.upright, repeats, direction);
}`],
oceanFoamRelief: ["code", `fn oceanFoamRelief(pixel: OceanPixel, sight: OceanSight, foam: f32) -> vec2f {
let thickness = smoothstep(0.25, 0.8, foam);
if (thickness <= 0.0) {
return vec2f(1.0, 0.0);
}
let direction = normalize(sight.sun.direction.xz * sight.sun.beam - 0.3 * sight.toEye.xz + 1e-4);
var lumps = 0.55 * oceanLumps(pixel, OCEAN_FINE_FOAM, direction) + 0.75 * oceanLumps(pixel, OCEAN_COARSE_FOAM, direction);
if (pixel.upright < OCEAN_BUBBLE_LIMIT) {
lumps += 0.4 * oceanLumps(pixel, OCEAN_FROTH, direction) * (1.0 - pixel.upright / OCEAN_BUBBLE_LIMIT);
}
if (pixel.upright < OCEAN_SINGLE_BUBBLE_LIMIT) {
let walls = oceanFoamPattern(pixel, OCEAN_SINGLE_BUBBLES, -0.5).r;
lumps.x += 0.4 * (walls - 0.6) * (1.0 - pixel.upright / OCEAN_SINGLE_BUBBLE_LIMIT);
}
let sunlit = clamp(0.85 + 0.7 * lumps.y, 0.5, 1.15);
return vec2f(mix(1.0, sunlit, thickness), thickness * clamp(0.14 - 0.6 * lumps.x - 0.5 * lumps.y, 0.0, 0.62));
}`],
OCEAN_SPARK_SHARE: ["code", "const OCEAN_SPARK_SHARE: f32 = 0.74;"],
OCEAN_SPARK_GAIN: ["code", "const OCEAN_SPARK_GAIN: f32 = 1.44;"],
OCEAN_SPARK_FOOTPRINT: ["code", "const OCEAN_SPARK_FOOTPRINT: f32 = 14.0;"],
OCEAN_GLOW_REACH: ["code", "const OCEAN_GLOW_REACH: f32 = 5.0;"],
OceanGlitter: ["code", "struct OceanGlitter { color: vec3f }"],
oceanFacetSlope: ["code", `fn oceanFacetSlope(pixel: OceanPixel, octave: f32, taps: OceanTaps) -> vec2f {
let sizes = 2.0 * floor(0.5 * octave + vec2f(0.5, 0.0)) + vec2f(0.0, 1.0);
let weights = sqrt(max(1.0 - abs(octave - sizes), vec2f(0.0)));
let scales = exp2(sizes);
let even = oceanReadSlopes(OCEAN_RIPPLE_SLICE, pixel.foamUv * scales.x, OCEAN_FOAM_AXIS * scales.x, taps, 0.0).xy;
let odd = oceanReadSlopes(OCEAN_RIPPLE_SLICE, pixel.foamUv * scales.y, OCEAN_FOAM_AXIS * scales.y, taps, 0.0).zw;
return OCEAN_SPARK_GAIN * (weights.x * even + weights.y * odd);
}`],
oceanGlitter: ["code", `fn oceanGlitter(pixel: OceanPixel, sight: OceanSight, normal: vec3f, slopeVariance: f32, shadow: f32) -> OceanGlitter {
let sun = sight.sun;
var miss = oceanSlopeMiss(normalize(sight.toEye + sun.direction), normal);
#ifdef OCEAN_SPARKS
let octave = log2(OCEAN_SPARK_FOOTPRINT / pixel.footprint.size);
let given = OCEAN_SPARK_SHARE * slopeVariance * oceanSaturate(0.4 * octave - 1.3);
if ((given > 0.0) && (dot(miss, miss) < (9.0 * slopeVariance))) {
let size = clamp(4.0 * pixel.compression + 1.5 * (pixel.gusts.g - 0.5), -1.2, 0.6);
miss += oceanFacetSlope(pixel, octave + size, oceanTapsFor(pixel.footprint, OCEAN_ANISOTROPY)) * sqrt(given);
}
var spread = slopeVariance - given;
#ifdef OCEAN_WAVE_DETAIL
let square = dot(miss, miss);
let core = 0.6 * spread + OCEAN_LIGHT_VARIANCE;
let exponent = 2.0 * log(1.0 + square / core) + square / (OCEAN_GLOW_REACH * slopeVariance + 0.002);
let softness = oceanSaturate(2.0 * given / (slopeVariance + 1e-6));
spread *= 1.0 - 0.4 * softness;
miss = vec2f(sqrt(mix(square, exponent * core, softness)), 0.0);
#endif
#else
var spread = oceanTightSpread(slopeVariance, pixel.footprint.size);
#endif
let sunlight = sun.color * (shadow * sun.beam * oceanSpecular(sight.toEye, sun.direction, normal, miss, spread, slopeVariance));
return OceanGlitter(sunlight + oceanLampGlitter(sight, normal, slopeVariance, pixel.footprint.size));
}`],
oceanContactFoam: ["code", `fn oceanContactFoam(pixel: OceanPixel, position: vec3f) -> f32 {
return 0.0;
}`],
oceanGapBehind: ["code", `fn oceanGapBehind(position: vec3f) -> f32 {
return OCEAN_BOTTOMLESS;
}`],
oceanRippleFocus: ["code", `fn oceanRippleFocus(entry: vec2f, depth: f32) -> f32 {
return 0.0;
}`],
oceanLampLight: ["code", `fn oceanLampLight(position: vec3f) -> vec3f {
return vec3f(0.0);
}`],
oceanLampGlitter: ["code", `fn oceanLampGlitter(sight: OceanSight, normal: vec3f, slopeVariance: f32, footprint: f32) -> vec3f {
return vec3f(0.0);
}`],
oceanReflected: ["code", `fn oceanReflected(sight: OceanSight, ray: vec3f, deviation: f32, sky: vec3f) -> vec3f {
return sky;
}`],
oceanRefracted: ["code", `fn oceanRefracted(pixel: OceanPixel, sight: OceanSight, normal: vec3f, deepColor: vec3f, daylight: vec3f, bubbles: f32) -> vec4f {
return oceanOverBed(pixel, sight, deepColor, daylight, bubbles);
}`],
oceanEitherSide: ["code", `fn oceanEitherSide(sight: OceanSight, normal: vec3f, foam: f32, above: vec4f) -> vec4f {
return above;
}`],
oceanCascadeSlopes: ["uniform", "vec4f", "vec4"],
oceanRippleSlopes: ["uniform", "vec2f", "vec2"],
oceanFinestSlopeVariance: ["uniform", "f32", "float"],
oceanGustDepth: ["uniform", "f32", "float"],
oceanDownwind: ["uniform", "vec2f", "vec2"],
OCEAN_RIPPLE_OCTAVES: ["code", "const OCEAN_RIPPLE_OCTAVES: vec2f = vec2f(2.8, 5.6);"],
OCEAN_GRAIN_SHARE: ["code", "const OCEAN_GRAIN_SHARE: f32 = 0.6;"],
OCEAN_GRAIN_FOOTPRINT: ["code", "const OCEAN_GRAIN_FOOTPRINT: f32 = 7.0;"],
OceanNormal: ["code", "struct OceanNormal { normal: vec3f, slopeVariance: f32 }"],
oceanLostShare: ["code", `fn oceanLostShare(octaves: vec4f) -> vec4f {
return clamp(octaves * 0.24 + 0.8, vec4f(0.0), vec4f(1.0));
}`],
oceanTileFade: ["code", `fn oceanTileFade(lost: vec4f) -> vec4f {
return min(8.0 - 8.0 * lost, vec4f(1.0));
}`],
oceanSlopeOfPair: ["code", `fn oceanSlopeOfPair(slice: i32, axes: vec4f, origins: vec4f, warped: vec2f, taps: OceanTaps, deviations: vec2f) -> vec2f {
let uvs = oceanPairStep(axes, warped) + origins;
var slope = vec2f(0.0);
if (deviations.x > 0.0) {
slope += deviations.x * oceanReadSlopes(slice, uvs.xy, axes.xy, taps, OCEAN_MIP_BIAS).xy;
}
if (deviations.y > 0.0) {
slope += deviations.y * oceanReadSlopes(slice, uvs.zw, axes.zw, taps, OCEAN_MIP_BIAS).zw;
}
return slope;
}`],
oceanRippleSlope: ["code", `fn oceanRippleSlope(pixel: OceanPixel, taps: OceanTaps, deviations: vec2f) -> vec2f {
return oceanSlopeOfPair(OCEAN_RIPPLE_SLICE, OCEAN_RIPPLE_AXES, oceanUniforms.oceanRippleOrigins, pixel.warped, taps, deviations);
}`],
oceanNormal: ["code", `fn oceanNormal(pixel: OceanPixel) -> OceanNormal {
let layers = pixel.layers;
let gust = 1.0 + oceanUniforms.oceanGustDepth * (0.7 * pixel.gusts.b + 0.3 * pixel.gusts.g - 0.5);
let crowding = max(1.0 + 2.6 * pixel.compression, 0.35);
var cascades = oceanUniforms.oceanCascadeSlopes * layers.cascadeGains;
cascades.x *= (0.5 + 0.5 * gust) * (0.25 + 0.75 * crowding);
var rippleGain = layers.rippleGain * gust * crowding;
#ifdef OCEAN_FOAM_RELIEF
rippleGain *= 1.0 - 0.8 * oceanSaturate(1.2 * pixel.whitecap.x * oceanWhitecapGate(pixel.gusts.g) * layers.cascadeGains.y);
#endif
#ifdef OCEAN_SHELTERED
rippleGain *= layers.exposure;
#endif
var ripples = oceanUniforms.oceanRippleSlopes * rippleGain;
#ifdef OCEAN_FLOWING
ripples = sqrt(ripples * ripples + layers.turbulence * layers.turbulence * vec2f(0.6, 0.15));
#endif
let octaves = log2(pixel.footprint.size) + OCEAN_MIP_BIAS - log2(OCEAN_SHORTEST_WAVES);
let cascadesLost = oceanLostShare(octaves);
let flattened = 1.0 - layers.rippleGain;
var ripplesLost = oceanLostShare(vec4f(0.85 * (octaves.x + OCEAN_RIPPLE_OCTAVES) + 6.5 * flattened * flattened, 0.0, 0.0));
#ifndef OCEAN_FINE_RIPPLES
ripplesLost.y = 1.0;
#endif
var variance = dot(cascades * cascades, cascadesLost) + dot(ripples * ripples, ripplesLost.xy);
let lostWaves = dot(cascades * cascades, cascadesLost * cascadesLost);
variance += oceanUniforms.oceanFinestSlopeVariance * rippleGain * rippleGain + layers.slopeVariance;
cascades *= oceanTileFade(cascadesLost);
ripples *= oceanTileFade(ripplesLost).xy;
let taps = oceanTapsFor(pixel.footprint, OCEAN_ANISOTROPY);
let longTaps = oceanTapsFor(pixel.footprint, OCEAN_LONG_TAPS);
var slope = oceanSlopeOfPair(OCEAN_SHORT_SLICE, OCEAN_SHORT_AXES, oceanUniforms.oceanShortOrigins, pixel.warped, taps, cascades.xy);
#ifdef OCEAN_WAVE_DETAIL
let steepness = (length(slope) - 0.35 * dot(slope, oceanUniforms.oceanDownwind)) / (length(oceanUniforms.oceanCascadeSlopes.xy) + 1e-4);
var evenness = cascadesLost.x * cascadesLost.x;
#ifdef OCEAN_SHELTERED
evenness = mix(1.0, evenness, oceanSaturate(layers.cascadeGains.x));
#endif
ripples *= mix(min(0.42 + 0.48 * steepness, 1.4), 1.0, evenness);
#else
ripples *= 0.87;
#endif
slope += layers.slope + oceanSlopeOfPair(OCEAN_LONG_SLICE, OCEAN_LONG_AXES, oceanUniforms.oceanLongOrigins, pixel.warped, longTaps, cascades.zw);
slope += oceanRippleSlope(pixel, taps, ripples);
#ifdef OCEAN_WAVE_DETAIL
let grain = OCEAN_GRAIN_SHARE * lostWaves * oceanSaturate(pixel.footprint.size - 0.3);
if (grain > 0.0) {
let octave = log2(pixel.upright);
slope += sqrt(grain) * oceanFacetSlope(pixel, log2(OCEAN_GRAIN_FOOTPRINT) - octave, OceanTaps(vec2f(0.0), octave, 1));
variance -= grain;
}
#endif
#ifdef OCEAN_TRAINS
let trains = oceanSumTrains(pixel.rest, pixel.footprint.size);
slope += layers.trainGain * trains.slope;
variance += layers.trainGain * layers.trainGain * trains.lostVariance;
#endif
return OceanNormal(normalize(vec3f(-slope.x, 1.0, -slope.y)), variance);
}`],
OCEAN_SAND_ALBEDO: ["code", "const OCEAN_SAND_ALBEDO: vec3f = vec3f(0.3, 0.26, 0.18);"],
oceanOverBed: ["code", `fn oceanOverBed(pixel: OceanPixel, sight: OceanSight, deepColor: vec3f, daylight: vec3f, bubbles: f32) -> vec4f {
#ifdef OCEAN_SHALLOWS
let water = oceanWaterOver(pixel.layers.thickness, sight.toEye, deepColor, daylight, bubbles);
let hidden = max(water.transmittance - water.transmittance.r, vec3f(0.0));
return vec4f(water.inScattering + OCEAN_SAND_ALBEDO * daylight * hidden, 1.0 - water.transmittance.r);
#else
return vec4f(deepColor, 1.0);
#endif
}`],
OceanReflection: ["code", "struct OceanReflection { color: vec3f, fresnel: f32 }"],
oceanReflection: ["code", `fn oceanReflection(sight: OceanSight, normal: vec3f, slopeVariance: f32) -> OceanReflection {
let toEye = sight.toEye;
let deviation = sqrt(0.5 * slopeVariance);
let cosine = dot(normal, toEye);
let lean = deviation * deviation / (max(cosine, 0.0) + 0.95 * deviation + 1e-4) + max(-cosine, 0.0);
let visible = normalize(normal + toEye * lean);
let fresnel = oceanFresnel(dot(visible, toEye));
var ray = reflect(-toEye, visible);
var skyline = 0.0;
#ifdef OCEAN_WAVE_DETAIL
skyline = oceanUniforms.oceanCascadeSlopes.y * clamp(1.2 - oceanHeightOverLevel(sight.position) / (oceanUniforms.oceanDeviation + 0.01), 0.0, 3.0);
#endif
let bounce = clamp(1.0 + 3.0 * (ray.y - skyline), 0.4, 1.0);
ray.y = abs(ray.y);
return OceanReflection(oceanReflected(sight, ray, deviation, oceanSkyLight(ray)) * (fresnel * bounce), fresnel);
}`],
oceanSlopes: ["texture", `var oceanSlopes: texture_2d_array<f32>;
var oceanSlopesSampler: sampler;`, "sampler2DArray"],
OCEAN_SHORT_SLICE: ["code", "const OCEAN_SHORT_SLICE: i32 = 0;"],
OCEAN_LONG_SLICE: ["code", "const OCEAN_LONG_SLICE: i32 = 1;"],
OCEAN_RIPPLE_SLICE: ["code", "const OCEAN_RIPPLE_SLICE: i32 = 2;"],
OCEAN_SLOPE_SPAN: ["parameter", "f32", "float"],
OCEAN_SLOPE_TEXELS: ["parameter", "i32", "int"],
OCEAN_LONG_TAPS: ["parameter", "i32", "int"],
oceanReadSlopes: ["code", `fn oceanReadSlopes(slice: i32, uv: vec2f, axis: vec2f, taps: OceanTaps, bias: f32) -> vec4f {
let mipLevel = taps.octave + log2(length(axis) * f32(OCEAN_SLOPE_TEXELS)) + bias;
#ifdef OCEAN_ANISOTROPIC
let stride = oceanTileStep(axis, taps.stride);
let first = uv - stride * (0.5 * f32(taps.count - 1));
var sum = vec4f(0.0);
for (var tap = 0; tap < OCEAN_ANISOTROPY; tap++) {
sum += textureSampleLevel(oceanSlopes, oceanSlopesSampler, first + stride * f32(tap), slice, mipLevel);
if ((tap + 1) >= taps.count) {
break;
}
}
let stored = sum / f32(taps.count);
#else
let stored = textureSampleLevel(oceanSlopes, oceanSlopesSampler, uv, slice, mipLevel);
#endif
return OCEAN_SLOPE_SPAN * (stored - OCEAN_BYTE_ZERO);
}`],
oceanCrestColor: ["uniform", "vec3f", "vec3"],
oceanBubbleColor: ["uniform", "vec3f", "vec3"],
OCEAN_LIGHT_IN_SHADOW: ["code", "const OCEAN_LIGHT_IN_SHADOW: f32 = 0.3;"],
OceanWaterColor: ["code", "struct OceanWaterColor { color: vec3f, opacity: f32 }"],
oceanCrestThinness: ["code", `fn oceanCrestThinness(pixel: OceanPixel, position: vec3f) -> f32 {
let deviations = oceanHeightOverLevel(position) / (oceanUniforms.oceanDeviation + 0.05);
return oceanSaturate(0.25 + 0.22 * deviations + 1.2 * pixel.compression) * min(0.3 + oceanUniforms.oceanDeviation, 1.0);
}`],
oceanThroughFace: ["code", `fn oceanThroughFace(pixel: OceanPixel, sight: OceanSight, normal: vec3f, shadow: f32, water: vec4f) -> vec4f {
return water;
}`],
oceanWaterColor: ["code", `fn oceanWaterColor(pixel: OceanPixel, sight: OceanSight, normal: vec3f, bubbles: f32, shadow: f32) -> OceanWaterColor {
let toEye = sight.toEye;
let toSun = sight.sun.direction;
let sunlight = sight.sun.color * mix(OCEAN_LIGHT_IN_SHADOW, 1.0, shadow);
let daylight = sight.ambient + sunlight * (0.5 * max(toSun.y, 0.0) + 0.5 * max(dot(normal, toSun), 0.0));
var color = oceanUniforms.oceanWaterAlbedo * daylight * (1.0 + 1.3 * oceanUniforms.oceanStorminess);
var lensing = 1.0;
#ifdef OCEAN_WAVE_DETAIL
let rise = 0.3 * oceanUniforms.oceanStorminess * oceanHeightOverLevel(sight.position) / (oceanUniforms.oceanDeviation + 0.3);
color *= min(exp(rise - (1.3 + 1.2 * oceanUniforms.oceanStorminess) * dot(normal.xz, toEye.xz)), 2.0);
lensing = 1.15 - 0.8 * dot(normal.xz, toEye.xz);
#endif
let crest = oceanCrestThinness(pixel, sight.position);
let facing = oceanSaturate(0.35 + 2.0 * dot(normal.xz, toEye.xz)) * (1.0 - toEye.y * toEye.y);
#ifdef OCEAN_BACKLIT_CRESTS
let behind = oceanSaturate(0.5 - 0.5 * dot(toEye.xz, toSun.xz));
let through = 0.6 * sight.ambient + sunlight * (0.1 + 0.6 * behind * behind * behind);
#else
let through = 0.5 * daylight;
#endif
color += oceanUniforms.oceanCrestColor * through * (crest * crest * facing * lensing);
color = mix(color, oceanUniforms.oceanBubbleColor * daylight * lensing, vec3f(0.6 * bubbles));
let seen = oceanThroughFace(pixel, sight, normal, shadow, oceanRefracted(pixel, sight, normal, color, daylight, bubbles));
return OceanWaterColor(seen.rgb, seen.a);
}`],
oceanFoamHistory: ["texture", `var oceanFoamHistory: texture_2d<f32>;
var oceanFoamHistorySampler: sampler;`, "sampler2D"],
OCEAN_FOAM_TEXELS: ["parameter", "i32", "int"],
oceanWhitecaps: ["code", `fn oceanWhitecaps(uv: vec2f, taps: OceanTaps) -> vec3f {
let mipLevel = taps.octave + log2(length(OCEAN_FOAM_AXIS) * f32(OCEAN_FOAM_TEXELS)) - 1.0;
return oceanReadTaps(oceanFoamHistory, oceanFoamHistorySampler, uv, oceanTileStep(OCEAN_FOAM_AXIS, taps.stride), mipLevel, taps.count).rgb - vec3f(0.0, 0.0, 0.5);
}`],
oceanCloudCover: ["uniform", "f32", "float"],
oceanCloudOrigin: ["uniform", "vec2f", "vec2"],
oceanCloudShade: ["uniform", "f32", "float"],
OCEAN_CLOUD_STEPS: ["parameter", "i32", "int"],
OCEAN_CLOUD_TILE: ["parameter", "f32", "float"],
OCEAN_CLOUD_BASE: ["code", "const OCEAN_CLOUD_BASE: f32 = 1500.0;"],
OCEAN_CLOUD_DEPTH: ["code", "const OCEAN_CLOUD_DEPTH: f32 = 750.0;"],
OCEAN_CLOUDS_BELOW_FROM: ["parameter", "f32", "float"],
OCEAN_CLOUDS_BELOW_BY: ["code", "const OCEAN_CLOUDS_BELOW_BY: f32 = 4000.0;"],
oceanCloudField: ["code", `fn oceanCloudField(uv: vec2f, mipLevel: f32, billows: f32) -> f32 {
return 0.12 + 0.76 * textureSampleLevel(oceanNoise, oceanNoiseSampler, uv, mipLevel).b + billows;
}`],
oceanBillows: ["code", `fn oceanBillows(uv: vec2f, mipLevel: f32) -> f32 {
let fine = textureSampleLevel(oceanNoise, oceanNoiseSampler, oceanTileStep(vec2f(3.0, 2.0), uv), mipLevel) - 0.5;
return 0.14 * fine.a + 0.12 * fine.g;
}`],
oceanBillowsIn: ["code", `fn oceanBillowsIn(direction: vec3f) -> f32 {
return oceanBillows(oceanCloudUvOver(oceanUniforms.oceanEye) + 0.3 * direction.xz / (max(direction.y, 0.0) + 0.6), 0.0);
}`],
oceanCloudSlant: ["code", `fn oceanCloudSlant(direction: vec3f) -> vec2f {
return direction.xz / ((max(direction.y, 0.0) + 0.13) * OCEAN_CLOUD_TILE);
}`],
oceanCloudUvOver: ["code", `fn oceanCloudUvOver(position: vec3f) -> vec2f {
return oceanUniforms.oceanCloudOrigin + position.xz / OCEAN_CLOUD_TILE;
}`],
oceanCloudUv: ["code", `fn oceanCloudUv(direction: vec3f) -> vec2f {
return oceanCloudUvOver(oceanUniforms.oceanEye) + OCEAN_CLOUD_BASE * oceanCloudSlant(direction);
}`],
oceanCloudThickness: ["code", `fn oceanCloudThickness(field: f32, cover: f32) -> f32 {
return field - (0.9 - 1.05 * cover);
}`],
oceanCloudDensity: ["code", `fn oceanCloudDensity(at: vec3f, mipLevel: f32, billows: f32) -> f32 {
return oceanCloudThickness(oceanCloudField(at.xy, mipLevel, billows), oceanUniforms.oceanCloudCover) - 0.42 * at.z * at.z;
}`],
oceanCloudsBelow: ["code", `fn oceanCloudsBelow() -> f32 {
return select(smoothstep(OCEAN_CLOUDS_BELOW_FROM, OCEAN_CLOUDS_BELOW_BY, oceanUniforms.oceanEye.y), 0.0, (oceanUniforms.oceanIsOrthographic != 0.0));
}`],
OceanCloud: ["code", "struct OceanCloud { opacity: f32, sunlit: f32, skylit: f32 }"],
oceanMarchClouds: ["code", `fn oceanMarchClouds(start: vec3f, run: vec3f, leastMipLevel: f32, billows: f32) -> OceanCloud {
let stride = length(run.xy) * f32(OCEAN_NOISE_TEXELS) / f32(OCEAN_CLOUD_STEPS);
let mipLevel = select(leastMipLevel, max(log2(0.9 * stride + 1.0), leastMipLevel), (OCEAN_CLOUD_STEPS > 1));
let extinction = 26.0 * length(vec3f(run.xy * (OCEAN_CLOUD_TILE / OCEAN_CLOUD_DEPTH), 1.0)) / f32(OCEAN_CLOUD_STEPS);
var transmittance = 1.0;
var last = oceanCloudDensity(start, mipLevel, billows);
let first = last;
var meanWay = 0.0;
for (var i = 1; i <= OCEAN_CLOUD_STEPS; i++) {
let at = start + run * (f32(i) / f32(OCEAN_CLOUD_STEPS));
let next = select(last - 0.42 * run.z, oceanCloudDensity(at, mipLevel, billows), (OCEAN_CLOUD_STEPS > 1));
let inside = max(vec2f(last, next), vec2f(0.0));
let share = (inside.x + inside.y) / (abs(last) + abs(next) + 1e-5);
let opacity = 1.0 - exp(-extinction * 0.5 * (inside.x + inside.y) * share);
let entry = select(1.0 - share, 0.0, (last > 0.0));
meanWay += transmittance * opacity * (f32(i - 1) + entry + 0.5 * share * (1.0 - opacity));
transmittance *= 1.0 - opacity;
last = next;
if ((transmittance < 0.02) || (i == OCEAN_CLOUD_STEPS)) {
break;
}
}
let opacity = min((1.0 - transmittance) / 0.98, 1.0);
if (opacity <= 0.0) {
return OceanCloud(0.0, 0.0, 0.0);
}
let seen = start + run * (meanWay / ((1.0 - transmittance) * f32(OCEAN_CLOUD_STEPS)));
let sunward = seen + vec3f(oceanUniforms.oceanSunDirection.xz * (260.0 / OCEAN_CLOUD_TILE), 0.35 * oceanUniforms.oceanSunDirection.y);
let shade = oceanCloudDensity(sunward, mipLevel, -0.5 * billows);
return OceanCloud(opacity, exp(-5.0 * max(shade + 0.06, 0.0)), 1.0 / (1.0 + 3.0 * max(first, 0.0)));
}`],
oceanCloudShadow: ["code", `fn oceanCloudShadow(position: vec3f) -> f32 {
if (oceanUniforms.oceanCloudShade <= 0.0) {
return 1.0;
}
let range = length(position - oceanUniforms.oceanEye);
let uv = oceanCloudUvOver(position) + (OCEAN_CLOUD_BASE + 0.2 * OCEAN_CLOUD_DEPTH) * oceanCloudSlant(oceanUniforms.oceanSunDirection);
let thickness = oceanCloudThickness(oceanCloudField(uv, log2(1.0 + range / 6000.0), 0.0), oceanUniforms.oceanCloudCover);
return 1.0 - oceanUniforms.oceanCloudShade * smoothstep(-0.02, 0.14, thickness) * mix(0.25, 1.0, smoothstep(100.0, 700.0, range));
}`],
oceanUnderClouds: ["code", `fn oceanUnderClouds(color: vec3f, sight: OceanSight) -> vec3f {
let fromEye = sight.fromEye;
let slant = fromEye.xz / (max(-fromEye.y, 1.0) * OCEAN_CLOUD_TILE);
let drop = max(oceanUniforms.oceanEye.y - OCEAN_CLOUD_BASE - OCEAN_CLOUD_DEPTH, 0.0);
let toTops = fromEye * (drop / max(-fromEye.y, 1.0));
let mipLevel = max(log2(length(toTops) * length(fromEye) / (-fromEye.y * 25000.0)), 0.0);
let start = vec3f(oceanCloudUvOver(oceanUniforms.oceanEye) + slant * drop, 1.0);
let run = vec3f(slant * OCEAN_CLOUD_DEPTH, -1.0);
let cloud = oceanMarchClouds(start, run, mipLevel, oceanBillows(start.xy + 0.6 * run.xy, mipLevel + 0.5));
let lit = oceanFittedWhite(0.75 * oceanAmbientLight() + oceanUniforms.oceanSunColor * (0.06 + 0.75 * cloud.sunlit));
return mix(color, oceanHazed(lit, toTops, oceanHazeShare(toTops)), vec3f(cloud.opacity * oceanCloudsBelow()));
}`],
oceanSkyStrength: ["uniform", "f32", "float"],
OCEAN_RAYLEIGH_DEPTH: ["code", "const OCEAN_RAYLEIGH_DEPTH: vec3f = vec3f(0.05, 0.11, 0.26);"],
OCEAN_MIE_DEPTH: ["code", "const OCEAN_MIE_DEPTH: f32 = 0.02;"],
OCEAN_OZONE_DEPTH: ["code", "const OCEAN_OZONE_DEPTH: vec3f = vec3f(0.014, 0.013, 0.0);"],
OCEAN_NIGHT_SKY: ["code", "const OCEAN_NIGHT_SKY: vec3f = vec3f(0.002, 0.003, 0.007);"],
OCEAN_CLEAR_EXTINCTION: ["code", "const OCEAN_CLEAR_EXTINCTION: f32 = 0.0002;"],
OCEAN_FOG_HEIGHT: ["code", "const OCEAN_FOG_HEIGHT: f32 = 100.0;"],
OCEAN_SCOTOPIC_TINT: ["code", "const OCEAN_SCOTOPIC_TINT: vec3f = vec3f(0.55, 0.8, 1.35);"],
OCEAN_LUMINANCE: ["code", "const OCEAN_LUMINANCE: vec3f = vec3f(0.2126, 0.7152, 0.0722);"],
oceanMoonlit: ["code", `fn oceanMoonlit() -> f32 {
return 1.0 - smoothstep(0.05, 0.25, oceanUniforms.oceanSkyStrength);
}`],
oceanAirMass: ["code", `fn oceanAirMass(sine: f32) -> f32 {
return 1.0 / (sine + 0.025 * exp(-11.0 * sine));
}`],
oceanTwilight: ["code", `fn oceanTwilight(direction: vec3f) -> vec3f {
let strength = smoothstep(-0.2, -0.03, oceanUniforms.oceanSunDirection.y) * (1.0 - smoothstep(-0.02, 0.14, oceanUniforms.oceanSunDirection.y));
let sunward = 0.5 + 0.5 * dot(direction.xz, oceanUniforms.oceanSunDirection.xz);
let up = max(direction.y, 0.0);
let reddening = exp(-vec3f(0.004, 0.03, 0.095) / (up + 0.022));
return reddening * vec3f(1.9, 1.65, 1.25) * (strength * (0.06 + sunward * sunward * sunward * sunward) * exp(-4.6 * up));
}`],
oceanDaylight: ["code", `fn oceanDaylight(direction: vec3f) -> vec4f {
let toSun = oceanUniforms.oceanSunDirection;
let up = max(direction.y, 0.0);
let cosine = dot(direction, toSun);
let day = smoothstep(-0.16, 0.03, toSun.y) * (0.55 + 0.45 * smoothstep(0.0, 0.4, toSun.y));
let depth = OCEAN_RAYLEIGH_DEPTH + OCEAN_MIE_DEPTH;
let sunMass = oceanAirMass(max(toSun.y, 0.0));
let scattered = 1.0 - exp(-depth * oceanAirMass(up + 0.035));
let lowness = exp(-6.0 * up);
let sunlight = exp(-(depth * (0.07 + 0.58 * lowness) + OCEAN_OZONE_DEPTH) * sunMass);
let rayleighPhase = 0.75 * (1.0 + cosine * cosine);
let miePhase = 0.3 * pow(1.62 - 1.57 * cosine, -1.5);
let phase = (OCEAN_RAYLEIGH_DEPTH * rayleighPhase + OCEAN_MIE_DEPTH * miePhase) / depth;
var color = scattered * sunlight * phase * (0.5 + 0.035 * min(sunMass, 16.0));
let noonGlow = mix(vec3f(0.17, 0.25, 0.34), vec3f(0.36, 0.38, 0.44), vec3f(lowness));
let multipleScattering = mix(vec3f(0.16, 0.19, 0.27), noonGlow, vec3f(smoothstep(0.0, 0.3, toSun.y)));
color += scattered * multipleScattering * (1.0 + 0.9 * (1.0 - lowness));
color += oceanTwilight(direction);
let cover = oceanUniforms.oceanCloudCover;
let below = oceanCloudsBelow();
let overcast = vec3f(0.42, 0.5, 0.62) * (0.35 + 0.35 * sunlight + 0.3 * sunlight.g);
let veil = smoothstep(0.5, 0.95, cover) * (1.0 - below);
color = mix(color, overcast, vec3f(veil));
var clear = 1.0 - veil;
if (cover > 0.0) {
let run = vec3f(OCEAN_CLOUD_DEPTH * oceanCloudSlant(direction), 1.0);
let cloud = oceanMarchClouds(vec3f(oceanCloudUv(direction), 0.0), run, 1.5 * lowness, oceanBillowsIn(direction));
let cloudSun = exp(-depth * (0.55 * sunMass)) * (1.0 - 0.62 * cover * cover);
let beam = 0.22 * cloud.skylit * cloud.skylit + cloud.sunlit * (0.62 + 0.12 * miePhase);
let lit = vec3f(0.36, 0.44, 0.58) * cloud.skylit + cloudSun * beam;
let opacity = cloud.opacity * (1.0 - exp(-11.0 * up)) * (1.0 - below);
color = mix(color, lit, vec3f(opacity));
clear *= 1.0 - opacity;
}
let fog = 1.0 - exp(-max(oceanUniforms.oceanHazeExtinction - OCEAN_CLEAR_EXTINCTION, 0.0) * OCEAN_FOG_HEIGHT * (1.0 - below) / (up + 0.03));
color = mix(color, overcast * (1.0 - 0.25 * veil + (1.0 - veil) * (0.7 + 0.1 * miePhase)), vec3f(fog));
clear *= 1.0 - fog;
color = mix(color, OCEAN_SCOTOPIC_TINT * dot(color, OCEAN_LUMINANCE), vec3f(0.8 * oceanMoonlit()));
return vec4f(color * (day * oceanUniforms.oceanSkyStrength) + OCEAN_NIGHT_SKY, clear);
}`],
OCEAN_DISC_RADIUS: ["code", "const OCEAN_DISC_RADIUS: f32 = 0.009;"],
OCEAN_STAR_CELLS: ["code", "const OCEAN_STAR_CELLS: f32 = 110.0;"],
OCEAN_STARLESS_SKY: ["code", "const OCEAN_STARLESS_SKY: f32 = 0.04;"],
OceanDome: ["code", "struct OceanDome { rgb: vec3f }"],
oceanStars: ["code", `fn oceanStars(direction: vec3f, pixel: f32) -> vec3f {
let scale = OCEAN_STAR_CELLS / (1.0 + direction.y);
let position = direction.xz * scale;
let cell = floor(position);
let traits = oceanCellHash(cell, 251.0);
let away = length(position - cell - 0.2 - 0.6 * oceanCellHash(cell, 241.0)) / scale;
let width = min(0.6 * pixel, 0.1 / scale);
let brightness = 0.0035 / (1.0045 - traits.x) - 0.0035;
let transmittance = exp(-0.25 * oceanAirMass(direction.y));
return mix(vec3f(1.0, 0.85, 0.7), vec3f(0.75, 0.85, 1.0), vec3f(traits.y)) * (brightness * transmittance * exp(-away * away / (width * width)));
}`],
oceanDisc: ["code", `fn oceanDisc(fromCentre: vec3f) -> f32 {
let angle = length(fromCentre);
var disc = 30.0 * (1.0 - smoothstep(0.8 * OCEAN_DISC_RADIUS, 1.2 * OCEAN_DISC_RADIUS, angle));
if (disc > 0.0) {
let across = vec2f(dot(fromCentre.xz, normalize(vec2f(oceanUniforms.oceanSunDirection.z, -oceanUniforms.oceanSunDirection.x) + 1e-6)), fromCentre.y);
let highlands = smoothstep(0.3, 0.6, textureSampleLevel(oceanNoise, oceanNoiseSampler, 0.4 + across * (0.15 / OCEAN_DISC_RADIUS), 3.0).b);
disc *= mix(1.0, 1.2 + 0.9 * highlands, oceanMoonlit());
}
return disc + 1.2 * exp(-55.0 * angle);
}`],
oceanDome: ["code", `fn oceanDome(fromEye: vec4f) -> OceanDome {
let direction = normalize(fromEye.xyz);
let pixel = length((dpdy(direction))) + 1e-6;
let sky = oceanDaylight(direction);
var color = sky.rgb;
if (direction.y > 0.0) {
color += oceanUniforms.oceanSunColor * (oceanUniforms.oceanSunBeam * (0.01 + sky.a) * oceanDisc(direction - oceanUniforms.oceanSunDirection));
let darkness = 1.0 - dot(color, OCEAN_LUMINANCE) / OCEAN_STARLESS_SKY;
if (darkness > 0.0) {
color += oceanStars(direction, pixel) * (darkness * sky.a);
}
}
return OceanDome(oceanToGamma(color));
}`],
OceanScreenCorner: ["code", "struct OceanScreenCorner { clipPosition: vec4f, fromEye: vec4f }"],
oceanScreenCorner: ["code", `fn oceanScreenCorner(vertex: vec3f) -> OceanScreenCorner {
let rows = transpose(oceanEyeViewProjection());
let toX = rows[0].xyz;
let toY = rows[1].xyz;
let forward = select(rows[3].xyz, -oceanUniforms.oceanViewAxis, (oceanUniforms.oceanIsOrthographic != 0.0));
let direction = (cross(toY, forward) * vertex.x + cross(forward, toX) * vertex.y + cross(toX, toY)) / dot(cross(toX, toY), forward);
return OceanScreenCorner(vec4f(vertex.xy, oceanUniforms.oceanFarDepth, 1.0), vec4f(select(direction, forward, (oceanUniforms.oceanIsOrthographic != 0.0)), 1.0));
}`],
oceanClipPlanes: ["uniform", "array<vec4f, 6>", "vec4[6]"],
oceanClip: ["code", `fn oceanClip(fromEye: vec3f) {
#ifdef OCEAN_DRY_PLACES
oceanKeepDry(fromEye);
#endif
#ifdef OCEAN_INLAND
oceanKeepInBanks(oceanUniforms.oceanEye + fromEye);
#endif
#ifdef OCEAN_CLIPPED
for (var plane = 0; plane < 6; plane++) {
if (dot(oceanUniforms.oceanClipPlanes[plane], vec4f(fromEye, 1.0)) > 0.0) {
discard;
}
}
#endif
}`],
oceanDepthWeights: ["uniform", "vec3f", "vec3"],
oceanLinearDepthScale: ["uniform", "vec2f", "vec2"],
oceanNonLinearDepthScale: ["uniform", "vec2f", "vec2"],
oceanPacksDepth: ["uniform", "f32", "bool"],
OceanDepth: ["code", "struct OceanDepth { rgba: vec4f }"],
oceanDepth: ["code", `fn oceanDepth(clipPosition: vec4f, fromEye: vec4f) -> OceanDepth {
let linear = min(oceanUniforms.oceanLinearDepthScale.x * clipPosition.z + oceanUniforms.oceanLinearDepthScale.y, 1.0);
let nonLinear = oceanUniforms.oceanNonLinearDepthScale.x * clipPosition.z / clipPosition.w + oceanUniforms.oceanNonLinearDepthScale.y;
let depth = dot(oceanUniforms.oceanDepthWeights, vec3f(linear, nonLinear, dot(fromEye.xyz, oceanUniforms.oceanViewAxis)));
let digits = fract(min(depth, 0.9999999) * vec4f(16581375.0, 65025.0, 255.0, 1.0));
oceanClip(fromEye.xyz);
return OceanDepth(select(vec4f(depth, 0.0, 0.0, 1.0), digits - vec4f(0.0, digits.xyz) / 255.0, (oceanUniforms.oceanPacksDepth != 0.0)));
}`],
OceanDisplacement: ["code", "struct OceanDisplacement { seaPosition: vec3f, displacement: vec3f, waveHeight: f32, vertexRest: vec2f }"],
oceanDisplacement: ["code", `fn oceanDisplacement(gridRest: vec2f, cellSize: f32) -> OceanDisplacement {
var layers = oceanOpenWater();
oceanShelterByLayer(&layers, gridRest, cellSize);
let rest = gridRest + layers.slide;
layers.displacement += oceanWaves(rest, cellSize, layers);
oceanDisplaceByLayer(&layers, rest, cellSize);
return OceanDisplacement(vec3f(rest.x, oceanUniforms.oceanLevel, rest.y) + layers.displacement, layers.displacement, layers.displacement.y, rest);
}`],
oceanSurfaceAt: ["code", `fn oceanSurfaceAt(position: vec2f) -> f32 {
if ((oceanUniforms.oceanIsInland != 0.0)) {
return oceanUniforms.oceanLevel;
}
return oceanDisplacement(position, 1.3).seaPosition.y;
}`],
oceanPatches: ["uniform", "array<vec3f, 176>", "vec3[176]"],
oceanGridFocus: ["uniform", "vec2f", "vec2"],
oceanGridHeight: ["uniform", "f32", "float"],
oceanLeastCell: ["uniform", "f32", "float"],
oceanPatchCells: ["uniform", "f32", "float"],
oceanGridRadius: ["uniform", "f32", "float"],
oceanRimOctaves: ["uniform", "f32", "float"],
oceanThinningStart: ["uniform", "f32", "float"],
oceanMostThinning: ["uniform", "f32", "float"],
oceanMostRange: ["uniform", "f32", "float"],
OCEAN_MORPH_START: ["code", "const OCEAN_MORPH_START: f32 = 3.45;"],
OCEAN_VERTICES_PER_ROW: ["code", "const OCEAN_VERTICES_PER_ROW: f32 = 256.0;"],
oceanGridRange: ["code", `fn oceanGridRange(position: vec2f) -> f32 {
let range = length(vec3f(position - oceanUniforms.oceanGridFocus, oceanUniforms.oceanGridHeight));
return min(range * clamp(0.5 + 0.5 * range / oceanUniforms.oceanThinningStart, 1.0, oceanUniforms.oceanMostThinning), oceanUniforms.oceanMostRange);
}`],
oceanCellOfVertex: ["code", `fn oceanCellOfVertex(vertex: vec3f) -> vec2f {
let row = floor(vertex.x / OCEAN_VERTICES_PER_ROW);
return vec2f(vertex.x - OCEAN_VERTICES_PER_ROW * row, row);
}`],
OceanGrid: ["code", "struct OceanGrid { rest: vec2f, cellSize: f32 }"],
oceanGrid: ["code", `fn oceanGrid(vertex: vec3f, instance: i32) -> OceanGrid {
let square = oceanUniforms.oceanPatches[instance];
let cell = oceanCellOfVertex(vertex);
let spacing = square.z / oceanUniforms.oceanPatchCells;
let corner = square.xy + cell * spacing;
let toEven = fract(cell * 0.5) * (2.0 * spacing);
let toFourth = fract(floor(cell * 0.5) * 0.5) * (4.0 * spacing);
let ranges = vec2f(oceanGridRange(corner), 0.5 * oceanGridRange(corner - toEven));
let morphs = clamp((ranges / square.z - OCEAN_MORPH_START) * 2.0, vec2f(0.0), vec2f(1.0));
let rest = corner - toEven * morphs.x - toFourth * morphs.y;
let offset = rest - oceanUniforms.oceanGridFocus;
let reach = length(offset) / oceanUniforms.oceanGridRadius;
var cellSize = max(oceanGridRange(rest) / (2.0 * oceanUniforms.oceanPatchCells), oceanUniforms.oceanLeastCell);
cellSize *= exp2(8.0 * smoothstep(0.6, 1.0, reach));
let stretch = oceanSaturate(reach * 2.0 - 2.0);
return OceanGrid(rest + offset * (exp2(oceanUniforms.oceanRimOctaves * stretch * stretch) - 1.0), cellSize);
}`],
OceanLayers: ["code", "struct OceanLayers { cascadeGains: vec4f, trainGain: f32, rippleGain: f32, slide: vec2f, displacement: vec3f, slope: vec2f, slopeVariance: f32, foam: f32, foamShift: vec2f, foamShade: f32, aeration: f32, thickness: f32, face: vec2f, silt: f32, cover: f32, flow: vec2f, turbulence: f32, exposure: f32, presence: f32 }"],
OCEAN_BOTTOMLESS: ["code", "const OCEAN_BOTTOMLESS: f32 = 10000.0;"],
oceanOpenWater: ["code", `fn oceanOpenWater() -> OceanLayers {
let none = vec2f(0.0);
return OceanLayers(vec4f(1.0), 1.0, 1.0, none, vec3f(0.0), none, 0.0, 0.0, none, 0.0, 0.0, OCEAN_BOTTOMLESS, none, 0.0, 0.0, none, 0.0, 1.0, 1.0);
}`],
oceanAeration: ["code", `fn oceanAeration(rest: vec2f) -> f32 {
return 0.0;
}`],
oceanShelterByLayer: ["code", `fn oceanShelterByLayer(layers: ptr<function, OceanLayers>, rest: vec2f, cellSize: f32) {
}`],
oceanDisplaceByLayer: ["code", `fn oceanDisplaceByLayer(layers: ptr<function, OceanLayers>, rest: vec2f, cellSize: f32) {
}`],
oceanShadeByLayer: ["code", `fn oceanShadeByLayer(layers: ptr<function, OceanLayers>, rest: vec2f, footprint: OceanFootprint) {
}`],
OCEAN_RIPPLE_CELLS: ["code", "const OCEAN_RIPPLE_CELLS: vec2f = vec2f(0.12, 0.45);"],
OCEAN_LUMP_CELLS: ["code", "const OCEAN_LUMP_CELLS: vec2f = vec2f(0.3, 1.2);"],
OCEAN_RIPPLE_WAVENUMBER: ["code", "const OCEAN_RIPPLE_WAVENUMBER: f32 = 7.0;"],
OCEAN_LUMP_HEIGHT: ["code", "const OCEAN_LUMP_HEIGHT: f32 = 0.24;"],
oceanRippleDisplacement: ["code", `fn oceanRippleDisplacement(warped: vec2f) -> vec3f {
let axis = OCEAN_RIPPLE_AXES.xy;
let texels = f32(OCEAN_RIPPLE_TEXELS);
let uv = oceanTileStep(axis, warped) + oceanUniforms.oceanRippleOrigins.xy;
let tile = oceanReadTile(oceanRippleHeights, texels * uv, 0, OCEAN_RIPPLE_TEXELS - 1);
let shift = oceanJoinAxes(vec2f(tile.byU.x, tile.byV.x), normalize(axis)) / OCEAN_RIPPLE_WAVENUMBER;
return oceanUniforms.oceanRippleSlopes.x * vec3f(shift.x, tile.value.x / (texels * length(axis)), shift.y);
}`],
oceanLumpHeight: ["code", `fn oceanLumpHeight(rest: vec2f, warped: vec2f) -> f32 {
let uv = oceanTileStep(OCEAN_FOAM_AXIS, warped) + oceanUniforms.oceanFoamOrigin;
let fresh = textureSampleLevel(oceanFoamHistory, oceanFoamHistorySampler, uv, 0.0).r;
if (fresh <= 0.0) {
return 0.0;
}
let gate = oceanWhitecapGate(textureSampleLevel(oceanNoise, oceanNoiseSampler, oceanGustUv(rest, warped - rest), 0.0).g);
let lump = textureSampleLevel(oceanNoise, oceanNoiseSampler, oceanBoiling(oceanTileStep(OCEAN_FINE_FOAM, uv)), 3.5).g;
return OCEAN_LUMP_HEIGHT * min(oceanUniforms.oceanDeviation, 1.0) * smoothstep(0.2, 0.9, fresh * gate) * (1.6 * lump - 0.4);
}`],
oceanNearRelief: ["code", `fn oceanNearRelief(rest: vec2f, warped: vec2f, cellSize: f32, layers: OceanLayers) -> vec3f {
var displacement = vec3f(0.0);
if (cellSize < OCEAN_LUMP_CELLS.y) {
displacement.y = (1.0 - smoothstep(OCEAN_LUMP_CELLS.x, OCEAN_LUMP_CELLS.y, cellSize)) * oceanLumpHeight(rest, warped);
}
if (cellSize < OCEAN_RIPPLE_CELLS.y) {
displacement += (1.0 - smoothstep(OCEAN_RIPPLE_CELLS.x, OCEAN_RIPPLE_CELLS.y, cellSize)) * oceanRippleDisplacement(warped);
}
return layers.cascadeGains.x * displacement;
}`],
OCEAN_MIP_BIAS: ["code", "const OCEAN_MIP_BIAS: f32 = -0.25 - 0.7 / f32(OCEAN_ANISOTROPY);"],
OCEAN_GUST_WARP: ["code", "const OCEAN_GUST_WARP: f32 = 9.0;"],
OceanPixel: ["code", "struct OceanPixel { rest: vec2f, warped: vec2f, footprint: OceanFootprint, upright: f32, patternTaps: OceanTaps, gusts: vec4f, foamUv: vec2f, whitecap: vec2f, compression: f32, layers: OceanLayers }"],
oceanGustUv: ["code", `fn oceanGustUv(rest: vec2f, warp: vec2f) -> vec2f {
return oceanTileStep(OCEAN_GUST_AXIS, rest + OCEAN_GUST_WARP * warp) + oceanUniforms.oceanGustOrigin;
}`],
oceanPixelAt: ["code", `fn oceanPixelAt(rest: vec2f) -> OceanPixel {
let footprint = oceanFootprintOf(rest);
let taps = oceanTapsFor(footprint, OCEAN_PATTERN_TAPS);
var upright = footprint.size;
#ifdef OCEAN_WAVE_DETAIL
upright = min(upright, 2.0 * min(length(dpdx(rest)), length((dpdy(rest)))) + 0.04 * upright);
#endif
#ifdef OCEAN_FROM_VERTICES
let warp = oceanVertexWarp;
#else
let warp = oceanWarp(rest);
#endif
#ifdef OCEAN_GUSTS
var gusts = textureSample(oceanNoise, oceanNoiseSampler, oceanGustUv(rest, warp));
gusts = 0.5 + (gusts - 0.5) * oceanSaturate(1.5 - 0.007 * footprint.size);
#else
var gusts = vec4f(0.5 + 0.005 * warp.x);
#endif
let foamUv = oceanTileStep(OCEAN_FOAM_AXIS, rest + warp) + oceanUniforms.oceanFoamOrigin;
let whitecaps = oceanWhitecaps(foamUv, taps);
var layers = oceanOpenWater();
oceanShadeByLayer(&layers, rest, footprint);
#ifdef OCEAN_CLIPS_EARLY
oceanClip(vec3f(rest.x, oceanUniforms.oceanLevel, rest.y) - oceanUniforms.oceanEye);
#endif
let compression = whitecaps.z * layers.cascadeGains.y;
return OceanPixel(rest, rest + warp, footprint, upright, taps, gusts, foamUv, whitecaps.xy, compression, layers);
}`],
oceanWorldShift: ["uniform", "vec3f", "vec3"],
OceanPosition: ["code", "struct OceanPosition { rest: vec2f, seaPosition: vec3f }"],
oceanPosition: ["code", `fn oceanPosition(worldPosition: vec3f) -> OceanPosition {
let position = worldPosition + oceanUniforms.oceanWorldShift;
return OceanPosition(position.xz, position);
}`],
OceanWorldPoint: ["code", "struct OceanWorldPoint { worldPosition: vec4f }"],
oceanWorldPoint: ["code", `fn oceanWorldPoint(seaPosition: vec3f) -> OceanWorldPoint {
return OceanWorldPoint(vec4f(seaPosition - oceanUniforms.oceanWorldShift, 1.0));
}`],
oceanSkyboxDistance: ["uniform", "f32", "float"],
oceanFarPlane: ["uniform", "f32", "float"],
oceanFarDepth: ["uniform", "f32", "float"],
oceanIsDepthReversed: ["uniform", "f32", "bool"],
OCEAN_SQUEEZE_START: ["code", "const OCEAN_SQUEEZE_START: f32 = 0.96;"],
OCEAN_SQUEEZE_END: ["code", "const OCEAN_SQUEEZE_END: f32 = 0.999;"],
OceanProjection: ["code", "struct OceanProjection { clipPosition: vec4f, fromEye: vec4f }"],
oceanProjection: ["code", `fn oceanProjection(seaPosition: vec3f) -> OceanProjection {
let viewProjection = oceanEyeViewProjection();
let fromEye = seaPosition - oceanUniforms.oceanEye;
let turned = viewProjection * vec4f(fromEye, 0.0);
var clip = turned + viewProjection[3];
let reach = max(length(fromEye) / oceanUniforms.oceanSkyboxDistance, -dot(fromEye, oceanUniforms.oceanViewAxis) / oceanUniforms.oceanFarPlane);
if ((reach > OCEAN_SQUEEZE_START) && (clip.w > 0.0)) {
let squeezed = mix(OCEAN_SQUEEZE_END, OCEAN_SQUEEZE_START, inverseSqrt(1.0 + 50.0 * (reach - OCEAN_SQUEEZE_START)));
let nearer = turned * (squeezed / reach) + viewProjection[3];
clip.z = clip.w * nearer.z / nearer.w;
}
if (clip.w > 0.0) {
clip.z = select(min(clip.z, oceanUniforms.oceanFarDepth * clip.w), max(clip.z, oceanUniforms.oceanFarDepth * clip.w), (oceanUniforms.oceanIsDepthReversed != 0.0));
}
return OceanProjection(clip, vec4f(fromEye, 1.0));
}`],
oceanTrainCount: ["uniform", "f32", "int"],
oceanTrainSetDown: ["uniform", "f32", "float"],
oceanOriginDigitsX: ["uniform", "vec4f", "vec4"],
oceanOriginDigitsZ: ["uniform", "vec4f", "vec4"],
OceanTrains: ["code", "struct OceanTrains { displacement: vec3f, slope: vec2f, lostVariance: f32, compression: vec2f }"],
oceanSumTrains: ["code", `fn oceanSumTrains(rest: vec2f, footprint: f32) -> OceanTrains {
var displacement = vec3f(0.0);
var slope = vec2f(0.0);
var jacobian = vec3f(1.0, 1.0, 0.0);
var lostVariance = 0.0;
var compression = vec2f(0.0);
let count = i32(oceanUniforms.oceanTrainCount);
let digitsOfX = oceanUniforms.oceanOriginDigitsX;
let digitsOfZ = oceanUniforms.oceanOriginDigitsZ;
for (var i = 0; i < count; i++) {
let texel = vec2i(((i) & (15)) * 3, OCEAN_CASCADES * OCEAN_CASCADE_TEXELS + i / 16);
let wave = textureLoad(oceanAtlas, texel, 0);
let cycles = length(wave.xy);
let kept = 1.0 - smoothstep(0.25, 0.5, cycles * footprint);
let steepness = OCEAN_TURN * cycles * wave.z;
lostVariance += 0.5 * steepness * steepness * (1.0 - kept * kept);
if (kept > 0.0) {
let phaseByX = textureLoad(oceanAtlas, texel + vec2i(1, 0), 0);
let phaseByZ = textureLoad(oceanAtlas, texel + vec2i(2, 0), 0);
let angle = OCEAN_TURN * fract(dot(wave.xy, rest) + dot(phaseByX, digitsOfX) + dot(phaseByZ, digitsOfZ));
let direction = wave.xy / cycles;
let sine = kept * sin(angle);
let cosine = kept * cos(angle);
displacement += vec3f(-direction.x * wave.w * sine, wave.z * cosine, -direction.y * wave.w * sine);
slope -= direction * (steepness * sine);
jacobian -= vec3f(direction * direction, direction.x * direction.y) * (OCEAN_TURN * cycles * wave.w * cosine);
compression += vec2f(cosine, 0.5 * cosine - 0.866 * sine) * (OCEAN_TURN * cycles * wave.w);
}
if ((i + 1) == count) {
break;
}
}
let determinant = max(jacobian.x * jacobian.y - jacobian.z * jacobian.z, 0.1);
return OceanTrains(displacement, (slope * jacobian.yx - slope.yx * jacobian.z) / determinant, lostVariance, compression);
}`],
oceanTrainDisplacement: ["code", `fn oceanTrainDisplacement(trains: OceanTrains, gain: f32) -> vec3f {
return gain * (trains.displacement + vec3f(0.0, gain * oceanUniforms.oceanTrainSetDown, 0.0));
}`],
oceanCascadeSetDown: ["uniform", "vec4f", "vec4"],
oceanVertexWarp: ["varying", "vec2f", "vec2"],
OCEAN_FADE_START: ["code", "const OCEAN_FADE_START: f32 = 0.62;"],
OCEAN_FADE_END: ["code", "const OCEAN_FADE_END: vec4f = vec4f(1.7, 1.7, 1.7, 5.1);"],
oceanWaves: ["code", `fn oceanWaves(rest: vec2f, cellSize: f32, layers: OceanLayers) -> vec3f {
let fadeEnd = OCEAN_FADE_END * OCEAN_SHORTEST_WAVES;
let gains = layers.cascadeGains * (1.0 - smoothstep(OCEAN_FADE_START * OCEAN_SHORTEST_WAVES, fadeEnd, vec4f(cellSize)));
oceanVertexWarp = oceanWarp(rest);
let warped = rest + oceanVertexWarp;
var displacement = vec3f(0.0, dot(gains * gains, oceanUniforms.oceanCascadeSetDown), 0.0);
#ifdef OCEAN_NEAR_RELIEF
displacement += oceanNearRelief(rest, warped, cellSize, layers);
#endif
#ifdef OCEAN_TRAINS
displacement += oceanTrainDisplacement(oceanSumTrains(rest, cellSize), layers.trainGain);
#endif
let gone = step(gains, vec4f(0.0));
let end = OCEAN_CASCADES - i32(gone.w * (1.0 + gone.z * (1.0 + gone.y)));
let shortUvs = oceanPairStep(OCEAN_SHORT_AXES, warped) + oceanUniforms.oceanShortOrigins;
let longUvs = oceanPairStep(OCEAN_LONG_AXES, warped) + oceanUniforms.oceanLongOrigins;
let us = vec4f(shortUvs.xz, longUvs.xz);
let vs = vec4f(shortUvs.yw, longUvs.yw);
for (var cascade = i32(dot(step(fadeEnd.xyz, vec3f(cellSize)), vec3f(1.0))); cascade < OCEAN_CASCADES; cascade++) {
displacement += gains[cascade] * oceanReadCascade(vec2f(us[cascade], vs[cascade]), cascade).value.xzy;
if ((cascade + 1) >= end) {
break;
}
}
return displacement;
}`],
};
