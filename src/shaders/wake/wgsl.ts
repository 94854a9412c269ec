// Generated from shaders/ by `npm run shaders`.
import type { ShaderSymbols } from "../../blocks/linking/shaderLibrary.js";

export const symbols: ShaderSymbols = {
oceanBowOrigin: ["uniform", "vec2f", "vec2"],
OceanBowPosition: ["code", "struct OceanBowPosition { seaPosition: vec3f }"],
oceanBowPosition: ["code", `fn oceanBowPosition(vertex: vec3f) -> OceanBowPosition {
return OceanBowPosition(vertex + vec3f(oceanUniforms.oceanBowOrigin.x, 0.0, oceanUniforms.oceanBowOrigin.y));
}`],
OceanBowSheet: ["code", "struct OceanBowSheet { rgb: vec3f, alpha: f32 }"],
oceanBowSheet: ["code", `fn oceanBowSheet(seaPosition: vec3f, sheetNormal: vec3f, sheet: vec4f, tint: vec4f, shadow: f32) -> OceanBowSheet {
let sight = oceanSightUnder(oceanSun(), seaPosition);
let toToe = sheet.y;
let aft = sheet.z;
let uv = vec2f(1.6 * sheet.x - 0.35 * toToe, 0.22 * toToe + 0.1 * sheet.x);
let streaks = oceanSignedNoise(uv);
let threads = oceanSignedNoise(vec2f(3.0, 2.0) * uv + 0.05 * streaks.ba);
let clumps = oceanSignedNoise(vec2f(5.0 * sheet.x, 0.9 * toToe));
var normal = normalize(normalize(sheetNormal) + 0.7 * vec3f(streaks.b + threads.a, 0.0, streaks.a + threads.b));
normal *= sign(dot(normal, sight.toEye));
let fresnel = 0.05 + 0.9 * oceanFresnel(dot(normal, sight.toEye));
let ray = reflect(-sight.toEye, normal);
let glint = 10.0 * pow(max(dot(ray, sight.sun.direction), 0.0), 150.0) * shadow * sight.sun.beam;
let glass = mix(oceanUniforms.oceanBubbleColor * (sight.ambient + 0.5 * sight.sun.color), oceanSkyLight(ray), vec3f(fresnel)) + sight.sun.color * glint;
let aerated = oceanSaturate(0.22 + 0.95 * toToe + 0.7 * aft + 0.5 * streaks.b);
let white = oceanFoamCut(0.5 + 0.5 * threads.r + 0.3 * streaks.r + 0.3 * clumps.g, aerated, 0.7);
let upwards = normalize(normal + vec3f(0.0, 1.0, 0.0));
var foam = oceanLitWhiteWater(sight, upwards, OCEAN_SHEET_WRAP, 0.0, shadow);
foam = oceanFittedWhite(foam * oceanDeepFoamGain(sight, foam)) * (1.0 - oceanSaturate(0.08 - 0.45 * clumps.g) * OCEAN_HOLLOW_LOSS);
var left = 1.25 - 1.05 * smoothstep(0.25, 0.95, toToe) - 0.7 * aft * aft + 0.5 * streaks.a;
left -= 1.1 * (1.0 - smoothstep(0.0, 0.5 + 0.5 * clumps.b, abs(dot(normalize(sheetNormal), sight.toEye))));
let whole = oceanFoamCut(0.5 + 0.6 * threads.r + 0.45 * clumps.g, oceanSaturate(left), 0.35);
let rim = (1.0 - smoothstep(0.85, 1.0, toToe)) * (1.0 - smoothstep(0.7, 1.0, aft)) * smoothstep(0.0, 0.03, aft);
let color = oceanToLinear(tint.rgb) * mix(glass, foam, vec3f(white));
return OceanBowSheet(oceanSeenThroughAir(color, sight), sheet.w * whole * rim * mix(0.3 + fresnel, 0.95, white));
}`],
OCEAN_KELVIN_WEDGE: ["code", "const OCEAN_KELVIN_WEDGE: f32 = 0.35355339;"],
OCEAN_STEEPEST_WAKE: ["code", "const OCEAN_STEEPEST_WAKE: f32 = 0.3;"],
OCEAN_HIGHEST_WAKE: ["code", "const OCEAN_HIGHEST_WAKE: f32 = 1.2;"],
OCEAN_CUSP_WIDTH: ["code", "const OCEAN_CUSP_WIDTH: f32 = 1.3;"],
OCEAN_UNCANCELLED: ["code", "const OCEAN_UNCANCELLED: f32 = 0.35;"],
oceanWakeLimit: ["code", `fn oceanWakeLimit(wavenumbers: vec2f, section: f32) -> vec2f {
let steep = wavenumbers / OCEAN_STEEPEST_WAKE;
return steep * steep + 1.0 / (OCEAN_HIGHEST_WAKE * OCEAN_HIGHEST_WAKE * section * section);
}`],
oceanWakeAmplitudes: ["code", `fn oceanWakeAmplitudes(wavenumber: f32, squares: vec2f, hull: vec2f, spreading: f32) -> vec2f {
let secants = sqrt(squares);
let along = clamp(0.5 * wavenumber * hull.x * secants, vec2f(0.3), vec2f(1000.0));
let waterline = 3.0 * (sin(along) - along * cos(along)) / (along * along * along);
let leftOver = 3.0 * OCEAN_UNCANCELLED / (along * along + 9.0);
let size = wavenumber * hull.y * squares;
let reached = (1.0 + 0.7 * size + 0.53 * size * size) * (1.0 + 0.2 * size * size);
let square = (waterline * waterline + leftOver * leftOver) * OCEAN_TURN * secants / (reached * spreading);
let amplitudes = size * size * hull.x * sqrt(square) / (OCEAN_PI * squares);
return amplitudes * inverseSqrt(1.0 + amplitudes * amplitudes * oceanWakeLimit(wavenumber * squares, hull.y));
}`],
oceanPaintKelvinWaves: ["code", `fn oceanPaintKelvinWaves() -> vec4f {
let course = oceanQuadAxis;
let distances = oceanQuadFirst;
let waves = oceanQuadSecond;
let hull = oceanQuadThird.zw;
let share = oceanSaturate(distances.x / min(distances.x - distances.y, -1e-5));
let lateral = mix(distances.z, distances.w, share);
let aside = abs(lateral);
let behind = mix(waves.x, waves.y, share);
let wavenumber = mix(waves.z, waves.w, share);
let cusp = mix(oceanQuadThird.x, oceanQuadThird.y, share);
let wedge = OCEAN_KELVIN_WEDGE * behind + 1e-6;
let edgeWidth = 0.12 * wedge + 2.0 * cusp + 1e-5;
let outward = oceanSaturate((aside - 0.95 * wedge) / edgeWidth);
let edge = 1.0 - oceanEase(outward);
let across = min(aside / wedge, 1.0);
let root = 1.0 + sqrt(1.0 - across * across);
let tangents = 2.0 * OCEAN_KELVIN_WEDGE * vec2f(across / root, root / max(across, 0.06));
let squares = 1.0 + tangents * tangents;
let ahead = wavenumber * sqrt(squares);
let phases = ahead * (behind - aside * tangents) - 0.6;
let reach = wavenumber * (behind + 0.1 * hull.x);
let spreading = reach * sqrt(1.0 - across * across + OCEAN_CUSP_WIDTH * OCEAN_CUSP_WIDTH * pow(reach, -2.0 / 3.0));
let gain = cusp * sqrt(oceanWakeLimit(vec2f(wavenumber), hull.y).x);
let heights = gain * oceanWakeAmplitudes(wavenumber, squares, hull, spreading) * vec2f(1.0, smoothstep(0.08, 0.24, across));
let brush = oceanBrush();
let wavenumbers = wavenumber * squares;
let kept = oceanResolvedShare(wavenumbers * brush.detail);
let steepness = edge * heights * wavenumbers;
let height = dot(heights * kept, cos(phases));
let rises = edge * heights * kept * ahead * sin(phases);
let slopeAside = dot(rises, tangents) - height * 6.0 * outward * (1.0 - outward) / (edgeWidth + 2.0 * brush.detail);
let slope = course * (rises.x + rises.y) + vec2f(course.y, -course.x) * (sign(lateral) * slopeAside);
return oceanPaintedWaves(brush, edge * height, slope, 0.5 * dot(steepness * steepness, 1.0 - kept * kept));
}`],
OceanRing: ["code", "struct OceanRing { offset: vec2f, range: f32, radius: f32, highest: f32, progress: f32, splash: f32, strength: f32 }"],
oceanRing: ["code", `fn oceanRing() -> OceanRing {
let ring = oceanQuadSecond;
return OceanRing(oceanQuadFirst.xy, length(oceanQuadFirst.xy) + 1e-3, ring.x, ring.y, ring.z, ring.w, oceanQuadThird.x);
}`],
oceanSplashWavenumber: ["code", `fn oceanSplashWavenumber(ring: OceanRing) -> f32 {
let root = 13.0 * ring.progress / ring.range;
return root * root;
}`],
oceanPaintRingWaves: ["code", `fn oceanPaintRingWaves() -> vec4f {
let ring = oceanRing();
let range = ring.range;
let wavenumber = mix(14.0, min(oceanSplashWavenumber(ring), 200.0), ring.splash);
let phase = mix(wavenumber * range - OCEAN_TURN * ring.progress, -wavenumber * range, ring.splash);
let splash = 0.5 * wavenumber * exp(1.0 - 0.5 * wavenumber) / (1.0 + range) * (1.0 - smoothstep(0.5, 1.0, ring.progress));
let rim = 1.0 - smoothstep(0.5, 1.0, range / mix(4.0, 16.0, ring.splash));
let amplitude = ring.highest * rim * mix(smoothstep(0.4, 1.2, range), splash, ring.splash);
let brush = oceanBrush();
let kept = oceanResolvedShare(vec2f(wavenumber * brush.detail / ring.radius)).x;
let steepness = amplitude * wavenumber / ring.radius;
let slope = ring.offset * (-kept * steepness * sin(phase) / range);
return oceanPaintedWaves(brush, kept * amplitude * cos(phase), slope, 0.5 * steepness * steepness * (1.0 - kept * kept));
}`],
oceanPaintRingWash: ["code", `fn oceanPaintRingWash() -> vec4f {
let ring = oceanRing();
let range = ring.range;
let streaks = oceanSignedNoise(ring.offset / range * (0.3 + 0.012 * range));
let billows = oceanSignedNoise(ring.offset * 0.09);
let ragged = range * (1.0 + 0.22 * streaks.b + 0.25 * billows.a);
let left = 1.0 - ring.progress;
let boil = (1.0 - smoothstep(0.4, 1.0, ragged / (1.3 + 4.5 * sqrt(ring.progress)))) * left;
var splash = boil * vec4f(left * left * (1.0 + 0.9 * streaks.g), 1.0, 0.8, left);
let wavenumber = oceanSplashWavenumber(ring);
let crest = smoothstep(0.5, 1.0, cos(wavenumber * range)) * smoothstep(0.3, 1.0, wavenumber) * (1.0 - smoothstep(1.5, 4.0, wavenumber));
splash = max(splash, crest * left * left * (1.0 + 0.8 * streaks.a) * vec4f(0.6, 0.6, 0.0, 0.0));
let blown = smoothstep(0.55, 1.25, ragged) * (1.0 - smoothstep(1.3, 3.2, ragged));
let gust = 0.85 + 0.15 * sin(7.0 * ragged - OCEAN_TURN * ring.progress);
let downwash = blown * vec4f(0.5 * blown * gust * (1.0 + 1.2 * streaks.g), 0.3 * blown, 0.0, 1.0);
let brush = oceanBrush();
return oceanPaintedWash(brush, mix(downwash, splash, vec4f(ring.splash)) * (ring.strength * min(2.0 * ring.radius / brush.detail, 1.0)));
}`],
OceanWashRow: ["code", "struct OceanWashRow { lateral: f32, along: f32, halfWidths: vec2f, raceFoam: f32, sheetFoam: f32, aeration: f32, smoothing: f32, halfBreadth: f32, perBeam: f32, churn: f32, sideFoam: f32 }"],
oceanWashRow: ["code", `fn oceanWashRow() -> OceanWashRow {
let lane = oceanQuadFirst;
let amounts = oceanQuadSecond;
let hull = oceanQuadThird;
return OceanWashRow(lane.x, lane.y, lane.zw, amounts.x, amounts.y, amounts.z, amounts.w, hull.x, hull.y, hull.z, hull.w);
}`],
oceanPaintHullWash: ["code", `fn oceanPaintHullWash() -> vec4f {
let row = oceanWashRow();
let brush = oceanBrush();
let aside = abs(row.lateral);
let billows = oceanSignedNoise(vec2f(0.11 * row.lateral * row.perBeam, row.along));
let streaks = oceanSignedNoise(vec2f(0.3 * row.lateral / row.halfWidths.x, row.along));
let boils = oceanSignedNoise(vec2f(0.22 * row.lateral * row.perBeam, 2.0 * row.along));
let shreds = oceanSignedNoise(vec2f(0.4 * row.lateral * row.perBeam, 5.0 * row.along + 0.4 * aside * row.perBeam));
let widths = sqrt(row.halfWidths * row.halfWidths + brush.detail * brush.detail);
let thinning = row.halfWidths / widths;
let across = aside / widths * (1.0 + vec2f(0.4, 0.3) * billows.ba + 0.1 * billows.g + vec2f(0.2, 0.3) * boils.ab + 0.16 * shreds.g);
let race = (1.0 - smoothstep(0.6, 1.1, across.x)) * thinning.x;
let sheet = (1.0 - smoothstep(0.72, 1.02, across.y)) * thinning.y;
let front = smoothstep(0.55, 0.9, across.y);
let alongside = row.sideFoam * (1.0 - smoothstep(0.0, 0.14 + 0.16 * billows.g, (aside - row.halfBreadth) * row.perBeam));
let lines = (1.1 - row.raceFoam) * (0.7 * smoothstep(0.3, 0.8, across.x) - 0.25);
let rims = (1.3 - row.raceFoam) * (streaks.b + 0.5 * billows.g + 1.2 * boils.r);
let raceFoam = race * row.raceFoam * (0.9 + lines + rims);
let surge = fract(4.0 * row.along + 1.1 * across.y + 0.7 * billows.a);
let scallop = 1.1 * (4.0 * surge * surge * (1.0 - surge) - 0.33) * (0.5 + 2.0 * front);
let patches = 1.2 * billows.b + 0.7 * streaks.a + 1.1 * billows.r + scallop;
let patchiness = 0.75 * sqrt(max(row.sheetFoam, 0.0)) * (1.1 - row.sheetFoam);
var sheetFoam = sheet * max(row.sheetFoam * (0.62 + 0.45 * front) + patchiness * (patches - 0.25), 0.0);
let arms = 1.0 + max(-row.sideFoam, 0.0) * (smoothstep(0.3, 0.8, across.y) * (1.0 + 1.6 * shreds.b + 0.5 * scallop) - 0.75);
sheetFoam *= arms;
let foam = max(max(raceFoam, sheetFoam), alongside * thinning.y);
let pale = (1.0 - smoothstep(0.4, 1.7, across.x)) * thinning.x * row.aeration * (0.9 + 0.6 * billows.a + 0.7 * boils.g);
let aeration = max(pale, 0.5 * sheetFoam + 0.3 * arms * sheet * row.sheetFoam);
let smoothing = max((1.0 - smoothstep(0.9, 1.5, across.x)) * thinning.x * row.smoothing, 0.6 * sheet * row.sheetFoam);
return oceanPaintedWash(brush, vec4f(foam, aeration, smoothing, row.churn * max(max(race, min(1.2 * pale, 1.0)), 0.8 * sheet)));
}`],
};
