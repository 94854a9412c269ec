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
let streaks = oceanSignedNoise(vec2f(sheet.x - 0.12 * toToe, 0.8 * toToe));
let clumps = oceanSignedNoise(vec2f(3.0 * sheet.x, 0.55 * toToe));
let normal = normalize(normalize(sheetNormal) + 0.9 * vec3f(clumps.b, 0.0, clumps.a));
let light = oceanLitWhiteWater(sight, normal, OCEAN_SHEET_WRAP, oceanSaturate(0.12 - 0.5 * (clumps.g + streaks.g)), shadow);
let crest = 1.0 - smoothstep(0.0, 0.3, abs(toToe - 0.42));
let wear = max(aft * aft, max(0.7 * smoothstep(0.6, 1.0, toToe), 0.95 * crest));
let cover = oceanSaturate(2.2 * (1.15 - 1.2 * wear + 0.8 * clumps.g + 0.55 * streaks.g));
let rim = (1.0 - smoothstep(0.88, 1.0, toToe)) * (1.0 - smoothstep(0.8, 1.0, aft)) * smoothstep(0.0, 0.03, aft);
return OceanBowSheet(oceanSeenThroughAir(oceanToLinear(tint.rgb) * oceanFittedWhite(light), sight), sheet.w * cover * rim);
}`],
OCEAN_KELVIN_WEDGE: ["code", "const OCEAN_KELVIN_WEDGE: f32 = 0.35355339;"],
oceanPaintKelvinWaves: ["code", `fn oceanPaintKelvinWaves() -> vec4f {
let course = oceanQuadAxis;
let distances = oceanQuadFirst;
let waves = oceanQuadSecond;
let amplitudes = oceanQuadThird;
let share = oceanSaturate(distances.x / min(distances.x - distances.y, -1e-5));
let lateral = mix(distances.z, distances.w, share);
let aside = abs(lateral);
let behind = mix(waves.x, waves.y, share);
let wavenumber = mix(waves.z, waves.w, share);
let cusp = mix(amplitudes.x, amplitudes.y, share);
let middle = mix(amplitudes.z, amplitudes.w, share);
let wedge = OCEAN_KELVIN_WEDGE * behind + 1e-6;
let edgeWidth = 0.12 * wedge + 6.0 * cusp + 1e-5;
let outward = oceanSaturate((aside - 0.95 * wedge) / edgeWidth);
let edge = 1.0 - oceanEase(outward);
let across = min(aside / wedge, 1.0);
let root = 1.0 + sqrt(1.0 - across * across);
let tangents = 2.0 * OCEAN_KELVIN_WEDGE * vec2f(across / root, root / max(across, 0.2));
let squares = 1.0 + tangents * tangents;
let ahead = wavenumber * sqrt(squares);
let phases = ahead * (behind - aside * tangents) - 0.6;
let lengthShare = 1.5 / squares.y;
let transverse = middle * (1.0 + 0.3 * across * across * across * across);
let heights = vec2f(transverse, cusp * lengthShare * (1.6 - 0.6 * lengthShare) * smoothstep(0.25, 0.6, across));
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
let boil = (1.0 - smoothstep(0.4, 1.0, ragged / (1.1 + 2.2 * sqrt(ring.progress)))) * left;
var splash = boil * vec4f(1.1 * left * left, 1.0, 0.8, left);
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
let widths = sqrt(row.halfWidths * row.halfWidths + brush.detail * brush.detail);
let thinning = row.halfWidths / widths;
let across = aside / widths * (1.0 + vec2f(0.4, 0.3) * billows.ba + 0.1 * billows.g);
let race = (1.0 - smoothstep(0.6, 1.1, across.x)) * thinning.x;
let sheet = (1.0 - smoothstep(0.84, 1.0, across.y)) * thinning.y;
let front = smoothstep(0.55, 0.9, across.y);
let alongside = row.sideFoam * (1.0 - smoothstep(0.0, 0.14 + 0.16 * billows.g, (aside - row.halfBreadth) * row.perBeam));
let lines = (1.1 - row.raceFoam) * (0.7 * smoothstep(0.3, 0.8, across.x) - 0.25);
let raceFoam = race * row.raceFoam * (0.95 + lines + (1.25 - row.raceFoam) * (1.5 * streaks.b + billows.g));
let surge = fract(4.0 * row.along + 1.1 * across.y + 0.7 * billows.a);
let scallop = 1.1 * (4.0 * surge * surge * (1.0 - surge) - 0.33) * (0.5 + 2.0 * front);
let patches = 1.2 * billows.b + 0.7 * streaks.a + 1.1 * billows.r + scallop;
let patchiness = 0.75 * sqrt(max(row.sheetFoam, 0.0)) * (1.1 - row.sheetFoam);
let sheetFoam = sheet * max(row.sheetFoam * (0.62 + 0.45 * front) + patchiness * (patches - 0.25), 0.0);
let foam = max(max(raceFoam, sheetFoam), alongside * thinning.y);
let pale = (1.0 - smoothstep(0.5, 1.3, across.x)) * thinning.x * row.aeration * (0.9 + 0.5 * billows.a + 0.3 * streaks.a);
let aeration = max(pale, 0.5 * sheetFoam + 0.3 * sheet * row.sheetFoam);
let smoothing = max((1.0 - smoothstep(0.9, 1.5, across.x)) * thinning.x * row.smoothing, 0.6 * sheet * row.sheetFoam);
return oceanPaintedWash(brush, vec4f(foam, aeration, smoothing, row.churn * max(race, 0.6 * sheet)));
}`],
};
