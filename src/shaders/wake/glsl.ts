// Generated from shaders/ by `npm run shaders`.
import type { ShaderSymbols } from "../../blocks/linking/shaderLibrary.js";

export const symbols: ShaderSymbols = {
oceanBowOrigin: ["uniform", "vec2", "vec2"],
OceanBowPosition: ["members", "vec3 @_seaPosition"],
oceanBowPosition: ["code", `void oceanBowPosition(vec3 vertex, out vec3 result_seaPosition) {
result_seaPosition = vertex + vec3(oceanUniforms.oceanBowOrigin.x, 0.0, oceanUniforms.oceanBowOrigin.y);
return;
}`],
OceanBowSheet: ["members", "vec3 @_rgb,float @_alpha"],
oceanBowSheet: ["code", `void oceanBowSheet(vec3 seaPosition, vec3 sheetNormal, vec4 sheet, vec4 tint, float shadow, out vec3 result_rgb, out float result_alpha) {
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
oceanSightUnder(value_1_direction, value_1_color, value_1_beam, seaPosition, sight_position, sight_fromEye, sight_toEye, sight_sun_direction, sight_sun_color, sight_sun_beam, sight_ambient);
float toToe = sheet.y;
float aft = sheet.z;
vec2 uv = vec2(1.6 * sheet.x - 0.35 * toToe, 0.22 * toToe + 0.1 * sheet.x);
vec4 streaks = oceanSignedNoise(uv);
vec4 threads = oceanSignedNoise(vec2(3.0, 2.0) * uv + 0.05 * streaks.ba);
vec4 clumps = oceanSignedNoise(vec2(5.0 * sheet.x, 0.9 * toToe));
vec3 normal = normalize(normalize(sheetNormal) + 0.7 * vec3(streaks.b + threads.a, 0.0, streaks.a + threads.b));
normal *= sign(dot(normal, sight_toEye));
float fresnel = 0.05 + 0.9 * oceanFresnel(dot(normal, sight_toEye));
vec3 ray = reflect(-sight_toEye, normal);
float glint = 10.0 * pow(max(dot(ray, sight_sun_direction), 0.0), 150.0) * shadow * sight_sun_beam;
vec3 glass = mix(oceanUniforms.oceanBubbleColor * (sight_ambient + 0.5 * sight_sun_color), oceanSkyLight(ray), fresnel) + sight_sun_color * glint;
float aerated = oceanSaturate(0.22 + 0.95 * toToe + 0.7 * aft + 0.5 * streaks.b);
float white = oceanFoamCut(0.5 + 0.5 * threads.r + 0.3 * streaks.r + 0.3 * clumps.g, aerated, 0.7);
vec3 upwards = normalize(normal + vec3(0.0, 1.0, 0.0));
vec3 foam = oceanLitWhiteWater(sight_position, sight_fromEye, sight_toEye, sight_sun_direction, sight_sun_color, sight_sun_beam, sight_ambient, upwards, OCEAN_SHEET_WRAP, 0.0, shadow);
foam = oceanFittedWhite(foam * oceanDeepFoamGain(sight_position, sight_fromEye, sight_toEye, sight_sun_direction, sight_sun_color, sight_sun_beam, sight_ambient, foam)) * (1.0 - oceanSaturate(0.08 - 0.45 * clumps.g) * OCEAN_HOLLOW_LOSS);
float left = 1.25 - 1.05 * smoothstep(0.25, 0.95, toToe) - 0.7 * aft * aft + 0.5 * streaks.a;
left -= 1.1 * (1.0 - smoothstep(0.0, 0.5 + 0.5 * clumps.b, abs(dot(normalize(sheetNormal), sight_toEye))));
float whole = oceanFoamCut(0.5 + 0.6 * threads.r + 0.45 * clumps.g, oceanSaturate(left), 0.35);
float rim = (1.0 - smoothstep(0.85, 1.0, toToe)) * (1.0 - smoothstep(0.7, 1.0, aft)) * smoothstep(0.0, 0.03, aft);
vec3 color = oceanToLinear(tint.rgb) * mix(glass, foam, white);
result_rgb = oceanSeenThroughAir(color, sight_position, sight_fromEye, sight_toEye, sight_sun_direction, sight_sun_color, sight_sun_beam, sight_ambient);
result_alpha = sheet.w * whole * rim * mix(0.3 + fresnel, 0.95, white);
return;
}`],
OCEAN_KELVIN_WEDGE: ["code", "const float OCEAN_KELVIN_WEDGE = 0.35355339;"],
OCEAN_STEEPEST_WAKE: ["code", "const float OCEAN_STEEPEST_WAKE = 0.3;"],
OCEAN_HIGHEST_WAKE: ["code", "const float OCEAN_HIGHEST_WAKE = 1.2;"],
OCEAN_CUSP_WIDTH: ["code", "const float OCEAN_CUSP_WIDTH = 1.3;"],
OCEAN_UNCANCELLED: ["code", "const float OCEAN_UNCANCELLED = 0.35;"],
oceanWakeLimit: ["code", `vec2 oceanWakeLimit(vec2 wavenumbers, float section) {
vec2 steep = wavenumbers / OCEAN_STEEPEST_WAKE;
return steep * steep + 1.0 / (OCEAN_HIGHEST_WAKE * OCEAN_HIGHEST_WAKE * section * section);
}`],
oceanWakeAmplitudes: ["code", `vec2 oceanWakeAmplitudes(float wavenumber, vec2 squares, vec2 hull, float spreading) {
vec2 secants = sqrt(squares);
vec2 along = clamp(0.5 * wavenumber * hull.x * secants, 0.3, 1000.0);
vec2 waterline = 3.0 * (sin(along) - along * cos(along)) / (along * along * along);
vec2 leftOver = 3.0 * OCEAN_UNCANCELLED / (along * along + 9.0);
vec2 size = wavenumber * hull.y * squares;
vec2 reached = (1.0 + 0.7 * size + 0.53 * size * size) * (1.0 + 0.2 * size * size);
vec2 square = (waterline * waterline + leftOver * leftOver) * OCEAN_TURN * secants / (reached * spreading);
vec2 amplitudes = size * size * hull.x * sqrt(square) / (OCEAN_PI * squares);
return amplitudes * inversesqrt(1.0 + amplitudes * amplitudes * oceanWakeLimit(wavenumber * squares, hull.y));
}`],
oceanPaintKelvinWaves: ["code", `vec4 oceanPaintKelvinWaves() {
vec2 course = oceanQuadAxis;
vec4 distances = oceanQuadFirst;
vec4 waves = oceanQuadSecond;
vec2 hull = oceanQuadThird.zw;
float share = oceanSaturate(distances.x / min(distances.x - distances.y, -1e-5));
float lateral = mix(distances.z, distances.w, share);
float aside = abs(lateral);
float behind = mix(waves.x, waves.y, share);
float wavenumber = mix(waves.z, waves.w, share);
float cusp = mix(oceanQuadThird.x, oceanQuadThird.y, share);
float wedge = OCEAN_KELVIN_WEDGE * behind + 1e-6;
float edgeWidth = 0.12 * wedge + 2.0 * cusp + 1e-5;
float outward = oceanSaturate((aside - 0.95 * wedge) / edgeWidth);
float edge = 1.0 - oceanEase(outward);
float across = min(aside / wedge, 1.0);
float root = 1.0 + sqrt(1.0 - across * across);
vec2 tangents = 2.0 * OCEAN_KELVIN_WEDGE * vec2(across / root, root / max(across, 0.06));
vec2 squares = 1.0 + tangents * tangents;
vec2 ahead = wavenumber * sqrt(squares);
vec2 phases = ahead * (behind - aside * tangents) - 0.6;
float reach = wavenumber * (behind + 0.1 * hull.x);
float spreading = reach * sqrt(1.0 - across * across + OCEAN_CUSP_WIDTH * OCEAN_CUSP_WIDTH * pow(reach, -2.0 / 3.0));
float gain = cusp * sqrt(oceanWakeLimit(vec2(wavenumber), hull.y).x);
vec2 heights = gain * oceanWakeAmplitudes(wavenumber, squares, hull, spreading) * vec2(1.0, smoothstep(0.08, 0.24, across));
float brush_detail;
float brush_gain;
oceanBrush(brush_detail, brush_gain);
vec2 wavenumbers = wavenumber * squares;
vec2 kept = oceanResolvedShare(wavenumbers * brush_detail);
vec2 steepness = edge * heights * wavenumbers;
float height = dot(heights * kept, cos(phases));
vec2 rises = edge * heights * kept * ahead * sin(phases);
float slopeAside = dot(rises, tangents) - height * 6.0 * outward * (1.0 - outward) / (edgeWidth + 2.0 * brush_detail);
vec2 slope = course * (rises.x + rises.y) + vec2(course.y, -course.x) * (sign(lateral) * slopeAside);
return oceanPaintedWaves(brush_detail, brush_gain, edge * height, slope, 0.5 * dot(steepness * steepness, 1.0 - kept * kept));
}`],
OceanRing: ["members", "vec2 @_offset,float @_range,float @_radius,float @_highest,float @_progress,float @_splash,float @_strength"],
oceanRing: ["code", `void oceanRing(out vec2 result_offset, out float result_range, out float result_radius, out float result_highest, out float result_progress, out float result_splash, out float result_strength) {
vec4 ring = oceanQuadSecond;
result_offset = oceanQuadFirst.xy;
result_range = length(oceanQuadFirst.xy) + 1e-3;
result_radius = ring.x;
result_highest = ring.y;
result_progress = ring.z;
result_splash = ring.w;
result_strength = oceanQuadThird.x;
return;
}`],
oceanSplashWavenumber: ["code", `float oceanSplashWavenumber(vec2 ring_offset, float ring_range, float ring_radius, float ring_highest, float ring_progress, float ring_splash, float ring_strength) {
float root = 13.0 * ring_progress / ring_range;
return root * root;
}`],
oceanPaintRingWaves: ["code", `vec4 oceanPaintRingWaves() {
vec2 ring_offset;
float ring_range;
float ring_radius;
float ring_highest;
float ring_progress;
float ring_splash;
float ring_strength;
oceanRing(ring_offset, ring_range, ring_radius, ring_highest, ring_progress, ring_splash, ring_strength);
float range = ring_range;
float wavenumber = mix(14.0, min(oceanSplashWavenumber(ring_offset, ring_range, ring_radius, ring_highest, ring_progress, ring_splash, ring_strength), 200.0), ring_splash);
float phase = mix(wavenumber * range - OCEAN_TURN * ring_progress, -wavenumber * range, ring_splash);
float splash = 0.5 * wavenumber * exp(1.0 - 0.5 * wavenumber) / (1.0 + range) * (1.0 - smoothstep(0.5, 1.0, ring_progress));
float rim = 1.0 - smoothstep(0.5, 1.0, range / mix(4.0, 16.0, ring_splash));
float amplitude = ring_highest * rim * mix(smoothstep(0.4, 1.2, range), splash, ring_splash);
float brush_detail;
float brush_gain;
oceanBrush(brush_detail, brush_gain);
float kept = oceanResolvedShare(vec2(wavenumber * brush_detail / ring_radius)).x;
float steepness = amplitude * wavenumber / ring_radius;
vec2 slope = ring_offset * (-kept * steepness * sin(phase) / range);
return oceanPaintedWaves(brush_detail, brush_gain, kept * amplitude * cos(phase), slope, 0.5 * steepness * steepness * (1.0 - kept * kept));
}`],
oceanPaintRingWash: ["code", `vec4 oceanPaintRingWash() {
vec2 ring_offset;
float ring_range;
float ring_radius;
float ring_highest;
float ring_progress;
float ring_splash;
float ring_strength;
oceanRing(ring_offset, ring_range, ring_radius, ring_highest, ring_progress, ring_splash, ring_strength);
float range = ring_range;
vec4 streaks = oceanSignedNoise(ring_offset / range * (0.3 + 0.012 * range));
vec4 billows = oceanSignedNoise(ring_offset * 0.09);
float ragged = range * (1.0 + 0.22 * streaks.b + 0.25 * billows.a);
float left = 1.0 - ring_progress;
float boil = (1.0 - smoothstep(0.4, 1.0, ragged / (1.3 + 4.5 * sqrt(ring_progress)))) * left;
vec4 splash = boil * vec4(left * left * (1.0 + 0.9 * streaks.g), 1.0, 0.8, left);
float wavenumber = oceanSplashWavenumber(ring_offset, ring_range, ring_radius, ring_highest, ring_progress, ring_splash, ring_strength);
float crest = smoothstep(0.5, 1.0, cos(wavenumber * range)) * smoothstep(0.3, 1.0, wavenumber) * (1.0 - smoothstep(1.5, 4.0, wavenumber));
splash = max(splash, crest * left * left * (1.0 + 0.8 * streaks.a) * vec4(0.6, 0.6, 0.0, 0.0));
float blown = smoothstep(0.55, 1.25, ragged) * (1.0 - smoothstep(1.3, 3.2, ragged));
float gust = 0.85 + 0.15 * sin(7.0 * ragged - OCEAN_TURN * ring_progress);
vec4 downwash = blown * vec4(0.5 * blown * gust * (1.0 + 1.2 * streaks.g), 0.3 * blown, 0.0, 1.0);
float brush_detail;
float brush_gain;
oceanBrush(brush_detail, brush_gain);
return oceanPaintedWash(brush_detail, brush_gain, mix(downwash, splash, ring_splash) * (ring_strength * min(2.0 * ring_radius / brush_detail, 1.0)));
}`],
OceanWashRow: ["members", "float @_lateral,float @_along,vec2 @_halfWidths,float @_raceFoam,float @_sheetFoam,float @_aeration,float @_smoothing,float @_halfBreadth,float @_perBeam,float @_churn,float @_sideFoam"],
oceanWashRow: ["code", `void oceanWashRow(out float result_lateral, out float result_along, out vec2 result_halfWidths, out float result_raceFoam, out float result_sheetFoam, out float result_aeration, out float result_smoothing, out float result_halfBreadth, out float result_perBeam, out float result_churn, out float result_sideFoam) {
vec4 lane = oceanQuadFirst;
vec4 amounts = oceanQuadSecond;
vec4 hull = oceanQuadThird;
result_lateral = lane.x;
result_along = lane.y;
result_halfWidths = lane.zw;
result_raceFoam = amounts.x;
result_sheetFoam = amounts.y;
result_aeration = amounts.z;
result_smoothing = amounts.w;
result_halfBreadth = hull.x;
result_perBeam = hull.y;
result_churn = hull.z;
result_sideFoam = hull.w;
return;
}`],
oceanPaintHullWash: ["code", `vec4 oceanPaintHullWash() {
float row_lateral;
float row_along;
vec2 row_halfWidths;
float row_raceFoam;
float row_sheetFoam;
float row_aeration;
float row_smoothing;
float row_halfBreadth;
float row_perBeam;
float row_churn;
float row_sideFoam;
oceanWashRow(row_lateral, row_along, row_halfWidths, row_raceFoam, row_sheetFoam, row_aeration, row_smoothing, row_halfBreadth, row_perBeam, row_churn, row_sideFoam);
float brush_detail;
float brush_gain;
oceanBrush(brush_detail, brush_gain);
float aside = abs(row_lateral);
vec4 billows = oceanSignedNoise(vec2(0.11 * row_lateral * row_perBeam, row_along));
vec4 streaks = oceanSignedNoise(vec2(0.3 * row_lateral / row_halfWidths.x, row_along));
vec4 boils = oceanSignedNoise(vec2(0.22 * row_lateral * row_perBeam, 2.0 * row_along));
vec4 shreds = oceanSignedNoise(vec2(0.4 * row_lateral * row_perBeam, 5.0 * row_along + 0.4 * aside * row_perBeam));
vec2 widths = sqrt(row_halfWidths * row_halfWidths + brush_detail * brush_detail);
vec2 thinning = row_halfWidths / widths;
vec2 across = aside / widths * (1.0 + vec2(0.4, 0.3) * billows.ba + 0.1 * billows.g + vec2(0.2, 0.3) * boils.ab + 0.16 * shreds.g);
float race = (1.0 - smoothstep(0.6, 1.1, across.x)) * thinning.x;
float sheet = (1.0 - smoothstep(0.72, 1.02, across.y)) * thinning.y;
float front = smoothstep(0.55, 0.9, across.y);
float alongside = row_sideFoam * (1.0 - smoothstep(0.0, 0.14 + 0.16 * billows.g, (aside - row_halfBreadth) * row_perBeam));
float lines = (1.1 - row_raceFoam) * (0.7 * smoothstep(0.3, 0.8, across.x) - 0.25);
float rims = (1.3 - row_raceFoam) * (streaks.b + 0.5 * billows.g + 1.2 * boils.r);
float raceFoam = race * row_raceFoam * (0.9 + lines + rims);
float surge = fract(4.0 * row_along + 1.1 * across.y + 0.7 * billows.a);
float scallop = 1.1 * (4.0 * surge * surge * (1.0 - surge) - 0.33) * (0.5 + 2.0 * front);
float patches = 1.2 * billows.b + 0.7 * streaks.a + 1.1 * billows.r + scallop;
float patchiness = 0.75 * sqrt(max(row_sheetFoam, 0.0)) * (1.1 - row_sheetFoam);
float sheetFoam = sheet * max(row_sheetFoam * (0.62 + 0.45 * front) + patchiness * (patches - 0.25), 0.0);
float arms = 1.0 + max(-row_sideFoam, 0.0) * (smoothstep(0.3, 0.8, across.y) * (1.0 + 1.6 * shreds.b + 0.5 * scallop) - 0.75);
sheetFoam *= arms;
float foam = max(max(raceFoam, sheetFoam), alongside * thinning.y);
float pale = (1.0 - smoothstep(0.4, 1.7, across.x)) * thinning.x * row_aeration * (0.9 + 0.6 * billows.a + 0.7 * boils.g);
float aeration = max(pale, 0.5 * sheetFoam + 0.3 * arms * sheet * row_sheetFoam);
float smoothing = max((1.0 - smoothstep(0.9, 1.5, across.x)) * thinning.x * row_smoothing, 0.6 * sheet * row_sheetFoam);
return oceanPaintedWash(brush_detail, brush_gain, vec4(foam, aeration, smoothing, row_churn * max(max(race, min(1.2 * pale, 1.0)), 0.8 * sheet)));
}`],
};
