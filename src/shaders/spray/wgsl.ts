// Generated from shaders/ by `npm run shaders`.
import type { ShaderSymbols } from "../../blocks/linking/shaderLibrary.js";

export const symbols: ShaderSymbols = {
oceanParcels: ["texture", "var oceanParcels: texture_2d<f32>;", "sampler2D"],
oceanCloudParcels: ["uniform", "f32", "int"],
oceanDropParcels: ["uniform", "f32", "int"],
oceanParcelOrigin: ["uniform", "vec2f", "vec2"],
OCEAN_PARCELS_PER_ROW: ["code", "const OCEAN_PARCELS_PER_ROW: i32 = 64;"],
OCEAN_DROPS_PER_PARCEL: ["code", "const OCEAN_DROPS_PER_PARCEL: i32 = 16;"],
OCEAN_SPRAY_EXPOSURE: ["code", "const OCEAN_SPRAY_EXPOSURE: f32 = 0.003;"],
OCEAN_HEAP_SHADE: ["code", "const OCEAN_HEAP_SHADE: vec3f = vec3f(0.42, 0.52, 0.47);"],
OceanParcel: ["code", "struct OceanParcel { position: vec3f, size: f32, velocity: vec3f, seconds: f32, tint: vec3f, seed: f32, age: f32, solidity: f32, opacity: f32, heaped: f32, level: vec2f }"],
oceanParcel: ["code", `fn oceanParcel(index: i32) -> OceanParcel {
let texel = vec2i(5 * ((index) & (OCEAN_PARCELS_PER_ROW - 1)), index / OCEAN_PARCELS_PER_ROW);
let place = textureLoad(oceanParcels, texel, 0);
let motion = textureLoad(oceanParcels, texel + vec2i(1, 0), 0);
let look = textureLoad(oceanParcels, texel + vec2i(2, 0), 0);
let state = textureLoad(oceanParcels, texel + vec2i(3, 0), 0);
let origin = textureLoad(oceanParcels, texel + vec2i(4, 0), 0);
let position = place.xyz + vec3f(oceanUniforms.oceanParcelOrigin.x, 0.0, oceanUniforms.oceanParcelOrigin.y);
var opacity = state.z;
if (state.w > 0.0) {
let rest = origin.xy + oceanUniforms.oceanParcelOrigin;
let warp = oceanWarp(rest);
let foam = textureSampleLevel(oceanFoamHistory, oceanFoamHistorySampler, oceanTileStep(OCEAN_FOAM_AXIS, rest + warp) + oceanUniforms.oceanFoamOrigin, 1.5).rg;
opacity *= smoothstep(0.2, 0.55, max(foam.x, foam.y) * oceanWhitecapGate(textureSampleLevel(oceanNoise, oceanNoiseSampler, oceanGustUv(rest, warp), 0.0).g));
}
let heaped = state.y * (1.0 - state.w) * (1.0 - 0.35 * origin.w);
let tint = oceanToLinear(look.rgb);
return OceanParcel(position, place.w, motion.xyz, motion.w, tint, look.a, state.x, state.y, opacity, heaped, origin.zw);
}`],
oceanLitSpray: ["code", `fn oceanLitSpray(parcel: OceanParcel, position: vec3f, sprite: vec4f, opacity: f32, clearance: f32) -> OceanSpriteCorner {
let sight = oceanSightUnder(oceanSun(), parcel.position);
let cosine = -dot(sight.toEye, sight.sun.direction);
let scattered = mix(0.55 + 0.2 * sight.sun.beam * oceanPhase(cosine, 0.6), 0.55 - 0.15 * cosine, parcel.solidity);
let haze = oceanHazeShare(sight.fromEye);
let skylight = OCEAN_WHITE_WATER_SKY_GAIN * OCEAN_THROUGH_WATER * sight.ambient;
let tint = parcel.tint * oceanDeepFoamGain(sight, skylight + 0.5 * sight.sun.color);
let color = oceanHazed(tint * skylight, sight.fromEye, haze);
let sunlight = tint * sight.sun.color * (OCEAN_WHITE_WATER_SUN_GAIN * scattered * (1.0 - haze));
return OceanSpriteCorner(position, sprite, vec4f(color, opacity), vec4f(sunlight, clearance));
}`],
oceanPackedState: ["code", `fn oceanPackedState(parcel: OceanParcel) -> f32 {
return floor(100.0 * parcel.solidity) + 0.99 * parcel.age + 0.005;
}`],
oceanSprayCloud: ["code", `fn oceanSprayCloud(parcel: OceanParcel, corner: vec2f) -> OceanSpriteCorner {
let radius = 0.55 * parcel.size;
let level = cross(oceanToEye(parcel.position), vec3f(0.0, 1.0, 0.0));
let flight = parcel.velocity * vec3f(0.09, 0.03, 0.09) * min(radius, 1.0);
var trail = (flight + level * (radius * clamp(20.0 * dot(level, flight) + 0.9, -0.9, 0.9))) * oceanSaturate(1.0 - 2.5 * parcel.solidity);
trail.y += 0.13 * min(radius, 1.0) * max(parcel.velocity.y - 2.0, 0.0);
let centre = parcel.position + oceanToEye(parcel.position) * (0.4 * radius);
let placed = oceanStreakCorner(centre, trail, radius, corner);
let clearance = (placed.y - (select(oceanSurfaceAt(placed.xz), parcel.level.x, (parcel.level.y > 0.0)))) / radius;
let opacity = parcel.opacity * placed.w * smoothstep(2.0, 7.0, length(centre - oceanUniforms.oceanEye) / radius);
let lit = oceanLitSpray(parcel, placed.xyz, vec4f(corner, parcel.seed, oceanPackedState(parcel)), opacity, clearance);
let towardsSun = dot(placed.xyz - centre, oceanUniforms.oceanSunDirection) / radius;
let shade = oceanSaturate(0.8 - 0.4 * towardsSun - 0.12 * min(clearance, 3.0) + 0.7 * (fract(53.0 * parcel.seed) - 0.5));
let gain = mix(1.0, 1.8 - 1.75 * shade, parcel.heaped);
let skylight = lit.color.rgb * mix(OCEAN_HEAP_SHADE, vec3f(1.0), vec3f(min(gain, 1.0)));
return OceanSpriteCorner(lit.seaPosition, lit.sprite, vec4f(skylight, opacity), vec4f(lit.sunlight.rgb * gain, clearance));
}`],
oceanSprayDrop: ["code", `fn oceanSprayDrop(parcel: OceanParcel, drop: i32, corner: vec2f) -> OceanSpriteCorner {
let seed = i32(parcel.seed * 1e5) * OCEAN_DROPS_PER_PARCEL;
let strand = oceanRandoms(seed + ((drop) & (12))) - 0.5;
let own = oceanRandoms(-seed - drop - 9) - 0.5;
let seconds = parcel.seconds;
let weight = strand.w + 0.5;
let spread = (strand.xyz * (1.0 + 0.5 * own.w) + 0.25 * own.xyz) * 3.2;
let pull = -weight * (1.0 - parcel.solidity) * vec3f(0.25 * parcel.velocity.x, 0.4 * OCEAN_GRAVITY, 0.25 * parcel.velocity.z);
let centre = parcel.position + spread * (0.14 * parcel.size + 0.7 * seconds) + pull * (0.5 * seconds * seconds);
let velocity = parcel.velocity + 0.7 * spread + pull * seconds;
let bead = own.w + 0.5;
if ((((drop) & (7)) == 7) && (parcel.solidity > 0.4)) {
let place = parcel.position + own.xyz * vec3f(1.5, 0.5, 1.5) * (parcel.size + 0.5 * seconds);
let clot = oceanStreakCorner(place, vec3f(0.0), parcel.size * (0.08 + 0.2 * bead * bead) * (1.0 - 0.6 * parcel.heaped), corner);
let opacity = parcel.opacity * clot.w * oceanSaturate(length(place - oceanUniforms.oceanEye) - 1.0);
return oceanLitSpray(parcel, clot.xyz, vec4f(corner, bead, oceanPackedState(parcel)), opacity, 1.0);
}
let radius = 0.003 + 0.012 * bead * bead * bead;
let unbroken = select(0.0, oceanSaturate(1.0 - 2.5 * parcel.age), (((drop) & (3)) == 0));
let placed = oceanStreakCorner(centre, velocity * (0.5 * OCEAN_SPRAY_EXPOSURE) + spread * (0.025 * unbroken), radius, corner);
let opacity = min(2.5 * parcel.opacity, 0.9) * sqrt(placed.w) * smoothstep(60.0, 250.0, length(centre - oceanUniforms.oceanEye) / radius);
return oceanLitSpray(parcel, placed.xyz, vec4f(corner, 0.0, -1.0), opacity, 1.0);
}`],
oceanSprayCorner: ["code", `fn oceanSprayCorner(vertex: vec3f, instance: i32) -> OceanSpriteCorner {
let number = oceanSpriteNumber(vertex, instance);
let drop = number - i32(oceanUniforms.oceanCloudParcels);
if (drop >= (i32(oceanUniforms.oceanDropParcels) * OCEAN_DROPS_PER_PARCEL)) {
return oceanNoSprite();
}
if (drop < 0) {
return oceanSprayCloud(oceanParcel(number), vertex.xy);
}
return oceanSprayDrop(oceanParcel(i32(oceanUniforms.oceanCloudParcels) + drop / OCEAN_DROPS_PER_PARCEL), (drop) & (OCEAN_DROPS_PER_PARCEL - 1), vertex.xy);
}`],
oceanSprayPixel: ["code", `fn oceanSprayPixel(seaPosition: vec3f, sprite: vec4f, color: vec4f, sunlight: vec4f, shadow: f32) -> OceanSpritePixel {
let solidity = 0.01 * floor(sprite.w);
let age = fract(sprite.w);
let uv = vec2f(7.3, 19.7) * sprite.z + sprite.xy * mix(vec2f(0.2, 0.1), vec2f(0.22), vec2f(solidity));
let broad = textureSample(oceanNoise, oceanNoiseSampler, uv) - 0.5;
let fine = textureSample(oceanNoise, oceanNoiseSampler, 4.0 * uv.yx + 0.05 * broad.ba) - 0.5;
let inside = 1.0 - dot(sprite.xy, sprite.xy);
var cover = oceanSaturate(1.3 * inside);
var hollow = 0.0;
if (sprite.w >= 0.0) {
let mass = oceanSaturate(inside * (0.9 + 1.3 * broad.g + 0.6 * broad.b) - 0.15);
let mist = mass * mass * (1.0 + 1.2 * fine.g);
let sheet = oceanFoamCut(0.5 + mix(fine.g, fine.r, 0.3 + 0.5 * age), min(mass * (1.15 - 0.9 * age), 1.0), 0.55);
cover = mix(mist, sheet, solidity) * smoothstep(-0.15, 0.5, sunlight.a) * oceanSaturate(2.0 * oceanGapBehind(seaPosition));
hollow = solidity * min(2.0 * mass, 1.0) * clamp(0.2 - 0.2 * sprite.y - 0.55 * broad.g - 0.35 * fine.g, 0.0, 0.6);
}
oceanClip(seaPosition - oceanUniforms.oceanEye);
let light = oceanFittedWhite(color.rgb + sunlight.rgb * (shadow * (1.0 - 0.5 * hollow))) * (1.0 - 0.8 * hollow * OCEAN_HOLLOW_LOSS);
return OceanSpritePixel(oceanToGamma(light), min(color.a * cover, 1.0));
}`],
};
