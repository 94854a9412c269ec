// Generated from shaders/ by `npm run shaders`.
import type { ShaderSymbols } from "../../blocks/linking/shaderLibrary.js";

export const symbols: ShaderSymbols = {
oceanParcels: ["texture", "uniform highp sampler2D oceanParcels;", "sampler2D"],
oceanCloudParcels: ["uniform", "float", "int"],
oceanDropParcels: ["uniform", "float", "int"],
oceanParcelOrigin: ["uniform", "vec2", "vec2"],
OCEAN_PARCELS_PER_ROW: ["code", "const int OCEAN_PARCELS_PER_ROW = 64;"],
OCEAN_DROPS_PER_PARCEL: ["code", "const int OCEAN_DROPS_PER_PARCEL = 16;"],
OCEAN_SPRAY_EXPOSURE: ["code", "const float OCEAN_SPRAY_EXPOSURE = 0.003;"],
OCEAN_HEAP_SHADE: ["code", "const vec3 OCEAN_HEAP_SHADE = vec3(0.42, 0.52, 0.47);"],
OceanParcel: ["members", "vec3 @_position,float @_size,vec3 @_velocity,float @_seconds,vec3 @_tint,float @_seed,float @_age,float @_solidity,float @_opacity,float @_heaped,vec2 @_level"],
oceanParcel: ["code", `void oceanParcel(int index, out vec3 result_position, out float result_size, out vec3 result_velocity, out float result_seconds, out vec3 result_tint, out float result_seed, out float result_age, out float result_solidity, out float result_opacity, out float result_heaped, out vec2 result_level) {
ivec2 texel = ivec2(5 * (index & (OCEAN_PARCELS_PER_ROW - 1)), index / OCEAN_PARCELS_PER_ROW);
vec4 place = texelFetch(oceanParcels, texel, 0);
vec4 motion = texelFetch(oceanParcels, texel + ivec2(1, 0), 0);
vec4 look = texelFetch(oceanParcels, texel + ivec2(2, 0), 0);
vec4 state = texelFetch(oceanParcels, texel + ivec2(3, 0), 0);
vec4 origin = texelFetch(oceanParcels, texel + ivec2(4, 0), 0);
vec3 position = place.xyz + vec3(oceanUniforms.oceanParcelOrigin.x, 0.0, oceanUniforms.oceanParcelOrigin.y);
float opacity = state.z;
if (state.w > 0.0) {
vec2 rest = origin.xy + oceanUniforms.oceanParcelOrigin;
vec2 warp = oceanWarp(rest);
vec2 foam = textureLod(oceanFoamHistory, oceanTileStep(OCEAN_FOAM_AXIS, rest + warp) + oceanUniforms.oceanFoamOrigin, 1.5).rg;
opacity *= smoothstep(0.2, 0.55, max(foam.x, foam.y) * oceanWhitecapGate(textureLod(oceanNoise, oceanGustUv(rest, warp), 0.0).g));
}
float heaped = state.y * (1.0 - state.w) * (1.0 - 0.35 * origin.w);
vec3 tint = oceanToLinear(look.rgb);
result_position = position;
result_size = place.w;
result_velocity = motion.xyz;
result_seconds = motion.w;
result_tint = tint;
result_seed = look.a;
result_age = state.x;
result_solidity = state.y;
result_opacity = opacity;
result_heaped = heaped;
result_level = origin.zw;
return;
}`],
oceanLitSpray: ["code", `void oceanLitSpray(vec3 parcel_position, float parcel_size, vec3 parcel_velocity, float parcel_seconds, vec3 parcel_tint, float parcel_seed, float parcel_age, float parcel_solidity, float parcel_opacity, float parcel_heaped, vec2 parcel_level, vec3 position, vec4 sprite, float opacity, float clearance, out vec3 result_seaPosition, out vec4 result_sprite, out vec4 result_color, out vec4 result_sunlight) {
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
oceanSightUnder(value_1_direction, value_1_color, value_1_beam, parcel_position, sight_position, sight_fromEye, sight_toEye, sight_sun_direction, sight_sun_color, sight_sun_beam, sight_ambient);
float cosine = -dot(sight_toEye, sight_sun_direction);
float scattered = mix(0.55 + 0.2 * sight_sun_beam * oceanPhase(cosine, 0.6), 0.55 - 0.15 * cosine, parcel_solidity);
float haze = oceanHazeShare(sight_fromEye);
vec3 skylight = OCEAN_WHITE_WATER_SKY_GAIN * OCEAN_THROUGH_WATER * sight_ambient;
vec3 tint = parcel_tint * oceanDeepFoamGain(sight_position, sight_fromEye, sight_toEye, sight_sun_direction, sight_sun_color, sight_sun_beam, sight_ambient, skylight + 0.5 * sight_sun_color);
vec3 color = oceanHazed(tint * skylight, sight_fromEye, haze);
vec3 sunlight = tint * sight_sun_color * (OCEAN_WHITE_WATER_SUN_GAIN * scattered * (1.0 - haze));
result_seaPosition = position;
result_sprite = sprite;
result_color = vec4(color, opacity);
result_sunlight = vec4(sunlight, clearance);
return;
}`],
oceanPackedState: ["code", `float oceanPackedState(vec3 parcel_position, float parcel_size, vec3 parcel_velocity, float parcel_seconds, vec3 parcel_tint, float parcel_seed, float parcel_age, float parcel_solidity, float parcel_opacity, float parcel_heaped, vec2 parcel_level) {
return floor(100.0 * parcel_solidity) + 0.99 * parcel_age + 0.005;
}`],
oceanSprayCloud: ["code", `void oceanSprayCloud(vec3 parcel_position, float parcel_size, vec3 parcel_velocity, float parcel_seconds, vec3 parcel_tint, float parcel_seed, float parcel_age, float parcel_solidity, float parcel_opacity, float parcel_heaped, vec2 parcel_level, vec2 corner, out vec3 result_seaPosition, out vec4 result_sprite, out vec4 result_color, out vec4 result_sunlight) {
float radius = 0.55 * parcel_size;
vec3 level = cross(oceanToEye(parcel_position), vec3(0.0, 1.0, 0.0));
vec3 flight = parcel_velocity * vec3(0.09, 0.03, 0.09) * min(radius, 1.0);
vec3 trail = (flight + level * (radius * clamp(20.0 * dot(level, flight) + 0.9, -0.9, 0.9))) * oceanSaturate(1.0 - 2.5 * parcel_solidity);
trail.y += 0.13 * min(radius, 1.0) * max(parcel_velocity.y - 2.0, 0.0);
vec3 centre = parcel_position + oceanToEye(parcel_position) * (0.4 * radius);
vec4 placed = oceanStreakCorner(centre, trail, radius, corner);
float clearance = (placed.y - ((parcel_level.y > 0.0) ? parcel_level.x : oceanSurfaceAt(placed.xz))) / radius;
float opacity = parcel_opacity * placed.w * smoothstep(2.0, 7.0, length(centre - oceanUniforms.oceanEye) / radius);
vec3 lit_seaPosition;
vec4 lit_sprite;
vec4 lit_color;
vec4 lit_sunlight;
oceanLitSpray(parcel_position, parcel_size, parcel_velocity, parcel_seconds, parcel_tint, parcel_seed, parcel_age, parcel_solidity, parcel_opacity, parcel_heaped, parcel_level, placed.xyz, vec4(corner, parcel_seed, oceanPackedState(parcel_position, parcel_size, parcel_velocity, parcel_seconds, parcel_tint, parcel_seed, parcel_age, parcel_solidity, parcel_opacity, parcel_heaped, parcel_level)), opacity, clearance, lit_seaPosition, lit_sprite, lit_color, lit_sunlight);
float towardsSun = dot(placed.xyz - centre, oceanUniforms.oceanSunDirection) / radius;
float shade = oceanSaturate(0.8 - 0.4 * towardsSun - 0.12 * min(clearance, 3.0) + 0.7 * (fract(53.0 * parcel_seed) - 0.5));
float gain = mix(1.0, 1.8 - 1.75 * shade, parcel_heaped);
vec3 skylight = lit_color.rgb * mix(OCEAN_HEAP_SHADE, vec3(1.0), min(gain, 1.0));
result_seaPosition = lit_seaPosition;
result_sprite = lit_sprite;
result_color = vec4(skylight, opacity);
result_sunlight = vec4(lit_sunlight.rgb * gain, clearance);
return;
}`],
oceanSprayDrop: ["code", `void oceanSprayDrop(vec3 parcel_position, float parcel_size, vec3 parcel_velocity, float parcel_seconds, vec3 parcel_tint, float parcel_seed, float parcel_age, float parcel_solidity, float parcel_opacity, float parcel_heaped, vec2 parcel_level, int drop, vec2 corner, out vec3 result_seaPosition, out vec4 result_sprite, out vec4 result_color, out vec4 result_sunlight) {
int seed = int(parcel_seed * 1e5) * OCEAN_DROPS_PER_PARCEL;
vec4 strand = oceanRandoms(seed + (drop & 12)) - 0.5;
vec4 own = oceanRandoms(-seed - drop - 9) - 0.5;
float seconds = parcel_seconds;
float weight = strand.w + 0.5;
vec3 spread = (strand.xyz * (1.0 + 0.5 * own.w) + 0.25 * own.xyz) * 3.2;
vec3 pull = -weight * (1.0 - parcel_solidity) * vec3(0.25 * parcel_velocity.x, 0.4 * OCEAN_GRAVITY, 0.25 * parcel_velocity.z);
vec3 centre = parcel_position + spread * (0.14 * parcel_size + 0.7 * seconds) + pull * (0.5 * seconds * seconds);
vec3 velocity = parcel_velocity + 0.7 * spread + pull * seconds;
float bead = own.w + 0.5;
if (((drop & 7) == 7) && (parcel_solidity > 0.4)) {
vec3 place = parcel_position + own.xyz * vec3(1.5, 0.5, 1.5) * (parcel_size + 0.5 * seconds);
vec4 clot = oceanStreakCorner(place, vec3(0.0), parcel_size * (0.08 + 0.2 * bead * bead) * (1.0 - 0.6 * parcel_heaped), corner);
float opacity = parcel_opacity * clot.w * oceanSaturate(length(place - oceanUniforms.oceanEye) - 1.0);
oceanLitSpray(parcel_position, parcel_size, parcel_velocity, parcel_seconds, parcel_tint, parcel_seed, parcel_age, parcel_solidity, parcel_opacity, parcel_heaped, parcel_level, clot.xyz, vec4(corner, bead, oceanPackedState(parcel_position, parcel_size, parcel_velocity, parcel_seconds, parcel_tint, parcel_seed, parcel_age, parcel_solidity, parcel_opacity, parcel_heaped, parcel_level)), opacity, 1.0, result_seaPosition, result_sprite, result_color, result_sunlight);
return;
}
float radius = 0.003 + 0.012 * bead * bead * bead;
float unbroken = ((drop & 3) == 0) ? oceanSaturate(1.0 - 2.5 * parcel_age) : 0.0;
vec4 placed = oceanStreakCorner(centre, velocity * (0.5 * OCEAN_SPRAY_EXPOSURE) + spread * (0.025 * unbroken), radius, corner);
float opacity = min(2.5 * parcel_opacity, 0.9) * sqrt(placed.w) * smoothstep(60.0, 250.0, length(centre - oceanUniforms.oceanEye) / radius);
oceanLitSpray(parcel_position, parcel_size, parcel_velocity, parcel_seconds, parcel_tint, parcel_seed, parcel_age, parcel_solidity, parcel_opacity, parcel_heaped, parcel_level, placed.xyz, vec4(corner, 0.0, -1.0), opacity, 1.0, result_seaPosition, result_sprite, result_color, result_sunlight);
return;
}`],
oceanSprayCorner: ["code", `void oceanSprayCorner(vec3 vertex, int instance, out vec3 result_seaPosition, out vec4 result_sprite, out vec4 result_color, out vec4 result_sunlight) {
int number = oceanSpriteNumber(vertex, instance);
int drop = number - int(oceanUniforms.oceanCloudParcels);
if (drop >= (int(oceanUniforms.oceanDropParcels) * OCEAN_DROPS_PER_PARCEL)) {
oceanNoSprite(result_seaPosition, result_sprite, result_color, result_sunlight);
return;
}
if (drop < 0) {
vec3 value_1_position;
float value_1_size;
vec3 value_1_velocity;
float value_1_seconds;
vec3 value_1_tint;
float value_1_seed;
float value_1_age;
float value_1_solidity;
float value_1_opacity;
float value_1_heaped;
vec2 value_1_level;
oceanParcel(number, value_1_position, value_1_size, value_1_velocity, value_1_seconds, value_1_tint, value_1_seed, value_1_age, value_1_solidity, value_1_opacity, value_1_heaped, value_1_level);
oceanSprayCloud(value_1_position, value_1_size, value_1_velocity, value_1_seconds, value_1_tint, value_1_seed, value_1_age, value_1_solidity, value_1_opacity, value_1_heaped, value_1_level, vertex.xy, result_seaPosition, result_sprite, result_color, result_sunlight);
return;
}
vec3 value_2_position;
float value_2_size;
vec3 value_2_velocity;
float value_2_seconds;
vec3 value_2_tint;
float value_2_seed;
float value_2_age;
float value_2_solidity;
float value_2_opacity;
float value_2_heaped;
vec2 value_2_level;
oceanParcel(int(oceanUniforms.oceanCloudParcels) + drop / OCEAN_DROPS_PER_PARCEL, value_2_position, value_2_size, value_2_velocity, value_2_seconds, value_2_tint, value_2_seed, value_2_age, value_2_solidity, value_2_opacity, value_2_heaped, value_2_level);
oceanSprayDrop(value_2_position, value_2_size, value_2_velocity, value_2_seconds, value_2_tint, value_2_seed, value_2_age, value_2_solidity, value_2_opacity, value_2_heaped, value_2_level, drop & (OCEAN_DROPS_PER_PARCEL - 1), vertex.xy, result_seaPosition, result_sprite, result_color, result_sunlight);
return;
}`],
oceanSprayPixel: ["code", `void oceanSprayPixel(vec3 seaPosition, vec4 sprite, vec4 color, vec4 sunlight, float shadow, out vec3 result_rgb, out float result_alpha) {
float solidity = 0.01 * floor(sprite.w);
float age = fract(sprite.w);
vec2 uv = vec2(7.3, 19.7) * sprite.z + sprite.xy * mix(vec2(0.2, 0.1), vec2(0.22), solidity);
vec4 broad = texture(oceanNoise, uv) - 0.5;
vec4 fine = texture(oceanNoise, 4.0 * uv.yx + 0.05 * broad.ba) - 0.5;
float inside = 1.0 - dot(sprite.xy, sprite.xy);
float cover = oceanSaturate(1.3 * inside);
float hollow = 0.0;
if (sprite.w >= 0.0) {
float mass = oceanSaturate(inside * (0.9 + 1.3 * broad.g + 0.6 * broad.b) - 0.15);
float mist = mass * mass * (1.0 + 1.2 * fine.g);
float sheet = oceanFoamCut(0.5 + mix(fine.g, fine.r, 0.3 + 0.5 * age), min(mass * (1.15 - 0.9 * age), 1.0), 0.55);
cover = mix(mist, sheet, solidity) * smoothstep(-0.15, 0.5, sunlight.a) * oceanSaturate(2.0 * oceanGapBehind(seaPosition));
hollow = solidity * min(2.0 * mass, 1.0) * clamp(0.2 - 0.2 * sprite.y - 0.55 * broad.g - 0.35 * fine.g, 0.0, 0.6);
}
oceanClip(seaPosition - oceanUniforms.oceanEye);
vec3 light = oceanFittedWhite(color.rgb + sunlight.rgb * (shadow * (1.0 - 0.5 * hollow))) * (1.0 - 0.8 * hollow * OCEAN_HOLLOW_LOSS);
result_rgb = oceanToGamma(light);
result_alpha = min(color.a * cover, 1.0);
return;
}`],
};
