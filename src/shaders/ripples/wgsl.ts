// Generated from shaders/ by `npm run shaders`.
import type { ShaderSymbols } from "../../blocks/linking/shaderLibrary.js";

export const symbols: ShaderSymbols = {
oceanWavelets: ["texture", `var oceanWavelets: texture_2d<f32>;
var oceanWaveletsSampler: sampler;`, "sampler2D"],
oceanWaveletSources: ["texture", "var oceanWaveletSources: texture_2d<f32>;", "sampler2D"],
oceanWaveletTexels: ["uniform", "f32", "float"],
oceanWaveletShift: ["uniform", "vec2f", "vec2"],
oceanKeepsWavelets: ["uniform", "f32", "bool"],
oceanWaveletFrame: ["uniform", "vec4f", "vec4"],
OCEAN_WAVELET_CELL: ["parameter", "f32", "float"],
OCEAN_WAVELET_STEP: ["parameter", "f32", "float"],
OCEAN_WAVELET_PUSH: ["parameter", "f32", "float"],
OCEAN_WAVELET_DECAY: ["code", "const OCEAN_WAVELET_DECAY: f32 = 0.3;"],
OCEAN_WAVELET_VISCOSITY: ["code", "const OCEAN_WAVELET_VISCOSITY: f32 = 0.02;"],
OCEAN_HIGHEST_WAVELET: ["code", "const OCEAN_HIGHEST_WAVELET: f32 = 0.04;"],
oceanWaveletAt: ["code", `fn oceanWaveletAt(uv: vec2f) -> vec2f {
return textureSampleLevel(oceanWavelets, oceanWaveletsSampler, uv, 0.0).xy;
}`],
oceanWaveletRing: ["code", `fn oceanWaveletRing(uv: vec2f, radius: f32, pairs: i32) -> f32 {
var sum = 0.0;
for (var pair = 0; pair < pairs; pair++) {
let angle = OCEAN_PI * (f32(pair) + 0.5) / f32(pairs);
let offset = vec2f(cos(angle), sin(angle)) * (radius / oceanUniforms.oceanWaveletTexels);
sum += oceanWaveletAt(uv + offset).x + oceanWaveletAt(uv - offset).x;
}
return sum / f32(2 * pairs);
}`],
oceanWaveletStep: ["code", `fn oceanWaveletStep() -> vec4f {
let texel = 1.0 / oceanUniforms.oceanWaveletTexels;
let uv = oceanPassUv + oceanUniforms.oceanWaveletShift * texel;
let state = oceanWaveletAt(uv);
let alongX = vec4f(oceanWaveletAt(uv + vec2f(texel, 0.0)), oceanWaveletAt(uv - vec2f(texel, 0.0)));
let alongZ = vec4f(oceanWaveletAt(uv + vec2f(0.0, texel)), oceanWaveletAt(uv - vec2f(0.0, texel)));
let near = 0.25 * (alongX.xy + alongX.zw + alongZ.xy + alongZ.zw);
let rings = vec3f(near.x, oceanWaveletRing(uv, 3.0, 4), oceanWaveletRing(uv, 8.0, 6));
let curvature = dot(vec3f(1.65, 0.35, 0.19), state.x - rings) / OCEAN_WAVELET_CELL;
let rate = mix(state.y, near.y, OCEAN_WAVELET_VISCOSITY) - OCEAN_GRAVITY * curvature * OCEAN_WAVELET_STEP;
var next = vec4f(state.x + rate * OCEAN_WAVELET_STEP, rate, vec2f(alongX.x - alongX.z, alongZ.x - alongZ.z) / (2.0 * OCEAN_WAVELET_CELL));
let inside = 1.0 - 2.0 * max(abs(uv.x - 0.5), abs(uv.y - 0.5));
next *= (1.0 - OCEAN_WAVELET_DECAY * OCEAN_WAVELET_STEP) * (0.85 + 0.15 * smoothstep(0.0, 0.12, inside));
next *= f32((oceanUniforms.oceanKeepsWavelets != 0.0) && (inside > 0.0));
let source = textureLoad(oceanWaveletSources, vec2i(oceanPassUv * oceanUniforms.oceanWaveletTexels), 0).rg;
next.x += OCEAN_WAVELET_PUSH * (source.y - OCEAN_BYTE_ZERO) * OCEAN_WAVELET_STEP;
return vec4f(vec2f(clamp(next.x, -OCEAN_HIGHEST_WAVELET, OCEAN_HIGHEST_WAVELET), next.y) * (1.0 - source.x), next.zw);
}`],
oceanShadeByWavelets: ["code", `fn oceanShadeByWavelets(layers: ptr<function, OceanLayers>, rest: vec2f, footprint: OceanFootprint) {
let uv = (rest - oceanUniforms.oceanWaveletFrame.xy) * oceanUniforms.oceanWaveletFrame.z;
let gain = oceanUniforms.oceanWaveletFrame.w * smoothstep(0.0, 0.25, 1.0 - 2.0 * max(abs(uv.x - 0.5), abs(uv.y - 0.5)));
if (gain > 0.0) {
var slope = gain * textureSampleLevel(oceanWavelets, oceanWaveletsSampler, uv, 0.0).zw;
slope *= inverseSqrt(1.0 + 6.0 * dot(slope, slope));
let kept = 1.0 - smoothstep(1.5, 6.0, footprint.size / OCEAN_WAVELET_CELL);
(*layers).slope += kept * slope;
(*layers).slopeVariance += (1.0 - kept * kept) * dot(slope, slope);
}
}`],
oceanWaveletFocus: ["code", `fn oceanWaveletFocus(entry: vec2f, depth: f32) -> f32 {
let uv = (entry - oceanUniforms.oceanWaveletFrame.xy) * oceanUniforms.oceanWaveletFrame.z;
let reach = vec2f(0.6 / oceanUniforms.oceanWaveletTexels, 0.0);
let alongX = textureSampleLevel(oceanWavelets, oceanWaveletsSampler, uv + reach, 0.0).z - textureSampleLevel(oceanWavelets, oceanWaveletsSampler, uv - reach, 0.0).z;
let alongZ = textureSampleLevel(oceanWavelets, oceanWaveletsSampler, uv + reach.yx, 0.0).w - textureSampleLevel(oceanWavelets, oceanWaveletsSampler, uv - reach.yx, 0.0).w;
let spreading = 0.25 * min(depth, 2.0) * oceanUniforms.oceanWaveletFrame.w * (alongX + alongZ) / (1.2 * OCEAN_WAVELET_CELL);
return 1.0 / clamp(1.0 + 2.0 * spreading, 0.42, 1.7) - 1.0;
}`],
};
