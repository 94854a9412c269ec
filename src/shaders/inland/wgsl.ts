// Generated from shaders/ by `npm run shaders`.
import type { ShaderSymbols } from "../../blocks/linking/shaderLibrary.js";

export const symbols: ShaderSymbols = {
oceanDryDepth: ["texture", "var oceanDryDepth: texture_2d<f32>;", "sampler2D"],
oceanNearPlane: ["uniform", "f32", "float"],
OCEAN_WALL_THICKNESS: ["code", "const OCEAN_WALL_THICKNESS: f32 = 0.12;"],
oceanWetOutsideVolumes: ["code", `fn oceanWetOutsideVolumes(uv: vec2f, direction: vec3f, range: f32) -> vec3f {
let perDepth = 1.0 / oceanViewDepth(direction);
let toFace = perDepth * oceanDecodeDepth(textureLoad(oceanDryDepth, vec2i(uv * oceanUniforms.oceanSceneTexels), 0).r);
let slack = OCEAN_WALL_THICKNESS + 0.01 * min(range, toFace);
if (oceanIsDry(oceanUniforms.oceanEye + direction * (perDepth * oceanUniforms.oceanNearPlane))) {
var staysDry = range < (toFace + slack);
if (!staysDry) {
staysDry = oceanIsDry(oceanUniforms.oceanEye + direction * (toFace + slack)) && oceanIsDry(oceanUniforms.oceanEye + direction * (range - slack));
}
return vec3f(min(toFace, range), range, f32(staysDry));
}
let endsDry = (range > (toFace + slack)) && oceanIsDry(oceanUniforms.oceanEye + direction * (range - slack));
return vec3f(0.0, select(range, toFace, endsDry), f32(endsDry));
}`],
oceanDryShapes: ["texture", "var oceanDryShapes: texture_2d<f32>;", "sampler2D"],
oceanDryCount: ["uniform", "f32", "int"],
oceanDryFrames: ["uniform", "array<vec4f, 48>", "vec4[48]"],
oceanDryGrids: ["uniform", "array<vec4f, 16>", "vec4[16]"],
oceanDryBounds: ["uniform", "array<vec4f, 16>", "vec4[16]"],
oceanFloodedPlace: ["uniform", "f32", "int"],
OCEAN_WIDEST_FRINGE: ["code", "const OCEAN_WIDEST_FRINGE: f32 = 4.0;"],
oceanFetchDry: ["code", `fn oceanFetchDry(texel: i32) -> vec4f {
return textureLoad(oceanDryShapes, vec2i((texel) & (1023), texel >> u32(u32(10))), 0);
}`],
oceanCrosses: ["code", `fn oceanCrosses(from_: vec2f, to: vec2f, point: vec2f) -> bool {
return ((from_.y <= point.y) && (point.y < to.y)) && (((to.x - from_.x) * (point.y - from_.y)) > ((to.y - from_.y) * (point.x - from_.x)));
}`],
oceanIsInDryPlace: ["code", `fn oceanIsInDryPlace(place: i32, position: vec3f) -> bool {
let whole = vec4f(position, 1.0);
let row = 3 * place;
let own = vec3f(dot(oceanUniforms.oceanDryFrames[row], whole), dot(oceanUniforms.oceanDryFrames[row + 1], whole), dot(oceanUniforms.oceanDryFrames[row + 2], whole));
let grid = oceanUniforms.oceanDryGrids[place];
let bounds = oceanUniforms.oceanDryBounds[place];
let cell = floor((own.xz - grid.xy) * grid.z);
if (((((min(cell.x, cell.y) < 0.0) || (cell.x >= bounds.x)) || (cell.y >= bounds.y)) || (own.y < bounds.z)) || (own.y > bounds.w)) {
return false;
}
let column = vec4i(oceanFetchDry(i32(grid.w) + i32(cell.x) + i32(cell.y) * i32(bounds.x)));
var winding = column.z;
for (var triangle = 0; triangle < column.y; triangle++) {
let first = oceanFetchDry(column.x + 3 * triangle);
let second = oceanFetchDry(column.x + 3 * triangle + 1);
let isOverShort = oceanCrosses(first.xy, first.zw, own.xz) || oceanCrosses(first.zw, second.xy, own.xz);
if (isOverShort != oceanCrosses(first.xy, second.xy, own.xz)) {
let plane = oceanFetchDry(column.x + 3 * triangle + 2);
winding += select(0, i32(second.z), ((dot(plane.xy, own.xz - first.xy) + plane.z) > own.y));
}
}
return ((winding) & (column.w)) != 0;
}`],
oceanIsDry: ["code", `fn oceanIsDry(position: vec3f) -> bool {
var isDry = false;
for (var place = 0; place < i32(oceanUniforms.oceanDryCount); place++) {
if (oceanIsInDryPlace(place, position)) {
isDry = true;
break;
}
}
return isDry;
}`],
oceanVertexDry: ["varying", "f32", "float"],
oceanMarkDryVertex: ["code", `fn oceanMarkDryVertex(layers: ptr<function, OceanLayers>, rest: vec2f, cellSize: f32) {
oceanVertexDry = f32(oceanIsDry(vec3f(rest.x, oceanUniforms.oceanLevel, rest.y) + (*layers).displacement));
}`],
oceanKeepDry: ["code", `fn oceanKeepDry(fromEye: vec3f) {
let position = oceanUniforms.oceanEye + fromEye;
let sight = oceanFromEye(position);
let range = length(sight);
var fringe = 1.5 * length(fwidth(position));
if (fringe > OCEAN_WIDEST_FRINGE) {
fringe = select(OCEAN_WIDEST_FRINGE, fringe, oceanIsDry(oceanUniforms.oceanEye));
}
let nearer = position - sight * min(fringe / range, 1.0);
var isHidden = false;
if (i32(oceanUniforms.oceanFloodedPlace) >= 0) {
isHidden = !oceanIsInDryPlace(i32(oceanUniforms.oceanFloodedPlace), position);
} else {
isHidden = oceanIsDry(nearer) || ((abs(oceanVertexDry - 1.0) < 0.001) && (fringe > (0.05 * range)));
}
if (isHidden) {
discard;
}
}`],
oceanField: ["texture", "var oceanField: texture_2d<f32>;", "sampler2D"],
oceanFieldOrigin: ["uniform", "vec2f", "vec2"],
oceanFieldScale: ["uniform", "f32", "float"],
oceanFieldPages: ["uniform", "vec2f", "vec2"],
oceanIsUnbounded: ["uniform", "f32", "bool"],
OCEAN_PAGE_CELLS: ["code", "const OCEAN_PAGE_CELLS: f32 = 16.0;"],
OCEAN_PAGE_ROW: ["code", "const OCEAN_PAGE_ROW: i32 = 17;"],
OCEAN_PAGE_NODES: ["code", "const OCEAN_PAGE_NODES: i32 = 289;"],
OCEAN_FLOW_SLOT: ["code", "const OCEAN_FLOW_SLOT: i32 = 1;"],
OCEAN_STATE_SLOT: ["code", "const OCEAN_STATE_SLOT: i32 = 2;"],
OceanFieldPlace: ["code", "struct OceanFieldPlace { page: vec4f, node: i32, share: vec2f }"],
oceanFetchField: ["code", `fn oceanFetchField(texel: i32) -> vec4f {
return textureLoad(oceanField, vec2i((texel) & (1023), texel >> u32(u32(10))), 0);
}`],
oceanFindInField: ["code", `fn oceanFindInField(position: vec2f) -> OceanFieldPlace {
let cell = clamp((position - oceanUniforms.oceanFieldOrigin) * oceanUniforms.oceanFieldScale, vec2f(0.0), OCEAN_PAGE_CELLS * oceanUniforms.oceanFieldPages - 0.01);
let page = floor(cell / OCEAN_PAGE_CELLS);
let entry = oceanFetchField(i32(page.x + page.y * oceanUniforms.oceanFieldPages.x));
let inPage = vec2i(cell - OCEAN_PAGE_CELLS * page);
return OceanFieldPlace(entry, i32(entry.x) + inPage.x + OCEAN_PAGE_ROW * inPage.y, fract(cell));
}`],
oceanReadSlot: ["code", `fn oceanReadSlot(place: OceanFieldPlace, slot: i32, even: vec4f) -> vec4f {
if (place.page.x < 0.0) {
return even;
}
let node = place.node + slot * OCEAN_PAGE_NODES;
let near = mix(oceanFetchField(node), oceanFetchField(node + 1), vec4f(place.share.x));
return mix(near, mix(oceanFetchField(node + OCEAN_PAGE_ROW), oceanFetchField(node + OCEAN_PAGE_ROW + 1), vec4f(place.share.x)), vec4f(place.share.y));
}`],
oceanReadShape: ["code", `fn oceanReadShape(place: OceanFieldPlace) -> vec4f {
return oceanReadSlot(place, 0, vec4f(place.page.wyz, 1.0));
}`],
oceanReadState: ["code", `fn oceanReadState(place: OceanFieldPlace) -> vec3f {
#ifdef OCEAN_RUNNING
return oceanReadSlot(place, OCEAN_STATE_SLOT, vec4f(0.0, 0.0, 1.0, 0.0)).xyz;
#else
return vec3f(0.0, 0.0, 1.0);
#endif
}`],
oceanKeepInBanks: ["code", `fn oceanKeepInBanks(position: vec3f) {
let shape = oceanReadShape(oceanFindInField(position.xz));
if (((shape.x < 0.0) || (shape.w <= 0.0)) && !(oceanUniforms.oceanIsUnbounded != 0.0)) {
discard;
}
}`],
oceanFlowFoamShifts: ["uniform", "vec4f", "vec4"],
oceanFlowCoarseShifts: ["uniform", "vec4f", "vec4"],
oceanFlowFineShifts: ["uniform", "vec4f", "vec4"],
oceanFlowBoilShifts: ["uniform", "vec4f", "vec4"],
oceanBoilOrigin: ["uniform", "vec2f", "vec2"],
OCEAN_FLOW_STEP: ["parameter", "f32", "float"],
OCEAN_BOIL_SCALE: ["parameter", "f32", "float"],
OceanLanes: ["code", "struct OceanLanes { first: vec2f, side: f32, weights: vec3f }"],
oceanLanesOf: ["code", `fn oceanLanesOf(flow: vec2f) -> OceanLanes {
let steps = vec2f(flow.x - 0.57735 * flow.y, 1.1547 * flow.y) / OCEAN_FLOW_STEP;
let share = fract(steps);
let isUpper = step(1.0, share.x + share.y);
let toOthers = abs(isUpper - share);
let weights = max(vec3f(1.0 - toOthers.x - toOthers.y, toOthers) - 0.22, vec3f(0.0));
return OceanLanes(floor(steps) + isUpper, 1.0 - 2.0 * isUpper, normalize(weights));
}`],
oceanLaneShift: ["code", `fn oceanLaneShift(lanes: OceanLanes, lane: i32, shifts: vec4f) -> vec2f {
let steps = lanes.first + lanes.side * vec2f(f32(lane == 1), f32(lane == 2));
return steps.x * shifts.xy + steps.y * shifts.zw;
}`],
oceanFlowingRippleSlope: ["code", `fn oceanFlowingRippleSlope(pixel: OceanPixel, taps: OceanTaps, deviations: vec2f) -> vec2f {
let lanes = oceanLanesOf(pixel.layers.flow);
let boilAxis = OCEAN_RIPPLE_AXES.xy / OCEAN_BOIL_SCALE;
var slope = vec2f(0.0);
for (var lane = 0; lane < 3; lane++) {
if (lanes.weights[lane] > 0.0) {
let shifts = vec4f(oceanLaneShift(lanes, lane, oceanUniforms.oceanFlowCoarseShifts), oceanLaneShift(lanes, lane, oceanUniforms.oceanFlowFineShifts));
let origins = oceanUniforms.oceanRippleOrigins - shifts;
var part = oceanSlopeOfPair(OCEAN_RIPPLE_SLICE, OCEAN_RIPPLE_AXES, origins, pixel.warped, taps, deviations);
if (pixel.layers.turbulence > 0.002) {
let uv = oceanTileStep(boilAxis, pixel.warped) + oceanUniforms.oceanBoilOrigin - oceanLaneShift(lanes, lane, oceanUniforms.oceanFlowBoilShifts);
part += 0.7 * pixel.layers.turbulence * oceanReadSlopes(OCEAN_RIPPLE_SLICE, uv, boilAxis, taps, 0.0).xy;
}
slope += lanes.weights[lane] * part;
}
}
return slope;
}`],
oceanLaneFoamUv: ["code", `fn oceanLaneFoamUv(pixel: OceanPixel, repeats: vec2f, lanes: OceanLanes, lane: i32) -> vec2f {
return oceanFoamPatternUv(pixel, repeats) - oceanTileStep(repeats, oceanLaneShift(lanes, lane, oceanUniforms.oceanFlowFoamShifts));
}`],
oceanFlowingFoamPattern: ["code", `fn oceanFlowingFoamPattern(pixel: OceanPixel, repeats: vec2f, bias: f32) -> vec4f {
let lanes = oceanLanesOf(pixel.layers.flow);
var sum = vec4f(0.5);
for (var lane = 0; lane < 3; lane++) {
if (lanes.weights[lane] > 0.0) {
let uv = oceanLaneFoamUv(pixel, repeats, lanes, lane);
sum += lanes.weights[lane] * (oceanReadNoise(uv, oceanJoinAxes(OCEAN_FOAM_AXIS, repeats), pixel.patternTaps, bias) - 0.5);
}
}
return clamp(sum, vec4f(0.0), vec4f(1.0));
}`],
oceanFlowingLumps: ["code", `fn oceanFlowingLumps(pixel: OceanPixel, repeats: vec2f, direction: vec2f) -> vec2f {
let lanes = oceanLanesOf(pixel.layers.flow);
var sum = vec2f(0.0);
for (var lane = 0; lane < 3; lane++) {
if (lanes.weights[lane] > 0.0) {
sum += lanes.weights[lane] * oceanLumpsAt(oceanLaneFoamUv(pixel, repeats, lanes, lane), pixel.upright, repeats, direction);
}
}
return sum;
}`],
oceanPatchCount: ["uniform", "f32", "int"],
oceanPatchShapes: ["uniform", "array<vec4f, 32>", "vec4[32]"],
oceanPatchFlows: ["uniform", "array<vec3f, 32>", "vec3[32]"],
oceanSumPatches: ["code", `fn oceanSumPatches(position: vec2f) -> vec3f {
var sum = vec3f(0.0, 0.0, 1.0);
for (var index = 0; index < i32(oceanUniforms.oceanPatchCount); index++) {
let shape = oceanUniforms.oceanPatchShapes[index];
let flow = oceanUniforms.oceanPatchFlows[index];
let offset = (position - shape.xy) * shape.z;
let share = 1.0 - smoothstep(0.5, 1.0, length(offset));
sum = vec3f(sum.xy + share * (flow.xy + 2.0 * flow.z * vec2f(offset.y, -offset.x)), sum.z * (1.0 - share * shape.w));
}
return sum;
}`],
oceanShelterLocally: ["code", `fn oceanShelterLocally(layers: ptr<function, OceanLayers>, rest: vec2f, cellSize: f32) {
let openness = oceanSumPatches(rest).z;
(*layers).cascadeGains *= openness;
(*layers).trainGain *= openness;
}`],
oceanShadeLocally: ["code", `fn oceanShadeLocally(layers: ptr<function, OceanLayers>, rest: vec2f, footprint: OceanFootprint) {
let sum = oceanSumPatches(rest);
(*layers).cascadeGains *= sum.z;
(*layers).trainGain *= sum.z;
(*layers).exposure *= sum.z;
(*layers).flow += sum.xy;
(*layers).turbulence += 0.03 * min(length(sum.xy), 3.0);
}`],
oceanSidesOrigin: ["uniform", "vec2f", "vec2"],
oceanTankDepth: ["uniform", "f32", "float"],
OCEAN_TANK_STEPS: ["code", "const OCEAN_TANK_STEPS: i32 = 12;"],
OceanSidePosition: ["code", "struct OceanSidePosition { seaPosition: vec3f }"],
oceanSidePosition: ["code", `fn oceanSidePosition(vertex: vec3f) -> OceanSidePosition {
let place = oceanUniforms.oceanSidesOrigin + vertex.xz;
return OceanSidePosition(vec3f(place.x, oceanUniforms.oceanLevel + (vertex.y - 1.0) * oceanUniforms.oceanTankDepth, place.y));
}`],
OceanSide: ["code", "struct OceanSide { rgb: vec3f, alpha: f32 }"],
oceanAcrossTank: ["code", `fn oceanAcrossTank(start: vec2f, heading: vec2f) -> f32 {
let stride = OCEAN_PAGE_CELLS * length(oceanUniforms.oceanFieldPages) / (oceanUniforms.oceanFieldScale * f32(OCEAN_TANK_STEPS));
var span = vec2f(0.0, stride);
for (var i = 1; i < OCEAN_TANK_STEPS; i++) {
if (oceanReadShape(oceanFindInField(start + heading * span.y)).x < 0.0) {
break;
}
span += stride;
}
for (var i = 0; i < 7; i++) {
let middle = 0.5 * (span.x + span.y);
span = select(vec2f(middle, span.y), vec2f(span.x, middle), (oceanReadShape(oceanFindInField(start + heading * middle)).x < 0.0));
}
return span.y;
}`],
oceanSide: ["code", `fn oceanSide(seaPosition: vec3f, sideNormal: vec3f) -> OceanSide {
let sight = oceanSightAt(seaPosition);
let ray = -sight.toEye;
let under = oceanUniforms.oceanLevel - seaPosition.y;
let run = length(ray.xz) + 1e-4;
let toLevel = (select(oceanUniforms.oceanTankDepth - under, under, (ray.y > 0.0))) / (abs(ray.y) + 1e-4);
let toGlass = min(oceanAcrossTank(seaPosition.xz, ray.xz / run) / run, max(oceanGapBehind(seaPosition), 0.0));
let path = min(toGlass, toLevel);
let daylight = sight.ambient + sight.sun.color * max(sight.sun.direction.y, 0.0);
let left = exp(-(oceanUniforms.oceanWaterAttenuation + OCEAN_SHALLOW_EXTINCTION) * (path + 0.5 * under + 0.25));
var color = oceanUniforms.oceanWaterAlbedo * daylight * (1.0 - left) + 0.28 * daylight * (left - left.r);
var alpha = 1.0 - left.r;
let mirror = 0.6 * step(0.0, ray.y) * step(toLevel, toGlass);
let line = oceanSaturate(1.0 - under / (0.004 + 1.5 * oceanUniforms.oceanPixelAngle * length(sight.fromEye)));
let fresnel = oceanFresnel(abs(dot(sideNormal, sight.toEye)));
color = mix(color, (oceanUniforms.oceanWaterAlbedo + 0.25 * left) * daylight, vec3f(mirror));
color = mix(color, oceanSkyLight(reflect(ray, sideNormal) + vec3f(0.0, line, 0.0)), vec3f(max(fresnel, 0.6 * line)));
alpha = 1.0 - (1.0 - alpha) * (1.0 - mirror) * (1.0 - max(fresnel, 0.6 * line));
if (dot(sideNormal, sight.toEye) < 0.0) {
discard;
}
return OceanSide(oceanToGamma(color / max(alpha, 0.01)), alpha);
}`],
oceanFetch: ["texture", "var oceanFetch: texture_2d<f32>;", "sampler2D"],
oceanFetchBox: ["uniform", "vec4f", "vec4"],
oceanEvenFetch: ["uniform", "f32", "float"],
oceanWaveGrowth: ["uniform", "f32", "float"],
oceanMostDeviation: ["uniform", "f32", "float"],
oceanSeaVariances: ["uniform", "vec4f", "vec4"],
oceanWindTrainVariance: ["uniform", "f32", "float"],
oceanRiverDrop: ["uniform", "f32", "float"],
oceanEstuary: ["uniform", "vec2f", "vec2"],
oceanInlandLift: ["uniform", "f32", "float"],
oceanVertexWaves: ["varying", "vec2f", "vec2"],
oceanVertexRise: ["varying", "f32", "float"],
OCEAN_FETCH_NODES: ["parameter", "i32", "int"],
OCEAN_OVERSHOOT: ["code", "const OCEAN_OVERSHOOT: f32 = 1.3;"],
OCEAN_LAPPING: ["code", "const OCEAN_LAPPING: f32 = 0.35;"],
OCEAN_DEVIATION_PER_DEPTH: ["code", "const OCEAN_DEVIATION_PER_DEPTH: f32 = 0.2;"],
OCEAN_RIPPLE_FETCH: ["code", "const OCEAN_RIPPLE_FETCH: f32 = 120.0;"],
oceanFetchAt: ["code", `fn oceanFetchAt(position: vec2f) -> f32 {
let node = clamp((position - oceanUniforms.oceanFetchBox.xy) * oceanUniforms.oceanFetchBox.zw, vec2f(0.0), vec2f(f32(OCEAN_FETCH_NODES) - 1.001));
let first = vec2i(node);
let near = vec2f(textureLoad(oceanFetch, first, 0).r, textureLoad(oceanFetch, first + vec2i(1, 0), 0).r);
let far = vec2f(textureLoad(oceanFetch, first + vec2i(0, 1), 0).r, textureLoad(oceanFetch, first + vec2i(1, 1), 0).r);
let both = mix(near, far, vec2f(fract(node.y)));
return mix(both.x, both.y, fract(node.x));
}`],
oceanGrowWaves: ["code", `fn oceanGrowWaves(layers: ptr<function, OceanLayers>, variance: f32) {
let full = OCEAN_OVERSHOOT * oceanUniforms.oceanSeaVariances;
let left = variance - vec4f(0.0, full.x, full.x + full.y, full.x + full.y + full.z);
(*layers).cascadeGains = sqrt(clamp(left / (oceanUniforms.oceanSeaVariances + 1e-12), vec4f(0.0), vec4f(OCEAN_OVERSHOOT)));
(*layers).trainGain = select(0.0, sqrt(min(variance / oceanUniforms.oceanWindTrainVariance, 1.0)), (oceanUniforms.oceanWindTrainVariance > 0.0));
}`],
oceanCatsPaws: ["code", `fn oceanCatsPaws(position: vec2f, fetch: f32) -> f32 {
let at = position - oceanUniforms.oceanFetchBox.xy;
let pattern = sin(0.11 * at.x + 1.7 * sin(0.063 * at.y)) * sin(0.17 * at.y + 1.9 * sin(0.047 * at.x + 0.03 * at.y));
let depth = smoothstep(8.0, 30.0, fetch) * (1.0 - smoothstep(4e-7, 1.6e-6, oceanUniforms.oceanWaveGrowth));
return mix(1.0, mix(0.3, 1.25, smoothstep(-0.25, 0.35, pattern)), depth);
}`],
oceanShelterInland: ["code", `fn oceanShelterInland(layers: ptr<function, OceanLayers>, rest: vec2f, cellSize: f32) {
let place = oceanFindInField(rest);
let shape = oceanReadShape(place);
let state = oceanReadState(place);
let fetch = select(oceanFetchAt(rest), oceanUniforms.oceanEvenFetch, (oceanUniforms.oceanEvenFetch > 0.0));
let grown = state.z * min(sqrt(oceanUniforms.oceanWaveGrowth * fetch), oceanUniforms.oceanMostDeviation);
let deviation = min(grown, OCEAN_LAPPING * grown + OCEAN_DEVIATION_PER_DEPTH * max(shape.z, 0.0));
oceanGrowWaves(&(*layers), deviation * deviation);
oceanVertexWaves = vec2f(deviation * deviation, sqrt((fetch + 2.0) / (fetch + OCEAN_RIPPLE_FETCH)));
oceanVertexWaves.y *= select(oceanCatsPaws(rest, fetch), 1.0, (oceanUniforms.oceanEvenFetch > 0.0));
(*layers).thickness = shape.z;
(*layers).displacement.y += select(0.0, shape.y - state.y * oceanUniforms.oceanRiverDrop - oceanUniforms.oceanLevel + oceanUniforms.oceanInlandLift, (oceanUniforms.oceanEvenFetch > 0.0));
}`],
oceanDisplaceInland: ["code", `fn oceanDisplaceInland(layers: ptr<function, OceanLayers>, rest: vec2f, cellSize: f32) {
oceanVertexRise = select((*layers).displacement.y, 0.0, (oceanUniforms.oceanEvenFetch > 0.0));
}`],
oceanShadeInland: ["code", `fn oceanShadeInland(layers: ptr<function, OceanLayers>, rest: vec2f, footprint: OceanFootprint) {
let place = oceanFindInField(rest);
let shape = oceanReadShape(place);
oceanGrowWaves(&(*layers), max(oceanVertexWaves.x, 0.0));
(*layers).exposure = oceanVertexWaves.y;
(*layers).thickness = max(shape.z + oceanVertexRise, 0.0);
(*layers).presence = shape.w;
#ifdef OCEAN_RUNNING
let flow = oceanReadSlot(place, OCEAN_FLOW_SLOT, vec4f(0.0));
let state = oceanReadState(place);
let speed = length(flow.xy);
(*layers).flow += flow.xy;
(*layers).slope += flow.zw;
(*layers).turbulence = 0.055 * min(speed, 3.0) + 0.2 * state.x;
(*layers).foam = max((*layers).foam, state.x + 0.035 * oceanSaturate(speed - 0.4));
(*layers).aeration = max((*layers).aeration, 0.9 * state.x * state.x);
(*layers).presence *= smoothstep(0.0, oceanUniforms.oceanEstuary.y, shape.y - state.y * oceanUniforms.oceanRiverDrop - oceanUniforms.oceanEstuary.x);
#endif
}`],
oceanHeightOverInland: ["code", `fn oceanHeightOverInland(seaPosition: vec3f) -> f32 {
return oceanVertexRise;
}`],
};
