// Generated from shaders/ by `npm run shaders`.
import type { ShaderSymbols } from "../../blocks/linking/shaderLibrary.js";

export const symbols: ShaderSymbols = {
OCEAN_SPRITES_PER_BATCH: ["code", "const OCEAN_SPRITES_PER_BATCH: i32 = 128;"],
OceanSpriteCorner: ["code", "struct OceanSpriteCorner { seaPosition: vec3f, sprite: vec4f, color: vec4f, sunlight: vec4f }"],
OceanSpritePixel: ["code", "struct OceanSpritePixel { rgb: vec3f, alpha: f32 }"],
oceanSpriteNumber: ["code", `fn oceanSpriteNumber(vertex: vec3f, instance: i32) -> i32 {
return instance * OCEAN_SPRITES_PER_BATCH + i32(vertex.z + 0.5);
}`],
oceanScramble: ["code", `fn oceanScramble(seed: i32) -> i32 {
var bits = ((seed) ^ ((seed >> u32(u32(16))) & (65535))) * 73244475;
bits = ((bits) ^ ((bits >> u32(u32(16))) & (65535))) * 73244475;
return (bits) ^ ((bits >> u32(u32(16))) & (65535));
}`],
oceanRandoms: ["code", `fn oceanRandoms(seed: i32) -> vec4f {
let first = oceanScramble(2 * seed + 1);
let second = oceanScramble(2 * seed + 2);
return vec4f(f32((first) & (65535)), f32((first >> u32(u32(16))) & (65535)), f32((second) & (65535)), f32((second >> u32(u32(16))) & (65535))) / 65536.0;
}`],
oceanBeforeEye: ["code", `fn oceanBeforeEye(position: vec3f, width: f32) -> vec4f {
let centre = oceanUniforms.oceanEye - oceanUniforms.oceanViewAxis * (0.42 * width);
let offset = fract((position - centre) / width + 0.5) - 0.5;
return vec4f(centre + offset * width, oceanSaturate(5.0 - 10.0 * oceanLargest(abs(offset))));
}`],
oceanStreakCorner: ["code", `fn oceanStreakCorner(centre: vec3f, trail: vec3f, radius: f32, corner: vec2f) -> vec4f {
let fromEye = oceanFromEye(centre);
let toEye = -normalize(fromEye);
var across = trail + vec3f(1e-5, 1e-4, 0.0);
across -= toEye * dot(across, toEye);
let along = normalize(across);
let drawn = max(radius, 0.8 * oceanUniforms.oceanPixelAngle * length(fromEye));
let position = centre + cross(toEye, along) * (drawn * corner.x) + (across + along * drawn) * corner.y;
return vec4f(position, radius / drawn * (radius + length(across)) / (drawn + length(across)));
}`],
oceanNoSprite: ["code", `fn oceanNoSprite() -> OceanSpriteCorner {
return OceanSpriteCorner(oceanUniforms.oceanEye, vec4f(0.0), vec4f(0.0), vec4f(0.0));
}`],
oceanRoundSprite: ["code", `fn oceanRoundSprite(seaPosition: vec3f, sprite: vec4f, color: vec4f, sunlight: vec4f, shadow: f32) -> OceanSpritePixel {
oceanClip(seaPosition - oceanUniforms.oceanEye);
return OceanSpritePixel(oceanToGamma(color.rgb + shadow * sunlight.rgb), color.a * oceanSaturate(1.3 - 1.3 * dot(sprite.xy, sprite.xy)));
}`],
};
