// Generated from shaders/ by `npm run shaders`.
import type { ShaderSymbols } from "../../blocks/linking/shaderLibrary.js";

export const symbols: ShaderSymbols = {
oceanRainShare: ["uniform", "float", "float"],
oceanRainStreaks: ["uniform", "float", "float"],
oceanRainVelocity: ["uniform", "vec3", "vec3"],
oceanRainFall: ["uniform", "vec3", "vec3"],
oceanRainCycles: ["uniform", "float", "float"],
OCEAN_RAIN_EXPOSURE: ["code", "const float OCEAN_RAIN_EXPOSURE = 0.02;"],
OCEAN_RING_LIMIT: ["code", "const float OCEAN_RING_LIMIT = 0.05;"],
oceanRainStreak: ["code", `void oceanRainStreak(vec3 vertex, int instance, out vec3 result_seaPosition, out vec4 result_sprite, out vec4 result_color, out vec4 result_sunlight) {
int number = oceanSpriteNumber(vertex, instance);
if (float(number) >= oceanUniforms.oceanRainStreaks) {
oceanNoSprite(result_seaPosition, result_sprite, result_color, result_sunlight);
return;
}
vec4 random = oceanRandoms(number);
float width = ((number & 7) == 0) ? 4.0 : 16.0;
float pace = 0.75 + 0.125 * floor(3.0 * random.w);
vec4 placed = oceanBeforeEye(width * random.xyz + pace * oceanUniforms.oceanRainFall, width);
vec3 centre = placed.xyz;
float range = length(centre - oceanUniforms.oceanEye);
float radius = (0.0006 + 0.001 * random.w) * (0.3 + 0.16 * width);
vec4 corner = oceanStreakCorner(centre, oceanUniforms.oceanRainVelocity * (0.5 * OCEAN_RAIN_EXPOSURE * pace * (0.9 + 0.03 * width)), radius, vertex.xy);
float opacity = 0.45 * corner.w * placed.w * smoothstep(0.3, 0.9, range);
vec3 sight_position;
vec3 sight_fromEye;
vec3 sight_toEye;
vec3 sight_sun_direction;
vec3 sight_sun_color;
float sight_sun_beam;
vec3 sight_ambient;
vec3 value_1_direction;
vec3 value_1_color;
float value_1_beam;
oceanSun(value_1_direction, value_1_color, value_1_beam);
oceanSightUnder(value_1_direction, value_1_color, value_1_beam, centre, sight_position, sight_fromEye, sight_toEye, sight_sun_direction, sight_sun_color, sight_sun_beam, sight_ambient);
vec3 sunlight = sight_sun_color * (0.1 * sight_sun_beam * oceanPhase(-dot(sight_toEye, sight_sun_direction), 0.6));
result_seaPosition = corner.xyz;
result_sprite = vec4(vertex.xy, 0.0, 0.0);
result_color = vec4(1.5 * sight_ambient, opacity);
result_sunlight = vec4(sunlight, 0.0);
return;
}`],
oceanRingSlope: ["code", `vec2 oceanRingSlope(vec2 rest, float count) {
vec2 position = rest * (count / 64.0);
vec2 cell = floor(position);
vec2 traits = oceanCellHash(cell, count);
float cycles = oceanUniforms.oceanRainCycles + traits.x;
float age = fract(cycles);
vec2 place = oceanCellHash(cell + vec2(7.0, 13.0) * floor(fract(cycles / 64.0) * 64.0), count);
vec2 offset = position - cell - 0.3 - 0.4 * place;
float range = length(offset) + 1e-4;
float ahead = range - 0.26 * age;
float envelope = exp(-500.0 * ahead * ahead) * (1.0 - age) * oceanSaturate(6.0 - 20.0 * range);
return offset * (step(fract(traits.y + 37.0 * place.x), oceanUniforms.oceanRainShare) * envelope * sin(75.0 * ahead) / range);
}`],
oceanShadeByRain: ["code", `void oceanShadeByRain(inout vec4 layers_cascadeGains, inout float layers_trainGain, inout float layers_rippleGain, inout vec2 layers_slide, inout vec3 layers_displacement, inout vec2 layers_slope, inout float layers_slopeVariance, inout float layers_foam, inout vec2 layers_foamShift, inout float layers_foamShade, inout float layers_aeration, inout float layers_thickness, inout vec2 layers_face, inout float layers_silt, inout float layers_cover, inout vec2 layers_flow, inout float layers_turbulence, inout float layers_exposure, inout float layers_presence, vec2 rest, vec2 footprint_major, float footprint_length, float footprint_width, float footprint_size) {
float sharpness = oceanSaturate(1.2 - 1.2 * footprint_size / OCEAN_RING_LIMIT);
if (sharpness > 0.0) {
vec2 slope = oceanRingSlope(rest, 128.0) + oceanRingSlope(rest + 0.19, 100.0) + oceanRingSlope(rest + 0.41, 181.0);
layers_slope += 0.8 * sharpness * slope;
}
layers_rippleGain *= 1.0 - 0.3 * oceanUniforms.oceanRainShare;
layers_slopeVariance += oceanUniforms.oceanRainShare * (0.06 - 0.045 * sharpness);
}`],
};
