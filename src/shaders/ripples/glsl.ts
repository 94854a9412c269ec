// Generated from shaders/ by `npm run shaders`.
import type { ShaderSymbols } from "../../blocks/linking/shaderLibrary.js";

export const symbols: ShaderSymbols = {
oceanWavelets: ["texture", "uniform highp sampler2D oceanWavelets;", "sampler2D"],
oceanWaveletSources: ["texture", "uniform highp sampler2D oceanWaveletSources;", "sampler2D"],
oceanWaveletTexels: ["uniform", "float", "float"],
oceanWaveletShift: ["uniform", "vec2", "vec2"],
oceanKeepsWavelets: ["uniform", "float", "bool"],
oceanWaveletFrame: ["uniform", "vec4", "vec4"],
OCEAN_WAVELET_CELL: ["parameter", "float", "float"],
OCEAN_WAVELET_STEP: ["parameter", "float", "float"],
OCEAN_WAVELET_PUSH: ["parameter", "float", "float"],
OCEAN_WAVELET_DECAY: ["code", "const float OCEAN_WAVELET_DECAY = 0.3;"],
OCEAN_WAVELET_VISCOSITY: ["code", "const float OCEAN_WAVELET_VISCOSITY = 0.02;"],
OCEAN_HIGHEST_WAVELET: ["code", "const float OCEAN_HIGHEST_WAVELET = 0.04;"],
oceanWaveletAt: ["code", `vec2 oceanWaveletAt(vec2 uv) {
return textureLod(oceanWavelets, uv, 0.0).xy;
}`],
oceanWaveletRing: ["code", `float oceanWaveletRing(vec2 uv, float radius, int pairs) {
float sum = 0.0;
for (int pair = 0; pair < pairs; pair++) {
float angle = OCEAN_PI * (float(pair) + 0.5) / float(pairs);
vec2 offset = vec2(cos(angle), sin(angle)) * (radius / oceanUniforms.oceanWaveletTexels);
sum += oceanWaveletAt(uv + offset).x + oceanWaveletAt(uv - offset).x;
}
return sum / float(2 * pairs);
}`],
oceanWaveletStep: ["code", `vec4 oceanWaveletStep() {
float texel = 1.0 / oceanUniforms.oceanWaveletTexels;
vec2 uv = oceanPassUv + oceanUniforms.oceanWaveletShift * texel;
vec2 state = oceanWaveletAt(uv);
vec4 alongX = vec4(oceanWaveletAt(uv + vec2(texel, 0.0)), oceanWaveletAt(uv - vec2(texel, 0.0)));
vec4 alongZ = vec4(oceanWaveletAt(uv + vec2(0.0, texel)), oceanWaveletAt(uv - vec2(0.0, texel)));
vec2 near = 0.25 * (alongX.xy + alongX.zw + alongZ.xy + alongZ.zw);
vec3 rings = vec3(near.x, oceanWaveletRing(uv, 3.0, 4), oceanWaveletRing(uv, 8.0, 6));
float curvature = dot(vec3(1.65, 0.35, 0.19), state.x - rings) / OCEAN_WAVELET_CELL;
float rate = mix(state.y, near.y, OCEAN_WAVELET_VISCOSITY) - OCEAN_GRAVITY * curvature * OCEAN_WAVELET_STEP;
vec4 next = vec4(state.x + rate * OCEAN_WAVELET_STEP, rate, vec2(alongX.x - alongX.z, alongZ.x - alongZ.z) / (2.0 * OCEAN_WAVELET_CELL));
float inside = 1.0 - 2.0 * max(abs(uv.x - 0.5), abs(uv.y - 0.5));
next *= (1.0 - OCEAN_WAVELET_DECAY * OCEAN_WAVELET_STEP) * (0.85 + 0.15 * smoothstep(0.0, 0.12, inside));
next *= float((oceanUniforms.oceanKeepsWavelets != 0.0) && (inside > 0.0));
vec2 source = texelFetch(oceanWaveletSources, ivec2(oceanPassUv * oceanUniforms.oceanWaveletTexels), 0).rg;
next.x += OCEAN_WAVELET_PUSH * (source.y - OCEAN_BYTE_ZERO) * OCEAN_WAVELET_STEP;
return vec4(vec2(clamp(next.x, -OCEAN_HIGHEST_WAVELET, OCEAN_HIGHEST_WAVELET), next.y) * (1.0 - source.x), next.zw);
}`],
oceanShadeByWavelets: ["code", `void oceanShadeByWavelets(inout vec4 layers_cascadeGains, inout float layers_trainGain, inout float layers_rippleGain, inout vec2 layers_slide, inout vec3 layers_displacement, inout vec2 layers_slope, inout float layers_slopeVariance, inout float layers_foam, inout vec2 layers_foamShift, inout float layers_foamShade, inout float layers_aeration, inout float layers_thickness, inout vec2 layers_face, inout float layers_silt, inout float layers_cover, inout vec2 layers_flow, inout float layers_turbulence, inout float layers_exposure, inout float layers_presence, vec2 rest, vec2 footprint_major, float footprint_length, float footprint_width, float footprint_size) {
vec2 uv = (rest - oceanUniforms.oceanWaveletFrame.xy) * oceanUniforms.oceanWaveletFrame.z;
float gain = oceanUniforms.oceanWaveletFrame.w * smoothstep(0.0, 0.25, 1.0 - 2.0 * max(abs(uv.x - 0.5), abs(uv.y - 0.5)));
if (gain > 0.0) {
vec2 slope = gain * textureLod(oceanWavelets, uv, 0.0).zw;
slope *= inversesqrt(1.0 + 6.0 * dot(slope, slope));
float kept = 1.0 - smoothstep(1.5, 6.0, footprint_size / OCEAN_WAVELET_CELL);
layers_slope += kept * slope;
layers_slopeVariance += (1.0 - kept * kept) * dot(slope, slope);
}
}`],
oceanWaveletFocus: ["code", `float oceanWaveletFocus(vec2 entry, float depth) {
vec2 uv = (entry - oceanUniforms.oceanWaveletFrame.xy) * oceanUniforms.oceanWaveletFrame.z;
vec2 reach = vec2(0.6 / oceanUniforms.oceanWaveletTexels, 0.0);
float alongX = textureLod(oceanWavelets, uv + reach, 0.0).z - textureLod(oceanWavelets, uv - reach, 0.0).z;
float alongZ = textureLod(oceanWavelets, uv + reach.yx, 0.0).w - textureLod(oceanWavelets, uv - reach.yx, 0.0).w;
float spreading = 0.25 * min(depth, 2.0) * oceanUniforms.oceanWaveletFrame.w * (alongX + alongZ) / (1.2 * OCEAN_WAVELET_CELL);
return 1.0 / clamp(1.0 + 2.0 * spreading, 0.42, 1.7) - 1.0;
}`],
};
