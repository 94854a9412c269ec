// Generated from shaders/ by `npm run shaders`.
import type { ShaderSymbols } from "../../blocks/linking/shaderLibrary.js";

export const symbols: ShaderSymbols = {
OCEAN_SPRITES_PER_BATCH: ["code", "const int OCEAN_SPRITES_PER_BATCH = 128;"],
OceanSpriteCorner: ["members", "vec3 @_seaPosition,vec4 @_sprite,vec4 @_color,vec4 @_sunlight"],
OceanSpritePixel: ["members", "vec3 @_rgb,float @_alpha"],
oceanSpriteNumber: ["code", `int oceanSpriteNumber(vec3 vertex, int instance) {
return instance * OCEAN_SPRITES_PER_BATCH + int(vertex.z + 0.5);
}`],
oceanScramble: ["code", `int oceanScramble(int seed) {
int bits = (seed ^ ((seed >> 16) & 65535)) * 73244475;
bits = (bits ^ ((bits >> 16) & 65535)) * 73244475;
return bits ^ ((bits >> 16) & 65535);
}`],
oceanRandoms: ["code", `vec4 oceanRandoms(int seed) {
int first = oceanScramble(2 * seed + 1);
int second = oceanScramble(2 * seed + 2);
return vec4(float(first & 65535), float((first >> 16) & 65535), float(second & 65535), float((second >> 16) & 65535)) / 65536.0;
}`],
oceanBeforeEye: ["code", `vec4 oceanBeforeEye(vec3 position, float width) {
vec3 centre = oceanUniforms.oceanEye - oceanUniforms.oceanViewAxis * (0.42 * width);
vec3 offset = fract((position - centre) / width + 0.5) - 0.5;
return vec4(centre + offset * width, oceanSaturate(5.0 - 10.0 * oceanLargest(abs(offset))));
}`],
oceanStreakCorner: ["code", `vec4 oceanStreakCorner(vec3 centre, vec3 trail, float radius, vec2 corner) {
vec3 fromEye = oceanFromEye(centre);
vec3 toEye = -normalize(fromEye);
vec3 across = trail + vec3(1e-5, 1e-4, 0.0);
across -= toEye * dot(across, toEye);
vec3 along = normalize(across);
float drawn = max(radius, 0.8 * oceanUniforms.oceanPixelAngle * length(fromEye));
vec3 position = centre + cross(toEye, along) * (drawn * corner.x) + (across + along * drawn) * corner.y;
return vec4(position, radius / drawn * (radius + length(across)) / (drawn + length(across)));
}`],
oceanNoSprite: ["code", `void oceanNoSprite(out vec3 result_seaPosition, out vec4 result_sprite, out vec4 result_color, out vec4 result_sunlight) {
result_seaPosition = oceanUniforms.oceanEye;
result_sprite = vec4(0.0);
result_color = vec4(0.0);
result_sunlight = vec4(0.0);
return;
}`],
oceanRoundSprite: ["code", `void oceanRoundSprite(vec3 seaPosition, vec4 sprite, vec4 color, vec4 sunlight, float shadow, out vec3 result_rgb, out float result_alpha) {
oceanClip(seaPosition - oceanUniforms.oceanEye);
result_rgb = oceanToGamma(color.rgb + shadow * sunlight.rgb);
result_alpha = color.a * oceanSaturate(1.3 - 1.3 * dot(sprite.xy, sprite.xy));
return;
}`],
};
