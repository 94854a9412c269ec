// Generated from shaders/ by `npm run shaders`.
import type { ShaderSymbols } from "../../blocks/linking/shaderLibrary.js";

export const symbols: ShaderSymbols = {
oceanAtlas: ["texture", "uniform highp sampler2D oceanAtlas;", "sampler2D"],
OCEAN_CASCADES: ["code", "const int OCEAN_CASCADES = 4;"],
OCEAN_CASCADE_TEXELS: ["parameter", "int", "int"],
oceanReadCascade: ["code", `void oceanReadCascade(vec2 uv, int cascade, out vec4 result_value, out vec4 result_byU, out vec4 result_byV) {
oceanReadTile(oceanAtlas, float(OCEAN_CASCADE_TEXELS) * uv, OCEAN_CASCADE_TEXELS * cascade, OCEAN_CASCADE_TEXELS - 1, result_value, result_byU, result_byV);
return;
}`],
OCEAN_ANISOTROPY: ["parameter", "int", "int"],
OceanFootprint: ["members", "vec2 @_major,float @_length,float @_width,float @_size"],
OceanTaps: ["members", "vec2 @_stride,float @_octave,int @_count"],
oceanFootprintOf: ["code", `void oceanFootprintOf(vec2 position, out vec2 result_major, out float result_length, out float result_width, out float result_size) {
vec2 stepX = dFdx(position);
vec2 stepY = dFdy(position);
vec2 squares = vec2(dot(stepX, stepX), dot(stepY, stepY));
float longest = max(squares.x, squares.y) + 1e-18;
float span = sqrt(longest);
#ifdef OCEAN_ANISOTROPIC
float area = max(abs(stepX.x * stepY.y - stepX.y * stepY.x), longest / float(OCEAN_ANISOTROPY));
vec2 major = ((squares.x > squares.y) ? stepX : stepY) * oceanSaturate(2.0 - 2.0 * area / longest);
result_major = major;
result_length = span;
result_width = area / span;
result_size = sqrt(area);
return;
#else
result_major = vec2(0.0);
result_length = span;
result_width = span;
result_size = span;
return;
#endif
}`],
oceanTapsFor: ["code", `void oceanTapsFor(vec2 footprint_major, float footprint_length, float footprint_width, float footprint_size, int most, out vec2 result_stride, out float result_octave, out int result_count) {
float count = min(ceil(footprint_length / footprint_width - 0.25), float(most));
result_stride = footprint_major / count;
result_octave = log2(max(footprint_width, footprint_length / float(most)));
result_count = int(count);
return;
}`],
oceanReadTaps: ["code", `vec4 oceanReadTaps(highp sampler2D map, vec2 uv, vec2 stride, float mipLevel, int count) {
#ifdef OCEAN_FILTERED_PATTERNS
vec2 first = uv - stride * (0.5 * float(count - 1));
vec4 sum = textureLod(map, first, mipLevel);
for (int tap = 1; tap < count; tap++) {
sum += textureLod(map, first + stride * float(tap), mipLevel);
}
return sum / float(count);
#else
return textureLod(map, uv, mipLevel);
#endif
}`],
OCEAN_PI: ["code", "const float OCEAN_PI = 3.14159265;"],
OCEAN_TURN: ["code", "const float OCEAN_TURN = 6.28318531;"],
OCEAN_GRAVITY: ["code", "const float OCEAN_GRAVITY = 9.80665;"],
OCEAN_BYTE_ZERO: ["code", "const float OCEAN_BYTE_ZERO = 128.0 / 255.0;"],
oceanSaturate: ["code", `float oceanSaturate(float value) {
return clamp(value, 0.0, 1.0);
}`],
oceanEase: ["code", `float oceanEase(float t) {
return smoothstep(0.0, 1.0, t);
}`],
oceanLargest: ["code", `float oceanLargest(vec3 values) {
return max(values.x, max(values.y, values.z));
}`],
oceanNoise: ["texture", "uniform highp sampler2D oceanNoise;", "sampler2D"],
OCEAN_NOISE_TEXELS: ["parameter", "int", "int"],
OCEAN_PATTERN_TAPS: ["parameter", "int", "int"],
oceanReadNoise: ["code", `vec4 oceanReadNoise(vec2 uv, vec2 axis, vec2 taps_stride, float taps_octave, int taps_count, float bias) {
float mipLevel = taps_octave + log2(length(axis) * float(OCEAN_NOISE_TEXELS)) + bias;
return oceanReadTaps(oceanNoise, uv, oceanTileStep(axis, taps_stride), mipLevel, taps_count);
}`],
oceanSignedNoise: ["code", `vec4 oceanSignedNoise(vec2 uv) {
#ifdef OCEAN_FILTERED_PATTERNS
vec2 value_1_stride;
float value_1_octave;
int value_1_count;
vec2 value_2_major;
float value_2_length;
float value_2_width;
float value_2_size;
oceanFootprintOf(uv, value_2_major, value_2_length, value_2_width, value_2_size);
oceanTapsFor(value_2_major, value_2_length, value_2_width, value_2_size, OCEAN_PATTERN_TAPS, value_1_stride, value_1_octave, value_1_count);
return oceanReadNoise(uv, vec2(1.0, 0.0), value_1_stride, value_1_octave, value_1_count, 0.0) - 0.5;
#else
return texture(oceanNoise, uv) - 0.5;
#endif
}`],
OceanSpline: ["members", "vec4 @_value,vec4 @_byU,vec4 @_byV"],
oceanReadTile: ["code", `void oceanReadTile(highp sampler2D tiles, vec2 texel, int firstRow, int mask, out vec4 result_value, out vec4 result_byU, out vec4 result_byV) {
vec2 nearest = floor(texel + 0.5);
vec2 before = texel - nearest - 0.5;
vec2 after = before + 1.0;
vec2 weightBefore = 0.5 * before * before;
vec2 weightAfter = 0.5 * after * after;
ivec2 centre = ivec2(nearest);
int left = (centre.x - 1) & mask;
int middle = centre.x & mask;
int right = (centre.x + 1) & mask;
int below = firstRow + ((centre.y - 1) & mask);
int level = firstRow + (centre.y & mask);
int above = firstRow + ((centre.y + 1) & mask);
vec4 b = texelFetch(tiles, ivec2(middle, below), 0);
vec4 bLeft = texelFetch(tiles, ivec2(left, below), 0) - b;
vec4 bRight = texelFetch(tiles, ivec2(right, below), 0) - b;
vec4 m = texelFetch(tiles, ivec2(middle, level), 0);
vec4 mLeft = texelFetch(tiles, ivec2(left, level), 0) - m;
vec4 mRight = texelFetch(tiles, ivec2(right, level), 0) - m;
vec4 a = texelFetch(tiles, ivec2(middle, above), 0);
vec4 aLeft = texelFetch(tiles, ivec2(left, above), 0) - a;
vec4 aRight = texelFetch(tiles, ivec2(right, above), 0) - a;
vec4 middleRow = m + weightBefore.x * mLeft + weightAfter.x * mRight;
vec4 belowRow = b + weightBefore.x * bLeft + weightAfter.x * bRight - middleRow;
vec4 aboveRow = a + weightBefore.x * aLeft + weightAfter.x * aRight - middleRow;
vec4 leftColumn = mLeft + weightBefore.y * (bLeft - mLeft) + weightAfter.y * (aLeft - mLeft);
vec4 rightColumn = mRight + weightBefore.y * (bRight - mRight) + weightAfter.y * (aRight - mRight);
vec4 value = middleRow + weightBefore.y * belowRow + weightAfter.y * aboveRow;
result_value = value;
result_byU = before.x * leftColumn + after.x * rightColumn;
result_byV = before.y * belowRow + after.y * aboveRow;
return;
}`],
OCEAN_SHORT_AXES: ["parameter", "vec4", "vec4"],
OCEAN_LONG_AXES: ["parameter", "vec4", "vec4"],
OCEAN_RIPPLE_AXES: ["parameter", "vec4", "vec4"],
OCEAN_FOAM_AXIS: ["parameter", "vec2", "vec2"],
OCEAN_GUST_AXIS: ["parameter", "vec2", "vec2"],
OCEAN_SHORTEST_WAVES: ["parameter", "vec4", "vec4"],
OCEAN_WARP_BY_X: ["parameter", "vec3", "vec3"],
OCEAN_WARP_BY_Z: ["parameter", "vec3", "vec3"],
OCEAN_WARP_SHIFTS_X: ["parameter", "vec3", "vec3"],
OCEAN_WARP_SHIFTS_Z: ["parameter", "vec3", "vec3"],
oceanShortOrigins: ["uniform", "vec4", "vec4"],
oceanLongOrigins: ["uniform", "vec4", "vec4"],
oceanRippleOrigins: ["uniform", "vec4", "vec4"],
oceanFoamOrigin: ["uniform", "vec2", "vec2"],
oceanGustOrigin: ["uniform", "vec2", "vec2"],
oceanWarpPhases: ["uniform", "vec3", "vec3"],
oceanWarp: ["code", `vec2 oceanWarp(vec2 rest) {
vec3 sines = sin(OCEAN_WARP_BY_X * rest.x + OCEAN_WARP_BY_Z * rest.y + oceanUniforms.oceanWarpPhases);
return vec2(dot(OCEAN_WARP_SHIFTS_X, sines), dot(OCEAN_WARP_SHIFTS_Z, sines));
}`],
oceanTileStep: ["code", `vec2 oceanTileStep(vec2 axis, vec2 offset) {
return vec2(dot(axis, offset), axis.x * offset.y - axis.y * offset.x);
}`],
oceanPairStep: ["code", `vec4 oceanPairStep(vec4 axes, vec2 offset) {
return vec4(oceanTileStep(axes.xy, offset), oceanTileStep(axes.zw, offset));
}`],
oceanJoinAxes: ["code", `vec2 oceanJoinAxes(vec2 first, vec2 second) {
return vec2(first.x * second.x - first.y * second.y, first.x * second.y + first.y * second.x);
}`],
oceanOrigin: ["uniform", "vec2", "vec2"],
oceanLevel: ["uniform", "float", "float"],
oceanDeviation: ["uniform", "float", "float"],
oceanIsInland: ["uniform", "float", "bool"],
oceanEye: ["uniform", "vec3", "vec3"],
oceanViewAxis: ["uniform", "vec3", "vec3"],
oceanIsOrthographic: ["uniform", "float", "bool"],
oceanPixelAngle: ["uniform", "float", "float"],
oceanViewProjection: ["uniform", "mat4", "mat4"],
oceanRightViewProjection: ["uniform", "mat4", "mat4"],
oceanEyeViewProjection: ["code", `mat4 oceanEyeViewProjection() {
#ifdef OCEAN_MULTIVIEW
if (gl_ViewID_OVR == 1u) {
return oceanUniforms.oceanRightViewProjection;
}
#endif
return oceanUniforms.oceanViewProjection;
}`],
oceanFromEye: ["code", `vec3 oceanFromEye(vec3 position) {
return (oceanUniforms.oceanIsOrthographic != 0.0) ? -oceanUniforms.oceanViewAxis : position - oceanUniforms.oceanEye;
}`],
oceanToEye: ["code", `vec3 oceanToEye(vec3 position) {
return -normalize(oceanFromEye(position));
}`],
oceanCausticNet: ["code", `float oceanCausticNet(vec2 entry, vec2 drift, float mipLevel) {
vec2 uv = entry / 16.0;
vec2 sway = 0.06 * (textureLod(oceanNoise, 2.0 * uv + 3.0 * drift.yx, 2.0).ba - 0.5);
float first = textureLod(oceanNoise, 1.25 * uv + sway + drift, mipLevel).r;
vec2 nets = vec2(first, textureLod(oceanNoise, 1.5 * uv.yx - sway - drift.yx, mipLevel).r);
vec2 lines = nets * nets * nets * nets;
return 1.1 * (lines.x + lines.y) + 3.0 * lines.x * lines.y - 0.52;
}`],
oceanIsHighRange: ["uniform", "float", "bool"],
oceanScreenWhite: ["uniform", "float", "float"],
OCEAN_GAMMA: ["code", "const float OCEAN_GAMMA = 2.2;"],
OCEAN_WHITE_KNEE: ["code", "const float OCEAN_WHITE_KNEE = 0.75;"],
OCEAN_BRIGHTEST_PLAIN_HIGHLIGHT: ["code", "const float OCEAN_BRIGHTEST_PLAIN_HIGHLIGHT = 4.8;"],
OCEAN_BRIGHTEST_HIGHLIGHT: ["code", "const float OCEAN_BRIGHTEST_HIGHLIGHT = 60.0;"],
OCEAN_HIGHLIGHT_GAIN: ["code", "const float OCEAN_HIGHLIGHT_GAIN = 0.77;"],
oceanFittedHighlight: ["code", `vec3 oceanFittedHighlight(vec3 radiance) {
vec3 gained = OCEAN_HIGHLIGHT_GAIN * radiance;
float peak = oceanLargest(gained);
float excess = (oceanUniforms.oceanIsHighRange != 0.0) ? max(peak - 0.5 * OCEAN_BRIGHTEST_PLAIN_HIGHLIGHT, 0.0) : 0.0;
float restored = excess / (1.0 + excess / OCEAN_BRIGHTEST_HIGHLIGHT);
return gained * (1.0 / (1.0 + peak / OCEAN_BRIGHTEST_PLAIN_HIGHLIGHT) + restored / (peak + 1e-6));
}`],
oceanFittedWhite: ["code", `vec3 oceanFittedWhite(vec3 radiance) {
float knee = OCEAN_WHITE_KNEE * oceanUniforms.oceanScreenWhite;
float room = oceanUniforms.oceanScreenWhite - knee;
vec3 over = (oceanUniforms.oceanIsHighRange != 0.0) ? vec3(0.0) : max(radiance - knee, 0.0) / room;
return radiance + room * over * (inversesqrt(1.0 + over * over) - 1.0);
}`],
oceanToGamma: ["code", `vec3 oceanToGamma(vec3 linear) {
return pow(max(linear, 1e-9), vec3(1.0 / OCEAN_GAMMA));
}`],
oceanToLinear: ["code", `vec3 oceanToLinear(vec3 gamma) {
return pow(max(gamma, 1e-9), vec3(OCEAN_GAMMA));
}`],
oceanSeenThroughAir: ["code", `vec3 oceanSeenThroughAir(vec3 color, vec3 sight_position, vec3 sight_fromEye, vec3 sight_toEye, vec3 sight_sun_direction, vec3 sight_sun_color, float sight_sun_beam, vec3 sight_ambient) {
return oceanToGamma(oceanHazed(color, sight_fromEye, oceanHazeShare(sight_fromEye)));
}`],
OCEAN_REFRACTIVE_INDEX: ["code", "const float OCEAN_REFRACTIVE_INDEX = 1.333;"],
OCEAN_NORMAL_REFLECTANCE: ["code", "const float OCEAN_NORMAL_REFLECTANCE = 0.02;"],
oceanFresnel: ["code", `float oceanFresnel(float cosine) {
float grazing = 1.0 - clamp(cosine, 0.0, 1.0);
float square = grazing * grazing;
return mix(OCEAN_NORMAL_REFLECTANCE, 1.0, square * square * grazing * (0.5 + 0.5 * grazing));
}`],
oceanHazeExtinction: ["uniform", "float", "float"],
OCEAN_HAZE_HEIGHT: ["code", "const float OCEAN_HAZE_HEIGHT = 1000.0;"],
OCEAN_CLEAN_AIR: ["code", "const vec3 OCEAN_CLEAN_AIR = vec3(0.3, 0.52, 0.95);"],
OCEAN_FAINTEST_HAZE: ["parameter", "float", "float"],
oceanHazeShare: ["code", `float oceanHazeShare(vec3 fromEye) {
float opticalDepth = length(fromEye) * oceanUniforms.oceanHazeExtinction / (1.0 + abs(fromEye.y) / OCEAN_HAZE_HEIGHT);
return 1.0 - 1.0 / (1.0 + opticalDepth * (1.0 + opticalDepth));
}`],
oceanHazed: ["code", `vec3 oceanHazed(vec3 color, vec3 fromEye, float share) {
if (share <= OCEAN_FAINTEST_HAZE) {
return color;
}
vec3 horizon = oceanSkyColor(oceanStoredHorizon(normalize(fromEye.xz + 1e-5)));
horizon *= mix(vec3(1.0), OCEAN_CLEAN_AIR, oceanSaturate(-fromEye.y * min(0.00025, 5.0 * inversesqrt(dot(fromEye, fromEye)))));
return mix(color, horizon, (share - OCEAN_FAINTEST_HAZE) / (1.0 - OCEAN_FAINTEST_HAZE));
}`],
oceanPhase: ["code", `float oceanPhase(float cosine, float asymmetry) {
float square = asymmetry * asymmetry;
return (1.0 - square) * pow(1.0 + square - 2.0 * asymmetry * cosine, -1.5);
}`],
OceanSight: ["members", "vec3 @_position,vec3 @_fromEye,vec3 @_toEye,vec3 @_sun_direction,vec3 @_sun_color,float @_sun_beam,vec3 @_ambient"],
oceanSightUnder: ["code", `void oceanSightUnder(vec3 sun_direction, vec3 sun_color, float sun_beam, vec3 seaPosition, out vec3 result_position, out vec3 result_fromEye, out vec3 result_toEye, out vec3 result_sun_direction, out vec3 result_sun_color, out float result_sun_beam, out vec3 result_ambient) {
vec3 fromEye = oceanFromEye(seaPosition);
vec3 lit_direction = sun_direction;
vec3 lit_color = sun_color;
float lit_beam = sun_beam;
#ifdef OCEAN_CLOUD_SHADOWS
lit_color *= oceanCloudShadow(seaPosition);
#endif
result_position = seaPosition;
result_fromEye = fromEye;
result_toEye = -normalize(fromEye);
result_sun_direction = lit_direction;
result_sun_color = lit_color;
result_sun_beam = lit_beam;
result_ambient = oceanAmbientLight() + oceanLampLight(seaPosition);
return;
}`],
oceanSightAt: ["code", `void oceanSightAt(vec3 seaPosition, out vec3 result_position, out vec3 result_fromEye, out vec3 result_toEye, out vec3 result_sun_direction, out vec3 result_sun_color, out float result_sun_beam, out vec3 result_ambient) {
vec3 value_1_direction;
vec3 value_1_color;
float value_1_beam;
oceanSeaSun(value_1_direction, value_1_color, value_1_beam);
oceanSightUnder(value_1_direction, value_1_color, value_1_beam, seaPosition, result_position, result_fromEye, result_toEye, result_sun_direction, result_sun_color, result_sun_beam, result_ambient);
return;
}`],
oceanSkyMap: ["texture", "uniform highp sampler2D oceanSkyMap;", "sampler2D"],
OCEAN_SKY_RADIUS: ["code", "const float OCEAN_SKY_RADIUS = 0.45;"],
OCEAN_HORIZON_RADIUS: ["code", "const float OCEAN_HORIZON_RADIUS = 0.49;"],
oceanSkyColor: ["code", `vec3 oceanSkyColor(vec4 stored) {
return stored.rgb * stored.rgb * (1.0 / (stored.a * stored.a + 1e-6));
}`],
oceanSkyLight: ["code", `vec3 oceanSkyLight(vec3 direction) {
return oceanSkyColor(textureLod(oceanSkyMap, 0.5 + direction.xz * (OCEAN_SKY_RADIUS / (1.0 + abs(direction.y))), 0.0));
}`],
oceanStoredHorizon: ["code", `vec4 oceanStoredHorizon(vec2 bearing) {
return textureLod(oceanSkyMap, 0.5 + OCEAN_HORIZON_RADIUS * bearing, 0.0);
}`],
oceanAmbientLight: ["code", `vec3 oceanAmbientLight() {
return oceanSkyColor(texelFetch(oceanSkyMap, ivec2(0, 0), 0));
}`],
OCEAN_LIGHT_VARIANCE: ["code", "const float OCEAN_LIGHT_VARIANCE = 0.0002;"],
OCEAN_LEAST_UPRIGHT: ["code", "const float OCEAN_LEAST_UPRIGHT = 0.05;"],
oceanSlopeMiss: ["code", `vec2 oceanSlopeMiss(vec3 halfway, vec3 normal) {
return halfway.xz / max(halfway.y, OCEAN_LEAST_UPRIGHT) - normal.xz / max(normal.y, OCEAN_LEAST_UPRIGHT);
}`],
oceanBeckmann: ["code", `float oceanBeckmann(vec2 miss, float variance, float halfwayUp) {
float upright = max(halfwayUp, OCEAN_LEAST_UPRIGHT);
float square = upright * upright;
return exp(-dot(miss, miss) / variance) / (variance * square * square);
}`],
oceanMasking: ["code", `float oceanMasking(float viewCosine, float lightCosine, float slopeVariance) {
float atHorizon = 0.28 * sqrt(slopeVariance) + 0.004;
return lightCosine / ((lightCosine + atHorizon) * (max(viewCosine, 0.0) + atHorizon + 0.01));
}`],
oceanSpecular: ["code", `float oceanSpecular(vec3 toEye, vec3 toLight, vec3 normal, vec2 miss, float spread, float slopeVariance) {
vec3 halfway = normalize(toEye + toLight);
float distribution = oceanBeckmann(miss, spread + OCEAN_LIGHT_VARIANCE, halfway.y);
return 0.25 * oceanFresnel(dot(halfway, toEye)) * distribution * oceanMasking(dot(normal, toEye), max(toLight.y, 0.0), slopeVariance);
}`],
oceanTightSpread: ["code", `float oceanTightSpread(float slopeVariance, float footprint) {
return slopeVariance * min(0.25 + 0.2 * footprint, 1.0);
}`],
oceanSunDirection: ["uniform", "vec3", "vec3"],
oceanSunColor: ["uniform", "vec3", "vec3"],
oceanSunBeam: ["uniform", "float", "float"],
oceanSeaSunDirection: ["uniform", "vec3", "vec3"],
oceanSeaSunColor: ["uniform", "vec3", "vec3"],
oceanSeaSunBeam: ["uniform", "float", "float"],
OceanLight: ["members", "vec3 @_direction,vec3 @_color,float @_beam"],
oceanSun: ["code", `void oceanSun(out vec3 result_direction, out vec3 result_color, out float result_beam) {
result_direction = oceanUniforms.oceanSunDirection;
result_color = oceanUniforms.oceanSunColor;
result_beam = oceanUniforms.oceanSunBeam;
return;
}`],
oceanSeaSun: ["code", `void oceanSeaSun(out vec3 result_direction, out vec3 result_color, out float result_beam) {
result_direction = oceanUniforms.oceanSeaSunDirection;
result_color = oceanUniforms.oceanSeaSunColor;
result_beam = oceanUniforms.oceanSeaSunBeam;
return;
}`],
oceanWaterAlbedo: ["uniform", "vec3", "vec3"],
oceanWaterAttenuation: ["uniform", "vec3", "vec3"],
OCEAN_SHALLOW_EXTINCTION: ["code", "const float OCEAN_SHALLOW_EXTINCTION = 0.06;"],
OCEAN_BUBBLE_EXTINCTION: ["code", "const float OCEAN_BUBBLE_EXTINCTION = 1.5;"],
OCEAN_BUBBLE_ALBEDO: ["code", "const float OCEAN_BUBBLE_ALBEDO = 0.3;"],
OceanWaterColumn: ["members", "vec3 @_transmittance,vec3 @_inScattering"],
oceanWaterOver: ["code", `void oceanWaterOver(float depth, vec3 toEye, vec3 deepColor, vec3 daylight, float bubbles, out vec3 result_transmittance, out vec3 result_inScattering) {
float refracted = sqrt(1.0 - (1.0 - toEye.y * toEye.y) / (OCEAN_REFRACTIVE_INDEX * OCEAN_REFRACTIVE_INDEX));
vec4 extinction = vec4(oceanUniforms.oceanWaterAttenuation + OCEAN_SHALLOW_EXTINCTION, OCEAN_BUBBLE_EXTINCTION * bubbles);
vec4 left = exp(-extinction * (max(depth, 0.0) * (1.0 + 1.0 / refracted)));
result_transmittance = left.rgb * left.a;
result_inScattering = deepColor * (1.0 - left.rgb) + daylight * left.rgb * (OCEAN_BUBBLE_ALBEDO * (1.0 - left.a));
return;
}`],
OCEAN_WHITE_WATER_SKY_GAIN: ["parameter", "float", "float"],
OCEAN_WHITE_WATER_SUN_GAIN: ["parameter", "float", "float"],
OCEAN_FOAM_WRAP: ["code", "const float OCEAN_FOAM_WRAP = 0.2;"],
OCEAN_SHEET_WRAP: ["code", "const float OCEAN_SHEET_WRAP = 0.45;"],
OCEAN_HOLLOW_LOSS: ["code", "const vec3 OCEAN_HOLLOW_LOSS = vec3(1.03, 0.88, 0.82);"],
OCEAN_THROUGH_WATER: ["code", "const vec3 OCEAN_THROUGH_WATER = vec3(0.99, 1.02, 0.94);"],
oceanDeepFoamGain: ["code", `float oceanDeepFoamGain(vec3 sight_position, vec3 sight_fromEye, vec3 sight_toEye, vec3 sight_sun_direction, vec3 sight_sun_color, float sight_sun_beam, vec3 sight_ambient, vec3 color) {
return 1.0 + (1.1 - 0.9 * sight_sun_beam) * oceanSaturate(1.0 - color.g);
}`],
oceanLitWhiteWater: ["code", `vec3 oceanLitWhiteWater(vec3 sight_position, vec3 sight_fromEye, vec3 sight_toEye, vec3 sight_sun_direction, vec3 sight_sun_color, float sight_sun_beam, vec3 sight_ambient, vec3 normal, float wrap, float hollow, float shadow) {
float sunlit = shadow * oceanSaturate(mix(wrap, 1.0, dot(normal, sight_sun_direction)));
float skyGain = OCEAN_WHITE_WATER_SKY_GAIN * clamp(0.6 + 4.0 * oceanUniforms.oceanSunDirection.y, 0.6, 1.0);
vec3 light = skyGain * OCEAN_THROUGH_WATER * sight_ambient + OCEAN_WHITE_WATER_SUN_GAIN * sunlit * sight_sun_color;
return light * (1.0 - hollow * OCEAN_HOLLOW_LOSS);
}`],
oceanPassCascade: ["uniform", "float", "int"],
oceanCascadeAxesX: ["uniform", "vec4", "vec4"],
oceanCascadeAxesZ: ["uniform", "vec4", "vec4"],
oceanSlopeScales: ["uniform", "vec4", "vec4"],
oceanStrainScales: ["uniform", "vec4", "vec4"],
OceanStrain: ["members", "vec2 @_slope,vec3 @_strain"],
oceanCascadeStrain: ["code", `void oceanCascadeStrain(int cascade, out vec2 result_slope, out vec3 result_strain) {
vec4 tile_value;
vec4 tile_byU;
vec4 tile_byV;
oceanReadCascade(oceanPassUv, cascade, tile_value, tile_byU, tile_byV);
vec2 axis = vec2(oceanUniforms.oceanCascadeAxesX[cascade], oceanUniforms.oceanCascadeAxesZ[cascade]);
vec4 byX = tile_byU * axis.x - tile_byV * axis.y;
vec4 byZ = tile_byU * axis.y + tile_byV * axis.x;
result_slope = vec2(byX.z, byZ.z);
result_strain = vec3(byX.x, byZ.y, 0.5 * (byX.y + byZ.x));
return;
}`],
OCEAN_CUSP_GAINS: ["parameter", "vec4", "vec4"],
oceanStoredSlope: ["code", `vec2 oceanStoredSlope(int cascade) {
vec2 wave_slope;
vec3 wave_strain;
oceanCascadeStrain(cascade, wave_slope, wave_strain);
vec3 strain = OCEAN_CUSP_GAINS[cascade] * wave_strain;
vec2 diagonal = 1.0 + strain.xy;
float determinant = max(diagonal.x * diagonal.y - strain.z * strain.z, 0.3);
return OCEAN_BYTE_ZERO + oceanUniforms.oceanSlopeScales[cascade] * (wave_slope * diagonal.yx - wave_slope.yx * strain.z) / determinant;
}`],
oceanCascadeSlopesPass: ["code", `vec4 oceanCascadeSlopesPass() {
return vec4(oceanStoredSlope(int(oceanUniforms.oceanPassCascade)), oceanStoredSlope(int(oceanUniforms.oceanPassCascade) + 1));
}`],
oceanStrainPass: ["code", `vec4 oceanStrainPass() {
vec2 value_1_slope;
vec3 value_1_strain;
oceanCascadeStrain(int(oceanUniforms.oceanPassCascade), value_1_slope, value_1_strain);
return vec4(OCEAN_BYTE_ZERO + oceanUniforms.oceanStrainScales[int(oceanUniforms.oceanPassCascade)] * value_1_strain, 1.0);
}`],
oceanPreviousFoam: ["texture", "uniform highp sampler2D oceanPreviousFoam;", "sampler2D"],
oceanShortStrain: ["texture", "uniform highp sampler2D oceanShortStrain;", "sampler2D"],
oceanLongStrain: ["texture", "uniform highp sampler2D oceanLongStrain;", "sampler2D"],
oceanStrainSpans: ["uniform", "vec2", "vec2"],
oceanBreakingOnset: ["uniform", "float", "float"],
oceanBreakingFull: ["uniform", "float", "float"],
oceanOldFoamTicks: ["uniform", "float", "float"],
oceanNewFoamTicks: ["uniform", "float", "float"],
oceanFoamDrift: ["uniform", "vec2", "vec2"],
oceanStreakRepeats: ["uniform", "vec2", "vec2"],
oceanStreakFoam: ["uniform", "float", "float"],
OCEAN_FADE_PER_TICK: ["code", "const vec2 OCEAN_FADE_PER_TICK = vec2(6.0, 1.0) / 255.0;"],
OCEAN_SHORT_TILE_REPEATS: ["code", "const vec2 OCEAN_SHORT_TILE_REPEATS = vec2(4.0, 1.0);"],
oceanFoamHistoryPass: ["code", `vec4 oceanFoamHistoryPass() {
vec2 uv = oceanPassUv;
vec2 drifted = uv + oceanUniforms.oceanFoamDrift;
vec3 shortStrain = textureLod(oceanShortStrain, oceanTileStep(OCEAN_SHORT_TILE_REPEATS, drifted), 0.0).xyz - OCEAN_BYTE_ZERO;
vec3 longStrain = textureLod(oceanLongStrain, drifted, 0.0).xyz - OCEAN_BYTE_ZERO;
vec3 strain = oceanUniforms.oceanStrainSpans.x * shortStrain + oceanUniforms.oceanStrainSpans.y * longStrain;
float compression = length(vec2(0.5 * (strain.x - strain.y), strain.z)) - 0.5 * (strain.x + strain.y);
float breaking = oceanSaturate((compression - oceanUniforms.oceanBreakingOnset) / (oceanUniforms.oceanBreakingFull - oceanUniforms.oceanBreakingOnset));
float size = mix(1.0, 0.22 + 1.5 * smoothstep(0.7, 2.1, -OCEAN_SLOPE_SPAN * (longStrain.x + longStrain.y)), oceanUniforms.oceanStorminess);
vec2 left = textureLod(oceanPreviousFoam, uv, 0.0).rg - OCEAN_FADE_PER_TICK * oceanUniforms.oceanOldFoamTicks;
vec2 across = oceanUniforms.oceanStreakRepeats;
vec2 along = floor(normalize(vec2(across.y, -across.x)) + 0.5);
vec4 noise = vec4(0.0);
float rags = 0.0;
if ((breaking + oceanUniforms.oceanStreakFoam) > 0.0) {
rags = textureLod(oceanNoise, oceanTileStep(vec2(11.0, 6.0), uv), 2.5).g;
vec2 meander = textureLod(oceanNoise, 3.0 * uv, 2.0).ba - 0.5;
noise = textureLod(oceanNoise, vec2(dot(across, uv), dot(along, uv)) + vec2(0.045, 0.0) * meander, 2.0);
}
vec2 born = size * breaking * vec2(1.3 - 0.3 * breaking, (2.4 - 1.4 * breaking) * (1.0 - 0.7 * oceanUniforms.oceanStreakFoam));
born *= mix(0.1 + 1.7 * smoothstep(0.3, 0.75, rags), 0.6 + 0.8 * rags, oceanUniforms.oceanCombing) * vec2(1.0, 0.85 + 0.15 * oceanUniforms.oceanCombing);
vec2 added = min(born * vec2(0.45 + 1.6 * noise.g * noise.g, 0.5 + noise.r), 1.0) - OCEAN_FADE_PER_TICK * oceanUniforms.oceanNewFoamTicks;
float streak = oceanUniforms.oceanStreakFoam * smoothstep(0.5, 0.95, noise.r) * (0.3 + 1.2 * noise.b * noise.a + 0.4 * noise.g);
added.y = max(added.y, min(streak, left.y + 2.0 * OCEAN_FADE_PER_TICK.y * oceanUniforms.oceanOldFoamTicks));
return clamp(vec4(max(left, added), 0.5 - (strain.x + strain.y), 1.0), 0.0, 1.0);
}`],
oceanCellHash: ["code", `vec2 oceanCellHash(vec2 cell, float period) {
ivec2 wrapped = ivec2(cell - period * floor((cell + 0.5) / period));
int bits = (wrapped.x * 7919 + wrapped.y * 20011 + int(period) * 3571) & 65535;
bits = ((bits ^ (bits >> 7)) * 28411 + 17) & 65535;
bits = ((bits ^ (bits >> 9)) * 19661 + wrapped.y) & 65535;
bits = ((bits ^ (bits >> 8)) * 24077) & 65535;
bits = bits ^ (bits >> 8);
return vec2(float(bits & 255), float(bits >> 8)) / 255.0;
}`],
oceanGradientNoise: ["code", `vec2 oceanGradientNoise(vec2 uv, float period) {
vec2 cell = floor(uv * period);
vec2 inside = uv * period - cell;
vec2 sum = vec2(0.0);
for (int i = 0; i < 4; i++) {
vec2 corner = vec2(float(i & 1), float(i >> 1));
vec2 angles = OCEAN_TURN * oceanCellHash(cell + corner, period);
vec2 offset = inside - corner;
vec2 weights = 1.0 - smoothstep(0.0, 1.0, abs(offset));
sum += weights.x * weights.y * (cos(angles) * offset.x + sin(angles) * offset.y);
}
return 1.3 * sum;
}`],
oceanFractalNoise: ["code", `vec2 oceanFractalNoise(vec2 uv, float period, float persistence) {
vec2 sum = vec2(0.0);
float gain = sqrt(1.0 - persistence * persistence);
for (int octave = 0; octave < 6; octave++) {
sum += gain * oceanGradientNoise(uv + 0.173 * float(octave), period * exp2(float(octave)));
gain *= persistence;
}
return sum;
}`],
oceanNearestPoints: ["code", `vec2 oceanNearestPoints(vec2 uv, float period) {
vec2 cell = floor(uv * period);
vec2 nearest = vec2(9.0);
for (int i = 0; i < 9; i++) {
vec2 neighbour = cell + vec2(float(i - 3 * (i / 3)), float(i / 3)) - 1.0;
vec2 offset = neighbour + oceanCellHash(neighbour, period) - uv * period;
float square = dot(offset, offset);
nearest = vec2(min(nearest.x, square), clamp(square, nearest.x, nearest.y));
}
return nearest;
}`],
oceanEven: ["code", `float oceanEven(float normal) {
return 1.0 / (1.0 + exp(-1.7 * normal));
}`],
OCEAN_HOLE_COUNTS: ["code", "const vec3 OCEAN_HOLE_COUNTS = vec3(6.0, 15.0, 37.0);"],
OCEAN_HOLE_WEIGHTS: ["code", "const vec3 OCEAN_HOLE_WEIGHTS = vec3(1.0, 0.8, 0.55);"],
OCEAN_WALL_BLUNTNESS: ["code", "const vec3 OCEAN_WALL_BLUNTNESS = vec3(0.02, 0.03, 0.05);"],
OCEAN_LUMP_COUNTS: ["code", "const vec3 OCEAN_LUMP_COUNTS = vec3(8.0, 21.0, 55.0);"],
OCEAN_LUMP_WEIGHTS: ["code", "const vec3 OCEAN_LUMP_WEIGHTS = vec3(0.9, 0.8, 0.65);"],
oceanNoisePass: ["code", `vec4 oceanNoisePass() {
vec2 uv = oceanPassUv;
vec2 broad = oceanFractalNoise(uv, 4.0, 0.56) / 0.3;
vec2 rough = oceanFractalNoise(uv + 0.37, 7.0, 0.72) / 0.3;
float walls = 0.0;
float lumps = 0.0;
for (int size = 0; size < 3; size++) {
float count = OCEAN_HOLE_COUNTS[size];
vec2 nearest = oceanNearestPoints(uv + 0.022 * broad + 0.0045 * rough + 0.31 * float(size), count);
walls -= OCEAN_HOLE_WEIGHTS[size] * log(1.0 - nearest.x / nearest.y + OCEAN_WALL_BLUNTNESS[size]);
float fromTop = oceanNearestPoints(uv + 0.003 * rough, OCEAN_LUMP_COUNTS[size]).x;
lumps -= OCEAN_LUMP_WEIGHTS[size] * (sqrt(fromTop + 0.03) - 0.47) / 0.17;
}
float lace = (walls + 0.45 * rough.y - 1.72) / 1.15;
lace -= 0.1 * (lace * min(lace, 4.0) - 1.0);
return vec4(oceanEven(lace), oceanEven(0.5 * lumps + 0.72 * rough.x), oceanEven(broad.x), oceanEven(broad.y));
}`],
oceanPassUv: ["varying", "vec2", "vec2"],
oceanPassCorner: ["code", `vec4 oceanPassCorner(vec2 position) {
oceanPassUv = 0.5 + 0.5 * position;
return vec4(position, 0.0, 1.0);
}`],
oceanRippleHeights: ["texture", "uniform highp sampler2D oceanRippleHeights;", "sampler2D"],
OCEAN_RIPPLE_TEXELS: ["parameter", "int", "int"],
OCEAN_RIPPLE_SHARPENING: ["code", "const float OCEAN_RIPPLE_SHARPENING = 0.17;"],
OCEAN_SHARPENED_DEVIATION: ["code", "const float OCEAN_SHARPENED_DEVIATION = 1.067;"],
oceanStoredRipple: ["code", `vec2 oceanStoredRipple(float height, vec2 slope, vec2 tileAxis) {
vec2 axis = normalize(tileAxis);
vec2 sharpened = slope / clamp(1.0 - OCEAN_RIPPLE_SHARPENING * height, 0.5, 1.6);
return OCEAN_BYTE_ZERO + oceanJoinAxes(sharpened, axis) / (OCEAN_SLOPE_SPAN * OCEAN_SHARPENED_DEVIATION);
}`],
oceanRippleSlopesPass: ["code", `vec4 oceanRippleSlopesPass() {
vec4 tile_value;
vec4 tile_byU;
vec4 tile_byV;
oceanReadTile(oceanRippleHeights, float(OCEAN_RIPPLE_TEXELS) * oceanPassUv, 0, OCEAN_RIPPLE_TEXELS - 1, tile_value, tile_byU, tile_byV);
vec2 coarse = oceanStoredRipple(tile_value.x, vec2(tile_byU.x, tile_byV.x), OCEAN_RIPPLE_AXES.xy);
return vec4(coarse, oceanStoredRipple(tile_value.y, vec2(tile_byU.y, tile_byV.y), OCEAN_RIPPLE_AXES.zw));
}`],
oceanTexelDirection: ["code", `vec3 oceanTexelDirection() {
vec2 plane = (oceanPassUv - 0.5) / OCEAN_HORIZON_RADIUS;
vec2 disc = plane / max(length(plane), 1.0);
float square = dot(disc, disc);
return vec3(2.0 * disc.x, 1.0 - square, 2.0 * disc.y) / (1.0 + square);
}`],
oceanBuiltInSkyPass: ["code", `vec4 oceanBuiltInSkyPass() {
return vec4(oceanDaylight(oceanTexelDirection()).rgb, 1.0);
}`],
oceanAtmosphere: ["texture", "uniform highp sampler2D oceanAtmosphere;", "sampler2D"],
oceanAtmospherePass: ["code", `vec4 oceanAtmospherePass() {
vec3 direction = oceanTexelDirection();
float towardsSun = dot(normalize(direction.xz + 1e-6), normalize(oceanUniforms.oceanSunDirection.xz + 1e-6));
vec2 uv = 0.5 + 0.496 * vec2(-towardsSun, sqrt(max(direction.y, 0.002)));
return vec4(textureLod(oceanAtmosphere, uv, 0.0).rgb, 1.0);
}`],
oceanEnvironment: ["texture", "uniform highp samplerCube oceanEnvironment;", "samplerCube"],
oceanEnvironmentMatrix: ["uniform", "mat4", "mat4"],
oceanEnvironmentGamma: ["uniform", "float", "float"],
oceanEnvironmentIsRgbd: ["uniform", "float", "bool"],
oceanEnvironmentIntensity: ["uniform", "float", "float"],
OCEAN_LOWEST_SKY: ["code", "const float OCEAN_LOWEST_SKY = 0.012;"],
OCEAN_BRIGHTEST_SKY: ["code", "const float OCEAN_BRIGHTEST_SKY = 200.0;"],
oceanEnvironmentPass: ["code", `vec4 oceanEnvironmentPass() {
vec3 direction = oceanTexelDirection();
direction.y = max(direction.y, OCEAN_LOWEST_SKY);
vec4 stored = textureLod(oceanEnvironment, mat3(oceanUniforms.oceanEnvironmentMatrix) * direction, 0.0);
vec3 color = pow(max(stored.rgb, 0.0), vec3(oceanUniforms.oceanEnvironmentGamma)) / ((oceanUniforms.oceanEnvironmentIsRgbd != 0.0) ? max(stored.a, 0.004) : 1.0);
return vec4(min(color * oceanUniforms.oceanEnvironmentIntensity, OCEAN_BRIGHTEST_SKY), 1.0);
}`],
oceanSharpSky: ["texture", "uniform highp sampler2D oceanSharpSky;", "sampler2D"],
oceanSkyBlur: ["uniform", "float", "float"],
oceanSkyMapIsBytes: ["uniform", "float", "bool"],
OCEAN_CORNER_RADIUS: ["code", "const float OCEAN_CORNER_RADIUS = 0.68;"],
OCEAN_MEAN_SKY_LEVEL: ["code", "const float OCEAN_MEAN_SKY_LEVEL = 6.0;"],
oceanSkyBlurPass: ["code", `vec4 oceanSkyBlurPass() {
vec2 offset = oceanPassUv - 0.5;
float radius = length(offset);
vec2 uv = 0.5 + offset * (OCEAN_HORIZON_RADIUS / max(radius, OCEAN_SKY_RADIUS));
float mipLevel = (radius > (0.5 * (OCEAN_SKY_RADIUS + OCEAN_HORIZON_RADIUS))) ? 0.0 : oceanUniforms.oceanSkyBlur;
if (radius > OCEAN_CORNER_RADIUS) {
uv = vec2(0.5);
mipLevel = OCEAN_MEAN_SKY_LEVEL;
}
vec2 reach = vec2((exp2(mipLevel) - 1.0) / 400.0, 0.0);
vec4 sum = textureLod(oceanSharpSky, uv + reach, mipLevel) + textureLod(oceanSharpSky, uv - reach, mipLevel);
sum += textureLod(oceanSharpSky, uv + reach.yx, mipLevel) + textureLod(oceanSharpSky, uv - reach.yx, mipLevel);
vec3 root = sqrt(max(0.25 * sum.rgb, 0.0));
float divisor = (oceanUniforms.oceanSkyMapIsBytes != 0.0) ? max(floor(255.0 / max(oceanLargest(root), 1.0)), 1.0) / 255.0 : 1.0;
return vec4(root * divisor, divisor);
}`],
OCEAN_THIN_FOAM_TINT: ["code", "const vec3 OCEAN_THIN_FOAM_TINT = vec3(0.8, 1.0, 1.06);"],
OCEAN_SANDY_FOAM_TINT: ["code", "const vec3 OCEAN_SANDY_FOAM_TINT = vec3(1.08, 1.02, 0.88);"],
OCEAN_TUBE_TINT: ["code", "const vec3 OCEAN_TUBE_TINT = vec3(0.12, 0.42, 0.36);"],
OceanCompose: ["members", "vec3 @_rgb,float @_alpha"],
oceanFoamColor: ["code", `vec3 oceanFoamColor(vec2 pixel_rest, vec2 pixel_warped, vec2 pixel_footprint_major, float pixel_footprint_length, float pixel_footprint_width, float pixel_footprint_size, float pixel_upright, vec2 pixel_patternTaps_stride, float pixel_patternTaps_octave, int pixel_patternTaps_count, vec4 pixel_gusts, vec2 pixel_foamUv, vec2 pixel_whitecap, float pixel_compression, vec4 pixel_layers_cascadeGains, float pixel_layers_trainGain, float pixel_layers_rippleGain, vec2 pixel_layers_slide, vec3 pixel_layers_displacement, vec2 pixel_layers_slope, float pixel_layers_slopeVariance, float pixel_layers_foam, vec2 pixel_layers_foamShift, float pixel_layers_foamShade, float pixel_layers_aeration, float pixel_layers_thickness, vec2 pixel_layers_face, float pixel_layers_silt, float pixel_layers_cover, vec2 pixel_layers_flow, float pixel_layers_turbulence, float pixel_layers_exposure, float pixel_layers_presence, vec3 sight_position, vec3 sight_fromEye, vec3 sight_toEye, vec3 sight_sun_direction, vec3 sight_sun_color, float sight_sun_beam, vec3 sight_ambient, vec3 waterNormal, float foam, float shadow) {
vec2 relief = vec2(1.0, 0.0);
vec3 normal = waterNormal;
#ifdef OCEAN_FOAM_RELIEF
normal = normalize(normal + vec3(0.0, 0.5 * oceanSaturate(1.5 - 8.0 * pixel_upright), 0.0));
relief = oceanFoamRelief(pixel_rest, pixel_warped, pixel_footprint_major, pixel_footprint_length, pixel_footprint_width, pixel_footprint_size, pixel_upright, pixel_patternTaps_stride, pixel_patternTaps_octave, pixel_patternTaps_count, pixel_gusts, pixel_foamUv, pixel_whitecap, pixel_compression, pixel_layers_cascadeGains, pixel_layers_trainGain, pixel_layers_rippleGain, pixel_layers_slide, pixel_layers_displacement, pixel_layers_slope, pixel_layers_slopeVariance, pixel_layers_foam, pixel_layers_foamShift, pixel_layers_foamShade, pixel_layers_aeration, pixel_layers_thickness, pixel_layers_face, pixel_layers_silt, pixel_layers_cover, pixel_layers_flow, pixel_layers_turbulence, pixel_layers_exposure, pixel_layers_presence, sight_position, sight_fromEye, sight_toEye, sight_sun_direction, sight_sun_color, sight_sun_beam, sight_ambient, foam);
#endif
vec3 color = oceanLitWhiteWater(sight_position, sight_fromEye, sight_toEye, sight_sun_direction, sight_sun_color, sight_sun_beam, sight_ambient, normal, OCEAN_FOAM_WRAP, 0.0, shadow * relief.x);
#ifdef OCEAN_FOAM_DETAIL
color *= mix(1.0, oceanDeepFoamGain(sight_position, sight_fromEye, sight_toEye, sight_sun_direction, sight_sun_color, sight_sun_beam, sight_ambient, color), foam * foam);
color *= mix(OCEAN_THIN_FOAM_TINT, vec3(1.0), foam);
color *= 1.0 + pixel_layers_cascadeGains.y * clamp(0.08 - 1.3 * dot(normal.xz, sight_toEye.xz), -0.4, 0.15);
#endif
#ifdef OCEAN_SHALLOWS
#ifndef OCEAN_INLAND
color *= mix(OCEAN_SANDY_FOAM_TINT, vec3(1.0), oceanSaturate(0.25 * pixel_layers_thickness));
#endif
#endif
return oceanFittedWhite(color * (1.0 - pixel_layers_foamShade * OCEAN_HOLLOW_LOSS)) * (1.0 - relief.y * OCEAN_HOLLOW_LOSS);
}`],
oceanCompose: ["code", `void oceanCompose(vec2 pixel_rest, vec2 pixel_warped, vec2 pixel_footprint_major, float pixel_footprint_length, float pixel_footprint_width, float pixel_footprint_size, float pixel_upright, vec2 pixel_patternTaps_stride, float pixel_patternTaps_octave, int pixel_patternTaps_count, vec4 pixel_gusts, vec2 pixel_foamUv, vec2 pixel_whitecap, float pixel_compression, vec4 pixel_layers_cascadeGains, float pixel_layers_trainGain, float pixel_layers_rippleGain, vec2 pixel_layers_slide, vec3 pixel_layers_displacement, vec2 pixel_layers_slope, float pixel_layers_slopeVariance, float pixel_layers_foam, vec2 pixel_layers_foamShift, float pixel_layers_foamShade, float pixel_layers_aeration, float pixel_layers_thickness, vec2 pixel_layers_face, float pixel_layers_silt, float pixel_layers_cover, vec2 pixel_layers_flow, float pixel_layers_turbulence, float pixel_layers_exposure, float pixel_layers_presence, vec3 sight_position, vec3 sight_fromEye, vec3 sight_toEye, vec3 sight_sun_direction, vec3 sight_sun_color, float sight_sun_beam, vec3 sight_ambient, vec3 normal, vec3 waterColor, float opacity, vec3 reflection, float fresnel, vec3 glitter, float foam, float shadow, out vec3 result_rgb, out float result_alpha) {
vec3 highlight = oceanFittedHighlight(glitter) * oceanSaturate(1.0 - 2.5 * foam);
vec3 mirrored = reflection;
float sunlit = shadow;
#ifdef OCEAN_SHALLOWS
highlight *= 1.0 - pixel_layers_cover;
sunlit *= 1.0 - 0.7 * smoothstep(0.85, 1.0, pixel_layers_cover);
mirrored *= mix(vec3(1.0), OCEAN_TUBE_TINT, pixel_layers_cover);
#endif
vec3 water = waterColor * (1.0 - fresnel) + mirrored + highlight;
vec3 white = oceanFoamColor(pixel_rest, pixel_warped, pixel_footprint_major, pixel_footprint_length, pixel_footprint_width, pixel_footprint_size, pixel_upright, pixel_patternTaps_stride, pixel_patternTaps_octave, pixel_patternTaps_count, pixel_gusts, pixel_foamUv, pixel_whitecap, pixel_compression, pixel_layers_cascadeGains, pixel_layers_trainGain, pixel_layers_rippleGain, pixel_layers_slide, pixel_layers_displacement, pixel_layers_slope, pixel_layers_slopeVariance, pixel_layers_foam, pixel_layers_foamShift, pixel_layers_foamShade, pixel_layers_aeration, pixel_layers_thickness, pixel_layers_face, pixel_layers_silt, pixel_layers_cover, pixel_layers_flow, pixel_layers_turbulence, pixel_layers_exposure, pixel_layers_presence, sight_position, sight_fromEye, sight_toEye, sight_sun_direction, sight_sun_color, sight_sun_beam, sight_ambient, normal, foam, sunlit) + mirrored * (0.7 - 0.7 * foam);
float haze = oceanHazeShare(sight_fromEye);
vec3 color = oceanHazed(mix(water, white, foam), sight_fromEye, haze);
#ifdef OCEAN_OVER_CLOUDS
color = oceanUnderClouds(color, sight_position, sight_fromEye, sight_toEye, sight_sun_direction, sight_sun_color, sight_sun_beam, sight_ambient);
#endif
float alpha = 1.0;
#ifdef OCEAN_SHALLOWS
alpha -= (1.0 - opacity) * (1.0 - fresnel) * (1.0 - oceanSaturate(highlight.g)) * (1.0 - foam) * (1.0 - haze);
color /= max(alpha, 0.01);
alpha *= smoothstep(0.0, mix(0.03, 0.006, foam), pixel_layers_thickness);
#endif
#ifdef OCEAN_INLAND
alpha *= pixel_layers_presence;
#endif
vec4 seen = oceanEitherSide(sight_position, sight_fromEye, sight_toEye, sight_sun_direction, sight_sun_color, sight_sun_beam, sight_ambient, normal, foam, vec4(color, alpha));
oceanClip(sight_position - oceanUniforms.oceanEye);
result_rgb = oceanToGamma(seen.rgb);
result_alpha = seen.a;
return;
}`],
oceanWhitecapGain: ["uniform", "float", "float"],
oceanWhitecapCover: ["uniform", "float", "float"],
oceanGaleFoam: ["uniform", "float", "float"],
oceanStorminess: ["uniform", "float", "float"],
oceanCombing: ["uniform", "float", "float"],
oceanCombRepeats: ["uniform", "vec4[2]", "vec4[2]"],
oceanCombBlend: ["uniform", "float", "float"],
OCEAN_COARSE_FOAM: ["code", "const vec2 OCEAN_COARSE_FOAM = vec2(23.0, 9.0);"],
OCEAN_FINE_FOAM: ["code", "const vec2 OCEAN_FINE_FOAM = vec2(61.0, -83.0);"],
OCEAN_BROAD_FOAM: ["code", "const vec2 OCEAN_BROAD_FOAM = vec2(5.0, -7.0);"],
OCEAN_BUBBLE_FOAM: ["code", "const vec2 OCEAN_BUBBLE_FOAM = vec2(811.0, 607.0);"],
OCEAN_FINE_FOAM_LIMIT: ["code", "const float OCEAN_FINE_FOAM_LIMIT = 0.3;"],
OCEAN_BUBBLE_LIMIT: ["code", "const float OCEAN_BUBBLE_LIMIT = 0.03;"],
OCEAN_BUBBLE_SPREAD: ["code", "const float OCEAN_BUBBLE_SPREAD = 3.0;"],
OCEAN_DENSEST_LACE: ["code", "const float OCEAN_DENSEST_LACE = 0.7;"],
OCEAN_LEAST_FOAM: ["code", "const float OCEAN_LEAST_FOAM = 0.02;"],
OceanFoam: ["members", "float @_foam,float @_bubbles"],
OceanFoamCover: ["members", "float @_thin,float @_thick,float @_churned,float @_bubbles"],
oceanWhitecapGate: ["code", `float oceanWhitecapGate(float gust) {
return oceanUniforms.oceanWhitecapGain * mix(0.3 + 1.4 * gust, 0.25 + 3.0 * gust * gust * gust, oceanUniforms.oceanStorminess);
}`],
oceanFoamCover: ["code", `void oceanFoamCover(vec2 pixel_rest, vec2 pixel_warped, vec2 pixel_footprint_major, float pixel_footprint_length, float pixel_footprint_width, float pixel_footprint_size, float pixel_upright, vec2 pixel_patternTaps_stride, float pixel_patternTaps_octave, int pixel_patternTaps_count, vec4 pixel_gusts, vec2 pixel_foamUv, vec2 pixel_whitecap, float pixel_compression, vec4 pixel_layers_cascadeGains, float pixel_layers_trainGain, float pixel_layers_rippleGain, vec2 pixel_layers_slide, vec3 pixel_layers_displacement, vec2 pixel_layers_slope, float pixel_layers_slopeVariance, float pixel_layers_foam, vec2 pixel_layers_foamShift, float pixel_layers_foamShade, float pixel_layers_aeration, float pixel_layers_thickness, vec2 pixel_layers_face, float pixel_layers_silt, float pixel_layers_cover, vec2 pixel_layers_flow, float pixel_layers_turbulence, float pixel_layers_exposure, float pixel_layers_presence, float waveHeight, vec3 seaPosition, out float result_thin, out float result_thick, out float result_churned, out float result_bubbles) {
float gate = pixel_layers_cascadeGains.y * oceanWhitecapGate(pixel_gusts.g);
vec2 whitecap = mix(pixel_whitecap, vec2(0.5, 0.7) * oceanUniforms.oceanWhitecapCover, oceanSaturate(pixel_footprint_size * 0.09 - 0.4));
float height = waveHeight / (oceanUniforms.oceanDeviation + 0.01);
float fresh = whitecap.x * gate * clamp(1.0 + (0.25 + 0.2 * oceanUniforms.oceanStorminess) * height, 0.35, 1.7);
float old = oceanSaturate(whitecap.y * gate);
vec2 nearby = vec2(0.0);
#ifdef OCEAN_FOAM_RELIEF
nearby = oceanWhitecaps(pixel_foamUv, vec2(0.0), max(pixel_patternTaps_octave, OCEAN_BUBBLE_SPREAD), 1).xy * gate;
#endif
float contact = oceanContactFoam(pixel_rest, pixel_warped, pixel_footprint_major, pixel_footprint_length, pixel_footprint_width, pixel_footprint_size, pixel_upright, pixel_patternTaps_stride, pixel_patternTaps_octave, pixel_patternTaps_count, pixel_gusts, pixel_foamUv, pixel_whitecap, pixel_compression, pixel_layers_cascadeGains, pixel_layers_trainGain, pixel_layers_rippleGain, pixel_layers_slide, pixel_layers_displacement, pixel_layers_slope, pixel_layers_slopeVariance, pixel_layers_foam, pixel_layers_foamShift, pixel_layers_foamShade, pixel_layers_aeration, pixel_layers_thickness, pixel_layers_face, pixel_layers_silt, pixel_layers_cover, pixel_layers_flow, pixel_layers_turbulence, pixel_layers_exposure, pixel_layers_presence, seaPosition);
float made = max(pixel_layers_foam, contact);
float film = oceanUniforms.oceanGaleFoam * sqrt(gate * oceanUniforms.oceanWhitecapGain) * clamp(0.7 + 3.0 * pixel_compression + 0.3 * height, 0.1, 1.7);
float thin = max(0.7 * old + film + 0.3 * min(nearby.x, 1.0), min(made, 0.75));
float thick = oceanSaturate(max(min(fresh / (0.55 + 0.8 * fresh), 0.4 + 0.6 * whitecap.x), 2.0 * made - 1.0));
float bubbles = 0.8 * old * old + 0.5 * (fresh + contact);
bubbles = max(bubbles, 1.3 * nearby.x + 0.7 * nearby.y * nearby.y);
result_thin = thin;
result_thick = thick;
result_churned = min(6.0 * made, 1.0);
result_bubbles = max(bubbles, pixel_layers_aeration);
return;
}`],
oceanFoamCut: ["code", `float oceanFoamCut(float pattern, float cover, float softness) {
return oceanSaturate((pattern - 1.0 + cover * (1.0 + softness)) * (1.0 / softness));
}`],
oceanFoamPatternUv: ["code", `vec2 oceanFoamPatternUv(vec2 pixel_rest, vec2 pixel_warped, vec2 pixel_footprint_major, float pixel_footprint_length, float pixel_footprint_width, float pixel_footprint_size, float pixel_upright, vec2 pixel_patternTaps_stride, float pixel_patternTaps_octave, int pixel_patternTaps_count, vec4 pixel_gusts, vec2 pixel_foamUv, vec2 pixel_whitecap, float pixel_compression, vec4 pixel_layers_cascadeGains, float pixel_layers_trainGain, float pixel_layers_rippleGain, vec2 pixel_layers_slide, vec3 pixel_layers_displacement, vec2 pixel_layers_slope, float pixel_layers_slopeVariance, float pixel_layers_foam, vec2 pixel_layers_foamShift, float pixel_layers_foamShade, float pixel_layers_aeration, float pixel_layers_thickness, vec2 pixel_layers_face, float pixel_layers_silt, float pixel_layers_cover, vec2 pixel_layers_flow, float pixel_layers_turbulence, float pixel_layers_exposure, float pixel_layers_presence, vec2 repeats) {
vec2 uv = pixel_foamUv;
#ifdef OCEAN_SHALLOWS
uv -= oceanTileStep(OCEAN_FOAM_AXIS, pixel_layers_foamShift);
#endif
return oceanTileStep(repeats, uv);
}`],
oceanFoamPattern: ["code", `vec4 oceanFoamPattern(vec2 pixel_rest, vec2 pixel_warped, vec2 pixel_footprint_major, float pixel_footprint_length, float pixel_footprint_width, float pixel_footprint_size, float pixel_upright, vec2 pixel_patternTaps_stride, float pixel_patternTaps_octave, int pixel_patternTaps_count, vec4 pixel_gusts, vec2 pixel_foamUv, vec2 pixel_whitecap, float pixel_compression, vec4 pixel_layers_cascadeGains, float pixel_layers_trainGain, float pixel_layers_rippleGain, vec2 pixel_layers_slide, vec3 pixel_layers_displacement, vec2 pixel_layers_slope, float pixel_layers_slopeVariance, float pixel_layers_foam, vec2 pixel_layers_foamShift, float pixel_layers_foamShade, float pixel_layers_aeration, float pixel_layers_thickness, vec2 pixel_layers_face, float pixel_layers_silt, float pixel_layers_cover, vec2 pixel_layers_flow, float pixel_layers_turbulence, float pixel_layers_exposure, float pixel_layers_presence, vec2 repeats, float bias) {
return oceanReadNoise(oceanFoamPatternUv(pixel_rest, pixel_warped, pixel_footprint_major, pixel_footprint_length, pixel_footprint_width, pixel_footprint_size, pixel_upright, pixel_patternTaps_stride, pixel_patternTaps_octave, pixel_patternTaps_count, pixel_gusts, pixel_foamUv, pixel_whitecap, pixel_compression, pixel_layers_cascadeGains, pixel_layers_trainGain, pixel_layers_rippleGain, pixel_layers_slide, pixel_layers_displacement, pixel_layers_slope, pixel_layers_slopeVariance, pixel_layers_foam, pixel_layers_foamShift, pixel_layers_foamShade, pixel_layers_aeration, pixel_layers_thickness, pixel_layers_face, pixel_layers_silt, pixel_layers_cover, pixel_layers_flow, pixel_layers_turbulence, pixel_layers_exposure, pixel_layers_presence, repeats), oceanJoinAxes(OCEAN_FOAM_AXIS, repeats), pixel_patternTaps_stride, pixel_patternTaps_octave, pixel_patternTaps_count, bias);
}`],
oceanPlainFoam: ["code", `void oceanPlainFoam(vec2 pixel_rest, vec2 pixel_warped, vec2 pixel_footprint_major, float pixel_footprint_length, float pixel_footprint_width, float pixel_footprint_size, float pixel_upright, vec2 pixel_patternTaps_stride, float pixel_patternTaps_octave, int pixel_patternTaps_count, vec4 pixel_gusts, vec2 pixel_foamUv, vec2 pixel_whitecap, float pixel_compression, vec4 pixel_layers_cascadeGains, float pixel_layers_trainGain, float pixel_layers_rippleGain, vec2 pixel_layers_slide, vec3 pixel_layers_displacement, vec2 pixel_layers_slope, float pixel_layers_slopeVariance, float pixel_layers_foam, vec2 pixel_layers_foamShift, float pixel_layers_foamShade, float pixel_layers_aeration, float pixel_layers_thickness, vec2 pixel_layers_face, float pixel_layers_silt, float pixel_layers_cover, vec2 pixel_layers_flow, float pixel_layers_turbulence, float pixel_layers_exposure, float pixel_layers_presence, float cover_thin, float cover_thick, float cover_churned, float cover_bubbles, out float result_foam, out float result_bubbles) {
float blur = oceanSaturate(pixel_footprint_size * 0.6 - 0.1);
float share = max(0.8 * cover_thin, cover_thick);
float pattern = 0.5;
if (share > OCEAN_LEAST_FOAM) {
pattern = oceanFoamPattern(pixel_rest, pixel_warped, pixel_footprint_major, pixel_footprint_length, pixel_footprint_width, pixel_footprint_size, pixel_upright, pixel_patternTaps_stride, pixel_patternTaps_octave, pixel_patternTaps_count, pixel_gusts, pixel_foamUv, pixel_whitecap, pixel_compression, pixel_layers_cascadeGains, pixel_layers_trainGain, pixel_layers_rippleGain, pixel_layers_slide, pixel_layers_displacement, pixel_layers_slope, pixel_layers_slopeVariance, pixel_layers_foam, pixel_layers_foamShift, pixel_layers_foamShade, pixel_layers_aeration, pixel_layers_thickness, pixel_layers_face, pixel_layers_silt, pixel_layers_cover, pixel_layers_flow, pixel_layers_turbulence, pixel_layers_exposure, pixel_layers_presence, OCEAN_COARSE_FOAM, -1.0).r;
}
float opacity = mix(min(0.35 + (0.2 + 0.25 * oceanUniforms.oceanStorminess) * blur + 0.8 * cover_thick, 1.0), 0.55 + 0.4 * share, cover_churned);
result_foam = mix(oceanFoamCut(pattern, share, 0.6), share, blur) * opacity;
result_bubbles = min(cover_bubbles, 1.0);
return;
}`],
oceanOpenHoles: ["code", `float oceanOpenHoles(float density, float pattern, float softness, float gain) {
return mix(density, oceanFoamCut(pattern, density, softness), gain);
}`],
oceanFoamComb: ["code", `float oceanFoamComb(vec2 pixel_rest, vec2 pixel_warped, vec2 pixel_footprint_major, float pixel_footprint_length, float pixel_footprint_width, float pixel_footprint_size, float pixel_upright, vec2 pixel_patternTaps_stride, float pixel_patternTaps_octave, int pixel_patternTaps_count, vec4 pixel_gusts, vec2 pixel_foamUv, vec2 pixel_whitecap, float pixel_compression, vec4 pixel_layers_cascadeGains, float pixel_layers_trainGain, float pixel_layers_rippleGain, vec2 pixel_layers_slide, vec3 pixel_layers_displacement, vec2 pixel_layers_slope, float pixel_layers_slopeVariance, float pixel_layers_foam, vec2 pixel_layers_foamShift, float pixel_layers_foamShade, float pixel_layers_aeration, float pixel_layers_thickness, vec2 pixel_layers_face, float pixel_layers_silt, float pixel_layers_cover, vec2 pixel_layers_flow, float pixel_layers_turbulence, float pixel_layers_exposure, float pixel_layers_presence, vec2 meander, float footprint) {
float mipLevel = log2(footprint * length(oceanUniforms.oceanCombRepeats[0].xy) * length(OCEAN_FOAM_AXIS) * float(OCEAN_NOISE_TEXELS)) - 1.5;
vec2 uv = pixel_foamUv;
float first = textureLod(oceanNoise, vec2(dot(oceanUniforms.oceanCombRepeats[0].xy, uv), dot(oceanUniforms.oceanCombRepeats[0].zw, uv)) + meander, mipLevel).r;
float second = textureLod(oceanNoise, vec2(dot(oceanUniforms.oceanCombRepeats[1].xy, uv), dot(oceanUniforms.oceanCombRepeats[1].zw, uv)) + meander, mipLevel).r;
return mix(first, second, smoothstep(0.3, 0.7, oceanUniforms.oceanCombBlend));
}`],
oceanDetailedFoam: ["code", `void oceanDetailedFoam(vec2 pixel_rest, vec2 pixel_warped, vec2 pixel_footprint_major, float pixel_footprint_length, float pixel_footprint_width, float pixel_footprint_size, float pixel_upright, vec2 pixel_patternTaps_stride, float pixel_patternTaps_octave, int pixel_patternTaps_count, vec4 pixel_gusts, vec2 pixel_foamUv, vec2 pixel_whitecap, float pixel_compression, vec4 pixel_layers_cascadeGains, float pixel_layers_trainGain, float pixel_layers_rippleGain, vec2 pixel_layers_slide, vec3 pixel_layers_displacement, vec2 pixel_layers_slope, float pixel_layers_slopeVariance, float pixel_layers_foam, vec2 pixel_layers_foamShift, float pixel_layers_foamShade, float pixel_layers_aeration, float pixel_layers_thickness, vec2 pixel_layers_face, float pixel_layers_silt, float pixel_layers_cover, vec2 pixel_layers_flow, float pixel_layers_turbulence, float pixel_layers_exposure, float pixel_layers_presence, float cover_thin, float cover_thick, float cover_churned, float cover_bubbles, out float result_foam, out float result_bubbles) {
float footprint = pixel_footprint_size;
float bias = -1.0;
#ifdef OCEAN_WAVE_DETAIL
footprint = sqrt(footprint * pixel_upright);
bias += log2(footprint / pixel_footprint_size);
#endif
float far = step(OCEAN_FINE_FOAM_LIMIT, footprint);
float fineGain = min(abs(footprint - OCEAN_FINE_FOAM_LIMIT) * mix(5.0, 2.5, far), 1.0);
vec2 sharpness = 1.0 - clamp(footprint * vec2(1.1, 0.3) - 0.05, 0.0, 1.0);
vec4 coarse = vec4(0.5);
vec4 fine = vec4(0.5);
if ((cover_thin + cover_thick + cover_bubbles) > OCEAN_LEAST_FOAM) {
coarse = oceanFoamPattern(pixel_rest, pixel_warped, pixel_footprint_major, pixel_footprint_length, pixel_footprint_width, pixel_footprint_size, pixel_upright, pixel_patternTaps_stride, pixel_patternTaps_octave, pixel_patternTaps_count, pixel_gusts, pixel_foamUv, pixel_whitecap, pixel_compression, pixel_layers_cascadeGains, pixel_layers_trainGain, pixel_layers_rippleGain, pixel_layers_slide, pixel_layers_displacement, pixel_layers_slope, pixel_layers_slopeVariance, pixel_layers_foam, pixel_layers_foamShift, pixel_layers_foamShade, pixel_layers_aeration, pixel_layers_thickness, pixel_layers_face, pixel_layers_silt, pixel_layers_cover, pixel_layers_flow, pixel_layers_turbulence, pixel_layers_exposure, pixel_layers_presence, OCEAN_COARSE_FOAM, bias);
}
if ((cover_thin + cover_thick) > OCEAN_LEAST_FOAM) {
fine = oceanFoamPattern(pixel_rest, pixel_warped, pixel_footprint_major, pixel_footprint_length, pixel_footprint_width, pixel_footprint_size, pixel_upright, pixel_patternTaps_stride, pixel_patternTaps_octave, pixel_patternTaps_count, pixel_gusts, pixel_foamUv, pixel_whitecap, pixel_compression, pixel_layers_cascadeGains, pixel_layers_trainGain, pixel_layers_rippleGain, pixel_layers_slide, pixel_layers_displacement, pixel_layers_slope, pixel_layers_slopeVariance, pixel_layers_foam, pixel_layers_foamShift, pixel_layers_foamShade, pixel_layers_aeration, pixel_layers_thickness, pixel_layers_face, pixel_layers_silt, pixel_layers_cover, pixel_layers_flow, pixel_layers_turbulence, pixel_layers_exposure, pixel_layers_presence, mix(OCEAN_FINE_FOAM, OCEAN_BROAD_FOAM, far), bias - 0.5 * far);
}
vec2 broad = far * fineGain * (fine.gg - 0.5);
float combing = oceanUniforms.oceanCombing * (1.0 - cover_churned);
float thin = oceanSaturate(cover_thin * (1.0 + (1.1 * (coarse.b - 0.5) + broad.x) * (1.0 - 0.8 * combing * far)));
float thick = cover_thick;
#ifdef OCEAN_FOAM_RELIEF
if ((combing * (thin + thick)) > 0.0) {
float comb = oceanFoamComb(pixel_rest, pixel_warped, pixel_footprint_major, pixel_footprint_length, pixel_footprint_width, pixel_footprint_size, pixel_upright, pixel_patternTaps_stride, pixel_patternTaps_octave, pixel_patternTaps_count, pixel_gusts, pixel_foamUv, pixel_whitecap, pixel_compression, pixel_layers_cascadeGains, pixel_layers_trainGain, pixel_layers_rippleGain, pixel_layers_slide, pixel_layers_displacement, pixel_layers_slope, pixel_layers_slopeVariance, pixel_layers_foam, pixel_layers_foamShift, pixel_layers_foamShade, pixel_layers_aeration, pixel_layers_thickness, pixel_layers_face, pixel_layers_silt, pixel_layers_cover, pixel_layers_flow, pixel_layers_turbulence, pixel_layers_exposure, pixel_layers_presence, vec2(0.025 * coarse.a + 0.8 * pixel_gusts.a, 0.0), footprint);
float square = comb * comb;
thin += combing * (1.0 - thin) * (1.0 - exp(-thin * (0.25 + 4.5 * square * square)) - thin);
thick = oceanSaturate(thick * mix(1.0, 0.3 + 1.5 * comb, combing * (1.0 - thick)));
}
#endif
float laceGain = (0.68 - 0.3 * combing * oceanUniforms.oceanStorminess) * sharpness.x;
float lace = oceanOpenHoles(thin, coarse.r * (0.6 + 0.4 * coarse.r), 0.4 + footprint, laceGain);
float lumps = oceanOpenHoles(thick, oceanSaturate(0.55 * coarse.g + 0.45 * coarse.r + broad.y), 0.75, sharpness.y);
float density = mix(OCEAN_DENSEST_LACE * lace, mix(1.0, 0.35 + (0.42 + 0.23 * cover_churned) * thick, fineGain * (1.0 - far)), lumps);
float threads = mix(fine.r * (0.4 + 0.6 * fine.r), fine.g, 0.5 * lumps);
float foam = oceanOpenHoles(density, threads, 0.7 + 2.0 * footprint, 0.85 * fineGain * (1.0 - far));
#ifdef OCEAN_FOAM_RELIEF
float closeness = oceanSaturate(1.2 - footprint / OCEAN_BUBBLE_LIMIT);
if ((closeness * foam) > 0.0) {
foam = oceanOpenHoles(foam, oceanFoamPattern(pixel_rest, pixel_warped, pixel_footprint_major, pixel_footprint_length, pixel_footprint_width, pixel_footprint_size, pixel_upright, pixel_patternTaps_stride, pixel_patternTaps_octave, pixel_patternTaps_count, pixel_gusts, pixel_foamUv, pixel_whitecap, pixel_compression, pixel_layers_cascadeGains, pixel_layers_trainGain, pixel_layers_rippleGain, pixel_layers_slide, pixel_layers_displacement, pixel_layers_slope, pixel_layers_slopeVariance, pixel_layers_foam, pixel_layers_foamShift, pixel_layers_foamShade, pixel_layers_aeration, pixel_layers_thickness, pixel_layers_face, pixel_layers_silt, pixel_layers_cover, pixel_layers_flow, pixel_layers_turbulence, pixel_layers_exposure, pixel_layers_presence, OCEAN_BUBBLE_FOAM, -0.5).r, 0.9, 0.7 * closeness);
}
#endif
float opacity = mix(0.45 + 0.4 * oceanUniforms.oceanStorminess * (1.0 - sharpness.x), 0.95, max(thin * thin, cover_churned));
result_foam = foam * mix(opacity, 0.98, lumps);
result_bubbles = oceanSaturate(cover_bubbles * (0.6 + 0.8 * coarse.a));
return;
}`],
oceanFoam: ["code", `void oceanFoam(vec2 pixel_rest, vec2 pixel_warped, vec2 pixel_footprint_major, float pixel_footprint_length, float pixel_footprint_width, float pixel_footprint_size, float pixel_upright, vec2 pixel_patternTaps_stride, float pixel_patternTaps_octave, int pixel_patternTaps_count, vec4 pixel_gusts, vec2 pixel_foamUv, vec2 pixel_whitecap, float pixel_compression, vec4 pixel_layers_cascadeGains, float pixel_layers_trainGain, float pixel_layers_rippleGain, vec2 pixel_layers_slide, vec3 pixel_layers_displacement, vec2 pixel_layers_slope, float pixel_layers_slopeVariance, float pixel_layers_foam, vec2 pixel_layers_foamShift, float pixel_layers_foamShade, float pixel_layers_aeration, float pixel_layers_thickness, vec2 pixel_layers_face, float pixel_layers_silt, float pixel_layers_cover, vec2 pixel_layers_flow, float pixel_layers_turbulence, float pixel_layers_exposure, float pixel_layers_presence, float waveHeight, vec3 seaPosition, out float result_foam, out float result_bubbles) {
#ifdef OCEAN_FOAM_DETAIL
float value_1_thin;
float value_1_thick;
float value_1_churned;
float value_1_bubbles;
oceanFoamCover(pixel_rest, pixel_warped, pixel_footprint_major, pixel_footprint_length, pixel_footprint_width, pixel_footprint_size, pixel_upright, pixel_patternTaps_stride, pixel_patternTaps_octave, pixel_patternTaps_count, pixel_gusts, pixel_foamUv, pixel_whitecap, pixel_compression, pixel_layers_cascadeGains, pixel_layers_trainGain, pixel_layers_rippleGain, pixel_layers_slide, pixel_layers_displacement, pixel_layers_slope, pixel_layers_slopeVariance, pixel_layers_foam, pixel_layers_foamShift, pixel_layers_foamShade, pixel_layers_aeration, pixel_layers_thickness, pixel_layers_face, pixel_layers_silt, pixel_layers_cover, pixel_layers_flow, pixel_layers_turbulence, pixel_layers_exposure, pixel_layers_presence, waveHeight, seaPosition, value_1_thin, value_1_thick, value_1_churned, value_1_bubbles);
oceanDetailedFoam(pixel_rest, pixel_warped, pixel_footprint_major, pixel_footprint_length, pixel_footprint_width, pixel_footprint_size, pixel_upright, pixel_patternTaps_stride, pixel_patternTaps_octave, pixel_patternTaps_count, pixel_gusts, pixel_foamUv, pixel_whitecap, pixel_compression, pixel_layers_cascadeGains, pixel_layers_trainGain, pixel_layers_rippleGain, pixel_layers_slide, pixel_layers_displacement, pixel_layers_slope, pixel_layers_slopeVariance, pixel_layers_foam, pixel_layers_foamShift, pixel_layers_foamShade, pixel_layers_aeration, pixel_layers_thickness, pixel_layers_face, pixel_layers_silt, pixel_layers_cover, pixel_layers_flow, pixel_layers_turbulence, pixel_layers_exposure, pixel_layers_presence, value_1_thin, value_1_thick, value_1_churned, value_1_bubbles, result_foam, result_bubbles);
return;
#else
float value_2_thin;
float value_2_thick;
float value_2_churned;
float value_2_bubbles;
oceanFoamCover(pixel_rest, pixel_warped, pixel_footprint_major, pixel_footprint_length, pixel_footprint_width, pixel_footprint_size, pixel_upright, pixel_patternTaps_stride, pixel_patternTaps_octave, pixel_patternTaps_count, pixel_gusts, pixel_foamUv, pixel_whitecap, pixel_compression, pixel_layers_cascadeGains, pixel_layers_trainGain, pixel_layers_rippleGain, pixel_layers_slide, pixel_layers_displacement, pixel_layers_slope, pixel_layers_slopeVariance, pixel_layers_foam, pixel_layers_foamShift, pixel_layers_foamShade, pixel_layers_aeration, pixel_layers_thickness, pixel_layers_face, pixel_layers_silt, pixel_layers_cover, pixel_layers_flow, pixel_layers_turbulence, pixel_layers_exposure, pixel_layers_presence, waveHeight, seaPosition, value_2_thin, value_2_thick, value_2_churned, value_2_bubbles);
oceanPlainFoam(pixel_rest, pixel_warped, pixel_footprint_major, pixel_footprint_length, pixel_footprint_width, pixel_footprint_size, pixel_upright, pixel_patternTaps_stride, pixel_patternTaps_octave, pixel_patternTaps_count, pixel_gusts, pixel_foamUv, pixel_whitecap, pixel_compression, pixel_layers_cascadeGains, pixel_layers_trainGain, pixel_layers_rippleGain, pixel_layers_slide, pixel_layers_displacement, pixel_layers_slope, pixel_layers_slopeVariance, pixel_layers_foam, pixel_layers_foamShift, pixel_layers_foamShade, pixel_layers_aeration, pixel_layers_thickness, pixel_layers_face, pixel_layers_silt, pixel_layers_cover, pixel_layers_flow, pixel_layers_turbulence, pixel_layers_exposure, pixel_layers_presence, value_2_thin, value_2_thick, value_2_churned, value_2_bubbles, result_foam, result_bubbles);
return;
#endif
}`],
oceanHeightOverLevel: ["code", `float oceanHeightOverLevel(vec3 seaPosition) {
return seaPosition.y - oceanUniforms.oceanLevel;
}`],
oceanBoilPhase: ["uniform", "float", "float"],
OCEAN_FROTH: ["code", "const vec2 OCEAN_FROTH = vec2(-271.0, 233.0);"],
OCEAN_SINGLE_BUBBLES: ["code", "const vec2 OCEAN_SINGLE_BUBBLES = vec2(-1399.0, 1201.0);"],
OCEAN_SINGLE_BUBBLE_LIMIT: ["code", "const float OCEAN_SINGLE_BUBBLE_LIMIT = 0.006;"],
oceanBoiling: ["code", `vec2 oceanBoiling(vec2 uv) {
return uv + 0.01 * sin(oceanUniforms.oceanBoilPhase + 4.0 * OCEAN_TURN * uv.yx);
}`],
oceanLumpsAt: ["code", `vec2 oceanLumpsAt(vec2 patternUv, float footprint, vec2 repeats, vec2 direction) {
vec2 axis = oceanJoinAxes(OCEAN_FOAM_AXIS, repeats);
vec2 uv = oceanBoiling(patternUv);
float mipLevel = max(log2(footprint * length(axis) * float(OCEAN_NOISE_TEXELS)) - 1.0, 0.0);
float here = textureLod(oceanNoise, uv, mipLevel).g;
float beyond = textureLod(oceanNoise, uv + 0.014 * oceanTileStep(normalize(axis), direction), mipLevel + 1.0).g;
return vec2(here - 0.5, here - beyond);
}`],
oceanLumps: ["code", `vec2 oceanLumps(vec2 pixel_rest, vec2 pixel_warped, vec2 pixel_footprint_major, float pixel_footprint_length, float pixel_footprint_width, float pixel_footprint_size, float pixel_upright, vec2 pixel_patternTaps_stride, float pixel_patternTaps_octave, int pixel_patternTaps_count, vec4 pixel_gusts, vec2 pixel_foamUv, vec2 pixel_whitecap, float pixel_compression, vec4 pixel_layers_cascadeGains, float pixel_layers_trainGain, float pixel_layers_rippleGain, vec2 pixel_layers_slide, vec3 pixel_layers_displacement, vec2 pixel_layers_slope, float pixel_layers_slopeVariance, float pixel_layers_foam, vec2 pixel_layers_foamShift, float pixel_layers_foamShade, float pixel_layers_aeration, float pixel_layers_thickness, vec2 pixel_layers_face, float pixel_layers_silt, float pixel_layers_cover, vec2 pixel_layers_flow, float pixel_layers_turbulence, float pixel_layers_exposure, float pixel_layers_presence, vec2 repeats, vec2 direction) {
return oceanLumpsAt(oceanFoamPatternUv(pixel_rest, pixel_warped, pixel_footprint_major, pixel_footprint_length, pixel_footprint_width, pixel_footprint_size, pixel_upright, pixel_patternTaps_stride, pixel_patternTaps_octave, pixel_patternTaps_count, pixel_gusts, pixel_foamUv, pixel_whitecap, pixel_compression, pixel_layers_cascadeGains, pixel_layers_trainGain, pixel_layers_rippleGain, pixel_layers_slide, pixel_layers_displacement, pixel_layers_slope, pixel_layers_slopeVariance, pixel_layers_foam, pixel_layers_foamShift, pixel_layers_foamShade, pixel_layers_aeration, pixel_layers_thickness, pixel_layers_face, pixel_layers_silt, pixel_layers_cover, pixel_layers_flow, pixel_layers_turbulence, pixel_layers_exposure, pixel_layers_presence, repeats), pixel_upright, repeats, direction);
}`],
oceanFoamRelief: ["code", `vec2 oceanFoamRelief(vec2 pixel_rest, vec2 pixel_warped, vec2 pixel_footprint_major, float pixel_footprint_length, float pixel_footprint_width, float pixel_footprint_size, float pixel_upright, vec2 pixel_patternTaps_stride, float pixel_patternTaps_octave, int pixel_patternTaps_count, vec4 pixel_gusts, vec2 pixel_foamUv, vec2 pixel_whitecap, float pixel_compression, vec4 pixel_layers_cascadeGains, float pixel_layers_trainGain, float pixel_layers_rippleGain, vec2 pixel_layers_slide, vec3 pixel_layers_displacement, vec2 pixel_layers_slope, float pixel_layers_slopeVariance, float pixel_layers_foam, vec2 pixel_layers_foamShift, float pixel_layers_foamShade, float pixel_layers_aeration, float pixel_layers_thickness, vec2 pixel_layers_face, float pixel_layers_silt, float pixel_layers_cover, vec2 pixel_layers_flow, float pixel_layers_turbulence, float pixel_layers_exposure, float pixel_layers_presence, vec3 sight_position, vec3 sight_fromEye, vec3 sight_toEye, vec3 sight_sun_direction, vec3 sight_sun_color, float sight_sun_beam, vec3 sight_ambient, float foam) {
float thickness = smoothstep(0.25, 0.8, foam);
if (thickness <= 0.0) {
return vec2(1.0, 0.0);
}
vec2 direction = normalize(sight_sun_direction.xz * sight_sun_beam - 0.3 * sight_toEye.xz + 1e-4);
vec2 lumps = 0.55 * oceanLumps(pixel_rest, pixel_warped, pixel_footprint_major, pixel_footprint_length, pixel_footprint_width, pixel_footprint_size, pixel_upright, pixel_patternTaps_stride, pixel_patternTaps_octave, pixel_patternTaps_count, pixel_gusts, pixel_foamUv, pixel_whitecap, pixel_compression, pixel_layers_cascadeGains, pixel_layers_trainGain, pixel_layers_rippleGain, pixel_layers_slide, pixel_layers_displacement, pixel_layers_slope, pixel_layers_slopeVariance, pixel_layers_foam, pixel_layers_foamShift, pixel_layers_foamShade, pixel_layers_aeration, pixel_layers_thickness, pixel_layers_face, pixel_layers_silt, pixel_layers_cover, pixel_layers_flow, pixel_layers_turbulence, pixel_layers_exposure, pixel_layers_presence, OCEAN_FINE_FOAM, direction) + 0.75 * oceanLumps(pixel_rest, pixel_warped, pixel_footprint_major, pixel_footprint_length, pixel_footprint_width, pixel_footprint_size, pixel_upright, pixel_patternTaps_stride, pixel_patternTaps_octave, pixel_patternTaps_count, pixel_gusts, pixel_foamUv, pixel_whitecap, pixel_compression, pixel_layers_cascadeGains, pixel_layers_trainGain, pixel_layers_rippleGain, pixel_layers_slide, pixel_layers_displacement, pixel_layers_slope, pixel_layers_slopeVariance, pixel_layers_foam, pixel_layers_foamShift, pixel_layers_foamShade, pixel_layers_aeration, pixel_layers_thickness, pixel_layers_face, pixel_layers_silt, pixel_layers_cover, pixel_layers_flow, pixel_layers_turbulence, pixel_layers_exposure, pixel_layers_presence, OCEAN_COARSE_FOAM, direction);
if (pixel_upright < OCEAN_BUBBLE_LIMIT) {
lumps += 0.4 * oceanLumps(pixel_rest, pixel_warped, pixel_footprint_major, pixel_footprint_length, pixel_footprint_width, pixel_footprint_size, pixel_upright, pixel_patternTaps_stride, pixel_patternTaps_octave, pixel_patternTaps_count, pixel_gusts, pixel_foamUv, pixel_whitecap, pixel_compression, pixel_layers_cascadeGains, pixel_layers_trainGain, pixel_layers_rippleGain, pixel_layers_slide, pixel_layers_displacement, pixel_layers_slope, pixel_layers_slopeVariance, pixel_layers_foam, pixel_layers_foamShift, pixel_layers_foamShade, pixel_layers_aeration, pixel_layers_thickness, pixel_layers_face, pixel_layers_silt, pixel_layers_cover, pixel_layers_flow, pixel_layers_turbulence, pixel_layers_exposure, pixel_layers_presence, OCEAN_FROTH, direction) * (1.0 - pixel_upright / OCEAN_BUBBLE_LIMIT);
}
if (pixel_upright < OCEAN_SINGLE_BUBBLE_LIMIT) {
float walls = oceanFoamPattern(pixel_rest, pixel_warped, pixel_footprint_major, pixel_footprint_length, pixel_footprint_width, pixel_footprint_size, pixel_upright, pixel_patternTaps_stride, pixel_patternTaps_octave, pixel_patternTaps_count, pixel_gusts, pixel_foamUv, pixel_whitecap, pixel_compression, pixel_layers_cascadeGains, pixel_layers_trainGain, pixel_layers_rippleGain, pixel_layers_slide, pixel_layers_displacement, pixel_layers_slope, pixel_layers_slopeVariance, pixel_layers_foam, pixel_layers_foamShift, pixel_layers_foamShade, pixel_layers_aeration, pixel_layers_thickness, pixel_layers_face, pixel_layers_silt, pixel_layers_cover, pixel_layers_flow, pixel_layers_turbulence, pixel_layers_exposure, pixel_layers_presence, OCEAN_SINGLE_BUBBLES, -0.5).r;
lumps.x += 0.4 * (walls - 0.6) * (1.0 - pixel_upright / OCEAN_SINGLE_BUBBLE_LIMIT);
}
float sunlit = clamp(0.85 + 0.7 * lumps.y, 0.5, 1.15);
return vec2(mix(1.0, sunlit, thickness), thickness * clamp(0.14 - 0.6 * lumps.x - 0.5 * lumps.y, 0.0, 0.62));
}`],
OCEAN_SPARK_SHARE: ["code", "const float OCEAN_SPARK_SHARE = 0.74;"],
OCEAN_SPARK_GAIN: ["code", "const float OCEAN_SPARK_GAIN = 1.44;"],
OCEAN_SPARK_FOOTPRINT: ["code", "const float OCEAN_SPARK_FOOTPRINT = 14.0;"],
OCEAN_GLOW_REACH: ["code", "const float OCEAN_GLOW_REACH = 5.0;"],
OceanGlitter: ["members", "vec3 @_color"],
oceanFacetSlope: ["code", `vec2 oceanFacetSlope(vec2 pixel_rest, vec2 pixel_warped, vec2 pixel_footprint_major, float pixel_footprint_length, float pixel_footprint_width, float pixel_footprint_size, float pixel_upright, vec2 pixel_patternTaps_stride, float pixel_patternTaps_octave, int pixel_patternTaps_count, vec4 pixel_gusts, vec2 pixel_foamUv, vec2 pixel_whitecap, float pixel_compression, vec4 pixel_layers_cascadeGains, float pixel_layers_trainGain, float pixel_layers_rippleGain, vec2 pixel_layers_slide, vec3 pixel_layers_displacement, vec2 pixel_layers_slope, float pixel_layers_slopeVariance, float pixel_layers_foam, vec2 pixel_layers_foamShift, float pixel_layers_foamShade, float pixel_layers_aeration, float pixel_layers_thickness, vec2 pixel_layers_face, float pixel_layers_silt, float pixel_layers_cover, vec2 pixel_layers_flow, float pixel_layers_turbulence, float pixel_layers_exposure, float pixel_layers_presence, float octave, vec2 taps_stride, float taps_octave, int taps_count) {
vec2 sizes = 2.0 * floor(0.5 * octave + vec2(0.5, 0.0)) + vec2(0.0, 1.0);
vec2 weights = sqrt(max(1.0 - abs(octave - sizes), 0.0));
vec2 scales = exp2(sizes);
vec2 even = oceanReadSlopes(OCEAN_RIPPLE_SLICE, pixel_foamUv * scales.x, OCEAN_FOAM_AXIS * scales.x, taps_stride, taps_octave, taps_count, 0.0).xy;
vec2 odd = oceanReadSlopes(OCEAN_RIPPLE_SLICE, pixel_foamUv * scales.y, OCEAN_FOAM_AXIS * scales.y, taps_stride, taps_octave, taps_count, 0.0).zw;
return OCEAN_SPARK_GAIN * (weights.x * even + weights.y * odd);
}`],
oceanGlitter: ["code", `void oceanGlitter(vec2 pixel_rest, vec2 pixel_warped, vec2 pixel_footprint_major, float pixel_footprint_length, float pixel_footprint_width, float pixel_footprint_size, float pixel_upright, vec2 pixel_patternTaps_stride, float pixel_patternTaps_octave, int pixel_patternTaps_count, vec4 pixel_gusts, vec2 pixel_foamUv, vec2 pixel_whitecap, float pixel_compression, vec4 pixel_layers_cascadeGains, float pixel_layers_trainGain, float pixel_layers_rippleGain, vec2 pixel_layers_slide, vec3 pixel_layers_displacement, vec2 pixel_layers_slope, float pixel_layers_slopeVariance, float pixel_layers_foam, vec2 pixel_layers_foamShift, float pixel_layers_foamShade, float pixel_layers_aeration, float pixel_layers_thickness, vec2 pixel_layers_face, float pixel_layers_silt, float pixel_layers_cover, vec2 pixel_layers_flow, float pixel_layers_turbulence, float pixel_layers_exposure, float pixel_layers_presence, vec3 sight_position, vec3 sight_fromEye, vec3 sight_toEye, vec3 sight_sun_direction, vec3 sight_sun_color, float sight_sun_beam, vec3 sight_ambient, vec3 normal, float slopeVariance, float shadow, out vec3 result_color) {
vec3 sun_direction = sight_sun_direction;
vec3 sun_color = sight_sun_color;
float sun_beam = sight_sun_beam;
vec2 miss = oceanSlopeMiss(normalize(sight_toEye + sun_direction), normal);
#ifdef OCEAN_SPARKS
float octave = log2(OCEAN_SPARK_FOOTPRINT / pixel_footprint_size);
float given = OCEAN_SPARK_SHARE * slopeVariance * oceanSaturate(0.4 * octave - 1.3);
if ((given > 0.0) && (dot(miss, miss) < (9.0 * slopeVariance))) {
float size = clamp(4.0 * pixel_compression + 1.5 * (pixel_gusts.g - 0.5), -1.2, 0.6);
vec2 value_1_stride;
float value_1_octave;
int value_1_count;
oceanTapsFor(pixel_footprint_major, pixel_footprint_length, pixel_footprint_width, pixel_footprint_size, OCEAN_ANISOTROPY, value_1_stride, value_1_octave, value_1_count);
miss += oceanFacetSlope(pixel_rest, pixel_warped, pixel_footprint_major, pixel_footprint_length, pixel_footprint_width, pixel_footprint_size, pixel_upright, pixel_patternTaps_stride, pixel_patternTaps_octave, pixel_patternTaps_count, pixel_gusts, pixel_foamUv, pixel_whitecap, pixel_compression, pixel_layers_cascadeGains, pixel_layers_trainGain, pixel_layers_rippleGain, pixel_layers_slide, pixel_layers_displacement, pixel_layers_slope, pixel_layers_slopeVariance, pixel_layers_foam, pixel_layers_foamShift, pixel_layers_foamShade, pixel_layers_aeration, pixel_layers_thickness, pixel_layers_face, pixel_layers_silt, pixel_layers_cover, pixel_layers_flow, pixel_layers_turbulence, pixel_layers_exposure, pixel_layers_presence, octave + size, value_1_stride, value_1_octave, value_1_count) * sqrt(given);
}
float spread = slopeVariance - given;
#ifdef OCEAN_WAVE_DETAIL
float square = dot(miss, miss);
float core = 0.6 * spread + OCEAN_LIGHT_VARIANCE;
float exponent = 2.0 * log(1.0 + square / core) + square / (OCEAN_GLOW_REACH * slopeVariance + 0.002);
float softness = oceanSaturate(2.0 * given / (slopeVariance + 1e-6));
spread *= 1.0 - 0.4 * softness;
miss = vec2(sqrt(mix(square, exponent * core, softness)), 0.0);
#endif
#else
float spread = oceanTightSpread(slopeVariance, pixel_footprint_size);
#endif
vec3 sunlight = sun_color * (shadow * sun_beam * oceanSpecular(sight_toEye, sun_direction, normal, miss, spread, slopeVariance));
result_color = sunlight + oceanLampGlitter(sight_position, sight_fromEye, sight_toEye, sight_sun_direction, sight_sun_color, sight_sun_beam, sight_ambient, normal, slopeVariance, pixel_footprint_size);
return;
}`],
oceanContactFoam: ["code", `float oceanContactFoam(vec2 pixel_rest, vec2 pixel_warped, vec2 pixel_footprint_major, float pixel_footprint_length, float pixel_footprint_width, float pixel_footprint_size, float pixel_upright, vec2 pixel_patternTaps_stride, float pixel_patternTaps_octave, int pixel_patternTaps_count, vec4 pixel_gusts, vec2 pixel_foamUv, vec2 pixel_whitecap, float pixel_compression, vec4 pixel_layers_cascadeGains, float pixel_layers_trainGain, float pixel_layers_rippleGain, vec2 pixel_layers_slide, vec3 pixel_layers_displacement, vec2 pixel_layers_slope, float pixel_layers_slopeVariance, float pixel_layers_foam, vec2 pixel_layers_foamShift, float pixel_layers_foamShade, float pixel_layers_aeration, float pixel_layers_thickness, vec2 pixel_layers_face, float pixel_layers_silt, float pixel_layers_cover, vec2 pixel_layers_flow, float pixel_layers_turbulence, float pixel_layers_exposure, float pixel_layers_presence, vec3 position) {
return 0.0;
}`],
oceanGapBehind: ["code", `float oceanGapBehind(vec3 position) {
return OCEAN_BOTTOMLESS;
}`],
oceanRippleFocus: ["code", `float oceanRippleFocus(vec2 entry, float depth) {
return 0.0;
}`],
oceanLampLight: ["code", `vec3 oceanLampLight(vec3 position) {
return vec3(0.0);
}`],
oceanLampGlitter: ["code", `vec3 oceanLampGlitter(vec3 sight_position, vec3 sight_fromEye, vec3 sight_toEye, vec3 sight_sun_direction, vec3 sight_sun_color, float sight_sun_beam, vec3 sight_ambient, vec3 normal, float slopeVariance, float footprint) {
return vec3(0.0);
}`],
oceanReflected: ["code", `vec3 oceanReflected(vec3 sight_position, vec3 sight_fromEye, vec3 sight_toEye, vec3 sight_sun_direction, vec3 sight_sun_color, float sight_sun_beam, vec3 sight_ambient, vec3 ray, float deviation, vec3 sky) {
return sky;
}`],
oceanRefracted: ["code", `vec4 oceanRefracted(vec2 pixel_rest, vec2 pixel_warped, vec2 pixel_footprint_major, float pixel_footprint_length, float pixel_footprint_width, float pixel_footprint_size, float pixel_upright, vec2 pixel_patternTaps_stride, float pixel_patternTaps_octave, int pixel_patternTaps_count, vec4 pixel_gusts, vec2 pixel_foamUv, vec2 pixel_whitecap, float pixel_compression, vec4 pixel_layers_cascadeGains, float pixel_layers_trainGain, float pixel_layers_rippleGain, vec2 pixel_layers_slide, vec3 pixel_layers_displacement, vec2 pixel_layers_slope, float pixel_layers_slopeVariance, float pixel_layers_foam, vec2 pixel_layers_foamShift, float pixel_layers_foamShade, float pixel_layers_aeration, float pixel_layers_thickness, vec2 pixel_layers_face, float pixel_layers_silt, float pixel_layers_cover, vec2 pixel_layers_flow, float pixel_layers_turbulence, float pixel_layers_exposure, float pixel_layers_presence, vec3 sight_position, vec3 sight_fromEye, vec3 sight_toEye, vec3 sight_sun_direction, vec3 sight_sun_color, float sight_sun_beam, vec3 sight_ambient, vec3 normal, vec3 deepColor, vec3 daylight, float bubbles) {
return oceanOverBed(pixel_rest, pixel_warped, pixel_footprint_major, pixel_footprint_length, pixel_footprint_width, pixel_footprint_size, pixel_upright, pixel_patternTaps_stride, pixel_patternTaps_octave, pixel_patternTaps_count, pixel_gusts, pixel_foamUv, pixel_whitecap, pixel_compression, pixel_layers_cascadeGains, pixel_layers_trainGain, pixel_layers_rippleGain, pixel_layers_slide, pixel_layers_displacement, pixel_layers_slope, pixel_layers_slopeVariance, pixel_layers_foam, pixel_layers_foamShift, pixel_layers_foamShade, pixel_layers_aeration, pixel_layers_thickness, pixel_layers_face, pixel_layers_silt, pixel_layers_cover, pixel_layers_flow, pixel_layers_turbulence, pixel_layers_exposure, pixel_layers_presence, sight_position, sight_fromEye, sight_toEye, sight_sun_direction, sight_sun_color, sight_sun_beam, sight_ambient, deepColor, daylight, bubbles);
}`],
oceanEitherSide: ["code", `vec4 oceanEitherSide(vec3 sight_position, vec3 sight_fromEye, vec3 sight_toEye, vec3 sight_sun_direction, vec3 sight_sun_color, float sight_sun_beam, vec3 sight_ambient, vec3 normal, float foam, vec4 above) {
return above;
}`],
oceanCascadeSlopes: ["uniform", "vec4", "vec4"],
oceanRippleSlopes: ["uniform", "vec2", "vec2"],
oceanFinestSlopeVariance: ["uniform", "float", "float"],
oceanGustDepth: ["uniform", "float", "float"],
oceanDownwind: ["uniform", "vec2", "vec2"],
OCEAN_RIPPLE_OCTAVES: ["code", "const vec2 OCEAN_RIPPLE_OCTAVES = vec2(2.8, 5.6);"],
OCEAN_GRAIN_SHARE: ["code", "const float OCEAN_GRAIN_SHARE = 0.6;"],
OCEAN_GRAIN_FOOTPRINT: ["code", "const float OCEAN_GRAIN_FOOTPRINT = 7.0;"],
OceanNormal: ["members", "vec3 @_normal,float @_slopeVariance"],
oceanLostShare: ["code", `vec4 oceanLostShare(vec4 octaves) {
return clamp(octaves * 0.24 + 0.8, 0.0, 1.0);
}`],
oceanTileFade: ["code", `vec4 oceanTileFade(vec4 lost) {
return min(8.0 - 8.0 * lost, 1.0);
}`],
oceanSlopeOfPair: ["code", `vec2 oceanSlopeOfPair(int slice, vec4 axes, vec4 origins, vec2 warped, vec2 taps_stride, float taps_octave, int taps_count, vec2 deviations) {
vec4 uvs = oceanPairStep(axes, warped) + origins;
vec2 slope = vec2(0.0);
if (deviations.x > 0.0) {
slope += deviations.x * oceanReadSlopes(slice, uvs.xy, axes.xy, taps_stride, taps_octave, taps_count, OCEAN_MIP_BIAS).xy;
}
if (deviations.y > 0.0) {
slope += deviations.y * oceanReadSlopes(slice, uvs.zw, axes.zw, taps_stride, taps_octave, taps_count, OCEAN_MIP_BIAS).zw;
}
return slope;
}`],
oceanRippleSlope: ["code", `vec2 oceanRippleSlope(vec2 pixel_rest, vec2 pixel_warped, vec2 pixel_footprint_major, float pixel_footprint_length, float pixel_footprint_width, float pixel_footprint_size, float pixel_upright, vec2 pixel_patternTaps_stride, float pixel_patternTaps_octave, int pixel_patternTaps_count, vec4 pixel_gusts, vec2 pixel_foamUv, vec2 pixel_whitecap, float pixel_compression, vec4 pixel_layers_cascadeGains, float pixel_layers_trainGain, float pixel_layers_rippleGain, vec2 pixel_layers_slide, vec3 pixel_layers_displacement, vec2 pixel_layers_slope, float pixel_layers_slopeVariance, float pixel_layers_foam, vec2 pixel_layers_foamShift, float pixel_layers_foamShade, float pixel_layers_aeration, float pixel_layers_thickness, vec2 pixel_layers_face, float pixel_layers_silt, float pixel_layers_cover, vec2 pixel_layers_flow, float pixel_layers_turbulence, float pixel_layers_exposure, float pixel_layers_presence, vec2 taps_stride, float taps_octave, int taps_count, vec2 deviations) {
return oceanSlopeOfPair(OCEAN_RIPPLE_SLICE, OCEAN_RIPPLE_AXES, oceanUniforms.oceanRippleOrigins, pixel_warped, taps_stride, taps_octave, taps_count, deviations);
}`],
oceanNormal: ["code", `void oceanNormal(vec2 pixel_rest, vec2 pixel_warped, vec2 pixel_footprint_major, float pixel_footprint_length, float pixel_footprint_width, float pixel_footprint_size, float pixel_upright, vec2 pixel_patternTaps_stride, float pixel_patternTaps_octave, int pixel_patternTaps_count, vec4 pixel_gusts, vec2 pixel_foamUv, vec2 pixel_whitecap, float pixel_compression, vec4 pixel_layers_cascadeGains, float pixel_layers_trainGain, float pixel_layers_rippleGain, vec2 pixel_layers_slide, vec3 pixel_layers_displacement, vec2 pixel_layers_slope, float pixel_layers_slopeVariance, float pixel_layers_foam, vec2 pixel_layers_foamShift, float pixel_layers_foamShade, float pixel_layers_aeration, float pixel_layers_thickness, vec2 pixel_layers_face, float pixel_layers_silt, float pixel_layers_cover, vec2 pixel_layers_flow, float pixel_layers_turbulence, float pixel_layers_exposure, float pixel_layers_presence, out vec3 result_normal, out float result_slopeVariance) {
vec4 layers_cascadeGains = pixel_layers_cascadeGains;
float layers_trainGain = pixel_layers_trainGain;
float layers_rippleGain = pixel_layers_rippleGain;
vec2 layers_slide = pixel_layers_slide;
vec3 layers_displacement = pixel_layers_displacement;
vec2 layers_slope = pixel_layers_slope;
float layers_slopeVariance = pixel_layers_slopeVariance;
float layers_foam = pixel_layers_foam;
vec2 layers_foamShift = pixel_layers_foamShift;
float layers_foamShade = pixel_layers_foamShade;
float layers_aeration = pixel_layers_aeration;
float layers_thickness = pixel_layers_thickness;
vec2 layers_face = pixel_layers_face;
float layers_silt = pixel_layers_silt;
float layers_cover = pixel_layers_cover;
vec2 layers_flow = pixel_layers_flow;
float layers_turbulence = pixel_layers_turbulence;
float layers_exposure = pixel_layers_exposure;
float layers_presence = pixel_layers_presence;
float gust = 1.0 + oceanUniforms.oceanGustDepth * (0.7 * pixel_gusts.b + 0.3 * pixel_gusts.g - 0.5);
float crowding = max(1.0 + 2.6 * pixel_compression, 0.35);
vec4 cascades = oceanUniforms.oceanCascadeSlopes * layers_cascadeGains;
cascades.x *= (0.5 + 0.5 * gust) * (0.25 + 0.75 * crowding);
float rippleGain = layers_rippleGain * gust * crowding;
#ifdef OCEAN_FOAM_RELIEF
rippleGain *= 1.0 - 0.8 * oceanSaturate(1.2 * pixel_whitecap.x * oceanWhitecapGate(pixel_gusts.g) * layers_cascadeGains.y);
#endif
#ifdef OCEAN_SHELTERED
rippleGain *= layers_exposure;
#endif
vec2 ripples = oceanUniforms.oceanRippleSlopes * rippleGain;
#ifdef OCEAN_FLOWING
ripples = sqrt(ripples * ripples + layers_turbulence * layers_turbulence * vec2(0.6, 0.15));
#endif
vec4 octaves = log2(pixel_footprint_size) + OCEAN_MIP_BIAS - log2(OCEAN_SHORTEST_WAVES);
vec4 cascadesLost = oceanLostShare(octaves);
float flattened = 1.0 - layers_rippleGain;
vec4 ripplesLost = oceanLostShare(vec4(0.85 * (octaves.x + OCEAN_RIPPLE_OCTAVES) + 6.5 * flattened * flattened, 0.0, 0.0));
#ifndef OCEAN_FINE_RIPPLES
ripplesLost.y = 1.0;
#endif
float variance = dot(cascades * cascades, cascadesLost) + dot(ripples * ripples, ripplesLost.xy);
float lostWaves = dot(cascades * cascades, cascadesLost * cascadesLost);
variance += oceanUniforms.oceanFinestSlopeVariance * rippleGain * rippleGain + layers_slopeVariance;
cascades *= oceanTileFade(cascadesLost);
ripples *= oceanTileFade(ripplesLost).xy;
vec2 taps_stride;
float taps_octave;
int taps_count;
oceanTapsFor(pixel_footprint_major, pixel_footprint_length, pixel_footprint_width, pixel_footprint_size, OCEAN_ANISOTROPY, taps_stride, taps_octave, taps_count);
vec2 longTaps_stride;
float longTaps_octave;
int longTaps_count;
oceanTapsFor(pixel_footprint_major, pixel_footprint_length, pixel_footprint_width, pixel_footprint_size, OCEAN_LONG_TAPS, longTaps_stride, longTaps_octave, longTaps_count);
vec2 slope = oceanSlopeOfPair(OCEAN_SHORT_SLICE, OCEAN_SHORT_AXES, oceanUniforms.oceanShortOrigins, pixel_warped, taps_stride, taps_octave, taps_count, cascades.xy);
#ifdef OCEAN_WAVE_DETAIL
float steepness = (length(slope) - 0.35 * dot(slope, oceanUniforms.oceanDownwind)) / (length(oceanUniforms.oceanCascadeSlopes.xy) + 1e-4);
float evenness = cascadesLost.x * cascadesLost.x;
#ifdef OCEAN_SHELTERED
evenness = mix(1.0, evenness, oceanSaturate(layers_cascadeGains.x));
#endif
ripples *= mix(min(0.42 + 0.48 * steepness, 1.4), 1.0, evenness);
#else
ripples *= 0.87;
#endif
slope += layers_slope + oceanSlopeOfPair(OCEAN_LONG_SLICE, OCEAN_LONG_AXES, oceanUniforms.oceanLongOrigins, pixel_warped, longTaps_stride, longTaps_octave, longTaps_count, cascades.zw);
slope += oceanRippleSlope(pixel_rest, pixel_warped, pixel_footprint_major, pixel_footprint_length, pixel_footprint_width, pixel_footprint_size, pixel_upright, pixel_patternTaps_stride, pixel_patternTaps_octave, pixel_patternTaps_count, pixel_gusts, pixel_foamUv, pixel_whitecap, pixel_compression, pixel_layers_cascadeGains, pixel_layers_trainGain, pixel_layers_rippleGain, pixel_layers_slide, pixel_layers_displacement, pixel_layers_slope, pixel_layers_slopeVariance, pixel_layers_foam, pixel_layers_foamShift, pixel_layers_foamShade, pixel_layers_aeration, pixel_layers_thickness, pixel_layers_face, pixel_layers_silt, pixel_layers_cover, pixel_layers_flow, pixel_layers_turbulence, pixel_layers_exposure, pixel_layers_presence, taps_stride, taps_octave, taps_count, ripples);
#ifdef OCEAN_WAVE_DETAIL
float grain = OCEAN_GRAIN_SHARE * lostWaves * oceanSaturate(pixel_footprint_size - 0.3);
if (grain > 0.0) {
float octave = log2(pixel_upright);
slope += sqrt(grain) * oceanFacetSlope(pixel_rest, pixel_warped, pixel_footprint_major, pixel_footprint_length, pixel_footprint_width, pixel_footprint_size, pixel_upright, pixel_patternTaps_stride, pixel_patternTaps_octave, pixel_patternTaps_count, pixel_gusts, pixel_foamUv, pixel_whitecap, pixel_compression, pixel_layers_cascadeGains, pixel_layers_trainGain, pixel_layers_rippleGain, pixel_layers_slide, pixel_layers_displacement, pixel_layers_slope, pixel_layers_slopeVariance, pixel_layers_foam, pixel_layers_foamShift, pixel_layers_foamShade, pixel_layers_aeration, pixel_layers_thickness, pixel_layers_face, pixel_layers_silt, pixel_layers_cover, pixel_layers_flow, pixel_layers_turbulence, pixel_layers_exposure, pixel_layers_presence, log2(OCEAN_GRAIN_FOOTPRINT) - octave, vec2(0.0), octave, 1);
variance -= grain;
}
#endif
#ifdef OCEAN_TRAINS
vec3 trains_displacement;
vec2 trains_slope;
float trains_lostVariance;
vec2 trains_compression;
oceanSumTrains(pixel_rest, pixel_footprint_size, trains_displacement, trains_slope, trains_lostVariance, trains_compression);
slope += layers_trainGain * trains_slope;
variance += layers_trainGain * layers_trainGain * trains_lostVariance;
#endif
result_normal = normalize(vec3(-slope.x, 1.0, -slope.y));
result_slopeVariance = variance;
return;
}`],
OCEAN_SAND_ALBEDO: ["code", "const vec3 OCEAN_SAND_ALBEDO = vec3(0.3, 0.26, 0.18);"],
oceanOverBed: ["code", `vec4 oceanOverBed(vec2 pixel_rest, vec2 pixel_warped, vec2 pixel_footprint_major, float pixel_footprint_length, float pixel_footprint_width, float pixel_footprint_size, float pixel_upright, vec2 pixel_patternTaps_stride, float pixel_patternTaps_octave, int pixel_patternTaps_count, vec4 pixel_gusts, vec2 pixel_foamUv, vec2 pixel_whitecap, float pixel_compression, vec4 pixel_layers_cascadeGains, float pixel_layers_trainGain, float pixel_layers_rippleGain, vec2 pixel_layers_slide, vec3 pixel_layers_displacement, vec2 pixel_layers_slope, float pixel_layers_slopeVariance, float pixel_layers_foam, vec2 pixel_layers_foamShift, float pixel_layers_foamShade, float pixel_layers_aeration, float pixel_layers_thickness, vec2 pixel_layers_face, float pixel_layers_silt, float pixel_layers_cover, vec2 pixel_layers_flow, float pixel_layers_turbulence, float pixel_layers_exposure, float pixel_layers_presence, vec3 sight_position, vec3 sight_fromEye, vec3 sight_toEye, vec3 sight_sun_direction, vec3 sight_sun_color, float sight_sun_beam, vec3 sight_ambient, vec3 deepColor, vec3 daylight, float bubbles) {
#ifdef OCEAN_SHALLOWS
vec3 water_transmittance;
vec3 water_inScattering;
oceanWaterOver(pixel_layers_thickness, sight_toEye, deepColor, daylight, bubbles, water_transmittance, water_inScattering);
vec3 hidden = max(water_transmittance - water_transmittance.r, 0.0);
return vec4(water_inScattering + OCEAN_SAND_ALBEDO * daylight * hidden, 1.0 - water_transmittance.r);
#else
return vec4(deepColor, 1.0);
#endif
}`],
OceanReflection: ["members", "vec3 @_color,float @_fresnel"],
oceanReflection: ["code", `void oceanReflection(vec3 sight_position, vec3 sight_fromEye, vec3 sight_toEye, vec3 sight_sun_direction, vec3 sight_sun_color, float sight_sun_beam, vec3 sight_ambient, vec3 normal, float slopeVariance, out vec3 result_color, out float result_fresnel) {
vec3 toEye = sight_toEye;
float deviation = sqrt(0.5 * slopeVariance);
float cosine = dot(normal, toEye);
float lean = deviation * deviation / (max(cosine, 0.0) + 0.95 * deviation + 1e-4) + max(-cosine, 0.0);
vec3 visible = normalize(normal + toEye * lean);
float fresnel = oceanFresnel(dot(visible, toEye));
vec3 ray = reflect(-toEye, visible);
float skyline = 0.0;
#ifdef OCEAN_WAVE_DETAIL
skyline = oceanUniforms.oceanCascadeSlopes.y * clamp(1.2 - oceanHeightOverLevel(sight_position) / (oceanUniforms.oceanDeviation + 0.01), 0.0, 3.0);
#endif
float bounce = clamp(1.0 + 3.0 * (ray.y - skyline), 0.4, 1.0);
ray.y = abs(ray.y);
result_color = oceanReflected(sight_position, sight_fromEye, sight_toEye, sight_sun_direction, sight_sun_color, sight_sun_beam, sight_ambient, ray, deviation, oceanSkyLight(ray)) * (fresnel * bounce);
result_fresnel = fresnel;
return;
}`],
oceanSlopes: ["texture", "uniform highp sampler2DArray oceanSlopes;", "sampler2DArray"],
OCEAN_SHORT_SLICE: ["code", "const int OCEAN_SHORT_SLICE = 0;"],
OCEAN_LONG_SLICE: ["code", "const int OCEAN_LONG_SLICE = 1;"],
OCEAN_RIPPLE_SLICE: ["code", "const int OCEAN_RIPPLE_SLICE = 2;"],
OCEAN_SLOPE_SPAN: ["parameter", "float", "float"],
OCEAN_SLOPE_TEXELS: ["parameter", "int", "int"],
OCEAN_LONG_TAPS: ["parameter", "int", "int"],
oceanReadSlopes: ["code", `vec4 oceanReadSlopes(int slice, vec2 uv, vec2 axis, vec2 taps_stride, float taps_octave, int taps_count, float bias) {
float mipLevel = taps_octave + log2(length(axis) * float(OCEAN_SLOPE_TEXELS)) + bias;
#ifdef OCEAN_ANISOTROPIC
vec2 stride = oceanTileStep(axis, taps_stride);
vec2 first = uv - stride * (0.5 * float(taps_count - 1));
vec4 sum = vec4(0.0);
for (int tap = 0; tap < OCEAN_ANISOTROPY; tap++) {
sum += textureLod(oceanSlopes, vec3(first + stride * float(tap), slice), mipLevel);
if ((tap + 1) >= taps_count) {
break;
}
}
vec4 stored = sum / float(taps_count);
#else
vec4 stored = textureLod(oceanSlopes, vec3(uv, slice), mipLevel);
#endif
return OCEAN_SLOPE_SPAN * (stored - OCEAN_BYTE_ZERO);
}`],
oceanCrestColor: ["uniform", "vec3", "vec3"],
oceanBubbleColor: ["uniform", "vec3", "vec3"],
OCEAN_LIGHT_IN_SHADOW: ["code", "const float OCEAN_LIGHT_IN_SHADOW = 0.3;"],
OceanWaterColor: ["members", "vec3 @_color,float @_opacity"],
oceanCrestThinness: ["code", `float oceanCrestThinness(vec2 pixel_rest, vec2 pixel_warped, vec2 pixel_footprint_major, float pixel_footprint_length, float pixel_footprint_width, float pixel_footprint_size, float pixel_upright, vec2 pixel_patternTaps_stride, float pixel_patternTaps_octave, int pixel_patternTaps_count, vec4 pixel_gusts, vec2 pixel_foamUv, vec2 pixel_whitecap, float pixel_compression, vec4 pixel_layers_cascadeGains, float pixel_layers_trainGain, float pixel_layers_rippleGain, vec2 pixel_layers_slide, vec3 pixel_layers_displacement, vec2 pixel_layers_slope, float pixel_layers_slopeVariance, float pixel_layers_foam, vec2 pixel_layers_foamShift, float pixel_layers_foamShade, float pixel_layers_aeration, float pixel_layers_thickness, vec2 pixel_layers_face, float pixel_layers_silt, float pixel_layers_cover, vec2 pixel_layers_flow, float pixel_layers_turbulence, float pixel_layers_exposure, float pixel_layers_presence, vec3 position) {
float deviations = oceanHeightOverLevel(position) / (oceanUniforms.oceanDeviation + 0.05);
return oceanSaturate(0.25 + 0.22 * deviations + 1.2 * pixel_compression) * min(0.3 + oceanUniforms.oceanDeviation, 1.0);
}`],
oceanThroughFace: ["code", `vec4 oceanThroughFace(vec2 pixel_rest, vec2 pixel_warped, vec2 pixel_footprint_major, float pixel_footprint_length, float pixel_footprint_width, float pixel_footprint_size, float pixel_upright, vec2 pixel_patternTaps_stride, float pixel_patternTaps_octave, int pixel_patternTaps_count, vec4 pixel_gusts, vec2 pixel_foamUv, vec2 pixel_whitecap, float pixel_compression, vec4 pixel_layers_cascadeGains, float pixel_layers_trainGain, float pixel_layers_rippleGain, vec2 pixel_layers_slide, vec3 pixel_layers_displacement, vec2 pixel_layers_slope, float pixel_layers_slopeVariance, float pixel_layers_foam, vec2 pixel_layers_foamShift, float pixel_layers_foamShade, float pixel_layers_aeration, float pixel_layers_thickness, vec2 pixel_layers_face, float pixel_layers_silt, float pixel_layers_cover, vec2 pixel_layers_flow, float pixel_layers_turbulence, float pixel_layers_exposure, float pixel_layers_presence, vec3 sight_position, vec3 sight_fromEye, vec3 sight_toEye, vec3 sight_sun_direction, vec3 sight_sun_color, float sight_sun_beam, vec3 sight_ambient, vec3 normal, float shadow, vec4 water) {
return water;
}`],
oceanWaterColor: ["code", `void oceanWaterColor(vec2 pixel_rest, vec2 pixel_warped, vec2 pixel_footprint_major, float pixel_footprint_length, float pixel_footprint_width, float pixel_footprint_size, float pixel_upright, vec2 pixel_patternTaps_stride, float pixel_patternTaps_octave, int pixel_patternTaps_count, vec4 pixel_gusts, vec2 pixel_foamUv, vec2 pixel_whitecap, float pixel_compression, vec4 pixel_layers_cascadeGains, float pixel_layers_trainGain, float pixel_layers_rippleGain, vec2 pixel_layers_slide, vec3 pixel_layers_displacement, vec2 pixel_layers_slope, float pixel_layers_slopeVariance, float pixel_layers_foam, vec2 pixel_layers_foamShift, float pixel_layers_foamShade, float pixel_layers_aeration, float pixel_layers_thickness, vec2 pixel_layers_face, float pixel_layers_silt, float pixel_layers_cover, vec2 pixel_layers_flow, float pixel_layers_turbulence, float pixel_layers_exposure, float pixel_layers_presence, vec3 sight_position, vec3 sight_fromEye, vec3 sight_toEye, vec3 sight_sun_direction, vec3 sight_sun_color, float sight_sun_beam, vec3 sight_ambient, vec3 normal, float bubbles, float shadow, out vec3 result_color, out float result_opacity) {
vec3 toEye = sight_toEye;
vec3 toSun = sight_sun_direction;
vec3 sunlight = sight_sun_color * mix(OCEAN_LIGHT_IN_SHADOW, 1.0, shadow);
vec3 daylight = sight_ambient + sunlight * (0.5 * max(toSun.y, 0.0) + 0.5 * max(dot(normal, toSun), 0.0));
vec3 color = oceanUniforms.oceanWaterAlbedo * daylight * (1.0 + 1.3 * oceanUniforms.oceanStorminess);
float lensing = 1.0;
#ifdef OCEAN_WAVE_DETAIL
float rise = 0.3 * oceanUniforms.oceanStorminess * oceanHeightOverLevel(sight_position) / (oceanUniforms.oceanDeviation + 0.3);
color *= min(exp(rise - (1.3 + 1.2 * oceanUniforms.oceanStorminess) * dot(normal.xz, toEye.xz)), 2.0);
lensing = 1.15 - 0.8 * dot(normal.xz, toEye.xz);
#endif
float crest = oceanCrestThinness(pixel_rest, pixel_warped, pixel_footprint_major, pixel_footprint_length, pixel_footprint_width, pixel_footprint_size, pixel_upright, pixel_patternTaps_stride, pixel_patternTaps_octave, pixel_patternTaps_count, pixel_gusts, pixel_foamUv, pixel_whitecap, pixel_compression, pixel_layers_cascadeGains, pixel_layers_trainGain, pixel_layers_rippleGain, pixel_layers_slide, pixel_layers_displacement, pixel_layers_slope, pixel_layers_slopeVariance, pixel_layers_foam, pixel_layers_foamShift, pixel_layers_foamShade, pixel_layers_aeration, pixel_layers_thickness, pixel_layers_face, pixel_layers_silt, pixel_layers_cover, pixel_layers_flow, pixel_layers_turbulence, pixel_layers_exposure, pixel_layers_presence, sight_position);
float facing = oceanSaturate(0.35 + 2.0 * dot(normal.xz, toEye.xz)) * (1.0 - toEye.y * toEye.y);
#ifdef OCEAN_BACKLIT_CRESTS
float behind = oceanSaturate(0.5 - 0.5 * dot(toEye.xz, toSun.xz));
vec3 through = 0.6 * sight_ambient + sunlight * (0.1 + 0.6 * behind * behind * behind);
#else
vec3 through = 0.5 * daylight;
#endif
color += oceanUniforms.oceanCrestColor * through * (crest * crest * facing * lensing);
color = mix(color, oceanUniforms.oceanBubbleColor * daylight * lensing, 0.6 * bubbles);
vec4 seen = oceanThroughFace(pixel_rest, pixel_warped, pixel_footprint_major, pixel_footprint_length, pixel_footprint_width, pixel_footprint_size, pixel_upright, pixel_patternTaps_stride, pixel_patternTaps_octave, pixel_patternTaps_count, pixel_gusts, pixel_foamUv, pixel_whitecap, pixel_compression, pixel_layers_cascadeGains, pixel_layers_trainGain, pixel_layers_rippleGain, pixel_layers_slide, pixel_layers_displacement, pixel_layers_slope, pixel_layers_slopeVariance, pixel_layers_foam, pixel_layers_foamShift, pixel_layers_foamShade, pixel_layers_aeration, pixel_layers_thickness, pixel_layers_face, pixel_layers_silt, pixel_layers_cover, pixel_layers_flow, pixel_layers_turbulence, pixel_layers_exposure, pixel_layers_presence, sight_position, sight_fromEye, sight_toEye, sight_sun_direction, sight_sun_color, sight_sun_beam, sight_ambient, normal, shadow, oceanRefracted(pixel_rest, pixel_warped, pixel_footprint_major, pixel_footprint_length, pixel_footprint_width, pixel_footprint_size, pixel_upright, pixel_patternTaps_stride, pixel_patternTaps_octave, pixel_patternTaps_count, pixel_gusts, pixel_foamUv, pixel_whitecap, pixel_compression, pixel_layers_cascadeGains, pixel_layers_trainGain, pixel_layers_rippleGain, pixel_layers_slide, pixel_layers_displacement, pixel_layers_slope, pixel_layers_slopeVariance, pixel_layers_foam, pixel_layers_foamShift, pixel_layers_foamShade, pixel_layers_aeration, pixel_layers_thickness, pixel_layers_face, pixel_layers_silt, pixel_layers_cover, pixel_layers_flow, pixel_layers_turbulence, pixel_layers_exposure, pixel_layers_presence, sight_position, sight_fromEye, sight_toEye, sight_sun_direction, sight_sun_color, sight_sun_beam, sight_ambient, normal, color, daylight, bubbles));
result_color = seen.rgb;
result_opacity = seen.a;
return;
}`],
oceanFoamHistory: ["texture", "uniform highp sampler2D oceanFoamHistory;", "sampler2D"],
OCEAN_FOAM_TEXELS: ["parameter", "int", "int"],
oceanWhitecaps: ["code", `vec3 oceanWhitecaps(vec2 uv, vec2 taps_stride, float taps_octave, int taps_count) {
float mipLevel = taps_octave + log2(length(OCEAN_FOAM_AXIS) * float(OCEAN_FOAM_TEXELS)) - 1.0;
return oceanReadTaps(oceanFoamHistory, uv, oceanTileStep(OCEAN_FOAM_AXIS, taps_stride), mipLevel, taps_count).rgb - vec3(0.0, 0.0, 0.5);
}`],
oceanCloudCover: ["uniform", "float", "float"],
oceanCloudOrigin: ["uniform", "vec2", "vec2"],
oceanCloudShade: ["uniform", "float", "float"],
OCEAN_CLOUD_STEPS: ["parameter", "int", "int"],
OCEAN_CLOUD_TILE: ["parameter", "float", "float"],
OCEAN_CLOUD_BASE: ["code", "const float OCEAN_CLOUD_BASE = 1500.0;"],
OCEAN_CLOUD_DEPTH: ["code", "const float OCEAN_CLOUD_DEPTH = 750.0;"],
OCEAN_CLOUDS_BELOW_FROM: ["parameter", "float", "float"],
OCEAN_CLOUDS_BELOW_BY: ["code", "const float OCEAN_CLOUDS_BELOW_BY = 4000.0;"],
oceanCloudField: ["code", `float oceanCloudField(vec2 uv, float mipLevel, float billows) {
return 0.12 + 0.76 * textureLod(oceanNoise, uv, mipLevel).b + billows;
}`],
oceanBillows: ["code", `float oceanBillows(vec2 uv, float mipLevel) {
vec4 fine = textureLod(oceanNoise, oceanTileStep(vec2(3.0, 2.0), uv), mipLevel) - 0.5;
return 0.14 * fine.a + 0.12 * fine.g;
}`],
oceanBillowsIn: ["code", `float oceanBillowsIn(vec3 direction) {
return oceanBillows(oceanCloudUvOver(oceanUniforms.oceanEye) + 0.3 * direction.xz / (max(direction.y, 0.0) + 0.6), 0.0);
}`],
oceanCloudSlant: ["code", `vec2 oceanCloudSlant(vec3 direction) {
return direction.xz / ((max(direction.y, 0.0) + 0.13) * OCEAN_CLOUD_TILE);
}`],
oceanCloudUvOver: ["code", `vec2 oceanCloudUvOver(vec3 position) {
return oceanUniforms.oceanCloudOrigin + position.xz / OCEAN_CLOUD_TILE;
}`],
oceanCloudUv: ["code", `vec2 oceanCloudUv(vec3 direction) {
return oceanCloudUvOver(oceanUniforms.oceanEye) + OCEAN_CLOUD_BASE * oceanCloudSlant(direction);
}`],
oceanCloudThickness: ["code", `float oceanCloudThickness(float field, float cover) {
return field - (0.9 - 1.05 * cover);
}`],
oceanCloudDensity: ["code", `float oceanCloudDensity(vec3 at, float mipLevel, float billows) {
return oceanCloudThickness(oceanCloudField(at.xy, mipLevel, billows), oceanUniforms.oceanCloudCover) - 0.42 * at.z * at.z;
}`],
oceanCloudsBelow: ["code", `float oceanCloudsBelow() {
return (oceanUniforms.oceanIsOrthographic != 0.0) ? 0.0 : smoothstep(OCEAN_CLOUDS_BELOW_FROM, OCEAN_CLOUDS_BELOW_BY, oceanUniforms.oceanEye.y);
}`],
OceanCloud: ["members", "float @_opacity,float @_sunlit,float @_skylit"],
oceanMarchClouds: ["code", `void oceanMarchClouds(vec3 start, vec3 run, float leastMipLevel, float billows, out float result_opacity, out float result_sunlit, out float result_skylit) {
float stride = length(run.xy) * float(OCEAN_NOISE_TEXELS) / float(OCEAN_CLOUD_STEPS);
float mipLevel = (OCEAN_CLOUD_STEPS > 1) ? max(log2(0.9 * stride + 1.0), leastMipLevel) : leastMipLevel;
float extinction = 26.0 * length(vec3(run.xy * (OCEAN_CLOUD_TILE / OCEAN_CLOUD_DEPTH), 1.0)) / float(OCEAN_CLOUD_STEPS);
float transmittance = 1.0;
float last = oceanCloudDensity(start, mipLevel, billows);
float first = last;
float meanWay = 0.0;
for (int i = 1; i <= OCEAN_CLOUD_STEPS; i++) {
vec3 at = start + run * (float(i) / float(OCEAN_CLOUD_STEPS));
float next = (OCEAN_CLOUD_STEPS > 1) ? oceanCloudDensity(at, mipLevel, billows) : last - 0.42 * run.z;
vec2 inside = max(vec2(last, next), 0.0);
float share = (inside.x + inside.y) / (abs(last) + abs(next) + 1e-5);
float opacity = 1.0 - exp(-extinction * 0.5 * (inside.x + inside.y) * share);
float entry = (last > 0.0) ? 0.0 : 1.0 - share;
meanWay += transmittance * opacity * (float(i - 1) + entry + 0.5 * share * (1.0 - opacity));
transmittance *= 1.0 - opacity;
last = next;
if ((transmittance < 0.02) || (i == OCEAN_CLOUD_STEPS)) {
break;
}
}
float opacity = min((1.0 - transmittance) / 0.98, 1.0);
if (opacity <= 0.0) {
result_opacity = 0.0;
result_sunlit = 0.0;
result_skylit = 0.0;
return;
}
vec3 seen = start + run * (meanWay / ((1.0 - transmittance) * float(OCEAN_CLOUD_STEPS)));
vec3 sunward = seen + vec3(oceanUniforms.oceanSunDirection.xz * (260.0 / OCEAN_CLOUD_TILE), 0.35 * oceanUniforms.oceanSunDirection.y);
float shade = oceanCloudDensity(sunward, mipLevel, -0.5 * billows);
result_opacity = opacity;
result_sunlit = exp(-5.0 * max(shade + 0.06, 0.0));
result_skylit = 1.0 / (1.0 + 3.0 * max(first, 0.0));
return;
}`],
oceanCloudShadow: ["code", `float oceanCloudShadow(vec3 position) {
if (oceanUniforms.oceanCloudShade <= 0.0) {
return 1.0;
}
float range = length(position - oceanUniforms.oceanEye);
vec2 uv = oceanCloudUvOver(position) + (OCEAN_CLOUD_BASE + 0.2 * OCEAN_CLOUD_DEPTH) * oceanCloudSlant(oceanUniforms.oceanSunDirection);
float thickness = oceanCloudThickness(oceanCloudField(uv, log2(1.0 + range / 6000.0), 0.0), oceanUniforms.oceanCloudCover);
return 1.0 - oceanUniforms.oceanCloudShade * smoothstep(-0.02, 0.14, thickness) * mix(0.25, 1.0, smoothstep(100.0, 700.0, range));
}`],
oceanUnderClouds: ["code", `vec3 oceanUnderClouds(vec3 color, vec3 sight_position, vec3 sight_fromEye, vec3 sight_toEye, vec3 sight_sun_direction, vec3 sight_sun_color, float sight_sun_beam, vec3 sight_ambient) {
vec3 fromEye = sight_fromEye;
vec2 slant = fromEye.xz / (max(-fromEye.y, 1.0) * OCEAN_CLOUD_TILE);
float drop = max(oceanUniforms.oceanEye.y - OCEAN_CLOUD_BASE - OCEAN_CLOUD_DEPTH, 0.0);
vec3 toTops = fromEye * (drop / max(-fromEye.y, 1.0));
float mipLevel = max(log2(length(toTops) * length(fromEye) / (-fromEye.y * 25000.0)), 0.0);
vec3 start = vec3(oceanCloudUvOver(oceanUniforms.oceanEye) + slant * drop, 1.0);
vec3 run = vec3(slant * OCEAN_CLOUD_DEPTH, -1.0);
float cloud_opacity;
float cloud_sunlit;
float cloud_skylit;
oceanMarchClouds(start, run, mipLevel, oceanBillows(start.xy + 0.6 * run.xy, mipLevel + 0.5), cloud_opacity, cloud_sunlit, cloud_skylit);
vec3 lit = oceanFittedWhite(0.75 * oceanAmbientLight() + oceanUniforms.oceanSunColor * (0.06 + 0.75 * cloud_sunlit));
return mix(color, oceanHazed(lit, toTops, oceanHazeShare(toTops)), cloud_opacity * oceanCloudsBelow());
}`],
oceanSkyStrength: ["uniform", "float", "float"],
OCEAN_RAYLEIGH_DEPTH: ["code", "const vec3 OCEAN_RAYLEIGH_DEPTH = vec3(0.05, 0.11, 0.26);"],
OCEAN_MIE_DEPTH: ["code", "const float OCEAN_MIE_DEPTH = 0.02;"],
OCEAN_OZONE_DEPTH: ["code", "const vec3 OCEAN_OZONE_DEPTH = vec3(0.014, 0.013, 0.0);"],
OCEAN_NIGHT_SKY: ["code", "const vec3 OCEAN_NIGHT_SKY = vec3(0.002, 0.003, 0.007);"],
OCEAN_CLEAR_EXTINCTION: ["code", "const float OCEAN_CLEAR_EXTINCTION = 0.0002;"],
OCEAN_FOG_HEIGHT: ["code", "const float OCEAN_FOG_HEIGHT = 100.0;"],
OCEAN_SCOTOPIC_TINT: ["code", "const vec3 OCEAN_SCOTOPIC_TINT = vec3(0.55, 0.8, 1.35);"],
OCEAN_LUMINANCE: ["code", "const vec3 OCEAN_LUMINANCE = vec3(0.2126, 0.7152, 0.0722);"],
oceanMoonlit: ["code", `float oceanMoonlit() {
return 1.0 - smoothstep(0.05, 0.25, oceanUniforms.oceanSkyStrength);
}`],
oceanAirMass: ["code", `float oceanAirMass(float sine) {
return 1.0 / (sine + 0.025 * exp(-11.0 * sine));
}`],
oceanTwilight: ["code", `vec3 oceanTwilight(vec3 direction) {
float strength = smoothstep(-0.2, -0.03, oceanUniforms.oceanSunDirection.y) * (1.0 - smoothstep(-0.02, 0.14, oceanUniforms.oceanSunDirection.y));
float sunward = 0.5 + 0.5 * dot(direction.xz, oceanUniforms.oceanSunDirection.xz);
float up = max(direction.y, 0.0);
vec3 reddening = exp(-vec3(0.004, 0.03, 0.095) / (up + 0.022));
return reddening * vec3(1.9, 1.65, 1.25) * (strength * (0.06 + sunward * sunward * sunward * sunward) * exp(-4.6 * up));
}`],
oceanDaylight: ["code", `vec4 oceanDaylight(vec3 direction) {
vec3 toSun = oceanUniforms.oceanSunDirection;
float up = max(direction.y, 0.0);
float cosine = dot(direction, toSun);
float day = smoothstep(-0.16, 0.03, toSun.y) * (0.55 + 0.45 * smoothstep(0.0, 0.4, toSun.y));
vec3 depth = OCEAN_RAYLEIGH_DEPTH + OCEAN_MIE_DEPTH;
float sunMass = oceanAirMass(max(toSun.y, 0.0));
vec3 scattered = 1.0 - exp(-depth * oceanAirMass(up + 0.035));
float lowness = exp(-6.0 * up);
vec3 sunlight = exp(-(depth * (0.07 + 0.58 * lowness) + OCEAN_OZONE_DEPTH) * sunMass);
float rayleighPhase = 0.75 * (1.0 + cosine * cosine);
float miePhase = 0.3 * pow(1.62 - 1.57 * cosine, -1.5);
vec3 phase = (OCEAN_RAYLEIGH_DEPTH * rayleighPhase + OCEAN_MIE_DEPTH * miePhase) / depth;
vec3 color = scattered * sunlight * phase * (0.5 + 0.035 * min(sunMass, 16.0));
vec3 noonGlow = mix(vec3(0.17, 0.25, 0.34), vec3(0.36, 0.38, 0.44), lowness);
vec3 multipleScattering = mix(vec3(0.16, 0.19, 0.27), noonGlow, smoothstep(0.0, 0.3, toSun.y));
color += scattered * multipleScattering * (1.0 + 0.9 * (1.0 - lowness));
color += oceanTwilight(direction);
float cover = oceanUniforms.oceanCloudCover;
float below = oceanCloudsBelow();
vec3 overcast = vec3(0.42, 0.5, 0.62) * (0.35 + 0.35 * sunlight + 0.3 * sunlight.g);
float veil = smoothstep(0.5, 0.95, cover) * (1.0 - below);
color = mix(color, overcast, veil);
float clear = 1.0 - veil;
if (cover > 0.0) {
vec3 run = vec3(OCEAN_CLOUD_DEPTH * oceanCloudSlant(direction), 1.0);
float cloud_opacity;
float cloud_sunlit;
float cloud_skylit;
oceanMarchClouds(vec3(oceanCloudUv(direction), 0.0), run, 1.5 * lowness, oceanBillowsIn(direction), cloud_opacity, cloud_sunlit, cloud_skylit);
vec3 cloudSun = exp(-depth * (0.55 * sunMass)) * (1.0 - 0.62 * cover * cover);
float beam = 0.22 * cloud_skylit * cloud_skylit + cloud_sunlit * (0.62 + 0.12 * miePhase);
vec3 lit = vec3(0.36, 0.44, 0.58) * cloud_skylit + cloudSun * beam;
float opacity = cloud_opacity * (1.0 - exp(-11.0 * up)) * (1.0 - below);
color = mix(color, lit, opacity);
clear *= 1.0 - opacity;
}
float fog = 1.0 - exp(-max(oceanUniforms.oceanHazeExtinction - OCEAN_CLEAR_EXTINCTION, 0.0) * OCEAN_FOG_HEIGHT * (1.0 - below) / (up + 0.03));
color = mix(color, overcast * (1.0 - 0.25 * veil + (1.0 - veil) * (0.7 + 0.1 * miePhase)), fog);
clear *= 1.0 - fog;
color = mix(color, OCEAN_SCOTOPIC_TINT * dot(color, OCEAN_LUMINANCE), 0.8 * oceanMoonlit());
return vec4(color * (day * oceanUniforms.oceanSkyStrength) + OCEAN_NIGHT_SKY, clear);
}`],
OCEAN_DISC_RADIUS: ["code", "const float OCEAN_DISC_RADIUS = 0.009;"],
OCEAN_STAR_CELLS: ["code", "const float OCEAN_STAR_CELLS = 110.0;"],
OCEAN_STARLESS_SKY: ["code", "const float OCEAN_STARLESS_SKY = 0.04;"],
OceanDome: ["members", "vec3 @_rgb"],
oceanStars: ["code", `vec3 oceanStars(vec3 direction, float pixel) {
float scale = OCEAN_STAR_CELLS / (1.0 + direction.y);
vec2 position = direction.xz * scale;
vec2 cell = floor(position);
vec2 traits = oceanCellHash(cell, 251.0);
float away = length(position - cell - 0.2 - 0.6 * oceanCellHash(cell, 241.0)) / scale;
float width = min(0.6 * pixel, 0.1 / scale);
float brightness = 0.0035 / (1.0045 - traits.x) - 0.0035;
float transmittance = exp(-0.25 * oceanAirMass(direction.y));
return mix(vec3(1.0, 0.85, 0.7), vec3(0.75, 0.85, 1.0), traits.y) * (brightness * transmittance * exp(-away * away / (width * width)));
}`],
oceanDisc: ["code", `float oceanDisc(vec3 fromCentre) {
float angle = length(fromCentre);
float disc = 30.0 * (1.0 - smoothstep(0.8 * OCEAN_DISC_RADIUS, 1.2 * OCEAN_DISC_RADIUS, angle));
if (disc > 0.0) {
vec2 across = vec2(dot(fromCentre.xz, normalize(vec2(oceanUniforms.oceanSunDirection.z, -oceanUniforms.oceanSunDirection.x) + 1e-6)), fromCentre.y);
float highlands = smoothstep(0.3, 0.6, textureLod(oceanNoise, 0.4 + across * (0.15 / OCEAN_DISC_RADIUS), 3.0).b);
disc *= mix(1.0, 1.2 + 0.9 * highlands, oceanMoonlit());
}
return disc + 1.2 * exp(-55.0 * angle);
}`],
oceanDome: ["code", `void oceanDome(vec4 fromEye, out vec3 result_rgb) {
vec3 direction = normalize(fromEye.xyz);
float pixel = length(dFdy(direction)) + 1e-6;
vec4 sky = oceanDaylight(direction);
vec3 color = sky.rgb;
if (direction.y > 0.0) {
color += oceanUniforms.oceanSunColor * (oceanUniforms.oceanSunBeam * (0.01 + sky.a) * oceanDisc(direction - oceanUniforms.oceanSunDirection));
float darkness = 1.0 - dot(color, OCEAN_LUMINANCE) / OCEAN_STARLESS_SKY;
if (darkness > 0.0) {
color += oceanStars(direction, pixel) * (darkness * sky.a);
}
}
result_rgb = oceanToGamma(color);
return;
}`],
OceanScreenCorner: ["members", "vec4 @_clipPosition,vec4 @_fromEye"],
oceanScreenCorner: ["code", `void oceanScreenCorner(vec3 vertex, out vec4 result_clipPosition, out vec4 result_fromEye) {
mat4 rows = transpose(oceanEyeViewProjection());
vec3 toX = rows[0].xyz;
vec3 toY = rows[1].xyz;
vec3 forward = (oceanUniforms.oceanIsOrthographic != 0.0) ? -oceanUniforms.oceanViewAxis : rows[3].xyz;
vec3 direction = (cross(toY, forward) * vertex.x + cross(forward, toX) * vertex.y + cross(toX, toY)) / dot(cross(toX, toY), forward);
result_clipPosition = vec4(vertex.xy, oceanUniforms.oceanFarDepth, 1.0);
result_fromEye = vec4((oceanUniforms.oceanIsOrthographic != 0.0) ? forward : direction, 1.0);
return;
}`],
oceanClipPlanes: ["uniform", "vec4[6]", "vec4[6]"],
oceanClip: ["code", `void oceanClip(vec3 fromEye) {
#ifdef OCEAN_DRY_PLACES
oceanKeepDry(fromEye);
#endif
#ifdef OCEAN_INLAND
oceanKeepInBanks(oceanUniforms.oceanEye + fromEye);
#endif
#ifdef OCEAN_CLIPPED
for (int plane = 0; plane < 6; plane++) {
if (dot(oceanUniforms.oceanClipPlanes[plane], vec4(fromEye, 1.0)) > 0.0) {
discard;
}
}
#endif
}`],
oceanDepthWeights: ["uniform", "vec3", "vec3"],
oceanLinearDepthScale: ["uniform", "vec2", "vec2"],
oceanNonLinearDepthScale: ["uniform", "vec2", "vec2"],
oceanPacksDepth: ["uniform", "float", "bool"],
OceanDepth: ["members", "vec4 @_rgba"],
oceanDepth: ["code", `void oceanDepth(vec4 clipPosition, vec4 fromEye, out vec4 result_rgba) {
float linear = min(oceanUniforms.oceanLinearDepthScale.x * clipPosition.z + oceanUniforms.oceanLinearDepthScale.y, 1.0);
float nonLinear = oceanUniforms.oceanNonLinearDepthScale.x * clipPosition.z / clipPosition.w + oceanUniforms.oceanNonLinearDepthScale.y;
float depth = dot(oceanUniforms.oceanDepthWeights, vec3(linear, nonLinear, dot(fromEye.xyz, oceanUniforms.oceanViewAxis)));
vec4 digits = fract(min(depth, 0.9999999) * vec4(16581375.0, 65025.0, 255.0, 1.0));
oceanClip(fromEye.xyz);
result_rgba = (oceanUniforms.oceanPacksDepth != 0.0) ? digits - vec4(0.0, digits.xyz) / 255.0 : vec4(depth, 0.0, 0.0, 1.0);
return;
}`],
OceanDisplacement: ["members", "vec3 @_seaPosition,vec3 @_displacement,float @_waveHeight,vec2 @_vertexRest"],
oceanDisplacement: ["code", `void oceanDisplacement(vec2 gridRest, float cellSize, out vec3 result_seaPosition, out vec3 result_displacement, out float result_waveHeight, out vec2 result_vertexRest) {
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
oceanShelterByLayer(layers_cascadeGains, layers_trainGain, layers_rippleGain, layers_slide, layers_displacement, layers_slope, layers_slopeVariance, layers_foam, layers_foamShift, layers_foamShade, layers_aeration, layers_thickness, layers_face, layers_silt, layers_cover, layers_flow, layers_turbulence, layers_exposure, layers_presence, gridRest, cellSize);
vec2 rest = gridRest + layers_slide;
layers_displacement += oceanWaves(rest, cellSize, layers_cascadeGains, layers_trainGain, layers_rippleGain, layers_slide, layers_displacement, layers_slope, layers_slopeVariance, layers_foam, layers_foamShift, layers_foamShade, layers_aeration, layers_thickness, layers_face, layers_silt, layers_cover, layers_flow, layers_turbulence, layers_exposure, layers_presence);
oceanDisplaceByLayer(layers_cascadeGains, layers_trainGain, layers_rippleGain, layers_slide, layers_displacement, layers_slope, layers_slopeVariance, layers_foam, layers_foamShift, layers_foamShade, layers_aeration, layers_thickness, layers_face, layers_silt, layers_cover, layers_flow, layers_turbulence, layers_exposure, layers_presence, rest, cellSize);
result_seaPosition = vec3(rest.x, oceanUniforms.oceanLevel, rest.y) + layers_displacement;
result_displacement = layers_displacement;
result_waveHeight = layers_displacement.y;
result_vertexRest = rest;
return;
}`],
oceanSurfaceAt: ["code", `float oceanSurfaceAt(vec2 position) {
if ((oceanUniforms.oceanIsInland != 0.0)) {
return oceanUniforms.oceanLevel;
}
vec3 value_1_seaPosition;
vec3 value_1_displacement;
float value_1_waveHeight;
vec2 value_1_vertexRest;
oceanDisplacement(position, 1.3, value_1_seaPosition, value_1_displacement, value_1_waveHeight, value_1_vertexRest);
return value_1_seaPosition.y;
}`],
oceanPatches: ["uniform", "vec3[176]", "vec3[176]"],
oceanGridFocus: ["uniform", "vec2", "vec2"],
oceanGridHeight: ["uniform", "float", "float"],
oceanLeastCell: ["uniform", "float", "float"],
oceanPatchCells: ["uniform", "float", "float"],
oceanGridRadius: ["uniform", "float", "float"],
oceanRimOctaves: ["uniform", "float", "float"],
oceanThinningStart: ["uniform", "float", "float"],
oceanMostThinning: ["uniform", "float", "float"],
oceanMostRange: ["uniform", "float", "float"],
OCEAN_MORPH_START: ["code", "const float OCEAN_MORPH_START = 3.45;"],
OCEAN_VERTICES_PER_ROW: ["code", "const float OCEAN_VERTICES_PER_ROW = 256.0;"],
oceanGridRange: ["code", `float oceanGridRange(vec2 position) {
float range = length(vec3(position - oceanUniforms.oceanGridFocus, oceanUniforms.oceanGridHeight));
return min(range * clamp(0.5 + 0.5 * range / oceanUniforms.oceanThinningStart, 1.0, oceanUniforms.oceanMostThinning), oceanUniforms.oceanMostRange);
}`],
oceanCellOfVertex: ["code", `vec2 oceanCellOfVertex(vec3 vertex) {
float row = floor(vertex.x / OCEAN_VERTICES_PER_ROW);
return vec2(vertex.x - OCEAN_VERTICES_PER_ROW * row, row);
}`],
OceanGrid: ["members", "vec2 @_rest,float @_cellSize"],
oceanGrid: ["code", `void oceanGrid(vec3 vertex, int instance, out vec2 result_rest, out float result_cellSize) {
vec3 square = oceanUniforms.oceanPatches[instance];
vec2 cell = oceanCellOfVertex(vertex);
float spacing = square.z / oceanUniforms.oceanPatchCells;
vec2 corner = square.xy + cell * spacing;
vec2 toEven = fract(cell * 0.5) * (2.0 * spacing);
vec2 toFourth = fract(floor(cell * 0.5) * 0.5) * (4.0 * spacing);
vec2 ranges = vec2(oceanGridRange(corner), 0.5 * oceanGridRange(corner - toEven));
vec2 morphs = clamp((ranges / square.z - OCEAN_MORPH_START) * 2.0, 0.0, 1.0);
vec2 rest = corner - toEven * morphs.x - toFourth * morphs.y;
vec2 offset = rest - oceanUniforms.oceanGridFocus;
float reach = length(offset) / oceanUniforms.oceanGridRadius;
float cellSize = max(oceanGridRange(rest) / (2.0 * oceanUniforms.oceanPatchCells), oceanUniforms.oceanLeastCell);
cellSize *= exp2(8.0 * smoothstep(0.6, 1.0, reach));
float stretch = oceanSaturate(reach * 2.0 - 2.0);
result_rest = rest + offset * (exp2(oceanUniforms.oceanRimOctaves * stretch * stretch) - 1.0);
result_cellSize = cellSize;
return;
}`],
OceanLayers: ["members", "vec4 @_cascadeGains,float @_trainGain,float @_rippleGain,vec2 @_slide,vec3 @_displacement,vec2 @_slope,float @_slopeVariance,float @_foam,vec2 @_foamShift,float @_foamShade,float @_aeration,float @_thickness,vec2 @_face,float @_silt,float @_cover,vec2 @_flow,float @_turbulence,float @_exposure,float @_presence"],
OCEAN_BOTTOMLESS: ["code", "const float OCEAN_BOTTOMLESS = 10000.0;"],
oceanOpenWater: ["code", `void oceanOpenWater(out vec4 result_cascadeGains, out float result_trainGain, out float result_rippleGain, out vec2 result_slide, out vec3 result_displacement, out vec2 result_slope, out float result_slopeVariance, out float result_foam, out vec2 result_foamShift, out float result_foamShade, out float result_aeration, out float result_thickness, out vec2 result_face, out float result_silt, out float result_cover, out vec2 result_flow, out float result_turbulence, out float result_exposure, out float result_presence) {
vec2 none = vec2(0.0);
result_cascadeGains = vec4(1.0);
result_trainGain = 1.0;
result_rippleGain = 1.0;
result_slide = none;
result_displacement = vec3(0.0);
result_slope = none;
result_slopeVariance = 0.0;
result_foam = 0.0;
result_foamShift = none;
result_foamShade = 0.0;
result_aeration = 0.0;
result_thickness = OCEAN_BOTTOMLESS;
result_face = none;
result_silt = 0.0;
result_cover = 0.0;
result_flow = none;
result_turbulence = 0.0;
result_exposure = 1.0;
result_presence = 1.0;
return;
}`],
oceanAeration: ["code", `float oceanAeration(vec2 rest) {
return 0.0;
}`],
oceanShelterByLayer: ["code", `void oceanShelterByLayer(inout vec4 layers_cascadeGains, inout float layers_trainGain, inout float layers_rippleGain, inout vec2 layers_slide, inout vec3 layers_displacement, inout vec2 layers_slope, inout float layers_slopeVariance, inout float layers_foam, inout vec2 layers_foamShift, inout float layers_foamShade, inout float layers_aeration, inout float layers_thickness, inout vec2 layers_face, inout float layers_silt, inout float layers_cover, inout vec2 layers_flow, inout float layers_turbulence, inout float layers_exposure, inout float layers_presence, vec2 rest, float cellSize) {
}`],
oceanDisplaceByLayer: ["code", `void oceanDisplaceByLayer(inout vec4 layers_cascadeGains, inout float layers_trainGain, inout float layers_rippleGain, inout vec2 layers_slide, inout vec3 layers_displacement, inout vec2 layers_slope, inout float layers_slopeVariance, inout float layers_foam, inout vec2 layers_foamShift, inout float layers_foamShade, inout float layers_aeration, inout float layers_thickness, inout vec2 layers_face, inout float layers_silt, inout float layers_cover, inout vec2 layers_flow, inout float layers_turbulence, inout float layers_exposure, inout float layers_presence, vec2 rest, float cellSize) {
}`],
oceanShadeByLayer: ["code", `void oceanShadeByLayer(inout vec4 layers_cascadeGains, inout float layers_trainGain, inout float layers_rippleGain, inout vec2 layers_slide, inout vec3 layers_displacement, inout vec2 layers_slope, inout float layers_slopeVariance, inout float layers_foam, inout vec2 layers_foamShift, inout float layers_foamShade, inout float layers_aeration, inout float layers_thickness, inout vec2 layers_face, inout float layers_silt, inout float layers_cover, inout vec2 layers_flow, inout float layers_turbulence, inout float layers_exposure, inout float layers_presence, vec2 rest, vec2 footprint_major, float footprint_length, float footprint_width, float footprint_size) {
}`],
OCEAN_RIPPLE_CELLS: ["code", "const vec2 OCEAN_RIPPLE_CELLS = vec2(0.12, 0.45);"],
OCEAN_LUMP_CELLS: ["code", "const vec2 OCEAN_LUMP_CELLS = vec2(0.3, 1.2);"],
OCEAN_RIPPLE_WAVENUMBER: ["code", "const float OCEAN_RIPPLE_WAVENUMBER = 7.0;"],
OCEAN_LUMP_HEIGHT: ["code", "const float OCEAN_LUMP_HEIGHT = 0.24;"],
oceanRippleDisplacement: ["code", `vec3 oceanRippleDisplacement(vec2 warped) {
vec2 axis = OCEAN_RIPPLE_AXES.xy;
float texels = float(OCEAN_RIPPLE_TEXELS);
vec2 uv = oceanTileStep(axis, warped) + oceanUniforms.oceanRippleOrigins.xy;
vec4 tile_value;
vec4 tile_byU;
vec4 tile_byV;
oceanReadTile(oceanRippleHeights, texels * uv, 0, OCEAN_RIPPLE_TEXELS - 1, tile_value, tile_byU, tile_byV);
vec2 shift = oceanJoinAxes(vec2(tile_byU.x, tile_byV.x), normalize(axis)) / OCEAN_RIPPLE_WAVENUMBER;
return oceanUniforms.oceanRippleSlopes.x * vec3(shift.x, tile_value.x / (texels * length(axis)), shift.y);
}`],
oceanLumpHeight: ["code", `float oceanLumpHeight(vec2 rest, vec2 warped) {
vec2 uv = oceanTileStep(OCEAN_FOAM_AXIS, warped) + oceanUniforms.oceanFoamOrigin;
float fresh = textureLod(oceanFoamHistory, uv, 0.0).r;
if (fresh <= 0.0) {
return 0.0;
}
float gate = oceanWhitecapGate(textureLod(oceanNoise, oceanGustUv(rest, warped - rest), 0.0).g);
float lump = textureLod(oceanNoise, oceanBoiling(oceanTileStep(OCEAN_FINE_FOAM, uv)), 3.5).g;
return OCEAN_LUMP_HEIGHT * min(oceanUniforms.oceanDeviation, 1.0) * smoothstep(0.2, 0.9, fresh * gate) * (1.6 * lump - 0.4);
}`],
oceanNearRelief: ["code", `vec3 oceanNearRelief(vec2 rest, vec2 warped, float cellSize, vec4 layers_cascadeGains, float layers_trainGain, float layers_rippleGain, vec2 layers_slide, vec3 layers_displacement, vec2 layers_slope, float layers_slopeVariance, float layers_foam, vec2 layers_foamShift, float layers_foamShade, float layers_aeration, float layers_thickness, vec2 layers_face, float layers_silt, float layers_cover, vec2 layers_flow, float layers_turbulence, float layers_exposure, float layers_presence) {
vec3 displacement = vec3(0.0);
if (cellSize < OCEAN_LUMP_CELLS.y) {
displacement.y = (1.0 - smoothstep(OCEAN_LUMP_CELLS.x, OCEAN_LUMP_CELLS.y, cellSize)) * oceanLumpHeight(rest, warped);
}
if (cellSize < OCEAN_RIPPLE_CELLS.y) {
displacement += (1.0 - smoothstep(OCEAN_RIPPLE_CELLS.x, OCEAN_RIPPLE_CELLS.y, cellSize)) * oceanRippleDisplacement(warped);
}
return layers_cascadeGains.x * displacement;
}`],
OCEAN_MIP_BIAS: ["code", "const float OCEAN_MIP_BIAS = -0.25 - 0.7 / float(OCEAN_ANISOTROPY);"],
OCEAN_GUST_WARP: ["code", "const float OCEAN_GUST_WARP = 9.0;"],
OceanPixel: ["members", "vec2 @_rest,vec2 @_warped,vec2 @_footprint_major,float @_footprint_length,float @_footprint_width,float @_footprint_size,float @_upright,vec2 @_patternTaps_stride,float @_patternTaps_octave,int @_patternTaps_count,vec4 @_gusts,vec2 @_foamUv,vec2 @_whitecap,float @_compression,vec4 @_layers_cascadeGains,float @_layers_trainGain,float @_layers_rippleGain,vec2 @_layers_slide,vec3 @_layers_displacement,vec2 @_layers_slope,float @_layers_slopeVariance,float @_layers_foam,vec2 @_layers_foamShift,float @_layers_foamShade,float @_layers_aeration,float @_layers_thickness,vec2 @_layers_face,float @_layers_silt,float @_layers_cover,vec2 @_layers_flow,float @_layers_turbulence,float @_layers_exposure,float @_layers_presence"],
oceanGustUv: ["code", `vec2 oceanGustUv(vec2 rest, vec2 warp) {
return oceanTileStep(OCEAN_GUST_AXIS, rest + OCEAN_GUST_WARP * warp) + oceanUniforms.oceanGustOrigin;
}`],
oceanPixelAt: ["code", `void oceanPixelAt(vec2 rest, out vec2 result_rest, out vec2 result_warped, out vec2 result_footprint_major, out float result_footprint_length, out float result_footprint_width, out float result_footprint_size, out float result_upright, out vec2 result_patternTaps_stride, out float result_patternTaps_octave, out int result_patternTaps_count, out vec4 result_gusts, out vec2 result_foamUv, out vec2 result_whitecap, out float result_compression, out vec4 result_layers_cascadeGains, out float result_layers_trainGain, out float result_layers_rippleGain, out vec2 result_layers_slide, out vec3 result_layers_displacement, out vec2 result_layers_slope, out float result_layers_slopeVariance, out float result_layers_foam, out vec2 result_layers_foamShift, out float result_layers_foamShade, out float result_layers_aeration, out float result_layers_thickness, out vec2 result_layers_face, out float result_layers_silt, out float result_layers_cover, out vec2 result_layers_flow, out float result_layers_turbulence, out float result_layers_exposure, out float result_layers_presence) {
vec2 footprint_major;
float footprint_length;
float footprint_width;
float footprint_size;
oceanFootprintOf(rest, footprint_major, footprint_length, footprint_width, footprint_size);
vec2 taps_stride;
float taps_octave;
int taps_count;
oceanTapsFor(footprint_major, footprint_length, footprint_width, footprint_size, OCEAN_PATTERN_TAPS, taps_stride, taps_octave, taps_count);
float upright = footprint_size;
#ifdef OCEAN_WAVE_DETAIL
upright = min(upright, 2.0 * min(length(dFdx(rest)), length(dFdy(rest))) + 0.04 * upright);
#endif
#ifdef OCEAN_FROM_VERTICES
vec2 warp = oceanVertexWarp;
#else
vec2 warp = oceanWarp(rest);
#endif
#ifdef OCEAN_GUSTS
vec4 gusts = texture(oceanNoise, oceanGustUv(rest, warp));
gusts = 0.5 + (gusts - 0.5) * oceanSaturate(1.5 - 0.007 * footprint_size);
#else
vec4 gusts = vec4(0.5 + 0.005 * warp.x);
#endif
vec2 foamUv = oceanTileStep(OCEAN_FOAM_AXIS, rest + warp) + oceanUniforms.oceanFoamOrigin;
vec3 whitecaps = oceanWhitecaps(foamUv, taps_stride, taps_octave, taps_count);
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
oceanShadeByLayer(layers_cascadeGains, layers_trainGain, layers_rippleGain, layers_slide, layers_displacement, layers_slope, layers_slopeVariance, layers_foam, layers_foamShift, layers_foamShade, layers_aeration, layers_thickness, layers_face, layers_silt, layers_cover, layers_flow, layers_turbulence, layers_exposure, layers_presence, rest, footprint_major, footprint_length, footprint_width, footprint_size);
#ifdef OCEAN_CLIPS_EARLY
oceanClip(vec3(rest.x, oceanUniforms.oceanLevel, rest.y) - oceanUniforms.oceanEye);
#endif
float compression = whitecaps.z * layers_cascadeGains.y;
result_rest = rest;
result_warped = rest + warp;
result_footprint_major = footprint_major;
result_footprint_length = footprint_length;
result_footprint_width = footprint_width;
result_footprint_size = footprint_size;
result_upright = upright;
result_patternTaps_stride = taps_stride;
result_patternTaps_octave = taps_octave;
result_patternTaps_count = taps_count;
result_gusts = gusts;
result_foamUv = foamUv;
result_whitecap = whitecaps.xy;
result_compression = compression;
result_layers_cascadeGains = layers_cascadeGains;
result_layers_trainGain = layers_trainGain;
result_layers_rippleGain = layers_rippleGain;
result_layers_slide = layers_slide;
result_layers_displacement = layers_displacement;
result_layers_slope = layers_slope;
result_layers_slopeVariance = layers_slopeVariance;
result_layers_foam = layers_foam;
result_layers_foamShift = layers_foamShift;
result_layers_foamShade = layers_foamShade;
result_layers_aeration = layers_aeration;
result_layers_thickness = layers_thickness;
result_layers_face = layers_face;
result_layers_silt = layers_silt;
result_layers_cover = layers_cover;
result_layers_flow = layers_flow;
result_layers_turbulence = layers_turbulence;
result_layers_exposure = layers_exposure;
result_layers_presence = layers_presence;
return;
}`],
oceanWorldShift: ["uniform", "vec3", "vec3"],
OceanPosition: ["members", "vec2 @_rest,vec3 @_seaPosition"],
oceanPosition: ["code", `void oceanPosition(vec3 worldPosition, out vec2 result_rest, out vec3 result_seaPosition) {
vec3 position = worldPosition + oceanUniforms.oceanWorldShift;
result_rest = position.xz;
result_seaPosition = position;
return;
}`],
OceanWorldPoint: ["members", "vec4 @_worldPosition"],
oceanWorldPoint: ["code", `void oceanWorldPoint(vec3 seaPosition, out vec4 result_worldPosition) {
result_worldPosition = vec4(seaPosition - oceanUniforms.oceanWorldShift, 1.0);
return;
}`],
oceanSkyboxDistance: ["uniform", "float", "float"],
oceanFarPlane: ["uniform", "float", "float"],
oceanFarDepth: ["uniform", "float", "float"],
oceanIsDepthReversed: ["uniform", "float", "bool"],
OCEAN_SQUEEZE_START: ["code", "const float OCEAN_SQUEEZE_START = 0.96;"],
OCEAN_SQUEEZE_END: ["code", "const float OCEAN_SQUEEZE_END = 0.999;"],
OceanProjection: ["members", "vec4 @_clipPosition,vec4 @_fromEye"],
oceanProjection: ["code", `void oceanProjection(vec3 seaPosition, out vec4 result_clipPosition, out vec4 result_fromEye) {
mat4 viewProjection = oceanEyeViewProjection();
vec3 fromEye = seaPosition - oceanUniforms.oceanEye;
vec4 turned = viewProjection * vec4(fromEye, 0.0);
vec4 clip = turned + viewProjection[3];
float reach = max(length(fromEye) / oceanUniforms.oceanSkyboxDistance, -dot(fromEye, oceanUniforms.oceanViewAxis) / oceanUniforms.oceanFarPlane);
if ((reach > OCEAN_SQUEEZE_START) && (clip.w > 0.0)) {
float squeezed = mix(OCEAN_SQUEEZE_END, OCEAN_SQUEEZE_START, inversesqrt(1.0 + 50.0 * (reach - OCEAN_SQUEEZE_START)));
vec4 nearer = turned * (squeezed / reach) + viewProjection[3];
clip.z = clip.w * nearer.z / nearer.w;
}
if (clip.w > 0.0) {
clip.z = (oceanUniforms.oceanIsDepthReversed != 0.0) ? max(clip.z, oceanUniforms.oceanFarDepth * clip.w) : min(clip.z, oceanUniforms.oceanFarDepth * clip.w);
}
result_clipPosition = clip;
result_fromEye = vec4(fromEye, 1.0);
return;
}`],
oceanTrainCount: ["uniform", "float", "int"],
oceanTrainSetDown: ["uniform", "float", "float"],
oceanOriginDigitsX: ["uniform", "vec4", "vec4"],
oceanOriginDigitsZ: ["uniform", "vec4", "vec4"],
OceanTrains: ["members", "vec3 @_displacement,vec2 @_slope,float @_lostVariance,vec2 @_compression"],
oceanSumTrains: ["code", `void oceanSumTrains(vec2 rest, float footprint, out vec3 result_displacement, out vec2 result_slope, out float result_lostVariance, out vec2 result_compression) {
vec3 displacement = vec3(0.0);
vec2 slope = vec2(0.0);
vec3 jacobian = vec3(1.0, 1.0, 0.0);
float lostVariance = 0.0;
vec2 compression = vec2(0.0);
int count = int(oceanUniforms.oceanTrainCount);
vec4 digitsOfX = oceanUniforms.oceanOriginDigitsX;
vec4 digitsOfZ = oceanUniforms.oceanOriginDigitsZ;
for (int i = 0; i < count; i++) {
ivec2 texel = ivec2((i & 15) * 3, OCEAN_CASCADES * OCEAN_CASCADE_TEXELS + i / 16);
vec4 wave = texelFetch(oceanAtlas, texel, 0);
float cycles = length(wave.xy);
float kept = 1.0 - smoothstep(0.25, 0.5, cycles * footprint);
float steepness = OCEAN_TURN * cycles * wave.z;
lostVariance += 0.5 * steepness * steepness * (1.0 - kept * kept);
if (kept > 0.0) {
vec4 phaseByX = texelFetch(oceanAtlas, texel + ivec2(1, 0), 0);
vec4 phaseByZ = texelFetch(oceanAtlas, texel + ivec2(2, 0), 0);
float angle = OCEAN_TURN * fract(dot(wave.xy, rest) + dot(phaseByX, digitsOfX) + dot(phaseByZ, digitsOfZ));
vec2 direction = wave.xy / cycles;
float sine = kept * sin(angle);
float cosine = kept * cos(angle);
displacement += vec3(-direction.x * wave.w * sine, wave.z * cosine, -direction.y * wave.w * sine);
slope -= direction * (steepness * sine);
jacobian -= vec3(direction * direction, direction.x * direction.y) * (OCEAN_TURN * cycles * wave.w * cosine);
compression += vec2(cosine, 0.5 * cosine - 0.866 * sine) * (OCEAN_TURN * cycles * wave.w);
}
if ((i + 1) == count) {
break;
}
}
float determinant = max(jacobian.x * jacobian.y - jacobian.z * jacobian.z, 0.1);
result_displacement = displacement;
result_slope = (slope * jacobian.yx - slope.yx * jacobian.z) / determinant;
result_lostVariance = lostVariance;
result_compression = compression;
return;
}`],
oceanTrainDisplacement: ["code", `vec3 oceanTrainDisplacement(vec3 trains_displacement, vec2 trains_slope, float trains_lostVariance, vec2 trains_compression, float gain) {
return gain * (trains_displacement + vec3(0.0, gain * oceanUniforms.oceanTrainSetDown, 0.0));
}`],
oceanCascadeSetDown: ["uniform", "vec4", "vec4"],
oceanVertexWarp: ["varying", "vec2", "vec2"],
OCEAN_FADE_START: ["code", "const float OCEAN_FADE_START = 0.62;"],
OCEAN_FADE_END: ["code", "const vec4 OCEAN_FADE_END = vec4(1.7, 1.7, 1.7, 5.1);"],
oceanWaves: ["code", `vec3 oceanWaves(vec2 rest, float cellSize, vec4 layers_cascadeGains, float layers_trainGain, float layers_rippleGain, vec2 layers_slide, vec3 layers_displacement, vec2 layers_slope, float layers_slopeVariance, float layers_foam, vec2 layers_foamShift, float layers_foamShade, float layers_aeration, float layers_thickness, vec2 layers_face, float layers_silt, float layers_cover, vec2 layers_flow, float layers_turbulence, float layers_exposure, float layers_presence) {
vec4 fadeEnd = OCEAN_FADE_END * OCEAN_SHORTEST_WAVES;
vec4 gains = layers_cascadeGains * (1.0 - smoothstep(OCEAN_FADE_START * OCEAN_SHORTEST_WAVES, fadeEnd, vec4(cellSize)));
oceanVertexWarp = oceanWarp(rest);
vec2 warped = rest + oceanVertexWarp;
vec3 displacement = vec3(0.0, dot(gains * gains, oceanUniforms.oceanCascadeSetDown), 0.0);
#ifdef OCEAN_NEAR_RELIEF
displacement += oceanNearRelief(rest, warped, cellSize, layers_cascadeGains, layers_trainGain, layers_rippleGain, layers_slide, layers_displacement, layers_slope, layers_slopeVariance, layers_foam, layers_foamShift, layers_foamShade, layers_aeration, layers_thickness, layers_face, layers_silt, layers_cover, layers_flow, layers_turbulence, layers_exposure, layers_presence);
#endif
#ifdef OCEAN_TRAINS
vec3 value_1_displacement;
vec2 value_1_slope;
float value_1_lostVariance;
vec2 value_1_compression;
oceanSumTrains(rest, cellSize, value_1_displacement, value_1_slope, value_1_lostVariance, value_1_compression);
displacement += oceanTrainDisplacement(value_1_displacement, value_1_slope, value_1_lostVariance, value_1_compression, layers_trainGain);
#endif
vec4 gone = step(gains, vec4(0.0));
int end = OCEAN_CASCADES - int(gone.w * (1.0 + gone.z * (1.0 + gone.y)));
vec4 shortUvs = oceanPairStep(OCEAN_SHORT_AXES, warped) + oceanUniforms.oceanShortOrigins;
vec4 longUvs = oceanPairStep(OCEAN_LONG_AXES, warped) + oceanUniforms.oceanLongOrigins;
vec4 us = vec4(shortUvs.xz, longUvs.xz);
vec4 vs = vec4(shortUvs.yw, longUvs.yw);
for (int cascade = int(dot(step(fadeEnd.xyz, vec3(cellSize)), vec3(1.0))); cascade < OCEAN_CASCADES; cascade++) {
vec4 value_2_value;
vec4 value_2_byU;
vec4 value_2_byV;
oceanReadCascade(vec2(us[cascade], vs[cascade]), cascade, value_2_value, value_2_byU, value_2_byV);
displacement += gains[cascade] * value_2_value.xzy;
if ((cascade + 1) >= end) {
break;
}
}
return displacement;
}`],
};
