// Generated from shaders/ by `npm run shaders`.
import type { ShaderSymbols } from "../../blocks/linking/shaderLibrary.js";

export const symbols: ShaderSymbols = {
oceanRainShare: ["uniform", "f32", "float"],
oceanRainStreaks: ["uniform", "f32", "float"],
oceanRainVelocity: ["uniform", "vec3f", "vec3"],
oceanRainFall: ["uniform", "vec3f", "vec3"],
oceanRainCycles: ["uniform", "f32", "float"],
OCEAN_RAIN_EXPOSURE: ["code", "const OCEAN_RAIN_EXPOSURE: f32 = 0.02;"],
OCEAN_RING_LIMIT: ["code", "const OCEAN_RING_LIMIT: f32 = 0.05;"],
oceanRainStreak: ["code", `fn oceanRainStreak(vertex: vec3f, instance: i32) -> OceanSpriteCorner {
let number = oceanSpriteNumber(vertex, instance);
if (f32(number) >= oceanUniforms.oceanRainStreaks) {
return oceanNoSprite();
}
let random = oceanRandoms(number);
let width = select(16.0, 4.0, (((number) & (7)) == 0));
let pace = 0.75 + 0.125 * floor(3.0 * random.w);
let placed = oceanBeforeEye(width * random.xyz + pace * oceanUniforms.oceanRainFall, width);
let centre = placed.xyz;
let range = length(centre - oceanUniforms.oceanEye);
let radius = (0.0006 + 0.001 * random.w) * (0.3 + 0.16 * width);
let corner = oceanStreakCorner(centre, oceanUniforms.oceanRainVelocity * (0.5 * OCEAN_RAIN_EXPOSURE * pace * (0.9 + 0.03 * width)), radius, vertex.xy);
let opacity = 0.45 * corner.w * placed.w * smoothstep(0.3, 0.9, range);
let sight = oceanSightUnder(oceanSun(), centre);
let sunlight = sight.sun.color * (0.1 * sight.sun.beam * oceanPhase(-dot(sight.toEye, sight.sun.direction), 0.6));
return OceanSpriteCorner(corner.xyz, vec4f(vertex.xy, 0.0, 0.0), vec4f(1.5 * sight.ambient, opacity), vec4f(sunlight, 0.0));
}`],
oceanRingSlope: ["code", `fn oceanRingSlope(rest: vec2f, count: f32) -> vec2f {
let position = rest * (count / 64.0);
let cell = floor(position);
let traits = oceanCellHash(cell, count);
let cycles = oceanUniforms.oceanRainCycles + traits.x;
let age = fract(cycles);
let place = oceanCellHash(cell + vec2f(7.0, 13.0) * floor(fract(cycles / 64.0) * 64.0), count);
let offset = position - cell - 0.3 - 0.4 * place;
let range = length(offset) + 1e-4;
let ahead = range - 0.26 * age;
let envelope = exp(-500.0 * ahead * ahead) * (1.0 - age) * oceanSaturate(6.0 - 20.0 * range);
return offset * (step(fract(traits.y + 37.0 * place.x), oceanUniforms.oceanRainShare) * envelope * sin(75.0 * ahead) / range);
}`],
oceanShadeByRain: ["code", `fn oceanShadeByRain(layers: ptr<function, OceanLayers>, rest: vec2f, footprint: OceanFootprint) {
let sharpness = oceanSaturate(1.2 - 1.2 * footprint.size / OCEAN_RING_LIMIT);
if (sharpness > 0.0) {
let slope = oceanRingSlope(rest, 128.0) + oceanRingSlope(rest + 0.19, 100.0) + oceanRingSlope(rest + 0.41, 181.0);
(*layers).slope += 0.8 * sharpness * slope;
}
(*layers).rippleGain *= 1.0 - 0.3 * oceanUniforms.oceanRainShare;
(*layers).slopeVariance += oceanUniforms.oceanRainShare * (0.06 - 0.045 * sharpness);
}`],
};
