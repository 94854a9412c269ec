// Generated from shaders/ by `npm run shaders`.
import type { ShaderSymbols } from "../../blocks/linking/shaderLibrary.js";

export const symbols: ShaderSymbols = {
OCEAN_SURF_EXTINCTION: ["code", "const OCEAN_SURF_EXTINCTION: vec3f = vec3f(0.36, 0.088, 0.095);"],
OCEAN_SILT_ALBEDO: ["code", "const OCEAN_SILT_ALBEDO: vec3f = vec3f(0.25, 0.25, 0.165);"],
oceanLightThroughWave: ["code", `fn oceanLightThroughWave(sight: OceanSight, path: f32, shadow: f32) -> vec3f {
let behind = oceanSaturate(0.5 - 0.5 * dot(sight.toEye, sight.sun.direction));
let light = 0.62 * sight.ambient + sight.sun.color * (mix(0.4, 1.0, shadow) * (0.24 + 0.45 * behind * behind));
let left = exp(-(0.6 * oceanUniforms.oceanWaterAttenuation + OCEAN_SURF_EXTINCTION) * (path + 2.2));
return light * left + 1.4 * oceanUniforms.oceanWaterAlbedo * (sight.ambient + 0.4 * sight.sun.color) * (1.0 - left.g);
}`],
oceanThroughBreaker: ["code", `fn oceanThroughBreaker(pixel: OceanPixel, sight: OceanSight, normal: vec3f, shadow: f32, water: vec4f) -> vec4f {
let silt = OCEAN_SILT_ALBEDO * (sight.ambient + sight.sun.color * (shadow * max(sight.sun.direction.y, 0.0)));
let stirred = mix(water, vec4f(silt, 1.0), vec4f(pixel.layers.silt));
if (pixel.layers.face.x <= 0.0) {
return stirred;
}
let facing = dot(normal.xz, sight.toEye.xz);
let uv = (sight.position.xz - normalize(oceanSurfCycles + 1e-6) * sight.position.y) / 16.0;
let broad = textureSampleLevel(oceanNoise, oceanNoiseSampler, uv, log2(length(sight.fromEye) * oceanUniforms.oceanPixelAngle * f32(OCEAN_NOISE_TEXELS) / 8.0)) - 0.5;
let bend = 0.3 * broad.b - 0.12 * broad.r;
let through = oceanLightThroughWave(sight, pixel.layers.face.y * exp(bend), shadow);
return mix(stirred, vec4f(through, 1.0), vec4f(pixel.layers.face.x * smoothstep(-0.35, 0.15, facing)));
}`],
oceanSurfRipples: ["code", `fn oceanSurfRipples(position: vec2f, width: f32) -> vec2f {
#ifdef OCEAN_FINE_RIPPLES
let taps = OceanTaps(vec2f(0.0), log2(width), 1);
let uvs = oceanPairStep(OCEAN_RIPPLE_AXES, position);
let slope = 0.8 * oceanReadSlopes(OCEAN_RIPPLE_SLICE, uvs.xy, OCEAN_RIPPLE_AXES.xy, taps, 0.0).xy;
return slope + 0.75 * oceanReadSlopes(OCEAN_RIPPLE_SLICE, uvs.zw, OCEAN_RIPPLE_AXES.zw, taps, 0.0).zw;
#else
return vec2f(0.0);
#endif
}`],
oceanLensing: ["code", `fn oceanLensing(ripples: vec2f) -> f32 {
let steepest = ripples.x * 0.8 - ripples.y * 0.6;
return exp(0.1 * ripples.y) * (1.05 - 0.35 * smoothstep(0.0, 1.8, steepest) + 0.25 * smoothstep(0.0, 2.0, -steepest));
}`],
oceanMirroredSky: ["code", `fn oceanMirroredSky(direction: vec3f) -> vec3f {
return textureSampleLevel(oceanSharpSky, oceanSharpSkySampler, 0.5 + direction.xz * (OCEAN_HORIZON_RADIUS / (1.0 + abs(direction.y))), 0.5).rgb;
}`],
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
OceanLip: ["code", "struct OceanLip { rgb: vec3f, alpha: f32 }"],
oceanLip: ["code", `fn oceanLip(seaPosition: vec3f, sheetNormal: vec3f, sheet: vec4f, extent: vec2f, shadow: f32) -> OceanLip {
let sight = oceanSightUnder(oceanSun(), seaPosition);
let toEye = sight.toEye;
let stage = sheet.z;
let inside = smoothstep(0.97, 1.1, sheet.y);
let toTip = select(sheet.y, 2.0 - sheet.y, (sheet.y > 1.0));
let fromTip = abs(extent.x) / extent.y;
let uv = vec2f(sheet.x, abs(extent.x));
let broad = oceanSignedNoise(uv / vec2f(18.0, 40.0));
let grooves = oceanSignedNoise(uv / vec2f(6.0, 15.0) + 0.03 * broad.ba);
let fine = oceanSignedNoise(uv / vec2f(2.4, 3.5) + 0.06 * grooves.ab);
let finest = oceanSignedNoise(uv / vec2f(0.72, 0.8) + 0.1 * fine.ab);
let ripples = oceanSurfRipples(uv * vec2f(1.0, 0.35), 0.7 * length(sight.fromEye) * oceanUniforms.oceanPixelAngle);
let plain = normalize(sheetNormal);
let along = normalize(vec3f(plain.z, 0.0, -plain.x) + 1e-4);
let slope = 0.3 * broad.ba + vec2f(0.4, 0.15) * grooves.ba + (0.13 + 0.1 * toTip) * ripples;
let normal = normalize(plain + slope.x * along + slope.y * cross(plain, along));
let cosine = max(dot(normal, toEye), 0.04);
let thickness = extent.y * (0.1 + 1.1 * fromTip) * exp(0.7 * grooves.a + 0.5 * broad.g - 0.3 * fine.r);
let path = thickness / (0.45 + 0.55 * cosine) + extent.y * mix(0.5 * toTip, 2.2 * pow(max(1.0 - toTip, 1e-4), 3.0), inside);
let water = oceanLightThroughWave(sight, path * oceanLensing(ripples), shadow);
let ray = reflect(-toEye, normal);
let open = mix(smoothstep(-0.1, 0.05, ray.y), 0.05 + 0.95 * smoothstep(0.86, 0.9, abs(dot(ray, along))), inside);
let mirrored = mix(oceanLightThroughWave(sight, 2.0 * extent.y, shadow), oceanMirroredSky(ray), vec3f(open));
var color = mix(water, mirrored, vec3f(0.03 + 0.85 * oceanFresnel(cosine)));
let glint = pow(max(dot(ray, sight.sun.direction), 0.0), 700.0) * (1.0 - inside) * shadow * sight.sun.beam;
color = mix(color, oceanSkyLight(-toEye) * vec3f(0.6, 0.95, 0.9), vec3f(inside * smoothstep(1.1, 1.6, ripples.x + 1.6 * toTip - 0.6) * 0.55));
color += oceanFittedHighlight(sight.sun.color * (12.0 * glint));
let aerated = (0.16 + 0.5 * stage * stage) * (1.0 - 0.25 * inside) * (1.0 + 1.5 * broad.b);
let cover = oceanSaturate(1.15 * exp(-fromTip / max(aerated, 0.02)) + 2.0 * max(stage - 0.9, 0.0) * (1.0 - 0.6 * inside));
let froth = 0.5 + 0.3 * grooves.g + 0.2 * (fine.g + finest.g) + 0.25 * (fine.r + finest.r) + 0.1 * ripples.y;
let white = oceanFoamCut(froth, cover, 0.7);
color = mix(color, oceanLightThroughWave(sight, 0.0, shadow) + 0.12 * sight.ambient, vec3f(0.6 * sqrt(cover)));
let hollow = clamp(0.16 - 0.4 * fine.g - 0.3 * finest.g - 0.25 * grooves.g + 0.2 * inside, 0.0, 0.6);
let foam = oceanLitWhiteWater(sight, normalize(normal + vec3f(0.0, 0.6, 0.0)), OCEAN_SHEET_WRAP, 0.0, shadow);
color = mix(color, oceanFittedWhite(foam * oceanDeepFoamGain(sight, foam)) * (1.0 - hollow * OCEAN_HOLLOW_LOSS), vec3f(white));
let whole = fromTip / (0.03 + 0.1 * min(stage, 0.9)) + 0.8 * broad.g + 0.5 * grooves.g + 0.9 * fine.g + 0.9 * finest.g - 0.35;
let joined = select(smoothstep(-0.2, 0.1, toTip), smoothstep(0.0, 0.16, toTip), (sheet.y > 1.0));
let alpha = sheet.w * joined * smoothstep(0.0, 0.7, whole + 0.15 * ripples.x);
if (alpha < 0.03) {
discard;
}
return OceanLip(oceanSeenThroughAir(color, sight), alpha);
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
var normal = normalize(normalize(worldNormal) + vec3f(bumps.x, 0.0, bumps.y));
let sand = sandColor * (1.0 + 0.07 * broad.b + 0.03 * scrub.a + (0.45 + 0.55 * rough) * (0.05 * middle.g + 0.09 * grain.g));
let plants = land.rgb * (1.0 - 0.55 * scrub.r + 0.3 * middle.g + vec3f(0.5, 0.3, 0.25) * (broad.a + 0.6 * broad.g));
var albedo = oceanToLinear(mix(sand, plants, vec3f(grown)));
albedo = oceanWetAlbedo(albedo, wetness, waterDepth);
let caustics = oceanShallowCaustics(seaPosition.xz, select(waterDepth, 0.0, (oceanUniforms.oceanDefersCaustics != 0.0)), length(sight.fromEye), oceanUniforms.oceanSurfClock);
let sunlit = shadow * mix(1.0, caustics, sun.beam) * max(dot(normal, sun.direction), 0.0);
let lit = albedo * (sight.ambient * (0.6 + 0.4 * normal.y) + sun.color * sunlit);
normal = normalize(mix(normal, normalize(worldNormal), vec3f(0.3 * film)));
let ray = reflect(-sight.toEye, normal);
let shine = max(1.6 * film, 0.2 * wetness * (1.0 - smoothstep(0.0, 0.03, waterDepth)));
let fresnel = min(shine * (0.02 + oceanFresnel(max(dot(normal, sight.toEye), 0.05))), 1.0);
let glint = 14.0 * pow(max(dot(ray, sun.direction), 0.0), 260.0) * shadow * sun.beam;
return OceanSand(oceanSeenThroughAir(mix(lit, mix(oceanSkyLight(ray), oceanMirroredSky(ray), vec3f(film)) + sun.color * glint, vec3f(fresnel)), sight));
}`],
oceanLightFace: ["code", `fn oceanLightFace(layers: ptr<function, OceanLayers>, rest: vec2f, shape: OceanWaveShape, age: f32, trace: OceanWaveTrace) {
let cycles = length(oceanSurfCycles);
let steepness = shape.height * cycles * sqrt(shape.peakedness) / shape.front;
let ahead = step(0.5, age) * (1.0 - age) / (cycles * shape.height + 1e-6);
let isFront = select(smoothstep(0.9, 1.0, trace.profile), smoothstep(0.0, 0.45, trace.profile), (age > 0.5));
let strength = smoothstep(0.1, 0.8, steepness) * isFront * min(0.5 * shape.height, 1.0) * (1.0 - smoothstep(1.0, 1.6, shape.stage));
let under = 1.0 - trace.profile;
(*layers).face = vec2f(strength, shape.height * (0.25 + 4.5 * under * sqrt(under + 0.01)) * (1.0 + 0.8 / (steepness + 0.3)));
let roofed = smoothstep(0.1, 0.6, shape.stage) * (1.0 - smoothstep(1.1, 1.4, shape.stage));
(*layers).cover = shape.plunge * roofed * smoothstep(0.0, 0.1, ahead) * (1.0 - smoothstep(0.6, 1.6, ahead / (shape.stage + 0.3)));
let fromEye = oceanFromEye(vec3f(rest.x, oceanUniforms.oceanLevel, rest.y));
let rise = (abs(fromEye.y) + 0.4 * shape.height) / max(-dot(fromEye.xz, oceanSurfCycles) / (cycles + 1e-6), 0.01) + 0.08;
let mirrored = smoothstep(0.2, 0.8, steepness) * smoothstep(0.0, 0.3, ahead) * (1.0 - smoothstep(0.3, 1.3, ahead * rise));
(*layers).cover = max((*layers).cover, 0.85 * mirrored * (1.0 - smoothstep(1.0, 1.5, shape.stage)));
}`],
oceanRoughenSurf: ["code", `fn oceanRoughenSurf(layers: ptr<function, OceanLayers>, rest: vec2f, footprint: OceanFootprint, trace: OceanWaveTrace, resolved: f32) {
let cycles = length(oceanSurfCycles) + 1e-6;
let heading = oceanSurfCycles / cycles;
let onward = 0.6 * resolved * (1.0 - trace.swash) * (1.0 - oceanEase(-2.0 * oceanSurfPlunge));
let lift = onward * (trace.depth - oceanSurfMeanDepth);
(*layers).foamShift += heading * lift;
let slope = min(resolved * max(trace.rise, 0.0) * cycles, 3.0);
let onFace = smoothstep(0.1, 0.7, slope);
let deviation = 0.16 * onFace + 0.075 * smoothstep(0.0, 0.06, trace.depth) * (1.0 - smoothstep(0.2, 0.9, trace.depth));
if ((deviation <= 0.0) || (footprint.size > 0.5)) {
return;
}
let ripples = oceanSurfRipples(rest - (*layers).foamShift + 0.6 * lift * heading, footprint.size * 0.35);
let downhill = dot(ripples, heading);
let stretch = 1.0 + 0.6 * slope * slope;
(*layers).slope += deviation * (1.0 - 2.0 * footprint.size) * (ripples * sqrt(stretch) + heading * (downhill * (stretch - sqrt(stretch))));
(*layers).face.y *= oceanLensing(vec2f(dot(ripples, vec2f(heading.y, -heading.x)), downhill));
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
let plunge = max(oceanSurfPlunge, 0.0);
let shape = OceanWaveShape(meanDepth, oceanSurfSwash, oceanSurfStage, height, plunge, front, oceanSurfPeakedness);
var trace = oceanTraceWave(shape, age);
if (trace.depth < OCEAN_SCALLOPED_DEPTH) {
trace.depth = oceanScalloped(trace.depth, rest, shape.swash);
}
(*layers).thickness = trace.depth;
(*layers).slope += oceanCrestSlope + trace.swash * (1.0 - OCEAN_SWASH_THICKNESS) * oceanGroundSlope;
(*layers).slope -= resolved * trace.rise * oceanSurfCycles;
(*layers).slopeVariance += (1.0 - resolved) * 5.0 * height * height * dot(oceanSurfCycles, oceanSurfCycles);
(*layers).rippleGain *= 0.25 + 0.75 * smoothstep(0.0, 0.7, trace.depth);
oceanLightFace(&(*layers), rest, shape, age, trace);
if ((((max(shape.stage, oceanLastStage) >= -1.8) || (oceanBreakingShare >= 0.004)) || (trace.swash > 0.0)) || (oceanSurfPlunge < 0.0)) {
oceanAddSurfFoam(&(*layers), rest, footprint, shape, age, trace, resolved);
}
oceanRoughenSurf(&(*layers), rest, footprint, trace, resolved);
}`],
oceanCascadeVariances: ["uniform", "vec4f", "vec4"],
oceanTrainVariance: ["uniform", "f32", "float"],
OCEAN_CHOP_PER_DEPTH: ["parameter", "f32", "float"],
OCEAN_EARLIEST_STAGE: ["code", "const OCEAN_EARLIEST_STAGE: f32 = -4.0;"],
OCEAN_ROLLER_LUMPS: ["code", "const OCEAN_ROLLER_LUMPS: f32 = 0.4;"],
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
oceanSurfPlunge = shape.plunge - surf.wash;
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
oceanRollerLumps: ["code", `fn oceanRollerLumps(surf: OceanSurf, rest: vec2f, cellSize: f32) -> f32 {
let shape = surf.shape;
let fromCrest = select((1.0 - surf.age) / (0.75 * shape.front), surf.age / 0.06, (surf.age < 0.5));
var size = min(shape.height, 2.0) * oceanEase(shape.stage - 0.5 - 0.6 * shape.plunge) * oceanEase(2.0 - 2.0 * fromCrest);
size *= oceanSaturate(1.5 - 2.0 * cellSize);
if ((size <= 0.0) || (cellSize <= 0.0)) {
return 0.0;
}
let mipLevel = log2(cellSize * f32(OCEAN_NOISE_TEXELS) / OCEAN_BILLOW_PATTERN) + 0.5;
let uv = oceanBillowUv(rest);
let lumps = textureSampleLevel(oceanNoise, oceanNoiseSampler, uv, mipLevel).g + 0.4 * textureSampleLevel(oceanNoise, oceanNoiseSampler, 3.0 * uv, mipLevel + 1.6).g;
return OCEAN_ROLLER_LUMPS * size * (lumps - 0.7);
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
(*layers).displacement.y += surf.ground + oceanSurfLift(surf, cellSize) + oceanRollerLumps(surf, rest + slide, cellSize) - oceanUniforms.oceanLevel;
oceanHandSurfToPixels(surf, (*layers));
}`],
OCEAN_CUSP_LENGTHS_ALONG: ["code", "const OCEAN_CUSP_LENGTHS_ALONG: vec3f = vec3f(43.0, -71.0, 12.7);"],
OCEAN_CUSP_LENGTHS_ACROSS: ["code", "const OCEAN_CUSP_LENGTHS_ACROSS: vec3f = vec3f(83.0, 37.0, -17.3);"],
OCEAN_CUSP_DRIFTS: ["code", "const OCEAN_CUSP_DRIFTS: vec3f = vec3f(9.0, -13.0, -7.0) / 256.0;"],
OCEAN_CUSP_SHARES: ["code", "const OCEAN_CUSP_SHARES: vec3f = vec3f(0.13, 0.09, 0.05);"],
OCEAN_JOIN_WIDTH: ["code", "const OCEAN_JOIN_WIDTH: f32 = 60.0;"],
OCEAN_WASH_FROM: ["code", "const OCEAN_WASH_FROM: f32 = 4.0;"],
OCEAN_FULL_WASH: ["code", "const OCEAN_FULL_WASH: f32 = 12.0;"],
OceanSurf: ["code", "struct OceanSurf { presence: f32, ground: f32, groundSlope: vec2f, shape: OceanWaveShape, age: f32, cycles: vec2f, omega: f32, openGain: f32, chopGain: f32, chopCascades: vec4f, breakingShare: f32, carrierPhase: f32, crestSlope: vec2f, lastStage: f32, lastSwash: f32, wash: f32, usualReach: f32 }"],
OceanSurfSums: ["code", "struct OceanSurfSums { amplitude: vec4f, cycles: vec3f, crestSlope: vec2f, beat: f32, carrier: vec2f }"],
oceanAddCarriers: ["code", `fn oceanAddCarriers(sums: ptr<function, OceanSurfSums>, coast: i32, count: i32, cell: OceanCell, weight: f32) {
for (var carrier = 0; carrier < count; carrier++) {
let entry = 7 + 12 * carrier;
let source = oceanCoastEntry(coast, entry);
let traits = oceanCoastEntry(coast, entry + 1);
let field = oceanMixFields(cell, vec2i(source.xy), 1, source.z);
let amplitude = weight * source.w * field.value.w;
let energy = step(0.0, traits.w) * (amplitude * source.w * field.value.w * traits.y + 1e-12 * weight * traits.w);
let cycles = oceanFromCoast(oceanUniforms.oceanSurfCoasts[coast], field.along.x, field.across.x);
(*sums).cycles += energy * vec3f(cycles, 1.0);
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
let sideways = oceanFromCoast(oceanUniforms.oceanSurfCoasts[coast], field.along.z, field.across.z);
(*sums).crestSlope -= OCEAN_TURN * amplitude * (beatAndSlope.y * sideways + total.y * cycles);
}
}`],
oceanGatherSurf: ["code", `fn oceanGatherSurf(rest: vec2f) -> OceanSurf {
var sums = OceanSurfSums(vec4f(0.0), vec3f(0.0, 0.0, 1e-30), vec2f(0.0), 0.0, vec2f(0.0));
var ratios = vec4f(0.0);
var breaking = vec4f(0.0);
var lengths = vec4f(0.0);
var chopCascades = vec4f(0.0);
var ground = vec3f(oceanUniforms.oceanLevel - 500.0, 0.0, 0.0);
var fall = 0.0;
var stillCusps = 0.0;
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
let cover = step(extent.y, 1e20) * oceanEase(1.0 - outside / OCEAN_JOIN_WIDTH);
let weight = presence * cube * cube + totals.y * cover / (1.001 - cover);
let turns = fract(position.x / OCEAN_CUSP_LENGTHS_ALONG + position.y / OCEAN_CUSP_LENGTHS_ACROSS);
let cusps = sin(OCEAN_TURN * fract(turns + oceanUniforms.oceanSurfClock * OCEAN_CUSP_DRIFTS));
totals += vec4f(presence, weight, weight * oceanCoastEntry(coast, 6).x, weight * dot(cusps, OCEAN_CUSP_SHARES));
stillCusps += weight * (0.25 - abs(turns.x - 0.5) + 0.7 * (0.25 - abs(turns.y - 0.5)));
fall += weight * outside;
breaking += weight * second.value;
ratios += weight * oceanMixFields(cell, starts, 3, blend.z).value;
lengths += weight * oceanMixFields(cell, starts + vec2i(2), 3, blend.w).value;
chopCascades += weight * oceanCoastEntry(coast, 5);
oceanAddCarriers(&sums, coast, i32(extent.w), cell, weight);
}
let share = 1.0 / totals.y;
let presence = min(totals.x, 1.0);
let held = max(1.0 - min(fall * share, max(breaking.w * share - ground.x, 0.0)) / (max(oceanUniforms.oceanLevel - ground.x, 0.0) + 0.5), 0.0);
ratios *= share * vec4f(1.0, 1.0, held, 1.0);
breaking *= share * vec4f(1.0, 1.0, held, 1.0);
lengths *= share * vec4f(1.0, held, 1.0, 1.0);
let amplitude = sums.amplitude * share;
let cusps = totals.w * share;
let omega = max(totals.z * share, 0.01);
let sizes = sqrt(presence) * vec2f(length(amplitude.xy), length(amplitude.zw));
let meanDepth = oceanUniforms.oceanLevel - ground.x + presence * (lengths.x + lengths.z * sums.beat * share);
let swashes = sizes * (lengths.y * (1.0 + cusps) / (lengths.w + 1e-9));
let limits = vec4f(ratios.zw, breaking.xy);
let shape = oceanFormWave(2.0 * sizes.x, meanDepth, limits, swashes.x, omega, cusps);
let age = fract(0.16 * cusps * oceanEase(shape.stage / 1.6) - atan2(amplitude.y, amplitude.x + 1e-20) / OCEAN_TURN);
let cycles = sums.cycles.xy / sums.cycles.z;
let crestSlope = (sums.crestSlope * share + OCEAN_TURN * amplitude.y * cycles) * (shape.height / (2.0 * sizes.x + 0.01));
let usualReach = oceanUniforms.oceanLevel - ground.x + lengths.x + lengths.z + 1.4 * lengths.y * (1.0 + 0.4 * stillCusps * share);
let lastStage = oceanWaveStage(2.0 * sizes.y, meanDepth, limits);
let wash = presence * oceanSaturate((limits.w - OCEAN_WASH_FROM) / (OCEAN_FULL_WASH - OCEAN_WASH_FROM));
return OceanSurf(presence, ground.x, ground.yz, shape, age, cycles, omega, ratios.x, ratios.y, chopCascades * share, breaking.z, sums.carrier.x, crestSlope, lastStage, swashes.y, wash, usualReach);
}`],
OCEAN_SURF_PATTERN: ["code", "const OCEAN_SURF_PATTERN: f32 = 64.0;"],
OCEAN_BILLOW_PATTERN: ["code", "const OCEAN_BILLOW_PATTERN: f32 = 16.0;"],
OCEAN_BILLOW_DRIFT: ["code", "const OCEAN_BILLOW_DRIFT: vec2f = vec2f(8.0, 12.0) / 256.0;"],
OCEAN_SCALLOP_DRIFT: ["code", "const OCEAN_SCALLOP_DRIFT: vec2f = vec2f(1.0, -1.0) / 256.0;"],
OCEAN_SCALLOPED_DEPTH: ["code", "const OCEAN_SCALLOPED_DEPTH: f32 = 0.15;"],
oceanBillowUv: ["code", `fn oceanBillowUv(position: vec2f) -> vec2f {
return position / OCEAN_BILLOW_PATTERN + oceanUniforms.oceanSurfClock * OCEAN_BILLOW_DRIFT;
}`],
oceanScalloped: ["code", `fn oceanScalloped(depth: f32, rest: vec2f, swash: f32) -> f32 {
let noise = textureSampleLevel(oceanNoise, oceanNoiseSampler, rest / OCEAN_SURF_PATTERN + oceanUniforms.oceanSurfClock * OCEAN_SCALLOP_DRIFT, 1.5).ab;
let lobes = 1.0 - 1.4 * abs(noise.x - 0.5) - 0.6 * abs(noise.y - 0.5);
return depth - 0.11 * min(swash + 0.1, 0.6) * lobes * (1.0 - oceanSaturate(depth / OCEAN_SCALLOPED_DEPTH));
}`],
oceanBreakerFoam: ["code", `fn oceanBreakerFoam(shape: OceanWaveShape, age: f32, noise: vec4f, lobes: f32) -> f32 {
let ahead = 1.0 - age;
let stage = shape.stage + (0.9 * noise.z + 0.3 * noise.y) * (1.0 - 0.8 * shape.plunge);
let grown = mix(oceanEase(stage / 1.4), oceanEase((stage - 1.1) / 0.35), shape.plunge);
let toe = (0.16 - 0.15 * shape.plunge) * oceanEase(stage / 0.3 + 0.3) + grown * (0.7 + 0.4 * noise.w + 0.25 * noise.y + 0.35 * lobes);
var roller = oceanEase((toe * shape.front - ahead) / (0.22 * shape.front));
let crestStage = mix(shape.stage, oceanLastStage, age) + (0.9 * noise.z + 0.3 * noise.y) * (1.0 - 0.6 * shape.plunge);
let seconds = age * oceanSurfPeriod * (1.0 + 0.9 * noise.w);
let strength = min(0.55 + 0.5 * sqrt(max(shape.height, 0.0)), 1.0);
let laid = oceanEase((crestStage - 0.9 * shape.plunge) / 0.8 + 0.15);
let trail = laid * (0.42 * exp(-seconds * seconds / (1.6 * strength * strength)) + (0.46 + 0.3 * noise.z) * exp(-seconds / 6.0));
var lingering = max(min(1.5 * oceanBreakingShare, 1.0), 0.85 * oceanEase(crestStage + 1.8) * shape.plunge);
lingering *= 0.23 + 0.18 * noise.z + 0.12 * noise.w;
let stretched = 1.0 - 0.35 * oceanEase(1.4 - ahead / shape.front);
let fromLanding = abs(ahead / (length(oceanSurfCycles) * shape.height + 1e-6) - 1.45) + 0.3 * lobes;
let landed = shape.plunge * oceanEase((stage - 0.7) / 0.25) * oceanEase(3.0 - 1.5 * stage);
roller = max(roller, landed * oceanEase(2.0 * stage - 0.6 - 2.5 * fromLanding));
return max(roller * (0.7 + 0.22 * strength), stretched * (max(trail, 0.0) + max(lingering, 0.0) * (1.0 - trail)));
}`],
oceanSwashFoam: ["code", `fn oceanSwashFoam(shape: OceanWaveShape, age: f32, depth: f32, position: vec2f, lobes: f32, footprint: f32) -> f32 {
let rush = fract(age + shape.front);
let fresh = 1.0 - 0.45 * smoothstep(0.3, 0.8, rush);
let thickness = 0.025 + 0.07 * shape.swash;
let sheets = depth / thickness;
if (sheets > 6.0) {
return 0.0;
}
let noise = textureSampleLevel(oceanNoise, oceanNoiseSampler, position / OCEAN_SURF_PATTERN, 3.5).ab - 0.5;
let broad = noise.x + 0.8 * abs(noise.y);
let edge = min(exp(-max(sheets, 0.0) * (2.4 + 1.5 * lobes + 2.0 * noise.x)) * (1.35 + 0.7 * noise.y), 0.85);
let behind = fract(sheets * 0.75 + 1.2 * broad + 0.07 * lobes);
let blur = 0.02 + footprint * (length(oceanGroundSlope) / thickness * 0.3 + 0.1);
var rims = smoothstep(0.0, blur, behind) * (0.55 * exp(-11.0 * behind) + 0.55 * exp(-1.6 * behind));
rims *= smoothstep(0.2, 0.6, sheets) * (1.0 - smoothstep(3.0, 6.0, sheets)) * oceanSaturate(1.0 + 1.2 * noise.y);
return max(edge, rims) * fresh * smoothstep(0.0, 0.03, shape.swash);
}`],
oceanAddSurfFoam: ["code", `fn oceanAddSurfFoam(layers: ptr<function, OceanLayers>, rest: vec2f, footprint: OceanFootprint, shape: OceanWaveShape, age: f32, trace: OceanWaveTrace, resolved: f32) {
let taps = oceanTapsFor(footprint, OCEAN_PATTERN_TAPS);
let cycles = length(oceanSurfCycles) + 1e-6;
let heading = oceanSurfCycles / cycles;
let share = oceanBreakingShare;
let orbit = 0.5 * shape.height * sqrt(OCEAN_GRAVITY / (max(shape.meanDepth, 0.0) + 0.5)) * oceanSurfPeriod / OCEAN_TURN;
let carried = min(orbit + 3.0 * min(shape.swash, 0.5), 0.15 / cycles) * (1.0 - oceanEase(-2.0 * oceanSurfPlunge));
let rush = fract(age + shape.front);
(*layers).foamShift = heading * (resolved * carried * (oceanRush(rush).x - 0.5));
let position = rest - (*layers).foamShift;
let noise = oceanReadNoise(position / OCEAN_SURF_PATTERN, vec2f(1.0 / OCEAN_SURF_PATTERN, 0.0), taps, 0.0) - 0.5;
let billows = oceanReadNoise(oceanBillowUv(rest), vec2f(1.0 / OCEAN_BILLOW_PATTERN, 0.0), taps, 0.0) - 0.5;
let thin = 1.0 - 0.4 * smoothstep(0.0, 0.4, 0.3 - shape.meanDepth / (shape.swash + 0.01));
var foam = thin * oceanBreakerFoam(shape, age, noise, billows.g);
foam = max(foam, oceanSwashFoam(shape, age, trace.depth, position, billows.g, footprint.size));
let wash = max(-oceanSurfPlunge, 0.0) * min(1.6 * sqrt(shape.height + shape.swash), 1.0);
foam = max(foam, wash * (0.56 + 0.4 * exp(-2.5 * rush) * smoothstep(0.0, 0.1, rush) + 0.6 * noise.z * (1.4 - wash) + 0.2 * noise.y));
let onRock = smoothstep(0.3, 0.7, length(oceanGroundSlope)) * (1.0 - smoothstep(0.2, 0.8, shape.meanDepth));
foam = mix(foam, 0.85 * smoothstep(-0.1, 0.7, trace.depth + 0.3 * billows.b), onRock);
(*layers).thickness -= 0.12 * onRock;
(*layers).silt = 0.5 * min(share, 1.0) * smoothstep(-0.05, 0.4, noise.w + 0.3 * noise.y) * smoothstep(0.05, 0.5, trace.depth);
(*layers).silt *= (1.0 - smoothstep(0.8, 2.5, shape.meanDepth)) * (1.0 - wash);
foam = mix(0.6 * max(share, wash), foam, resolved);
(*layers).foam = foam;
(*layers).aeration = oceanSaturate(share * share * (0.2 + 0.3 * noise.z) + 0.9 * wash + 1.6 * foam * foam);
(*layers).aeration *= smoothstep(0.05, 0.6, trace.depth);
let churn = smoothstep(0.5, 0.9, foam) * min(shape.height * 1.5, 1.0);
let foot = step(1.0 - shape.front, age) * (1.0 - trace.profile);
(*layers).slope += churn * (0.8 * billows.ba + 0.3 * billows.gr);
(*layers).foamShade = 0.06 + 0.1 * noise.w + churn * max(0.04 - 0.45 * billows.g + 0.3 * foot * foot, -0.06);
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
OCEAN_SOLITARY_URSELL: ["code", "const OCEAN_SOLITARY_URSELL: f32 = 650.0;"],
OCEAN_SOLITARY_PEAKEDNESS: ["code", "const OCEAN_SOLITARY_PEAKEDNESS: f32 = 45.0;"],
OCEAN_PEAK_HEIGHT: ["code", "const OCEAN_PEAK_HEIGHT: f32 = 0.45;"],
oceanWaveStage: ["code", `fn oceanWaveStage(unbrokenHeight: f32, meanDepth: f32, limits: vec4f) -> f32 {
return min(log(unbrokenHeight / (limits.x * max(meanDepth, 1e-4) + 1e-9) + 1e-9) / max(limits.z, 0.05), limits.y);
}`],
oceanFormWave: ["code", `fn oceanFormWave(unbrokenHeight: f32, meanDepth: f32, limits: vec4f, swash: f32, omega: f32, peak: f32) -> OceanWaveShape {
let depth = max(meanDepth, 1e-4);
let stage = oceanWaveStage(unbrokenHeight, meanDepth, limits);
let bore = oceanEase(stage / 1.6);
let peaking = oceanEase(1.0 + stage / 1.5) * (0.08 * (1.0 - bore) + OCEAN_PEAK_HEIGHT * peak);
let height = min(unbrokenHeight, limits.x * depth) * (1.0 + peaking);
let deepKh = omega * omega * depth / OCEAN_GRAVITY;
let kh = deepKh * sqrt(1.0 + 1.0 / (deepKh * (1.0 + deepKh * (0.6667 + deepKh * (0.3556 + 0.25 * deepKh)))));
let steepness = height * kh / (depth * OCEAN_TURN);
let ursell = OCEAN_TURN * OCEAN_TURN * height / (depth * kh * kh);
let usual = mix(1.0 + 4.7 * steepness + 5.0 * ursell / (ursell + 130.0), 2.7, bore);
let solitary = min(ursell / OCEAN_SOLITARY_URSELL, 100.0);
let cubed = solitary * solitary * solitary;
let peakedness = usual + OCEAN_SOLITARY_PEAKEDNESS * cubed * (1.0 - bore) / (1.0 + cubed);
let powers = vec2f(usual, peakedness);
let variances = inverseSqrt(OCEAN_PI * (2.0 * powers + 0.273)) - 1.0 / (OCEAN_PI * (powers + 0.273));
let plunge = oceanEase((limits.w - 0.25) / 0.25) * (1.0 - oceanEase((limits.w - 3.3) / 0.7));
let run = mix(6.0 - 4.8 * plunge, 3.9, oceanEase((stage - 0.7 - 0.35 * plunge) / 0.9));
let pitched = 0.5 - 0.27 * oceanEase((height / depth - 0.15) / 0.55);
let easing = 1.0 - oceanEase(1.0 + stage / 1.8);
let front = mix(clamp(run * steepness * sqrt(peakedness / usual), 1e-3, pitched), pitched, easing * easing);
return OceanWaveShape(meanDepth, swash, stage, height * sqrt(variances.x / variances.y), plunge, front, peakedness);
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
oceanWaterMarks: ["texture", `var oceanWaterMarks: texture_2d<f32>;
var oceanWaterMarksSampler: sampler;`, "sampler2D"],
oceanMarksRange: ["uniform", "f32", "float"],
OCEAN_MARKS_SCALE: ["code", "const OCEAN_MARKS_SCALE: f32 = 30.0;"],
OCEAN_SHALLOW_CAUSTIC_DRIFT: ["code", "const OCEAN_SHALLOW_CAUSTIC_DRIFT: vec2f = vec2f(7.0, 5.0) / 256.0;"],
oceanWetAlbedo: ["code", `fn oceanWetAlbedo(albedo: vec3f, wetness: f32, waterDepth: f32) -> vec3f {
let soaked = 0.48 * albedo * pow(albedo / (oceanLargest(albedo) + 1e-6) + 1e-6, vec3f(0.2));
return mix(albedo, soaked, vec3f(wetness * (1.0 - 0.6 * smoothstep(0.05, 0.9, waterDepth))));
}`],
oceanShallowCaustics: ["code", `fn oceanShallowCaustics(entry: vec2f, waterDepth: f32, range: f32, clock: f32) -> f32 {
let focus = smoothstep(0.02, 0.25, waterDepth) * exp(-0.25 * waterDepth) / (1.0 + 0.0003 * range * range);
if (focus < 0.01) {
return 1.0;
}
return 1.0 + 0.75 * focus * oceanCausticNet(2.0 * entry, 2.0 * clock * OCEAN_SHALLOW_CAUSTIC_DRIFT, log2(0.6 + 0.12 * range));
}`],
oceanWaterMarksPass: ["code", `fn oceanWaterMarksPass() -> vec4f {
let place = 2.0 * oceanPassUv - 1.0;
let surf = oceanGatherSurf(OCEAN_MARKS_SCALE * place / (1.0 - abs(place)));
var marks = vec3f(0.0, 1.0, 2.0) * oceanUniforms.oceanDeviation;
if (surf.presence > 0.0) {
let shape = surf.shape;
let trace = oceanTraceWave(shape, surf.age);
let sincePeak = fract(surf.age + shape.front - OCEAN_UPRUSH);
let now = trace.depth / mix(1.0, OCEAN_SWASH_THICKNESS, trace.swash);
let recent = shape.meanDepth + max(mix(shape.swash, surf.lastSwash, sincePeak), 0.6 * shape.height) * (1.0 - pow(sincePeak, 6.0));
marks = mix(marks, vec3f(now, recent, surf.usualReach + surf.openGain * marks.z) + surf.ground - oceanUniforms.oceanLevel, vec3f(surf.presence));
}
return vec4f(0.5 + 0.5 * marks / oceanUniforms.oceanMarksRange, 1.0);
}`],
oceanWetGround: ["code", `fn oceanWetGround(color: vec3f, seaPosition: vec3f, normal: vec3f, fromEye: vec3f, frame: vec4f, light: vec4f, darkening: f32) -> vec3f {
let offset = seaPosition.xz - frame.xy;
let stored = textureSampleLevel(oceanWaterMarks, oceanWaterMarksSampler, 0.5 + 0.5 * offset / (OCEAN_MARKS_SCALE + abs(offset)), 0.0).rgb;
var under = frame.w + frame.z * (2.0 * stored - 1.0) - seaPosition.y;
let steep = 1.0 - normal.y * normal.y;
let ragged = textureSampleLevel(oceanNoise, oceanNoiseSampler, seaPosition.xz / 16.0, 2.0).b - 0.3;
under += vec3f(0.0, 0.2, 0.4) * frame.z * ragged * (0.08 + steep);
let soft = 0.01 + 0.03 * frame.z * steep;
let depth = max(under.x, 0.0);
let recent = smoothstep(-soft, soft, max(under.x, under.y));
let wetness = max(recent, 0.75 * smoothstep(-0.08 * frame.z, 0.1 * frame.z, under.z));
let range = length(fromEye);
let caustics = oceanShallowCaustics(seaPosition.xz + light.xy * depth, depth, range, light.w);
let wet = oceanWetAlbedo(color, darkening * wetness, depth) * mix(1.0, caustics, light.z * max(normal.y, 0.2));
var film = max(recent * exp(3.0 * min(under.x, 0.0) / frame.z), 0.3 * wetness);
film *= (1.0 - 0.6 * steep) * (1.0 - smoothstep(0.0, 0.08, depth));
let toEye = -fromEye / range;
return mix(wet, oceanMirroredSky(reflect(-toEye, normal)), vec3f(film * oceanFresnel(max(dot(normal, toEye), 0.05))));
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
OCEAN_DRAINING_SECONDS: ["code", "const OCEAN_DRAINING_SECONDS: f32 = 7.0;"],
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
var peak = mix(shape.swash, surf.lastSwash, sincePeak);
peak += oceanScalloped(0.0, rest, peak) / OCEAN_SWASH_THICKNESS;
let share = oceanSaturate(-shape.meanDepth / (peak + 1e-4));
let drainedAt = (1.0 - OCEAN_UPRUSH) * (0.5 - sin(asin(2.0 * share - 1.0) / 3.0));
let seconds = max(sincePeak - drainedAt, 0.0) * period;
let recent = smoothstep(-soft, soft, shape.meanDepth + peak) * (1.0 - smoothstep(0.7, 1.0, sincePeak));
let usual = surf.usualReach - misfit;
let marks = textureSampleLevel(oceanNoise, oceanNoiseSampler, rest / OCEAN_SURF_PATTERN, 2.0).ab - 0.5;
let reached = smoothstep(vec2f(-0.01 * reach), vec2f(0.01 * reach), usual - reach * (vec2f(0.03, 0.12) + 0.3 * abs(marks)));
let damp = 0.14 * (reached.x + reached.y) + 0.6 * smoothstep(-0.12 * reach, 0.2 * reach, usual);
let depth = oceanScalloped(oceanTraceWave(shape, surf.age).depth, rest, shape.swash);
let wetness = max(max(damp, smoothstep(-0.003, 0.003, depth)), recent * exp(-seconds / OCEAN_DRYING_SECONDS));
let seeping = 0.25 * reached.x + 0.5 * reached.y * smoothstep(0.1 * reach, 0.35 * reach, usual);
let film = max(recent * exp(-seconds / OCEAN_DRAINING_SECONDS), seeping);
return OceanWetSand(wetness, film * (1.0 - 0.6 * smoothstep(0.0, 0.03, depth)) * (1.0 - smoothstep(0.03, 0.2, depth)), max(depth, 0.0));
}`],
};
