// Generated from shaders/ by `npm run shaders`.
import type { ShaderSymbols } from "../../blocks/linking/shaderLibrary.js";

export const symbols: ShaderSymbols = {
oceanSurfFields: ["texture", "var oceanSurfFields: texture_2d<f32>;", "sampler2D"],
oceanSurfTable: ["texture", "var oceanSurfTable: texture_2d<f32>;", "sampler2D"],
oceanCoastCount: ["uniform", "f32", "int"],
oceanSurfCoasts: ["uniform", "array<vec4f, 4>", "vec4[4]"],
oceanHighestRunUp: ["uniform", "f32", "float"],
oceanSurfClock: ["uniform", "f32", "float"],
OceanCell: ["code", "struct OceanCell { node: i32, columns: i32, share: vec2f, sharePerMetre: vec2f }"],
OceanFieldSample: ["code", "struct OceanFieldSample { value: vec4f, along: vec4f, across: vec4f }"],
oceanCoastEntry: ["code", `fn oceanCoastEntry(coast: i32, index: i32) -> vec4f {
return textureLoad(oceanSurfTable, vec2i(index, coast), 0);
}`],
oceanFieldTexel: ["code", `fn oceanFieldTexel(index: i32) -> vec4f {
return textureLoad(oceanSurfFields, vec2i((index) & (4095), index >> u32(u32(12))), 0);
}`],
oceanLocateOnAxis: ["code", `fn oceanLocateOnAxis(position: f32, axis: vec4f, before: f32, count: f32) -> vec3f {
let held = clamp(position, axis.x, axis.z);
let side = sign(position - held);
let widening = 1.0 + axis.w * abs(position - held) / axis.y;
let index = clamp(before + (held - axis.x) / axis.y + side * log(widening) / axis.w, 0.0, count - 1.0);
let node = min(floor(index), count - 2.0);
let share = index - node;
let bend = side * axis.w;
return vec3f(node, share + 0.5 * bend * share * (share - 1.0), (1.0 + bend * (share - 0.5)) / (axis.y * widening));
}`],
oceanLocateCell: ["code", `fn oceanLocateCell(coast: i32, position: vec2f) -> OceanCell {
let counts = oceanCoastEntry(coast, 3);
let along = oceanLocateOnAxis(position.x, oceanCoastEntry(coast, 1), counts.x, counts.y);
let across = oceanLocateOnAxis(position.y, oceanCoastEntry(coast, 2), counts.z, counts.w);
return OceanCell(i32(across.x) * i32(counts.y) + i32(along.x), i32(counts.y), vec2f(along.y, across.y), vec2f(along.z, across.z));
}`],
oceanReadField: ["code", `fn oceanReadField(cell: OceanCell, start: i32, stride: i32) -> OceanFieldSample {
let index = start + stride * cell.node;
let nearLeft = oceanFieldTexel(index);
let nearRise = oceanFieldTexel(index + stride) - nearLeft;
let farLeft = oceanFieldTexel(index + stride * cell.columns);
let farRise = oceanFieldTexel(index + stride * cell.columns + stride) - farLeft;
let nearValue = nearLeft + cell.share.x * nearRise;
let rise = farLeft + cell.share.x * farRise - nearValue;
let along = mix(nearRise, farRise, vec4f(cell.share.y)) * cell.sharePerMetre.x;
return OceanFieldSample(nearValue + cell.share.y * rise, along, rise * cell.sharePerMetre.y);
}`],
oceanMixFields: ["code", `fn oceanMixFields(cell: OceanCell, starts: vec2i, stride: i32, progress: f32) -> OceanFieldSample {
var sum = OceanFieldSample(vec4f(0.0), vec4f(0.0), vec4f(0.0));
var start = starts.y;
var weight = progress;
for (var left = 2 - i32(step(1.0, progress)); left > 0; left--) {
let one = oceanReadField(cell, start, stride);
sum = OceanFieldSample(sum.value + weight * one.value, sum.along + weight * one.along, sum.across + weight * one.across);
start = starts.x;
weight = 1.0 - progress;
}
return sum;
}`],
oceanFromCoast: ["code", `fn oceanFromCoast(frame: vec4f, along: f32, across: f32) -> vec2f {
return vec2f(along * frame.z + across * frame.w, across * frame.z - along * frame.w);
}`],
OCEAN_LIP_EXTINCTION: ["code", "const OCEAN_LIP_EXTINCTION: vec3f = vec3f(0.0, 0.0, 0.045);"],
OceanLip: ["code", "struct OceanLip { rgb: vec3f, alpha: f32 }"],
oceanLip: ["code", `fn oceanLip(seaPosition: vec3f, sheetNormal: vec3f, sheet: vec4f, shadow: f32) -> OceanLip {
let sight = oceanSightUnder(oceanSun(), seaPosition);
let toEye = sight.toEye;
let toTip = sheet.y;
let streaks = oceanSignedNoise(vec2f(sheet.x / 9.0, 0.035 * (toTip - sheet.z)));
let clumps = oceanSignedNoise(vec2f(sheet.x / 6.0, 0.22 * (toTip - sheet.z)));
var normal = normalize(normalize(sheetNormal) + 0.35 * vec3f(streaks.b, 0.0, streaks.a));
normal *= sign(dot(normal, toEye));
let behind = oceanSaturate(0.5 - 0.5 * dot(toEye, sight.sun.direction));
let through = 0.3 * sight.ambient + sight.sun.color * (shadow * (0.12 + 0.3 * behind * behind));
let water = exp(-(oceanUniforms.oceanWaterAttenuation + OCEAN_LIP_EXTINCTION) * (5.5 - 3.5 * toTip)) * through;
var color = mix(water, oceanSkyLight(reflect(-toEye, normal)), vec3f(0.7 * oceanFresnel(dot(normal, toEye))));
let white = smoothstep(0.45, 1.15, 0.75 * toTip + 0.45 * sheet.z + 0.8 * streaks.g + 0.3 * clumps.g);
color = mix(color, oceanFittedWhite(oceanLitWhiteWater(sight, normal, OCEAN_SHEET_WRAP, 0.09 - 0.28 * clumps.g, shadow)), vec3f(white));
let torn = 1.0 - smoothstep(0.72, 0.9, toTip + 0.25 * clumps.g + 0.2 * streaks.b);
return OceanLip(oceanSeenThroughAir(color, sight), sheet.w * torn * smoothstep(0.0, 0.14, toTip));
}`],
oceanDefersCaustics: ["uniform", "f32", "bool"],
OceanSand: ["code", "struct OceanSand { rgb: vec3f }"],
oceanSand: ["code", `fn oceanSand(seaPosition: vec3f, worldNormal: vec3f, sandColor: vec3f, land: vec4f, wetness: f32, film: f32, waterDepth: f32, shadow: f32) -> OceanSand {
let sight = oceanSightUnder(oceanSun(), seaPosition);
let sun = sight.sun;
let onMap = seaPosition.xz + oceanUniforms.oceanOrigin;
let broad = oceanSignedNoise(onMap / 190.0);
let middle = oceanSignedNoise(seaPosition.xz / 8.0 + 0.3 * broad.ab);
let scrub = oceanSignedNoise(onMap / 71.0);
let grain = oceanSignedNoise(seaPosition.xz * 0.75 + 0.12 * middle.ab);
let rough = 1.0 - 0.93 * smoothstep(0.1, 0.8, wetness);
var bumps = rough * (0.3 * middle.ba + 0.24 * grain.ba + 0.1 * broad.ba);
let fertility = (seaPosition.y - oceanUniforms.oceanLevel) / land.w - 1.25 + 0.5 * scrub.g + 0.4 * broad.b + 0.15 * middle.g;
let fringe = 0.05 + fwidth(fertility);
let grown = smoothstep(-fringe, fringe, fertility);
bumps += grown * (1.1 * scrub.rg + 0.5 * broad.gb);
let normal = normalize(normalize(worldNormal) + vec3f(bumps.x, 0.0, bumps.y));
let sand = sandColor * (1.0 + 0.07 * broad.b + 0.03 * scrub.a + (0.45 + 0.55 * rough) * (0.05 * middle.g + 0.09 * grain.g));
let plants = land.rgb * (1.0 - 0.55 * scrub.r + 0.3 * middle.g + vec3f(0.5, 0.3, 0.25) * (broad.a + 0.6 * broad.g));
var albedo = oceanToLinear(mix(sand, plants, vec3f(grown)));
albedo = mix(albedo, 0.52 * pow(albedo, vec3f(1.2)), vec3f(wetness * (1.0 - 0.55 * smoothstep(0.05, 0.9, waterDepth))));
let drift = 0.25 * sin(OCEAN_TURN * (0.5 * oceanUniforms.oceanSurfClock + 1.5 * middle.ab) + 3.0 * waterDepth);
let net = 0.5 + oceanSignedNoise((seaPosition.xz + drift) / 16.0).r;
let focus = select(smoothstep(0.03, 0.4, waterDepth) * exp(-0.45 * waterDepth), 0.0, (oceanUniforms.oceanDefersCaustics != 0.0));
let sunlit = shadow * (1.0 + (1.6 * net * net * net - 0.4) * focus) * max(dot(normal, sun.direction), 0.0);
let lit = albedo * (sight.ambient * (0.6 + 0.4 * normal.y) + sun.color * sunlit);
let ray = reflect(-sight.toEye, normal);
let shine = max(film, 0.12 * wetness * (1.0 - smoothstep(0.0, 0.03, waterDepth)));
let fresnel = shine * oceanFresnel(max(dot(normal, sight.toEye), 0.05));
let glint = 14.0 * pow(max(dot(ray, sun.direction), 0.0), 260.0) * shadow * sun.beam;
return OceanSand(oceanSeenThroughAir(mix(lit, oceanSkyLight(ray) + sun.color * glint, vec3f(fresnel)), sight));
}`],
OCEAN_SURF_PATTERN: ["code", "const OCEAN_SURF_PATTERN: f32 = 64.0;"],
OCEAN_BILLOW_PATTERN: ["code", "const OCEAN_BILLOW_PATTERN: f32 = 16.0;"],
OCEAN_BILLOW_DRIFT: ["code", "const OCEAN_BILLOW_DRIFT: vec2f = vec2f(8.0, 12.0) / 256.0;"],
oceanSurfFoam: ["code", `fn oceanSurfFoam(shape: OceanWaveShape, age: f32, trace: OceanWaveTrace, noise: vec4f) -> f32 {
let ahead = 1.0 - age;
let stage = shape.stage + (0.9 * noise.z + 0.3 * noise.y) * (1.0 - 0.8 * shape.plunge);
let grown = mix(oceanEase(stage / 1.4), oceanEase((stage - 0.75) / 0.4), shape.plunge);
let toe = (0.16 - 0.12 * shape.plunge) * oceanEase(stage / 0.3 + 0.3) + grown * (0.68 + 0.45 * noise.w + 0.35 * noise.y);
let roller = oceanEase((toe * shape.front - ahead) / (0.3 * shape.front));
let crestStage = mix(shape.stage, oceanLastStage, age) + 0.9 * noise.z + 0.3 * noise.y;
let seconds = age * oceanSurfPeriod * (1.0 + 0.9 * noise.w);
let behind = 1.0 - oceanEase((age - 1.0 + 2.0 * shape.front) / shape.front) * 0.6;
let strength = min(0.55 + 0.5 * sqrt(max(shape.height, 0.0)), 1.0);
let laid = behind * oceanEase((crestStage - 0.4 * shape.plunge) / 0.8 + 0.15);
let trail = laid * (0.42 * exp(-seconds * seconds / (1.6 * strength * strength)) + (0.46 + 0.45 * noise.z) * exp(-seconds / 5.0));
let lingering = min(1.5 * oceanBreakingShare, 1.0) * (0.19 + 0.32 * noise.z + 0.2 * noise.w);
let foam = max(roller * (0.66 + 0.26 * strength), max(trail, 0.0) + max(lingering, 0.0) * (1.0 - trail));
let rush = fract(age + shape.front);
let rimDepth = 0.012 + 0.035 * shape.swash * (1.0 + noise.w);
let rim = (1.0 - smoothstep(0.0, rimDepth, trace.depth)) * (1.0 - 0.75 * smoothstep(0.25, 0.6, rush));
let thin = 1.0 - 0.45 * trace.swash * smoothstep(0.0, 0.3, -shape.meanDepth / (shape.swash + 0.01) + 0.15);
return max(foam * thin, 0.85 * rim * smoothstep(0.0, 0.03, shape.swash));
}`],
oceanAddSurfFoam: ["code", `fn oceanAddSurfFoam(layers: ptr<function, OceanLayers>, rest: vec2f, taps: OceanTaps, shape: OceanWaveShape, age: f32, trace: OceanWaveTrace, resolved: f32) {
let cycles = length(oceanSurfCycles) + 1e-6;
let heading = oceanSurfCycles / cycles;
let share = oceanBreakingShare;
let orbit = 0.5 * shape.height * sqrt(OCEAN_GRAVITY / (max(shape.meanDepth, 0.0) + 0.5)) * oceanSurfPeriod / OCEAN_TURN;
let carried = min(orbit + 3.0 * shape.swash, 0.15 / cycles);
(*layers).foamShift = heading * (resolved * carried * (oceanRush(fract(age + shape.front)).x - 0.5));
let position = rest - (*layers).foamShift;
let noise = oceanReadNoise(position / OCEAN_SURF_PATTERN, vec2f(1.0 / OCEAN_SURF_PATTERN, 0.0), taps, 0.0) - 0.5;
let foam = mix(0.6 * share, oceanSurfFoam(shape, age, trace, noise), resolved);
(*layers).foam = foam;
(*layers).aeration = oceanSaturate(share * share * (0.2 + 0.3 * noise.z) + 1.6 * foam * foam) * smoothstep(0.0, 0.5, trace.depth);
let churn = smoothstep(0.5, 0.9, foam) * min(shape.height * 1.5, 1.0);
(*layers).foamShade = 0.2 + 0.2 * noise.w;
if (churn > 0.0) {
let uv = (position + heading * trace.depth) / OCEAN_BILLOW_PATTERN + oceanUniforms.oceanSurfClock * OCEAN_BILLOW_DRIFT;
let billows = oceanReadNoise(uv, vec2f(1.0 / OCEAN_BILLOW_PATTERN, 0.0), taps, 0.0) - 0.5;
(*layers).slope += churn * (1.3 * billows.ba + 0.5 * billows.gr);
let foot = step(1.0 - shape.front, age) * (1.0 - trace.profile);
(*layers).foamShade += churn * max(0.02 - 0.42 * billows.g - 0.2 * billows.r + 0.16 * foot, -0.2);
}
}`],
oceanShadeShore: ["code", `fn oceanShadeShore(layers: ptr<function, OceanLayers>, rest: vec2f, footprint: OceanFootprint) {
let meanDepth = oceanSurfMeanDepth;
let height = oceanSurfHeight;
let phaseStep = fwidth(oceanCarrierPhase);
(*layers).cascadeGains *= oceanShoreCascadeGains;
(*layers).trainGain *= oceanShoreTrainGain;
if ((footprint.size < 10.0) || (meanDepth > -4.0)) {
(*layers).thickness = meanDepth;
}
if ((height + oceanSurfSwash) < 1e-4) {
return;
}
let age = fract(-oceanCarrierPhase - atan2(oceanOffCarrier.y, oceanOffCarrier.x) / OCEAN_TURN);
let resolved = 1.0 - smoothstep(0.15, 0.5, phaseStep);
let front = clamp(1.5 * phaseStep, oceanSurfFront, 0.5);
let shape = OceanWaveShape(meanDepth, oceanSurfSwash, oceanSurfStage, height, oceanSurfPlunge, front, oceanSurfPeakedness);
let trace = oceanTraceWave(shape, age);
(*layers).thickness = trace.depth;
(*layers).slope += oceanCrestSlope + trace.swash * (1.0 - OCEAN_SWASH_THICKNESS) * oceanGroundSlope;
(*layers).slope -= resolved * trace.rise * oceanSurfCycles;
(*layers).slopeVariance += (1.0 - resolved) * 5.0 * height * height * dot(oceanSurfCycles, oceanSurfCycles);
(*layers).rippleGain *= 0.25 + 0.75 * smoothstep(0.0, 0.7, trace.depth);
let steep = smoothstep(0.1, 0.55, height / (max(meanDepth, 0.0) + 0.3));
(*layers).crest = steep * (0.2 + 1.25 * trace.profile) * min(height, 1.0) * (1.0 - smoothstep(0.6, 1.5, shape.stage));
if (((max(shape.stage, oceanLastStage) >= -0.8) || (oceanBreakingShare >= 0.004)) || (trace.swash > 0.0)) {
oceanAddSurfFoam(&(*layers), rest, oceanTapsFor(footprint, OCEAN_PATTERN_TAPS), shape, age, trace, resolved);
}
}`],
oceanCascadeVariances: ["uniform", "vec4f", "vec4"],
oceanTrainVariance: ["uniform", "f32", "float"],
OCEAN_CHOP_PER_DEPTH: ["parameter", "f32", "float"],
OCEAN_EARLIEST_STAGE: ["code", "const OCEAN_EARLIEST_STAGE: f32 = -4.0;"],
oceanSlideToFront: ["code", `fn oceanSlideToFront(surf: OceanSurf, cellSize: f32) -> vec2f {
let cycles = length(surf.cycles) + 1e-6;
let reach = min(4.0 * cellSize * cycles, 0.45);
let ahead = 0.5 - fract(surf.age + 0.3 * surf.shape.front + 0.5);
let inside = max(1.0 - ahead * ahead / (reach * reach), 0.0);
let cellsInFront = surf.shape.front / (cycles * cellSize);
var need = (1.0 - smoothstep(2.0, 5.0, cellsInFront)) * smoothstep(0.15, 0.4, surf.shape.height / cellSize);
need *= 1.0 - smoothstep(0.07, 0.12, cellSize * cycles);
return surf.cycles * (-0.8 * need * ahead * inside * inside / (cycles * cycles));
}`],
oceanHandSurfToPixels: ["code", `fn oceanHandSurfToPixels(surf: OceanSurf, layers: OceanLayers) {
let shape = surf.shape;
let offCarrier = OCEAN_TURN * fract(-surf.age - surf.carrierPhase);
oceanCarrierPhase = surf.carrierPhase;
oceanOffCarrier = (min(shape.height + shape.swash, 0.3) + 1e-5) * vec2f(cos(offCarrier), sin(offCarrier));
oceanSurfMeanDepth = shape.meanDepth;
oceanSurfSwash = shape.swash;
oceanSurfStage = max(shape.stage, OCEAN_EARLIEST_STAGE);
oceanSurfHeight = shape.height;
oceanSurfPlunge = shape.plunge;
oceanSurfFront = shape.front;
oceanSurfPeakedness = shape.peakedness;
oceanSurfCycles = surf.cycles;
oceanSurfPeriod = OCEAN_TURN / surf.omega;
oceanLastStage = max(surf.lastStage, OCEAN_EARLIEST_STAGE);
oceanBreakingShare = surf.breakingShare * surf.presence;
oceanCrestSlope = surf.crestSlope;
oceanGroundSlope = surf.groundSlope;
oceanShoreCascadeGains = layers.cascadeGains;
oceanShoreTrainGain = layers.trainGain;
}`],
oceanSurfLift: ["code", `fn oceanSurfLift(surf: OceanSurf, cellSize: f32) -> f32 {
var shape = surf.shape;
let coarseness = cellSize * length(surf.cycles);
shape.front = clamp(0.5 * coarseness, shape.front, 0.5);
shape.height *= 1.0 - smoothstep(0.15, 0.4, coarseness);
let depth = oceanTraceWave(shape, surf.age).depth;
let slack = 0.03 + 0.02 * min(cellSize, 50.0);
return max(depth, mix(0.005 + 0.25 * slack, -0.03, smoothstep(slack, 3.0 * slack, -depth))) + min(depth + 1.0 + 3.0 * slack, 0.0);
}`],
oceanShelterShore: ["code", `fn oceanShelterShore(layers: ptr<function, OceanLayers>, rest: vec2f, cellSize: f32) {
var surf: OceanSurf;
var slide = vec2f(0.0);
for (var attempt = 0; attempt < 2; attempt++) {
surf = oceanGatherSurf(rest + slide);
if ((attempt == 0) && (cellSize > 0.0)) {
slide = oceanSlideToFront(surf, cellSize);
}
if (dot(slide, slide) == 0.0) {
break;
}
}
let handed = surf.openGain;
let gains = mix(vec4f(handed), vec4f(surf.chopGain), surf.chopCascades);
let deviation = sqrt(dot(gains * gains, oceanUniforms.oceanCascadeVariances) + handed * handed * oceanUniforms.oceanTrainVariance);
let limit = min((OCEAN_CHOP_PER_DEPTH + handed) * max(surf.shape.meanDepth, 0.0) / (deviation + 1e-6), 1.0);
(*layers).cascadeGains *= sqrt(mix(vec4f(1.0), limit * limit * gains * gains, vec4f(surf.presence)));
(*layers).trainGain *= sqrt(mix(1.0, limit * limit * handed * handed, surf.presence));
(*layers).slide += slide;
(*layers).thickness = surf.shape.meanDepth;
(*layers).displacement.y += surf.ground + oceanSurfLift(surf, cellSize) - oceanUniforms.oceanLevel;
oceanHandSurfToPixels(surf, (*layers));
}`],
OCEAN_CUSP_LENGTHS_ALONG: ["code", "const OCEAN_CUSP_LENGTHS_ALONG: vec3f = vec3f(31.0, -71.0, 10.7);"],
OCEAN_CUSP_LENGTHS_ACROSS: ["code", "const OCEAN_CUSP_LENGTHS_ACROSS: vec3f = vec3f(83.0, 23.0, -13.3);"],
OceanSurf: ["code", "struct OceanSurf { presence: f32, ground: f32, groundSlope: vec2f, shape: OceanWaveShape, age: f32, cycles: vec2f, omega: f32, openGain: f32, chopGain: f32, chopCascades: vec4f, breakingShare: f32, carrierPhase: f32, crestSlope: vec2f, lastStage: f32, lastSwash: f32, usualReach: f32 }"],
OceanSurfSums: ["code", "struct OceanSurfSums { amplitude: vec4f, cycles: vec3f, crestSlope: vec2f, beat: f32, carrier: vec2f }"],
oceanAddCarriers: ["code", `fn oceanAddCarriers(sums: ptr<function, OceanSurfSums>, coast: i32, count: i32, cell: OceanCell, weight: f32) {
for (var carrier = 0; carrier < count; carrier++) {
let entry = 7 + 12 * carrier;
let source = oceanCoastEntry(coast, entry);
let traits = oceanCoastEntry(coast, entry + 1);
let field = oceanMixFields(cell, vec2i(source.xy), 1, source.z);
let amplitude = weight * source.w * field.value.w;
let energy = amplitude * amplitude * traits.y + 1e-12 * weight * traits.w;
(*sums).cycles += energy * vec3f(oceanFromCoast(oceanUniforms.oceanSurfCoasts[coast], field.along.x, field.across.x), 1.0);
if ((weight * traits.w) > (*sums).carrier.y) {
(*sums).carrier = vec2f(field.value.x + traits.z, weight * traits.w);
}
if (amplitude <= 0.0) {
continue;
}
var total = vec4f(0.0);
var previous = vec2f(0.0);
var beatAndSlope = vec2f(0.0);
for (var index = 0; index < i32(traits.y); index++) {
let term = oceanCoastEntry(coast, entry + 2 + index);
let angle = OCEAN_TURN * (fract(fract(field.value.x) + dot(term.xy, field.value.yz) + term.z) - 0.5);
let now = -vec2f(cos(angle), sin(angle));
let phasors = vec4f(now, sqrt(1.0 - term.w * term.w) * now + term.w * vec2f(-now.y, now.x));
total += phasors;
beatAndSlope += vec2f(f32((index) & (1)) * dot(phasors.xy, previous), term.y * phasors.y);
previous = phasors.xy;
}
(*sums).amplitude += amplitude * total;
(*sums).beat += weight * traits.x * beatAndSlope.x;
(*sums).crestSlope -= OCEAN_TURN * amplitude * beatAndSlope.y * oceanFromCoast(oceanUniforms.oceanSurfCoasts[coast], field.along.z, field.across.z);
}
}`],
oceanGatherSurf: ["code", `fn oceanGatherSurf(rest: vec2f) -> OceanSurf {
var sums = OceanSurfSums(vec4f(0.0), vec3f(0.0, 0.0, 1e-30), vec2f(0.0), 0.0, vec2f(0.0));
var ratios = vec4f(0.0);
var breaking = vec4f(0.0);
var lengths = vec4f(0.0);
var chopCascades = vec4f(0.0);
var ground = vec3f(oceanUniforms.oceanLevel - 500.0, 0.0, 0.0);
var totals = vec4f(0.0, 1e-30, 0.0, 0.0);
for (var coast = 0; coast < i32(oceanUniforms.oceanCoastCount); coast++) {
let frame = oceanUniforms.oceanSurfCoasts[coast];
let position = frame.xy + vec2f(rest.x * frame.z - rest.y * frame.w, rest.x * frame.w + rest.y * frame.z);
let extent = oceanCoastEntry(coast, 0);
let outside = max(max(abs(position.x) - extent.x, abs(position.y) - extent.y), 0.0);
if (outside >= extent.z) {
continue;
}
let cell = oceanLocateCell(coast, position);
let blend = oceanCoastEntry(coast, 4);
let starts = vec2i(blend.xy);
let second = oceanMixFields(cell, starts + vec2i(1), 3, blend.z);
let elevation = second.value.w - outside;
if (elevation > ground.x) {
ground = vec3f(elevation, oceanFromCoast(frame, second.along.w, second.across.w));
}
let presence = oceanEase(1.0 - outside / extent.z);
let shallowness = 60.0 / (clamp(oceanUniforms.oceanLevel - elevation, 0.0, 500.0) + 1.0);
let cube = shallowness * shallowness * shallowness;
let weight = presence * cube * cube;
let cusps = sin(OCEAN_TURN * fract(position.x / OCEAN_CUSP_LENGTHS_ALONG + position.y / OCEAN_CUSP_LENGTHS_ACROSS));
totals += vec4f(presence, weight, weight * oceanCoastEntry(coast, 6).x, weight * dot(cusps, vec3f(0.13, 0.09, 0.05)));
let held = max(1.0 - outside / (max(oceanUniforms.oceanLevel - elevation, 0.0) + 0.5), 0.0);
breaking += weight * second.value * vec4f(1.0, 1.0, held, 1.0);
ratios += weight * oceanMixFields(cell, starts, 3, blend.z).value * vec4f(1.0, 1.0, held, 1.0);
lengths += weight * oceanMixFields(cell, starts + vec2i(2), 3, blend.w).value * vec4f(1.0, held, 1.0, 1.0);
chopCascades += weight * oceanCoastEntry(coast, 5);
oceanAddCarriers(&sums, coast, i32(extent.w), cell, weight);
}
let share = 1.0 / totals.y;
let presence = min(totals.x, 1.0);
ratios *= share;
breaking *= share;
lengths *= share;
let amplitude = sums.amplitude * share;
let cusps = totals.w * share;
let omega = max(totals.z * share, 0.01);
let sizes = sqrt(presence) * vec2f(length(amplitude.xy), length(amplitude.zw));
let meanDepth = oceanUniforms.oceanLevel - ground.x + presence * (lengths.x + lengths.z * sums.beat * share);
let swashes = sizes * (lengths.y * (1.0 + cusps) / (lengths.w + 1e-9));
let limits = vec4f(ratios.zw, breaking.xy);
let shape = oceanFormWave(2.0 * sizes.x, meanDepth, limits, swashes.x, omega);
let age = fract(0.16 * cusps * oceanEase(shape.stage / 1.6) - atan2(amplitude.y, amplitude.x + 1e-20) / OCEAN_TURN);
let crestSlope = sums.crestSlope * (share * shape.height / (2.0 * sizes.x + 0.01));
let usualReach = oceanUniforms.oceanLevel - ground.x + lengths.x + lengths.z + 1.4 * lengths.y * (1.0 + cusps);
let lastStage = oceanWaveStage(2.0 * sizes.y, meanDepth, limits);
return OceanSurf(presence, ground.x, ground.yz, shape, age, sums.cycles.xy / sums.cycles.z, omega, ratios.x, ratios.y, chopCascades * share, breaking.z, sums.carrier.x, crestSlope, lastStage, swashes.y, usualReach);
}`],
oceanCarrierPhase: ["varying", "f32", "float"],
oceanOffCarrier: ["varying", "vec2f", "vec2"],
oceanSurfMeanDepth: ["varying", "f32", "float"],
oceanSurfSwash: ["varying", "f32", "float"],
oceanSurfStage: ["varying", "f32", "float"],
oceanSurfHeight: ["varying", "f32", "float"],
oceanSurfPlunge: ["varying", "f32", "float"],
oceanSurfFront: ["varying", "f32", "float"],
oceanSurfPeakedness: ["varying", "f32", "float"],
oceanSurfCycles: ["varying", "vec2f", "vec2"],
oceanSurfPeriod: ["varying", "f32", "float"],
oceanLastStage: ["varying", "f32", "float"],
oceanBreakingShare: ["varying", "f32", "float"],
oceanCrestSlope: ["varying", "vec2f", "vec2"],
oceanGroundSlope: ["varying", "vec2f", "vec2"],
oceanShoreCascadeGains: ["varying", "vec4f", "vec4"],
oceanShoreTrainGain: ["varying", "f32", "float"],
OceanWaveShape: ["code", "struct OceanWaveShape { meanDepth: f32, swash: f32, stage: f32, height: f32, plunge: f32, front: f32, peakedness: f32 }"],
OCEAN_SWASH_THICKNESS: ["code", "const OCEAN_SWASH_THICKNESS: f32 = 0.3;"],
OCEAN_UPRUSH: ["code", "const OCEAN_UPRUSH: f32 = 0.24;"],
oceanWaveStage: ["code", `fn oceanWaveStage(unbrokenHeight: f32, meanDepth: f32, limits: vec4f) -> f32 {
return min(log(unbrokenHeight / (limits.x * max(meanDepth, 1e-4) + 1e-9) + 1e-9) / max(limits.z, 0.05), limits.y);
}`],
oceanFormWave: ["code", `fn oceanFormWave(unbrokenHeight: f32, meanDepth: f32, limits: vec4f, swash: f32, omega: f32) -> OceanWaveShape {
let depth = max(meanDepth, 1e-4);
let stage = oceanWaveStage(unbrokenHeight, meanDepth, limits);
let bore = oceanEase(stage / 1.6);
let height = min(unbrokenHeight, limits.x * depth) * (1.0 + 0.08 * oceanEase(1.0 + stage / 1.5) * (1.0 - bore));
let deepKh = omega * omega * depth / OCEAN_GRAVITY;
let kh = deepKh * sqrt(1.0 + 1.0 / (deepKh * (1.0 + deepKh * (0.6667 + deepKh * (0.3556 + 0.25 * deepKh)))));
let steepness = height * kh / (depth * OCEAN_TURN);
let ursell = OCEAN_TURN * OCEAN_TURN * height / (depth * kh * kh);
let peakedness = mix(1.0 + 4.7 * steepness + 5.0 * ursell / (ursell + 130.0), 2.7, bore);
let plunge = oceanEase((limits.w - 0.25) / 0.25) * (1.0 - oceanEase((limits.w - 3.3) / 0.7));
let run = mix(6.0 - 4.8 * plunge, 3.9, oceanEase((stage - 0.7) / 0.9));
let pitched = 0.5 - 0.27 * oceanEase((height / depth - 0.15) / 0.55);
let easing = 1.0 - oceanEase(1.0 + stage / 1.8);
let front = mix(clamp(run * steepness, 1e-3, pitched), pitched, easing * easing);
return OceanWaveShape(meanDepth, swash, stage, height, plunge, front, peakedness);
}`],
oceanRush: ["code", `fn oceanRush(sinceToe: f32) -> vec2f {
let rising = 1.0 - sinceToe / OCEAN_UPRUSH;
if (rising > 0.0) {
return vec2f(1.0 - rising * rising, 2.0 * rising / OCEAN_UPRUSH);
}
let falling = (sinceToe - OCEAN_UPRUSH) / (1.0 - OCEAN_UPRUSH);
return vec2f(1.0 - oceanEase(falling), -6.0 * falling * (1.0 - falling) / (1.0 - OCEAN_UPRUSH));
}`],
OceanWaveTrace: ["code", "struct OceanWaveTrace { depth: f32, rise: f32, profile: f32, swash: f32 }"],
oceanTraceWave: ["code", `fn oceanTraceWave(shape: OceanWaveShape, age: f32) -> OceanWaveTrace {
var pace = 1.0 / (1.0 - shape.front);
var fromCrest = age * pace;
if (fromCrest > 1.0) {
pace = -1.0 / shape.front;
fromCrest = (age - 1.0) * pace;
}
let raised = max(0.5 + 0.5 * cos(OCEAN_PI * fromCrest), 1e-6);
let profile = pow(raised, shape.peakedness);
let wave = shape.meanDepth + shape.height * (profile - inverseSqrt(OCEAN_PI * (shape.peakedness + 0.273)));
let rush = oceanRush(fract(age + shape.front)) * (OCEAN_SWASH_THICKNESS * shape.swash);
let sheet = OCEAN_SWASH_THICKNESS * shape.meanDepth + rush.x;
if (sheet > wave) {
return OceanWaveTrace(sheet, rush.y, profile, 1.0);
}
let rise = -OCEAN_PI * pace * shape.height * shape.peakedness * profile * sqrt(max(1.0 - raised, 0.0) / raised);
return OceanWaveTrace(wave, rise, profile, 0.0);
}`],
OceanWetSand: ["code", "struct OceanWetSand { wetness: f32, film: f32, waterDepth: f32 }"],
oceanWaterOnSand: ["code", `fn oceanWaterOnSand(rest: vec2f, overLevel: f32) -> OceanWetSand {
return OceanWetSand(1.0 - smoothstep(0.0, 0.02 + 2.0 * oceanUniforms.oceanDeviation, overLevel), 0.0, max(-overLevel, 0.0));
}`],
oceanWetSand: ["code", `fn oceanWetSand(worldPosition: vec3f) -> OceanWetSand {
let position = oceanPosition(worldPosition).seaPosition;
return oceanWaterOnSand(position.xz, position.y - oceanUniforms.oceanLevel);
}`],
OCEAN_DRYING_SECONDS: ["code", "const OCEAN_DRYING_SECONDS: f32 = 25.0;"],
OCEAN_DRAINING_SECONDS: ["code", "const OCEAN_DRAINING_SECONDS: f32 = 3.5;"],
oceanSwashOnSand: ["code", `fn oceanSwashOnSand(rest: vec2f, overLevel: f32) -> OceanWetSand {
let reach = oceanUniforms.oceanHighestRunUp;
if ((overLevel > reach) || (overLevel < -reach)) {
return OceanWetSand(step(overLevel, 0.0), 0.0, max(-overLevel, 0.0));
}
let surf = oceanGatherSurf(rest);
let misfit = overLevel + oceanUniforms.oceanLevel - surf.ground;
var shape = surf.shape;
shape.meanDepth -= misfit;
let period = OCEAN_TURN / surf.omega;
let sincePeak = fract(surf.age + shape.front - OCEAN_UPRUSH);
let soft = 0.01 + 0.02 * shape.swash;
let peak = mix(shape.swash, surf.lastSwash, sincePeak);
let share = oceanSaturate(-shape.meanDepth / (peak + 1e-4));
let drainedAt = (1.0 - OCEAN_UPRUSH) * (0.5 - sin(asin(2.0 * share - 1.0) / 3.0));
let seconds = max(sincePeak - drainedAt, 0.0) * period;
let recent = smoothstep(-soft, soft, shape.meanDepth + peak) * (1.0 - smoothstep(0.7, 1.0, sincePeak));
let usual = surf.usualReach - misfit;
let damp = 0.75 * smoothstep(-0.12 * reach, 0.2 * reach, usual);
let depth = oceanTraceWave(shape, surf.age).depth;
let wetness = max(max(damp, smoothstep(-0.003, 0.003, depth)), recent * exp(-seconds / OCEAN_DRYING_SECONDS));
let film = max(recent * exp(-seconds / OCEAN_DRAINING_SECONDS), 0.45 * smoothstep(0.15 * reach, 0.5 * reach, usual));
return OceanWetSand(wetness, film * (1.0 - smoothstep(0.0, 0.03, depth)), max(depth, 0.0));
}`],
};
