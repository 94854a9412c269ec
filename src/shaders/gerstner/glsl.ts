// Generated from shaders/ by `npm run shaders`.
import type { ShaderSymbols } from "../../blocks/linking/shaderLibrary.js";

export const symbols: ShaderSymbols = {
OCEAN_DETAIL_WAVES: ["code", "const int OCEAN_DETAIL_WAVES = 96;"],
OCEAN_EVEN_STEPS: ["code", "const vec3 OCEAN_EVEN_STEPS = vec3(0.618034, 0.414214, 0.732051);"],
oceanDetailMapPass: ["code", `vec4 oceanDetailMapPass() {
vec3 sum = vec3(0.0);
for (int i = 0; i < OCEAN_DETAIL_WAVES; i++) {
vec3 even = fract(float(i) * OCEAN_EVEN_STEPS);
float turn = 2.2 * (even.x + even.y - 1.0);
vec2 cycles = floor(4.0 * pow(5.0, float(i) / float(OCEAN_DETAIL_WAVES)) * vec2(cos(turn), sin(turn)) + 0.5);
float angle = OCEAN_TURN * fract(dot(cycles, oceanPassUv) + even.z * float(i));
sum += vec3(-sin(angle) * cycles, 7.0 * cos(angle)) / length(cycles);
}
return vec4(OCEAN_BYTE_ZERO + sum * sqrt(2.0 / float(OCEAN_DETAIL_WAVES)) / OCEAN_SLOPE_SPAN, 1.0);
}`],
oceanDetail: ["texture", "uniform highp sampler2D oceanDetail;", "sampler2D"],
oceanDetailWind: ["uniform", "vec2", "vec2"],
oceanLongDetailOrigin: ["uniform", "vec2", "vec2"],
oceanDetailOrigins: ["uniform", "vec4", "vec4"],
oceanDetailSlope: ["uniform", "float", "float"],
oceanParallaxHeight: ["uniform", "float", "float"],
OCEAN_DETAIL_AXES: ["parameter", "vec4", "vec4"],
OCEAN_DETAIL_LENGTHS: ["parameter", "vec3", "vec3"],
OCEAN_DETAIL_OCTAVES: ["parameter", "vec3", "vec3"],
OCEAN_DETAIL_TEXELS: ["parameter", "vec3", "vec3"],
OCEAN_DETAIL_SHARES: ["parameter", "vec3", "vec3"],
OCEAN_FLATTEST_PARALLAX: ["code", "const float OCEAN_FLATTEST_PARALLAX = 0.22;"],
OCEAN_FAINTEST_LOST_VARIANCE: ["code", "const float OCEAN_FAINTEST_LOST_VARIANCE = 0.0004;"],
oceanTangentFrame: ["code", `mat3 oceanTangentFrame(vec2 slope) {
vec3 normal = normalize(vec3(-slope.x, 1.0, -slope.y));
vec3 tangent = (vec3(1.0, 0.0, 0.0) - normal * normal.x) * inversesqrt(1.0 - normal.x * normal.x);
return mat3(tangent, cross(tangent, normal), normal);
}`],
oceanLayerSlope: ["code", `vec2 oceanLayerSlope(vec2 axis, vec2 uv, float mipLevel) {
return oceanTileStep(OCEAN_SLOPE_SPAN * vec2(axis.x, -axis.y), textureLod(oceanDetail, uv, mipLevel).rg - OCEAN_BYTE_ZERO);
}`],
oceanParallaxShift: ["code", `vec2 oceanParallaxShift(vec2 pixel_rest, vec2 pixel_warped, vec2 pixel_footprint_major, float pixel_footprint_length, float pixel_footprint_width, float pixel_footprint_size, float pixel_upright, vec2 pixel_patternTaps_stride, float pixel_patternTaps_octave, int pixel_patternTaps_count, vec4 pixel_gusts, vec2 pixel_foamUv, vec2 pixel_whitecap, float pixel_compression, vec4 pixel_layers_cascadeGains, float pixel_layers_trainGain, float pixel_layers_rippleGain, vec2 pixel_layers_slide, vec3 pixel_layers_displacement, vec2 pixel_layers_slope, float pixel_layers_slopeVariance, float pixel_layers_foam, vec2 pixel_layers_foamShift, float pixel_layers_foamShade, float pixel_layers_aeration, float pixel_layers_thickness, vec2 pixel_layers_face, float pixel_layers_silt, float pixel_layers_cover, vec2 pixel_layers_flow, float pixel_layers_turbulence, float pixel_layers_exposure, float pixel_layers_presence, vec2 inWind, mat3 frame, float mipLevel) {
float nearness = oceanSaturate(4.0 - 8.0 * pixel_footprint_size);
if (nearness == 0.0) {
return vec2(0.0);
}
float height = textureLod(oceanDetail, oceanTileStep(OCEAN_DETAIL_AXES.xy, inWind) + oceanUniforms.oceanDetailOrigins.xy, mipLevel).b - OCEAN_BYTE_ZERO;
vec3 toEye = oceanToEye(vec3(pixel_rest.x, oceanUniforms.oceanLevel, pixel_rest.y)) * frame;
return oceanTileStep(oceanUniforms.oceanDetailWind, toEye.xy) * (nearness * height * oceanUniforms.oceanParallaxHeight / max(toEye.z, OCEAN_FLATTEST_PARALLAX));
}`],
oceanGerstnerNormal: ["code", `void oceanGerstnerNormal(vec2 pixel_rest, vec2 pixel_warped, vec2 pixel_footprint_major, float pixel_footprint_length, float pixel_footprint_width, float pixel_footprint_size, float pixel_upright, vec2 pixel_patternTaps_stride, float pixel_patternTaps_octave, int pixel_patternTaps_count, vec4 pixel_gusts, vec2 pixel_foamUv, vec2 pixel_whitecap, float pixel_compression, vec4 pixel_layers_cascadeGains, float pixel_layers_trainGain, float pixel_layers_rippleGain, vec2 pixel_layers_slide, vec3 pixel_layers_displacement, vec2 pixel_layers_slope, float pixel_layers_slopeVariance, float pixel_layers_foam, vec2 pixel_layers_foamShift, float pixel_layers_foamShade, float pixel_layers_aeration, float pixel_layers_thickness, vec2 pixel_layers_face, float pixel_layers_silt, float pixel_layers_cover, vec2 pixel_layers_flow, float pixel_layers_turbulence, float pixel_layers_exposure, float pixel_layers_presence, out vec3 result_normal, out float result_slopeVariance) {
vec3 slopes = OCEAN_DETAIL_SHARES * oceanUniforms.oceanDetailSlope;
vec2 wind = oceanUniforms.oceanDetailWind;
vec2 inWind = oceanTileStep(wind, pixel_warped);
float octave = log2(pixel_footprint_size) + OCEAN_MIP_BIAS;
vec3 mipLevels = octave - OCEAN_DETAIL_TEXELS;
mat3 frame = oceanTangentFrame(oceanTrainSlope + pixel_layers_slope);
vec2 shifted = inWind + oceanParallaxShift(pixel_rest, pixel_warped, pixel_footprint_major, pixel_footprint_length, pixel_footprint_width, pixel_footprint_size, pixel_upright, pixel_patternTaps_stride, pixel_patternTaps_octave, pixel_patternTaps_count, pixel_gusts, pixel_foamUv, pixel_whitecap, pixel_compression, pixel_layers_cascadeGains, pixel_layers_trainGain, pixel_layers_rippleGain, pixel_layers_slide, pixel_layers_displacement, pixel_layers_slope, pixel_layers_slopeVariance, pixel_layers_foam, pixel_layers_foamShift, pixel_layers_foamShade, pixel_layers_aeration, pixel_layers_thickness, pixel_layers_face, pixel_layers_silt, pixel_layers_cover, pixel_layers_flow, pixel_layers_turbulence, pixel_layers_exposure, pixel_layers_presence, inWind, frame, mipLevels.y - OCEAN_MIP_BIAS);
vec4 uvs = oceanPairStep(OCEAN_DETAIL_AXES, shifted) + oceanUniforms.oceanDetailOrigins;
vec2 gains = slopes.xy * vec2(pixel_layers_cascadeGains.x, pixel_layers_rippleGain);
vec2 detail = gains.x * OCEAN_DETAIL_LENGTHS.y * oceanLayerSlope(OCEAN_DETAIL_AXES.xy, uvs.xy, mipLevels.y);
vec4 lost = oceanLostShare(vec4(octave - OCEAN_DETAIL_OCTAVES.yz, 0.0, 0.0));
if (lost.y < 1.0) {
detail += gains.y * OCEAN_DETAIL_LENGTHS.z * oceanTileFade(lost).y * oceanLayerSlope(OCEAN_DETAIL_AXES.zw, uvs.zw, mipLevels.z);
}
float lostTrains = oceanLostTrainVariance;
if (lostTrains > OCEAN_FAINTEST_LOST_VARIANCE) {
vec2 stored = textureLod(oceanDetail, inWind / OCEAN_DETAIL_LENGTHS.x + oceanUniforms.oceanLongDetailOrigin, mipLevels.x).rg - OCEAN_BYTE_ZERO;
detail += sqrt(lostTrains - OCEAN_FAINTEST_LOST_VARIANCE) * OCEAN_SLOPE_SPAN * stored;
}
float variance = dot(gains * gains, lost.xy) + slopes.z * slopes.z + 0.5 * lostTrains + pixel_layers_slopeVariance;
result_normal = normalize(frame * vec3(-oceanJoinAxes(detail, wind), 1.0));
result_slopeVariance = variance;
return;
}`],
oceanTrainSlope: ["varying", "vec2", "vec2"],
oceanLostTrainVariance: ["varying", "float", "float"],
oceanTrainCompression: ["varying", "vec2", "vec2"],
oceanGerstnerWaves: ["code", `vec3 oceanGerstnerWaves(vec2 rest, float cellSize, vec4 layers_cascadeGains, float layers_trainGain, float layers_rippleGain, vec2 layers_slide, vec3 layers_displacement, vec2 layers_slope, float layers_slopeVariance, float layers_foam, vec2 layers_foamShift, float layers_foamShade, float layers_aeration, float layers_thickness, vec2 layers_face, float layers_silt, float layers_cover, vec2 layers_flow, float layers_turbulence, float layers_exposure, float layers_presence) {
vec3 trains_displacement;
vec2 trains_slope;
float trains_lostVariance;
vec2 trains_compression;
oceanSumTrains(rest, cellSize, trains_displacement, trains_slope, trains_lostVariance, trains_compression);
float gain = layers_trainGain;
oceanVertexWarp = oceanWarp(rest);
oceanTrainSlope = gain * trains_slope;
oceanLostTrainVariance = gain * gain * trains_lostVariance;
oceanTrainCompression = gain * trains_compression;
return oceanTrainDisplacement(trains_displacement, trains_slope, trains_lostVariance, trains_compression, gain);
}`],
oceanGerstnerWhitecaps: ["code", `vec3 oceanGerstnerWhitecaps(vec2 uv, vec2 taps_stride, float taps_octave, int taps_count) {
vec2 compression = oceanTrainCompression;
vec2 breaking = clamp((compression - oceanUniforms.oceanBreakingOnset) / (oceanUniforms.oceanBreakingFull - oceanUniforms.oceanBreakingOnset) + vec2(0.0, 0.3), 0.0, 1.0);
return vec3(0.6 * breaking.x, max(breaking.x, 0.8 * breaking.y), compression.x);
}`],
};
