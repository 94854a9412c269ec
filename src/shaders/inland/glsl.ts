// Generated from shaders/ by `npm run shaders`.
import type { ShaderSymbols } from "../../blocks/linking/shaderLibrary.js";

export const symbols: ShaderSymbols = {
oceanDryDepth: ["texture", "uniform highp sampler2D oceanDryDepth;", "sampler2D"],
oceanNearPlane: ["uniform", "float", "float"],
OCEAN_WALL_THICKNESS: ["code", "const float OCEAN_WALL_THICKNESS = 0.12;"],
oceanWetOutsideVolumes: ["code", `vec3 oceanWetOutsideVolumes(vec2 uv, vec3 direction, float range) {
float perDepth = 1.0 / oceanViewDepth(direction);
float toFace = perDepth * oceanDecodeDepth(texelFetch(oceanDryDepth, ivec2(uv * oceanUniforms.oceanSceneTexels), 0).r);
float slack = OCEAN_WALL_THICKNESS + 0.01 * min(range, toFace);
if (oceanIsDry(oceanUniforms.oceanEye + direction * (perDepth * oceanUniforms.oceanNearPlane))) {
bool staysDry = range < (toFace + slack);
if (!staysDry) {
staysDry = oceanIsDry(oceanUniforms.oceanEye + direction * (toFace + slack)) && oceanIsDry(oceanUniforms.oceanEye + direction * (range - slack));
}
return vec3(min(toFace, range), range, float(staysDry));
}
bool endsDry = (range > (toFace + slack)) && oceanIsDry(oceanUniforms.oceanEye + direction * (range - slack));
return vec3(0.0, endsDry ? toFace : range, float(endsDry));
}`],
oceanDryShapes: ["texture", "uniform highp sampler2D oceanDryShapes;", "sampler2D"],
oceanDryCount: ["uniform", "float", "int"],
oceanDryFrames: ["uniform", "vec4[48]", "vec4[48]"],
oceanDryGrids: ["uniform", "vec4[16]", "vec4[16]"],
oceanDryBounds: ["uniform", "vec4[16]", "vec4[16]"],
oceanFloodedPlace: ["uniform", "float", "int"],
OCEAN_WIDEST_FRINGE: ["code", "const float OCEAN_WIDEST_FRINGE = 4.0;"],
oceanFetchDry: ["code", `vec4 oceanFetchDry(int texel) {
return texelFetch(oceanDryShapes, ivec2(texel & 1023, texel >> 10), 0);
}`],
oceanCrosses: ["code", `bool oceanCrosses(vec2 from, vec2 to, vec2 point) {
return ((from.y <= point.y) && (point.y < to.y)) && (((to.x - from.x) * (point.y - from.y)) > ((to.y - from.y) * (point.x - from.x)));
}`],
oceanIsInDryPlace: ["code", `bool oceanIsInDryPlace(int place, vec3 position) {
vec4 whole = vec4(position, 1.0);
int row = 3 * place;
vec3 own = vec3(dot(oceanUniforms.oceanDryFrames[row], whole), dot(oceanUniforms.oceanDryFrames[row + 1], whole), dot(oceanUniforms.oceanDryFrames[row + 2], whole));
vec4 grid = oceanUniforms.oceanDryGrids[place];
vec4 bounds = oceanUniforms.oceanDryBounds[place];
vec2 cell = floor((own.xz - grid.xy) * grid.z);
if (((((min(cell.x, cell.y) < 0.0) || (cell.x >= bounds.x)) || (cell.y >= bounds.y)) || (own.y < bounds.z)) || (own.y > bounds.w)) {
return false;
}
ivec4 column = ivec4(oceanFetchDry(int(grid.w) + int(cell.x) + int(cell.y) * int(bounds.x)));
int winding = column.z;
for (int triangle = 0; triangle < column.y; triangle++) {
vec4 first = oceanFetchDry(column.x + 3 * triangle);
vec4 second = oceanFetchDry(column.x + 3 * triangle + 1);
bool isOverShort = oceanCrosses(first.xy, first.zw, own.xz) || oceanCrosses(first.zw, second.xy, own.xz);
if (isOverShort != oceanCrosses(first.xy, second.xy, own.xz)) {
vec4 plane = oceanFetchDry(column.x + 3 * triangle + 2);
winding += ((dot(plane.xy, own.xz - first.xy) + plane.z) > own.y) ? int(second.z) : 0;
}
}
return (winding & column.w) != 0;
}`],
oceanIsDry: ["code", `bool oceanIsDry(vec3 position) {
bool isDry = false;
for (int place = 0; place < int(oceanUniforms.oceanDryCount); place++) {
if (oceanIsInDryPlace(place, position)) {
isDry = true;
break;
}
}
return isDry;
}`],
oceanVertexDry: ["varying", "float", "float"],
oceanMarkDryVertex: ["code", `void oceanMarkDryVertex(inout vec4 layers_cascadeGains, inout float layers_trainGain, inout float layers_rippleGain, inout vec2 layers_slide, inout vec3 layers_displacement, inout vec2 layers_slope, inout float layers_slopeVariance, inout float layers_foam, inout vec2 layers_foamShift, inout float layers_foamShade, inout float layers_aeration, inout float layers_thickness, inout vec2 layers_face, inout float layers_silt, inout float layers_cover, inout vec2 layers_flow, inout float layers_turbulence, inout float layers_exposure, inout float layers_presence, vec2 rest, float cellSize) {
oceanVertexDry = float(oceanIsDry(vec3(rest.x, oceanUniforms.oceanLevel, rest.y) + layers_displacement));
}`],
oceanKeepDry: ["code", `void oceanKeepDry(vec3 fromEye) {
vec3 position = oceanUniforms.oceanEye + fromEye;
vec3 sight = oceanFromEye(position);
float range = length(sight);
float fringe = 1.5 * length(fwidth(position));
if (fringe > OCEAN_WIDEST_FRINGE) {
fringe = oceanIsDry(oceanUniforms.oceanEye) ? fringe : OCEAN_WIDEST_FRINGE;
}
vec3 nearer = position - sight * min(fringe / range, 1.0);
bool isHidden = false;
if (int(oceanUniforms.oceanFloodedPlace) >= 0) {
isHidden = !oceanIsInDryPlace(int(oceanUniforms.oceanFloodedPlace), position);
} else {
isHidden = oceanIsDry(nearer) || ((abs(oceanVertexDry - 1.0) < 0.001) && (fringe > (0.05 * range)));
}
if (isHidden) {
discard;
}
}`],
oceanField: ["texture", "uniform highp sampler2D oceanField;", "sampler2D"],
oceanFieldOrigin: ["uniform", "vec2", "vec2"],
oceanFieldScale: ["uniform", "float", "float"],
oceanFieldPages: ["uniform", "vec2", "vec2"],
oceanIsUnbounded: ["uniform", "float", "bool"],
OCEAN_PAGE_CELLS: ["code", "const float OCEAN_PAGE_CELLS = 16.0;"],
OCEAN_PAGE_ROW: ["code", "const int OCEAN_PAGE_ROW = 17;"],
OCEAN_PAGE_NODES: ["code", "const int OCEAN_PAGE_NODES = 289;"],
OCEAN_FLOW_SLOT: ["code", "const int OCEAN_FLOW_SLOT = 1;"],
OCEAN_STATE_SLOT: ["code", "const int OCEAN_STATE_SLOT = 2;"],
OceanFieldPlace: ["members", "vec4 @_page,int @_node,vec2 @_share"],
oceanFetchField: ["code", `vec4 oceanFetchField(int texel) {
return texelFetch(oceanField, ivec2(texel & 1023, texel >> 10), 0);
}`],
oceanFindInField: ["code", `void oceanFindInField(vec2 position, out vec4 result_page, out int result_node, out vec2 result_share) {
vec2 cell = clamp((position - oceanUniforms.oceanFieldOrigin) * oceanUniforms.oceanFieldScale, vec2(0.0), OCEAN_PAGE_CELLS * oceanUniforms.oceanFieldPages - 0.01);
vec2 page = floor(cell / OCEAN_PAGE_CELLS);
vec4 entry = oceanFetchField(int(page.x + page.y * oceanUniforms.oceanFieldPages.x));
ivec2 inPage = ivec2(cell - OCEAN_PAGE_CELLS * page);
result_page = entry;
result_node = int(entry.x) + inPage.x + OCEAN_PAGE_ROW * inPage.y;
result_share = fract(cell);
return;
}`],
oceanReadSlot: ["code", `vec4 oceanReadSlot(vec4 place_page, int place_node, vec2 place_share, int slot, vec4 even) {
if (place_page.x < 0.0) {
return even;
}
int node = place_node + slot * OCEAN_PAGE_NODES;
vec4 near = mix(oceanFetchField(node), oceanFetchField(node + 1), place_share.x);
return mix(near, mix(oceanFetchField(node + OCEAN_PAGE_ROW), oceanFetchField(node + OCEAN_PAGE_ROW + 1), place_share.x), place_share.y);
}`],
oceanReadShape: ["code", `vec4 oceanReadShape(vec4 place_page, int place_node, vec2 place_share) {
return oceanReadSlot(place_page, place_node, place_share, 0, vec4(place_page.wyz, 1.0));
}`],
oceanReadState: ["code", `vec3 oceanReadState(vec4 place_page, int place_node, vec2 place_share) {
#ifdef OCEAN_RUNNING
return oceanReadSlot(place_page, place_node, place_share, OCEAN_STATE_SLOT, vec4(0.0, 0.0, 1.0, 0.0)).xyz;
#else
return vec3(0.0, 0.0, 1.0);
#endif
}`],
oceanKeepInBanks: ["code", `void oceanKeepInBanks(vec3 position) {
vec4 value_1_page;
int value_1_node;
vec2 value_1_share;
oceanFindInField(position.xz, value_1_page, value_1_node, value_1_share);
vec4 shape = oceanReadShape(value_1_page, value_1_node, value_1_share);
if (((shape.x < 0.0) || (shape.w <= 0.0)) && !(oceanUniforms.oceanIsUnbounded != 0.0)) {
discard;
}
}`],
oceanFlowFoamShifts: ["uniform", "vec4", "vec4"],
oceanFlowCoarseShifts: ["uniform", "vec4", "vec4"],
oceanFlowFineShifts: ["uniform", "vec4", "vec4"],
oceanFlowBoilShifts: ["uniform", "vec4", "vec4"],
oceanBoilOrigin: ["uniform", "vec2", "vec2"],
OCEAN_FLOW_STEP: ["parameter", "float", "float"],
OCEAN_BOIL_SCALE: ["parameter", "float", "float"],
OceanLanes: ["members", "vec2 @_first,float @_side,vec3 @_weights"],
oceanLanesOf: ["code", `void oceanLanesOf(vec2 flow, out vec2 result_first, out float result_side, out vec3 result_weights) {
vec2 steps = vec2(flow.x - 0.57735 * flow.y, 1.1547 * flow.y) / OCEAN_FLOW_STEP;
vec2 share = fract(steps);
float isUpper = step(1.0, share.x + share.y);
vec2 toOthers = abs(isUpper - share);
vec3 weights = max(vec3(1.0 - toOthers.x - toOthers.y, toOthers) - 0.22, 0.0);
result_first = floor(steps) + isUpper;
result_side = 1.0 - 2.0 * isUpper;
result_weights = normalize(weights);
return;
}`],
oceanLaneShift: ["code", `vec2 oceanLaneShift(vec2 lanes_first, float lanes_side, vec3 lanes_weights, int lane, vec4 shifts) {
vec2 steps = lanes_first + lanes_side * vec2(float(lane == 1), float(lane == 2));
return steps.x * shifts.xy + steps.y * shifts.zw;
}`],
oceanFlowingRippleSlope: ["code", `vec2 oceanFlowingRippleSlope(vec2 pixel_rest, vec2 pixel_warped, vec2 pixel_footprint_major, float pixel_footprint_length, float pixel_footprint_width, float pixel_footprint_size, float pixel_upright, vec2 pixel_patternTaps_stride, float pixel_patternTaps_octave, int pixel_patternTaps_count, vec4 pixel_gusts, vec2 pixel_foamUv, vec2 pixel_whitecap, float pixel_compression, vec4 pixel_layers_cascadeGains, float pixel_layers_trainGain, float pixel_layers_rippleGain, vec2 pixel_layers_slide, vec3 pixel_layers_displacement, vec2 pixel_layers_slope, float pixel_layers_slopeVariance, float pixel_layers_foam, vec2 pixel_layers_foamShift, float pixel_layers_foamShade, float pixel_layers_aeration, float pixel_layers_thickness, vec2 pixel_layers_face, float pixel_layers_silt, float pixel_layers_cover, vec2 pixel_layers_flow, float pixel_layers_turbulence, float pixel_layers_exposure, float pixel_layers_presence, vec2 taps_stride, float taps_octave, int taps_count, vec2 deviations) {
vec2 lanes_first;
float lanes_side;
vec3 lanes_weights;
oceanLanesOf(pixel_layers_flow, lanes_first, lanes_side, lanes_weights);
vec2 boilAxis = OCEAN_RIPPLE_AXES.xy / OCEAN_BOIL_SCALE;
vec2 slope = vec2(0.0);
for (int lane = 0; lane < 3; lane++) {
if (lanes_weights[lane] > 0.0) {
vec4 shifts = vec4(oceanLaneShift(lanes_first, lanes_side, lanes_weights, lane, oceanUniforms.oceanFlowCoarseShifts), oceanLaneShift(lanes_first, lanes_side, lanes_weights, lane, oceanUniforms.oceanFlowFineShifts));
vec4 origins = oceanUniforms.oceanRippleOrigins - shifts;
vec2 part = oceanSlopeOfPair(OCEAN_RIPPLE_SLICE, OCEAN_RIPPLE_AXES, origins, pixel_warped, taps_stride, taps_octave, taps_count, deviations);
if (pixel_layers_turbulence > 0.002) {
vec2 uv = oceanTileStep(boilAxis, pixel_warped) + oceanUniforms.oceanBoilOrigin - oceanLaneShift(lanes_first, lanes_side, lanes_weights, lane, oceanUniforms.oceanFlowBoilShifts);
part += 0.7 * pixel_layers_turbulence * oceanReadSlopes(OCEAN_RIPPLE_SLICE, uv, boilAxis, taps_stride, taps_octave, taps_count, 0.0).xy;
}
slope += lanes_weights[lane] * part;
}
}
return slope;
}`],
oceanLaneFoamUv: ["code", `vec2 oceanLaneFoamUv(vec2 pixel_rest, vec2 pixel_warped, vec2 pixel_footprint_major, float pixel_footprint_length, float pixel_footprint_width, float pixel_footprint_size, float pixel_upright, vec2 pixel_patternTaps_stride, float pixel_patternTaps_octave, int pixel_patternTaps_count, vec4 pixel_gusts, vec2 pixel_foamUv, vec2 pixel_whitecap, float pixel_compression, vec4 pixel_layers_cascadeGains, float pixel_layers_trainGain, float pixel_layers_rippleGain, vec2 pixel_layers_slide, vec3 pixel_layers_displacement, vec2 pixel_layers_slope, float pixel_layers_slopeVariance, float pixel_layers_foam, vec2 pixel_layers_foamShift, float pixel_layers_foamShade, float pixel_layers_aeration, float pixel_layers_thickness, vec2 pixel_layers_face, float pixel_layers_silt, float pixel_layers_cover, vec2 pixel_layers_flow, float pixel_layers_turbulence, float pixel_layers_exposure, float pixel_layers_presence, vec2 repeats, vec2 lanes_first, float lanes_side, vec3 lanes_weights, int lane) {
return oceanFoamPatternUv(pixel_rest, pixel_warped, pixel_footprint_major, pixel_footprint_length, pixel_footprint_width, pixel_footprint_size, pixel_upright, pixel_patternTaps_stride, pixel_patternTaps_octave, pixel_patternTaps_count, pixel_gusts, pixel_foamUv, pixel_whitecap, pixel_compression, pixel_layers_cascadeGains, pixel_layers_trainGain, pixel_layers_rippleGain, pixel_layers_slide, pixel_layers_displacement, pixel_layers_slope, pixel_layers_slopeVariance, pixel_layers_foam, pixel_layers_foamShift, pixel_layers_foamShade, pixel_layers_aeration, pixel_layers_thickness, pixel_layers_face, pixel_layers_silt, pixel_layers_cover, pixel_layers_flow, pixel_layers_turbulence, pixel_layers_exposure, pixel_layers_presence, repeats) - oceanTileStep(repeats, oceanLaneShift(lanes_first, lanes_side, lanes_weights, lane, oceanUniforms.oceanFlowFoamShifts));
}`],
oceanFlowingFoamPattern: ["code", `vec4 oceanFlowingFoamPattern(vec2 pixel_rest, vec2 pixel_warped, vec2 pixel_footprint_major, float pixel_footprint_length, float pixel_footprint_width, float pixel_footprint_size, float pixel_upright, vec2 pixel_patternTaps_stride, float pixel_patternTaps_octave, int pixel_patternTaps_count, vec4 pixel_gusts, vec2 pixel_foamUv, vec2 pixel_whitecap, float pixel_compression, vec4 pixel_layers_cascadeGains, float pixel_layers_trainGain, float pixel_layers_rippleGain, vec2 pixel_layers_slide, vec3 pixel_layers_displacement, vec2 pixel_layers_slope, float pixel_layers_slopeVariance, float pixel_layers_foam, vec2 pixel_layers_foamShift, float pixel_layers_foamShade, float pixel_layers_aeration, float pixel_layers_thickness, vec2 pixel_layers_face, float pixel_layers_silt, float pixel_layers_cover, vec2 pixel_layers_flow, float pixel_layers_turbulence, float pixel_layers_exposure, float pixel_layers_presence, vec2 repeats, float bias) {
vec2 lanes_first;
float lanes_side;
vec3 lanes_weights;
oceanLanesOf(pixel_layers_flow, lanes_first, lanes_side, lanes_weights);
vec4 sum = vec4(0.5);
for (int lane = 0; lane < 3; lane++) {
if (lanes_weights[lane] > 0.0) {
vec2 uv = oceanLaneFoamUv(pixel_rest, pixel_warped, pixel_footprint_major, pixel_footprint_length, pixel_footprint_width, pixel_footprint_size, pixel_upright, pixel_patternTaps_stride, pixel_patternTaps_octave, pixel_patternTaps_count, pixel_gusts, pixel_foamUv, pixel_whitecap, pixel_compression, pixel_layers_cascadeGains, pixel_layers_trainGain, pixel_layers_rippleGain, pixel_layers_slide, pixel_layers_displacement, pixel_layers_slope, pixel_layers_slopeVariance, pixel_layers_foam, pixel_layers_foamShift, pixel_layers_foamShade, pixel_layers_aeration, pixel_layers_thickness, pixel_layers_face, pixel_layers_silt, pixel_layers_cover, pixel_layers_flow, pixel_layers_turbulence, pixel_layers_exposure, pixel_layers_presence, repeats, lanes_first, lanes_side, lanes_weights, lane);
sum += lanes_weights[lane] * (oceanReadNoise(uv, oceanJoinAxes(OCEAN_FOAM_AXIS, repeats), pixel_patternTaps_stride, pixel_patternTaps_octave, pixel_patternTaps_count, bias) - 0.5);
}
}
return clamp(sum, 0.0, 1.0);
}`],
oceanFlowingLumps: ["code", `vec2 oceanFlowingLumps(vec2 pixel_rest, vec2 pixel_warped, vec2 pixel_footprint_major, float pixel_footprint_length, float pixel_footprint_width, float pixel_footprint_size, float pixel_upright, vec2 pixel_patternTaps_stride, float pixel_patternTaps_octave, int pixel_patternTaps_count, vec4 pixel_gusts, vec2 pixel_foamUv, vec2 pixel_whitecap, float pixel_compression, vec4 pixel_layers_cascadeGains, float pixel_layers_trainGain, float pixel_layers_rippleGain, vec2 pixel_layers_slide, vec3 pixel_layers_displacement, vec2 pixel_layers_slope, float pixel_layers_slopeVariance, float pixel_layers_foam, vec2 pixel_layers_foamShift, float pixel_layers_foamShade, float pixel_layers_aeration, float pixel_layers_thickness, vec2 pixel_layers_face, float pixel_layers_silt, float pixel_layers_cover, vec2 pixel_layers_flow, float pixel_layers_turbulence, float pixel_layers_exposure, float pixel_layers_presence, vec2 repeats, vec2 direction) {
vec2 lanes_first;
float lanes_side;
vec3 lanes_weights;
oceanLanesOf(pixel_layers_flow, lanes_first, lanes_side, lanes_weights);
vec2 sum = vec2(0.0);
for (int lane = 0; lane < 3; lane++) {
if (lanes_weights[lane] > 0.0) {
sum += lanes_weights[lane] * oceanLumpsAt(oceanLaneFoamUv(pixel_rest, pixel_warped, pixel_footprint_major, pixel_footprint_length, pixel_footprint_width, pixel_footprint_size, pixel_upright, pixel_patternTaps_stride, pixel_patternTaps_octave, pixel_patternTaps_count, pixel_gusts, pixel_foamUv, pixel_whitecap, pixel_compression, pixel_layers_cascadeGains, pixel_layers_trainGain, pixel_layers_rippleGain, pixel_layers_slide, pixel_layers_displacement, pixel_layers_slope, pixel_layers_slopeVariance, pixel_layers_foam, pixel_layers_foamShift, pixel_layers_foamShade, pixel_layers_aeration, pixel_layers_thickness, pixel_layers_face, pixel_layers_silt, pixel_layers_cover, pixel_layers_flow, pixel_layers_turbulence, pixel_layers_exposure, pixel_layers_presence, repeats, lanes_first, lanes_side, lanes_weights, lane), pixel_upright, repeats, direction);
}
}
return sum;
}`],
oceanPatchCount: ["uniform", "float", "int"],
oceanPatchShapes: ["uniform", "vec4[32]", "vec4[32]"],
oceanPatchFlows: ["uniform", "vec3[32]", "vec3[32]"],
oceanSumPatches: ["code", `vec3 oceanSumPatches(vec2 position) {
vec3 sum = vec3(0.0, 0.0, 1.0);
for (int index = 0; index < int(oceanUniforms.oceanPatchCount); index++) {
vec4 shape = oceanUniforms.oceanPatchShapes[index];
vec3 flow = oceanUniforms.oceanPatchFlows[index];
vec2 offset = (position - shape.xy) * shape.z;
float share = 1.0 - smoothstep(0.5, 1.0, length(offset));
sum = vec3(sum.xy + share * (flow.xy + 2.0 * flow.z * vec2(offset.y, -offset.x)), sum.z * (1.0 - share * shape.w));
}
return sum;
}`],
oceanShelterLocally: ["code", `void oceanShelterLocally(inout vec4 layers_cascadeGains, inout float layers_trainGain, inout float layers_rippleGain, inout vec2 layers_slide, inout vec3 layers_displacement, inout vec2 layers_slope, inout float layers_slopeVariance, inout float layers_foam, inout vec2 layers_foamShift, inout float layers_foamShade, inout float layers_aeration, inout float layers_thickness, inout vec2 layers_face, inout float layers_silt, inout float layers_cover, inout vec2 layers_flow, inout float layers_turbulence, inout float layers_exposure, inout float layers_presence, vec2 rest, float cellSize) {
float openness = oceanSumPatches(rest).z;
layers_cascadeGains *= openness;
layers_trainGain *= openness;
}`],
oceanShadeLocally: ["code", `void oceanShadeLocally(inout vec4 layers_cascadeGains, inout float layers_trainGain, inout float layers_rippleGain, inout vec2 layers_slide, inout vec3 layers_displacement, inout vec2 layers_slope, inout float layers_slopeVariance, inout float layers_foam, inout vec2 layers_foamShift, inout float layers_foamShade, inout float layers_aeration, inout float layers_thickness, inout vec2 layers_face, inout float layers_silt, inout float layers_cover, inout vec2 layers_flow, inout float layers_turbulence, inout float layers_exposure, inout float layers_presence, vec2 rest, vec2 footprint_major, float footprint_length, float footprint_width, float footprint_size) {
vec3 sum = oceanSumPatches(rest);
layers_cascadeGains *= sum.z;
layers_trainGain *= sum.z;
layers_exposure *= sum.z;
layers_flow += sum.xy;
layers_turbulence += 0.03 * min(length(sum.xy), 3.0);
}`],
oceanSidesOrigin: ["uniform", "vec2", "vec2"],
oceanTankDepth: ["uniform", "float", "float"],
OCEAN_TANK_STEPS: ["code", "const int OCEAN_TANK_STEPS = 12;"],
OceanSidePosition: ["members", "vec3 @_seaPosition"],
oceanSidePosition: ["code", `void oceanSidePosition(vec3 vertex, out vec3 result_seaPosition) {
vec2 place = oceanUniforms.oceanSidesOrigin + vertex.xz;
result_seaPosition = vec3(place.x, oceanUniforms.oceanLevel + (vertex.y - 1.0) * oceanUniforms.oceanTankDepth, place.y);
return;
}`],
OceanSide: ["members", "vec3 @_rgb,float @_alpha"],
oceanAcrossTank: ["code", `float oceanAcrossTank(vec2 start, vec2 heading) {
float stride = OCEAN_PAGE_CELLS * length(oceanUniforms.oceanFieldPages) / (oceanUniforms.oceanFieldScale * float(OCEAN_TANK_STEPS));
vec2 span = vec2(0.0, stride);
for (int i = 1; i < OCEAN_TANK_STEPS; i++) {
vec4 value_1_page;
int value_1_node;
vec2 value_1_share;
oceanFindInField(start + heading * span.y, value_1_page, value_1_node, value_1_share);
if (oceanReadShape(value_1_page, value_1_node, value_1_share).x < 0.0) {
break;
}
span += stride;
}
for (int i = 0; i < 7; i++) {
float middle = 0.5 * (span.x + span.y);
vec4 value_2_page;
int value_2_node;
vec2 value_2_share;
oceanFindInField(start + heading * middle, value_2_page, value_2_node, value_2_share);
span = (oceanReadShape(value_2_page, value_2_node, value_2_share).x < 0.0) ? vec2(span.x, middle) : vec2(middle, span.y);
}
return span.y;
}`],
oceanSide: ["code", `void oceanSide(vec3 seaPosition, vec3 sideNormal, out vec3 result_rgb, out float result_alpha) {
vec3 sight_position;
vec3 sight_fromEye;
vec3 sight_toEye;
vec3 sight_sun_direction;
vec3 sight_sun_color;
float sight_sun_beam;
vec3 sight_ambient;
oceanSightAt(seaPosition, sight_position, sight_fromEye, sight_toEye, sight_sun_direction, sight_sun_color, sight_sun_beam, sight_ambient);
vec3 ray = -sight_toEye;
float under = oceanUniforms.oceanLevel - seaPosition.y;
float run = length(ray.xz) + 1e-4;
float toLevel = ((ray.y > 0.0) ? under : oceanUniforms.oceanTankDepth - under) / (abs(ray.y) + 1e-4);
float toGlass = min(oceanAcrossTank(seaPosition.xz, ray.xz / run) / run, max(oceanGapBehind(seaPosition), 0.0));
float path = min(toGlass, toLevel);
vec3 daylight = sight_ambient + sight_sun_color * max(sight_sun_direction.y, 0.0);
vec3 left = exp(-(oceanUniforms.oceanWaterAttenuation + OCEAN_SHALLOW_EXTINCTION) * (path + 0.5 * under + 0.25));
vec3 color = oceanUniforms.oceanWaterAlbedo * daylight * (1.0 - left) + 0.28 * daylight * (left - left.r);
float alpha = 1.0 - left.r;
float mirror = 0.6 * step(0.0, ray.y) * step(toLevel, toGlass);
float line = oceanSaturate(1.0 - under / (0.004 + 1.5 * oceanUniforms.oceanPixelAngle * length(sight_fromEye)));
float fresnel = oceanFresnel(abs(dot(sideNormal, sight_toEye)));
color = mix(color, (oceanUniforms.oceanWaterAlbedo + 0.25 * left) * daylight, mirror);
color = mix(color, oceanSkyLight(reflect(ray, sideNormal) + vec3(0.0, line, 0.0)), max(fresnel, 0.6 * line));
alpha = 1.0 - (1.0 - alpha) * (1.0 - mirror) * (1.0 - max(fresnel, 0.6 * line));
if (dot(sideNormal, sight_toEye) < 0.0) {
discard;
}
result_rgb = oceanToGamma(color / max(alpha, 0.01));
result_alpha = alpha;
return;
}`],
oceanFetch: ["texture", "uniform highp sampler2D oceanFetch;", "sampler2D"],
oceanFetchBox: ["uniform", "vec4", "vec4"],
oceanEvenFetch: ["uniform", "float", "float"],
oceanWaveGrowth: ["uniform", "float", "float"],
oceanMostDeviation: ["uniform", "float", "float"],
oceanSeaVariances: ["uniform", "vec4", "vec4"],
oceanWindTrainVariance: ["uniform", "float", "float"],
oceanRiverDrop: ["uniform", "float", "float"],
oceanEstuary: ["uniform", "vec2", "vec2"],
oceanInlandLift: ["uniform", "float", "float"],
oceanVertexWaves: ["varying", "vec2", "vec2"],
oceanVertexRise: ["varying", "float", "float"],
OCEAN_FETCH_NODES: ["parameter", "int", "int"],
OCEAN_OVERSHOOT: ["code", "const float OCEAN_OVERSHOOT = 1.3;"],
OCEAN_LAPPING: ["code", "const float OCEAN_LAPPING = 0.35;"],
OCEAN_DEVIATION_PER_DEPTH: ["code", "const float OCEAN_DEVIATION_PER_DEPTH = 0.2;"],
OCEAN_RIPPLE_FETCH: ["code", "const float OCEAN_RIPPLE_FETCH = 120.0;"],
oceanFetchAt: ["code", `float oceanFetchAt(vec2 position) {
vec2 node = clamp((position - oceanUniforms.oceanFetchBox.xy) * oceanUniforms.oceanFetchBox.zw, 0.0, float(OCEAN_FETCH_NODES) - 1.001);
ivec2 first = ivec2(node);
vec2 near = vec2(texelFetch(oceanFetch, first, 0).r, texelFetch(oceanFetch, first + ivec2(1, 0), 0).r);
vec2 far = vec2(texelFetch(oceanFetch, first + ivec2(0, 1), 0).r, texelFetch(oceanFetch, first + ivec2(1, 1), 0).r);
vec2 both = mix(near, far, fract(node.y));
return mix(both.x, both.y, fract(node.x));
}`],
oceanGrowWaves: ["code", `void oceanGrowWaves(inout vec4 layers_cascadeGains, inout float layers_trainGain, inout float layers_rippleGain, inout vec2 layers_slide, inout vec3 layers_displacement, inout vec2 layers_slope, inout float layers_slopeVariance, inout float layers_foam, inout vec2 layers_foamShift, inout float layers_foamShade, inout float layers_aeration, inout float layers_thickness, inout vec2 layers_face, inout float layers_silt, inout float layers_cover, inout vec2 layers_flow, inout float layers_turbulence, inout float layers_exposure, inout float layers_presence, float variance) {
vec4 full = OCEAN_OVERSHOOT * oceanUniforms.oceanSeaVariances;
vec4 left = variance - vec4(0.0, full.x, full.x + full.y, full.x + full.y + full.z);
layers_cascadeGains = sqrt(clamp(left / (oceanUniforms.oceanSeaVariances + 1e-12), 0.0, OCEAN_OVERSHOOT));
layers_trainGain = (oceanUniforms.oceanWindTrainVariance > 0.0) ? sqrt(min(variance / oceanUniforms.oceanWindTrainVariance, 1.0)) : 0.0;
}`],
oceanCatsPaws: ["code", `float oceanCatsPaws(vec2 position, float fetch) {
vec2 at = position - oceanUniforms.oceanFetchBox.xy;
float pattern = sin(0.11 * at.x + 1.7 * sin(0.063 * at.y)) * sin(0.17 * at.y + 1.9 * sin(0.047 * at.x + 0.03 * at.y));
float depth = smoothstep(8.0, 30.0, fetch) * (1.0 - smoothstep(4e-7, 1.6e-6, oceanUniforms.oceanWaveGrowth));
return mix(1.0, mix(0.3, 1.25, smoothstep(-0.25, 0.35, pattern)), depth);
}`],
oceanShelterInland: ["code", `void oceanShelterInland(inout vec4 layers_cascadeGains, inout float layers_trainGain, inout float layers_rippleGain, inout vec2 layers_slide, inout vec3 layers_displacement, inout vec2 layers_slope, inout float layers_slopeVariance, inout float layers_foam, inout vec2 layers_foamShift, inout float layers_foamShade, inout float layers_aeration, inout float layers_thickness, inout vec2 layers_face, inout float layers_silt, inout float layers_cover, inout vec2 layers_flow, inout float layers_turbulence, inout float layers_exposure, inout float layers_presence, vec2 rest, float cellSize) {
vec4 place_page;
int place_node;
vec2 place_share;
oceanFindInField(rest, place_page, place_node, place_share);
vec4 shape = oceanReadShape(place_page, place_node, place_share);
vec3 state = oceanReadState(place_page, place_node, place_share);
float fetch = (oceanUniforms.oceanEvenFetch > 0.0) ? oceanUniforms.oceanEvenFetch : oceanFetchAt(rest);
float grown = state.z * min(sqrt(oceanUniforms.oceanWaveGrowth * fetch), oceanUniforms.oceanMostDeviation);
float deviation = min(grown, OCEAN_LAPPING * grown + OCEAN_DEVIATION_PER_DEPTH * max(shape.z, 0.0));
oceanGrowWaves(layers_cascadeGains, layers_trainGain, layers_rippleGain, layers_slide, layers_displacement, layers_slope, layers_slopeVariance, layers_foam, layers_foamShift, layers_foamShade, layers_aeration, layers_thickness, layers_face, layers_silt, layers_cover, layers_flow, layers_turbulence, layers_exposure, layers_presence, deviation * deviation);
oceanVertexWaves = vec2(deviation * deviation, sqrt((fetch + 2.0) / (fetch + OCEAN_RIPPLE_FETCH)));
oceanVertexWaves.y *= (oceanUniforms.oceanEvenFetch > 0.0) ? 1.0 : oceanCatsPaws(rest, fetch);
layers_thickness = shape.z;
layers_displacement.y += (oceanUniforms.oceanEvenFetch > 0.0) ? shape.y - state.y * oceanUniforms.oceanRiverDrop - oceanUniforms.oceanLevel + oceanUniforms.oceanInlandLift : 0.0;
}`],
oceanDisplaceInland: ["code", `void oceanDisplaceInland(inout vec4 layers_cascadeGains, inout float layers_trainGain, inout float layers_rippleGain, inout vec2 layers_slide, inout vec3 layers_displacement, inout vec2 layers_slope, inout float layers_slopeVariance, inout float layers_foam, inout vec2 layers_foamShift, inout float layers_foamShade, inout float layers_aeration, inout float layers_thickness, inout vec2 layers_face, inout float layers_silt, inout float layers_cover, inout vec2 layers_flow, inout float layers_turbulence, inout float layers_exposure, inout float layers_presence, vec2 rest, float cellSize) {
oceanVertexRise = (oceanUniforms.oceanEvenFetch > 0.0) ? 0.0 : layers_displacement.y;
}`],
oceanShadeInland: ["code", `void oceanShadeInland(inout vec4 layers_cascadeGains, inout float layers_trainGain, inout float layers_rippleGain, inout vec2 layers_slide, inout vec3 layers_displacement, inout vec2 layers_slope, inout float layers_slopeVariance, inout float layers_foam, inout vec2 layers_foamShift, inout float layers_foamShade, inout float layers_aeration, inout float layers_thickness, inout vec2 layers_face, inout float layers_silt, inout float layers_cover, inout vec2 layers_flow, inout float layers_turbulence, inout float layers_exposure, inout float layers_presence, vec2 rest, vec2 footprint_major, float footprint_length, float footprint_width, float footprint_size) {
vec4 place_page;
int place_node;
vec2 place_share;
oceanFindInField(rest, place_page, place_node, place_share);
vec4 shape = oceanReadShape(place_page, place_node, place_share);
oceanGrowWaves(layers_cascadeGains, layers_trainGain, layers_rippleGain, layers_slide, layers_displacement, layers_slope, layers_slopeVariance, layers_foam, layers_foamShift, layers_foamShade, layers_aeration, layers_thickness, layers_face, layers_silt, layers_cover, layers_flow, layers_turbulence, layers_exposure, layers_presence, max(oceanVertexWaves.x, 0.0));
layers_exposure = oceanVertexWaves.y;
layers_thickness = max(shape.z + oceanVertexRise, 0.0);
layers_presence = shape.w;
#ifdef OCEAN_RUNNING
vec4 flow = oceanReadSlot(place_page, place_node, place_share, OCEAN_FLOW_SLOT, vec4(0.0));
vec3 state = oceanReadState(place_page, place_node, place_share);
float speed = length(flow.xy);
layers_flow += flow.xy;
layers_slope += flow.zw;
layers_turbulence = 0.055 * min(speed, 3.0) + 0.2 * state.x;
layers_foam = max(layers_foam, state.x + 0.035 * oceanSaturate(speed - 0.4));
layers_aeration = max(layers_aeration, 0.9 * state.x * state.x);
layers_presence *= smoothstep(0.0, oceanUniforms.oceanEstuary.y, shape.y - state.y * oceanUniforms.oceanRiverDrop - oceanUniforms.oceanEstuary.x);
#endif
}`],
oceanHeightOverInland: ["code", `float oceanHeightOverInland(vec3 seaPosition) {
return oceanVertexRise;
}`],
};
