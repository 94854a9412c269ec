// Generated from shaders/ by `npm run shaders`.
import type { ShaderSymbols } from "../../blocks/linking/shaderLibrary.js";

export const symbols: ShaderSymbols = {
oceanSurfFields: ["texture", "uniform highp sampler2D oceanSurfFields;", "sampler2D"],
oceanSurfTable: ["texture", "uniform highp sampler2D oceanSurfTable;", "sampler2D"],
oceanCoastCount: ["uniform", "float", "int"],
oceanSurfCoasts: ["uniform", "vec4[4]", "vec4[4]"],
oceanHighestRunUp: ["uniform", "float", "float"],
oceanSurfClock: ["uniform", "float", "float"],
OceanCell: ["members", "int @_node,int @_columns,vec2 @_share,vec2 @_sharePerMetre"],
OceanFieldSample: ["members", "vec4 @_value,vec4 @_along,vec4 @_across"],
oceanCoastEntry: ["code", `vec4 oceanCoastEntry(int coast, int index) {
return texelFetch(oceanSurfTable, ivec2(index, coast), 0);
}`],
oceanFieldTexel: ["code", `vec4 oceanFieldTexel(int index) {
return texelFetch(oceanSurfFields, ivec2(index & 4095, index >> 12), 0);
}`],
oceanLocateOnAxis: ["code", `vec3 oceanLocateOnAxis(float position, vec4 axis, float before, float count) {
float held = clamp(position, axis.x, axis.z);
float side = sign(position - held);
float widening = 1.0 + axis.w * abs(position - held) / axis.y;
float index = clamp(before + (held - axis.x) / axis.y + side * log(widening) / axis.w, 0.0, count - 1.0);
float node = min(floor(index), count - 2.0);
float share = index - node;
float bend = side * axis.w;
return vec3(node, share + 0.5 * bend * share * (share - 1.0), (1.0 + bend * (share - 0.5)) / (axis.y * widening));
}`],
oceanLocateCell: ["code", `void oceanLocateCell(int coast, vec2 position, out int result_node, out int result_columns, out vec2 result_share, out vec2 result_sharePerMetre) {
vec4 counts = oceanCoastEntry(coast, 3);
vec3 along = oceanLocateOnAxis(position.x, oceanCoastEntry(coast, 1), counts.x, counts.y);
vec3 across = oceanLocateOnAxis(position.y, oceanCoastEntry(coast, 2), counts.z, counts.w);
result_node = int(across.x) * int(counts.y) + int(along.x);
result_columns = int(counts.y);
result_share = vec2(along.y, across.y);
result_sharePerMetre = vec2(along.z, across.z);
return;
}`],
oceanReadField: ["code", `void oceanReadField(int cell_node, int cell_columns, vec2 cell_share, vec2 cell_sharePerMetre, int start, int stride, out vec4 result_value, out vec4 result_along, out vec4 result_across) {
int index = start + stride * cell_node;
vec4 nearLeft = oceanFieldTexel(index);
vec4 nearRise = oceanFieldTexel(index + stride) - nearLeft;
vec4 farLeft = oceanFieldTexel(index + stride * cell_columns);
vec4 farRise = oceanFieldTexel(index + stride * cell_columns + stride) - farLeft;
vec4 nearValue = nearLeft + cell_share.x * nearRise;
vec4 rise = farLeft + cell_share.x * farRise - nearValue;
vec4 along = mix(nearRise, farRise, cell_share.y) * cell_sharePerMetre.x;
result_value = nearValue + cell_share.y * rise;
result_along = along;
result_across = rise * cell_sharePerMetre.y;
return;
}`],
oceanMixFields: ["code", `void oceanMixFields(int cell_node, int cell_columns, vec2 cell_share, vec2 cell_sharePerMetre, ivec2 starts, int stride, float progress, out vec4 result_value, out vec4 result_along, out vec4 result_across) {
vec4 sum_value = vec4(0.0);
vec4 sum_along = vec4(0.0);
vec4 sum_across = vec4(0.0);
int start = starts.y;
float weight = progress;
for (int left = 2 - int(step(1.0, progress)); left > 0; left--) {
vec4 one_value;
vec4 one_along;
vec4 one_across;
oceanReadField(cell_node, cell_columns, cell_share, cell_sharePerMetre, start, stride, one_value, one_along, one_across);
vec4 value_1_value = sum_value + weight * one_value;
vec4 value_1_along = sum_along + weight * one_along;
vec4 value_1_across = sum_across + weight * one_across;
sum_value = value_1_value;
sum_along = value_1_along;
sum_across = value_1_across;
start = starts.x;
weight = 1.0 - progress;
}
result_value = sum_value;
result_along = sum_along;
result_across = sum_across;
return;
}`],
oceanFromCoast: ["code", `vec2 oceanFromCoast(vec4 frame, float along, float across) {
return vec2(along * frame.z + across * frame.w, across * frame.z - along * frame.w);
}`],
OCEAN_LIP_EXTINCTION: ["code", "const vec3 OCEAN_LIP_EXTINCTION = vec3(0.0, 0.0, 0.045);"],
OceanLip: ["members", "vec3 @_rgb,float @_alpha"],
oceanLip: ["code", `void oceanLip(vec3 seaPosition, vec3 sheetNormal, vec4 sheet, float shadow, out vec3 result_rgb, out float result_alpha) {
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
vec3 toEye = sight_toEye;
float toTip = sheet.y;
vec4 streaks = oceanSignedNoise(vec2(sheet.x / 9.0, 0.035 * (toTip - sheet.z)));
vec4 clumps = oceanSignedNoise(vec2(sheet.x / 6.0, 0.22 * (toTip - sheet.z)));
vec3 normal = normalize(normalize(sheetNormal) + 0.35 * vec3(streaks.b, 0.0, streaks.a));
normal *= sign(dot(normal, toEye));
float behind = oceanSaturate(0.5 - 0.5 * dot(toEye, sight_sun_direction));
vec3 through = 0.3 * sight_ambient + sight_sun_color * (shadow * (0.12 + 0.3 * behind * behind));
vec3 water = exp(-(oceanUniforms.oceanWaterAttenuation + OCEAN_LIP_EXTINCTION) * (5.5 - 3.5 * toTip)) * through;
vec3 color = mix(water, oceanSkyLight(reflect(-toEye, normal)), 0.7 * oceanFresnel(dot(normal, toEye)));
float white = smoothstep(0.45, 1.15, 0.75 * toTip + 0.45 * sheet.z + 0.8 * streaks.g + 0.3 * clumps.g);
color = mix(color, oceanFittedWhite(oceanLitWhiteWater(sight_position, sight_fromEye, sight_toEye, sight_sun_direction, sight_sun_color, sight_sun_beam, sight_ambient, normal, OCEAN_SHEET_WRAP, 0.09 - 0.28 * clumps.g, shadow)), white);
float torn = 1.0 - smoothstep(0.72, 0.9, toTip + 0.25 * clumps.g + 0.2 * streaks.b);
result_rgb = oceanSeenThroughAir(color, sight_position, sight_fromEye, sight_toEye, sight_sun_direction, sight_sun_color, sight_sun_beam, sight_ambient);
result_alpha = sheet.w * torn * smoothstep(0.0, 0.14, toTip);
return;
}`],
oceanDefersCaustics: ["uniform", "float", "bool"],
OceanSand: ["members", "vec3 @_rgb"],
oceanSand: ["code", `void oceanSand(vec3 seaPosition, vec3 worldNormal, vec3 sandColor, vec4 land, float wetness, float film, float waterDepth, float shadow, out vec3 result_rgb) {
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
vec3 sun_direction = sight_sun_direction;
vec3 sun_color = sight_sun_color;
float sun_beam = sight_sun_beam;
vec2 onMap = seaPosition.xz + oceanUniforms.oceanOrigin;
vec4 broad = oceanSignedNoise(onMap / 190.0);
vec4 middle = oceanSignedNoise(seaPosition.xz / 8.0 + 0.3 * broad.ab);
vec4 scrub = oceanSignedNoise(onMap / 71.0);
vec4 grain = oceanSignedNoise(seaPosition.xz * 0.75 + 0.12 * middle.ab);
float rough = 1.0 - 0.93 * smoothstep(0.1, 0.8, wetness);
vec2 bumps = rough * (0.3 * middle.ba + 0.24 * grain.ba + 0.1 * broad.ba);
float fertility = (seaPosition.y - oceanUniforms.oceanLevel) / land.w - 1.25 + 0.5 * scrub.g + 0.4 * broad.b + 0.15 * middle.g;
float fringe = 0.05 + fwidth(fertility);
float grown = smoothstep(-fringe, fringe, fertility);
bumps += grown * (1.1 * scrub.rg + 0.5 * broad.gb);
vec3 normal = normalize(normalize(worldNormal) + vec3(bumps.x, 0.0, bumps.y));
vec3 sand = sandColor * (1.0 + 0.07 * broad.b + 0.03 * scrub.a + (0.45 + 0.55 * rough) * (0.05 * middle.g + 0.09 * grain.g));
vec3 plants = land.rgb * (1.0 - 0.55 * scrub.r + 0.3 * middle.g + vec3(0.5, 0.3, 0.25) * (broad.a + 0.6 * broad.g));
vec3 albedo = oceanToLinear(mix(sand, plants, grown));
albedo = mix(albedo, 0.52 * pow(albedo, vec3(1.2)), wetness * (1.0 - 0.55 * smoothstep(0.05, 0.9, waterDepth)));
vec2 drift = 0.25 * sin(OCEAN_TURN * (0.5 * oceanUniforms.oceanSurfClock + 1.5 * middle.ab) + 3.0 * waterDepth);
float net = 0.5 + oceanSignedNoise((seaPosition.xz + drift) / 16.0).r;
float focus = (oceanUniforms.oceanDefersCaustics != 0.0) ? 0.0 : smoothstep(0.03, 0.4, waterDepth) * exp(-0.45 * waterDepth);
float sunlit = shadow * (1.0 + (1.6 * net * net * net - 0.4) * focus) * max(dot(normal, sun_direction), 0.0);
vec3 lit = albedo * (sight_ambient * (0.6 + 0.4 * normal.y) + sun_color * sunlit);
vec3 ray = reflect(-sight_toEye, normal);
float shine = max(film, 0.12 * wetness * (1.0 - smoothstep(0.0, 0.03, waterDepth)));
float fresnel = shine * oceanFresnel(max(dot(normal, sight_toEye), 0.05));
float glint = 14.0 * pow(max(dot(ray, sun_direction), 0.0), 260.0) * shadow * sun_beam;
result_rgb = oceanSeenThroughAir(mix(lit, oceanSkyLight(ray) + sun_color * glint, fresnel), sight_position, sight_fromEye, sight_toEye, sight_sun_direction, sight_sun_color, sight_sun_beam, sight_ambient);
return;
}`],
OCEAN_SURF_PATTERN: ["code", "const float OCEAN_SURF_PATTERN = 64.0;"],
OCEAN_BILLOW_PATTERN: ["code", "const float OCEAN_BILLOW_PATTERN = 16.0;"],
OCEAN_BILLOW_DRIFT: ["code", "const vec2 OCEAN_BILLOW_DRIFT = vec2(8.0, 12.0) / 256.0;"],
oceanSurfFoam: ["code", `float oceanSurfFoam(float shape_meanDepth, float shape_swash, float shape_stage, float shape_height, float shape_plunge, float shape_front, float shape_peakedness, float age, float trace_depth, float trace_rise, float trace_profile, float trace_swash, vec4 noise) {
float ahead = 1.0 - age;
float stage = shape_stage + (0.9 * noise.z + 0.3 * noise.y) * (1.0 - 0.8 * shape_plunge);
float grown = mix(oceanEase(stage / 1.4), oceanEase((stage - 0.75) / 0.4), shape_plunge);
float toe = (0.16 - 0.12 * shape_plunge) * oceanEase(stage / 0.3 + 0.3) + grown * (0.68 + 0.45 * noise.w + 0.35 * noise.y);
float roller = oceanEase((toe * shape_front - ahead) / (0.3 * shape_front));
float crestStage = mix(shape_stage, oceanLastStage, age) + 0.9 * noise.z + 0.3 * noise.y;
float seconds = age * oceanSurfPeriod * (1.0 + 0.9 * noise.w);
float behind = 1.0 - oceanEase((age - 1.0 + 2.0 * shape_front) / shape_front) * 0.6;
float strength = min(0.55 + 0.5 * sqrt(max(shape_height, 0.0)), 1.0);
float laid = behind * oceanEase((crestStage - 0.4 * shape_plunge) / 0.8 + 0.15);
float trail = laid * (0.42 * exp(-seconds * seconds / (1.6 * strength * strength)) + (0.46 + 0.45 * noise.z) * exp(-seconds / 5.0));
float lingering = min(1.5 * oceanBreakingShare, 1.0) * (0.19 + 0.32 * noise.z + 0.2 * noise.w);
float foam = max(roller * (0.66 + 0.26 * strength), max(trail, 0.0) + max(lingering, 0.0) * (1.0 - trail));
float rush = fract(age + shape_front);
float rimDepth = 0.012 + 0.035 * shape_swash * (1.0 + noise.w);
float rim = (1.0 - smoothstep(0.0, rimDepth, trace_depth)) * (1.0 - 0.75 * smoothstep(0.25, 0.6, rush));
float thin = 1.0 - 0.45 * trace_swash * smoothstep(0.0, 0.3, -shape_meanDepth / (shape_swash + 0.01) + 0.15);
return max(foam * thin, 0.85 * rim * smoothstep(0.0, 0.03, shape_swash));
}`],
oceanAddSurfFoam: ["code", `void oceanAddSurfFoam(inout vec4 layers_cascadeGains, inout float layers_trainGain, inout float layers_rippleGain, inout vec2 layers_slide, inout vec3 layers_displacement, inout vec2 layers_slope, inout float layers_slopeVariance, inout float layers_foam, inout vec2 layers_foamShift, inout float layers_foamShade, inout float layers_aeration, inout float layers_thickness, inout float layers_crest, vec2 rest, vec2 taps_stride, float taps_octave, int taps_count, float shape_meanDepth, float shape_swash, float shape_stage, float shape_height, float shape_plunge, float shape_front, float shape_peakedness, float age, float trace_depth, float trace_rise, float trace_profile, float trace_swash, float resolved) {
float cycles = length(oceanSurfCycles) + 1e-6;
vec2 heading = oceanSurfCycles / cycles;
float share = oceanBreakingShare;
float orbit = 0.5 * shape_height * sqrt(OCEAN_GRAVITY / (max(shape_meanDepth, 0.0) + 0.5)) * oceanSurfPeriod / OCEAN_TURN;
float carried = min(orbit + 3.0 * shape_swash, 0.15 / cycles);
layers_foamShift = heading * (resolved * carried * (oceanRush(fract(age + shape_front)).x - 0.5));
vec2 position = rest - layers_foamShift;
vec4 noise = oceanReadNoise(position / OCEAN_SURF_PATTERN, vec2(1.0 / OCEAN_SURF_PATTERN, 0.0), taps_stride, taps_octave, taps_count, 0.0) - 0.5;
float foam = mix(0.6 * share, oceanSurfFoam(shape_meanDepth, shape_swash, shape_stage, shape_height, shape_plunge, shape_front, shape_peakedness, age, trace_depth, trace_rise, trace_profile, trace_swash, noise), resolved);
layers_foam = foam;
layers_aeration = oceanSaturate(share * share * (0.2 + 0.3 * noise.z) + 1.6 * foam * foam) * smoothstep(0.0, 0.5, trace_depth);
float churn = smoothstep(0.5, 0.9, foam) * min(shape_height * 1.5, 1.0);
layers_foamShade = 0.2 + 0.2 * noise.w;
if (churn > 0.0) {
vec2 uv = (position + heading * trace_depth) / OCEAN_BILLOW_PATTERN + oceanUniforms.oceanSurfClock * OCEAN_BILLOW_DRIFT;
vec4 billows = oceanReadNoise(uv, vec2(1.0 / OCEAN_BILLOW_PATTERN, 0.0), taps_stride, taps_octave, taps_count, 0.0) - 0.5;
layers_slope += churn * (1.3 * billows.ba + 0.5 * billows.gr);
float foot = step(1.0 - shape_front, age) * (1.0 - trace_profile);
layers_foamShade += churn * max(0.02 - 0.42 * billows.g - 0.2 * billows.r + 0.16 * foot, -0.2);
}
}`],
oceanShadeShore: ["code", `void oceanShadeShore(inout vec4 layers_cascadeGains, inout float layers_trainGain, inout float layers_rippleGain, inout vec2 layers_slide, inout vec3 layers_displacement, inout vec2 layers_slope, inout float layers_slopeVariance, inout float layers_foam, inout vec2 layers_foamShift, inout float layers_foamShade, inout float layers_aeration, inout float layers_thickness, inout float layers_crest, vec2 rest, vec2 footprint_major, float footprint_length, float footprint_width, float footprint_size) {
float meanDepth = oceanSurfMeanDepth;
float height = oceanSurfHeight;
float phaseStep = fwidth(oceanCarrierPhase);
layers_cascadeGains *= oceanShoreCascadeGains;
layers_trainGain *= oceanShoreTrainGain;
if ((footprint_size < 10.0) || (meanDepth > -4.0)) {
layers_thickness = meanDepth;
}
if ((height + oceanSurfSwash) < 1e-4) {
return;
}
float age = fract(-oceanCarrierPhase - atan(oceanOffCarrier.y, oceanOffCarrier.x) / OCEAN_TURN);
float resolved = 1.0 - smoothstep(0.15, 0.5, phaseStep);
float front = clamp(1.5 * phaseStep, oceanSurfFront, 0.5);
float shape_meanDepth = meanDepth;
float shape_swash = oceanSurfSwash;
float shape_stage = oceanSurfStage;
float shape_height = height;
float shape_plunge = oceanSurfPlunge;
float shape_front = front;
float shape_peakedness = oceanSurfPeakedness;
float trace_depth;
float trace_rise;
float trace_profile;
float trace_swash;
oceanTraceWave(shape_meanDepth, shape_swash, shape_stage, shape_height, shape_plunge, shape_front, shape_peakedness, age, trace_depth, trace_rise, trace_profile, trace_swash);
layers_thickness = trace_depth;
layers_slope += oceanCrestSlope + trace_swash * (1.0 - OCEAN_SWASH_THICKNESS) * oceanGroundSlope;
layers_slope -= resolved * trace_rise * oceanSurfCycles;
layers_slopeVariance += (1.0 - resolved) * 5.0 * height * height * dot(oceanSurfCycles, oceanSurfCycles);
layers_rippleGain *= 0.25 + 0.75 * smoothstep(0.0, 0.7, trace_depth);
float steep = smoothstep(0.1, 0.55, height / (max(meanDepth, 0.0) + 0.3));
layers_crest = steep * (0.2 + 1.25 * trace_profile) * min(height, 1.0) * (1.0 - smoothstep(0.6, 1.5, shape_stage));
if (((max(shape_stage, oceanLastStage) >= -0.8) || (oceanBreakingShare >= 0.004)) || (trace_swash > 0.0)) {
vec2 value_1_stride;
float value_1_octave;
int value_1_count;
oceanTapsFor(footprint_major, footprint_length, footprint_width, footprint_size, OCEAN_PATTERN_TAPS, value_1_stride, value_1_octave, value_1_count);
oceanAddSurfFoam(layers_cascadeGains, layers_trainGain, layers_rippleGain, layers_slide, layers_displacement, layers_slope, layers_slopeVariance, layers_foam, layers_foamShift, layers_foamShade, layers_aeration, layers_thickness, layers_crest, rest, value_1_stride, value_1_octave, value_1_count, shape_meanDepth, shape_swash, shape_stage, shape_height, shape_plunge, shape_front, shape_peakedness, age, trace_depth, trace_rise, trace_profile, trace_swash, resolved);
}
}`],
oceanCascadeVariances: ["uniform", "vec4", "vec4"],
oceanTrainVariance: ["uniform", "float", "float"],
OCEAN_CHOP_PER_DEPTH: ["parameter", "float", "float"],
OCEAN_EARLIEST_STAGE: ["code", "const float OCEAN_EARLIEST_STAGE = -4.0;"],
oceanSlideToFront: ["code", `vec2 oceanSlideToFront(float surf_presence, float surf_ground, vec2 surf_groundSlope, float surf_shape_meanDepth, float surf_shape_swash, float surf_shape_stage, float surf_shape_height, float surf_shape_plunge, float surf_shape_front, float surf_shape_peakedness, float surf_age, vec2 surf_cycles, float surf_omega, float surf_openGain, float surf_chopGain, vec4 surf_chopCascades, float surf_breakingShare, float surf_carrierPhase, vec2 surf_crestSlope, float surf_lastStage, float surf_lastSwash, float surf_usualReach, float cellSize) {
float cycles = length(surf_cycles) + 1e-6;
float reach = min(4.0 * cellSize * cycles, 0.45);
float ahead = 0.5 - fract(surf_age + 0.3 * surf_shape_front + 0.5);
float inside = max(1.0 - ahead * ahead / (reach * reach), 0.0);
float cellsInFront = surf_shape_front / (cycles * cellSize);
float need = (1.0 - smoothstep(2.0, 5.0, cellsInFront)) * smoothstep(0.15, 0.4, surf_shape_height / cellSize);
need *= 1.0 - smoothstep(0.07, 0.12, cellSize * cycles);
return surf_cycles * (-0.8 * need * ahead * inside * inside / (cycles * cycles));
}`],
oceanHandSurfToPixels: ["code", `void oceanHandSurfToPixels(float surf_presence, float surf_ground, vec2 surf_groundSlope, float surf_shape_meanDepth, float surf_shape_swash, float surf_shape_stage, float surf_shape_height, float surf_shape_plunge, float surf_shape_front, float surf_shape_peakedness, float surf_age, vec2 surf_cycles, float surf_omega, float surf_openGain, float surf_chopGain, vec4 surf_chopCascades, float surf_breakingShare, float surf_carrierPhase, vec2 surf_crestSlope, float surf_lastStage, float surf_lastSwash, float surf_usualReach, vec4 layers_cascadeGains, float layers_trainGain, float layers_rippleGain, vec2 layers_slide, vec3 layers_displacement, vec2 layers_slope, float layers_slopeVariance, float layers_foam, vec2 layers_foamShift, float layers_foamShade, float layers_aeration, float layers_thickness, float layers_crest) {
float shape_meanDepth = surf_shape_meanDepth;
float shape_swash = surf_shape_swash;
float shape_stage = surf_shape_stage;
float shape_height = surf_shape_height;
float shape_plunge = surf_shape_plunge;
float shape_front = surf_shape_front;
float shape_peakedness = surf_shape_peakedness;
float offCarrier = OCEAN_TURN * fract(-surf_age - surf_carrierPhase);
oceanCarrierPhase = surf_carrierPhase;
oceanOffCarrier = (min(shape_height + shape_swash, 0.3) + 1e-5) * vec2(cos(offCarrier), sin(offCarrier));
oceanSurfMeanDepth = shape_meanDepth;
oceanSurfSwash = shape_swash;
oceanSurfStage = max(shape_stage, OCEAN_EARLIEST_STAGE);
oceanSurfHeight = shape_height;
oceanSurfPlunge = shape_plunge;
oceanSurfFront = shape_front;
oceanSurfPeakedness = shape_peakedness;
oceanSurfCycles = surf_cycles;
oceanSurfPeriod = OCEAN_TURN / surf_omega;
oceanLastStage = max(surf_lastStage, OCEAN_EARLIEST_STAGE);
oceanBreakingShare = surf_breakingShare * surf_presence;
oceanCrestSlope = surf_crestSlope;
oceanGroundSlope = surf_groundSlope;
oceanShoreCascadeGains = layers_cascadeGains;
oceanShoreTrainGain = layers_trainGain;
}`],
oceanSurfLift: ["code", `float oceanSurfLift(float surf_presence, float surf_ground, vec2 surf_groundSlope, float surf_shape_meanDepth, float surf_shape_swash, float surf_shape_stage, float surf_shape_height, float surf_shape_plunge, float surf_shape_front, float surf_shape_peakedness, float surf_age, vec2 surf_cycles, float surf_omega, float surf_openGain, float surf_chopGain, vec4 surf_chopCascades, float surf_breakingShare, float surf_carrierPhase, vec2 surf_crestSlope, float surf_lastStage, float surf_lastSwash, float surf_usualReach, float cellSize) {
float shape_meanDepth = surf_shape_meanDepth;
float shape_swash = surf_shape_swash;
float shape_stage = surf_shape_stage;
float shape_height = surf_shape_height;
float shape_plunge = surf_shape_plunge;
float shape_front = surf_shape_front;
float shape_peakedness = surf_shape_peakedness;
float coarseness = cellSize * length(surf_cycles);
shape_front = clamp(0.5 * coarseness, shape_front, 0.5);
shape_height *= 1.0 - smoothstep(0.15, 0.4, coarseness);
float value_1_depth;
float value_1_rise;
float value_1_profile;
float value_1_swash;
oceanTraceWave(shape_meanDepth, shape_swash, shape_stage, shape_height, shape_plunge, shape_front, shape_peakedness, surf_age, value_1_depth, value_1_rise, value_1_profile, value_1_swash);
float depth = value_1_depth;
float slack = 0.03 + 0.02 * min(cellSize, 50.0);
return max(depth, mix(0.005 + 0.25 * slack, -0.03, smoothstep(slack, 3.0 * slack, -depth))) + min(depth + 1.0 + 3.0 * slack, 0.0);
}`],
oceanShelterShore: ["code", `void oceanShelterShore(inout vec4 layers_cascadeGains, inout float layers_trainGain, inout float layers_rippleGain, inout vec2 layers_slide, inout vec3 layers_displacement, inout vec2 layers_slope, inout float layers_slopeVariance, inout float layers_foam, inout vec2 layers_foamShift, inout float layers_foamShade, inout float layers_aeration, inout float layers_thickness, inout float layers_crest, vec2 rest, float cellSize) {
float surf_presence;
float surf_ground;
vec2 surf_groundSlope;
float surf_shape_meanDepth;
float surf_shape_swash;
float surf_shape_stage;
float surf_shape_height;
float surf_shape_plunge;
float surf_shape_front;
float surf_shape_peakedness;
float surf_age;
vec2 surf_cycles;
float surf_omega;
float surf_openGain;
float surf_chopGain;
vec4 surf_chopCascades;
float surf_breakingShare;
float surf_carrierPhase;
vec2 surf_crestSlope;
float surf_lastStage;
float surf_lastSwash;
float surf_usualReach;
vec2 slide = vec2(0.0);
for (int attempt = 0; attempt < 2; attempt++) {
float value_1_presence;
float value_1_ground;
vec2 value_1_groundSlope;
float value_1_shape_meanDepth;
float value_1_shape_swash;
float value_1_shape_stage;
float value_1_shape_height;
float value_1_shape_plunge;
float value_1_shape_front;
float value_1_shape_peakedness;
float value_1_age;
vec2 value_1_cycles;
float value_1_omega;
float value_1_openGain;
float value_1_chopGain;
vec4 value_1_chopCascades;
float value_1_breakingShare;
float value_1_carrierPhase;
vec2 value_1_crestSlope;
float value_1_lastStage;
float value_1_lastSwash;
float value_1_usualReach;
oceanGatherSurf(rest + slide, value_1_presence, value_1_ground, value_1_groundSlope, value_1_shape_meanDepth, value_1_shape_swash, value_1_shape_stage, value_1_shape_height, value_1_shape_plunge, value_1_shape_front, value_1_shape_peakedness, value_1_age, value_1_cycles, value_1_omega, value_1_openGain, value_1_chopGain, value_1_chopCascades, value_1_breakingShare, value_1_carrierPhase, value_1_crestSlope, value_1_lastStage, value_1_lastSwash, value_1_usualReach);
surf_presence = value_1_presence;
surf_ground = value_1_ground;
surf_groundSlope = value_1_groundSlope;
surf_shape_meanDepth = value_1_shape_meanDepth;
surf_shape_swash = value_1_shape_swash;
surf_shape_stage = value_1_shape_stage;
surf_shape_height = value_1_shape_height;
surf_shape_plunge = value_1_shape_plunge;
surf_shape_front = value_1_shape_front;
surf_shape_peakedness = value_1_shape_peakedness;
surf_age = value_1_age;
surf_cycles = value_1_cycles;
surf_omega = value_1_omega;
surf_openGain = value_1_openGain;
surf_chopGain = value_1_chopGain;
surf_chopCascades = value_1_chopCascades;
surf_breakingShare = value_1_breakingShare;
surf_carrierPhase = value_1_carrierPhase;
surf_crestSlope = value_1_crestSlope;
surf_lastStage = value_1_lastStage;
surf_lastSwash = value_1_lastSwash;
surf_usualReach = value_1_usualReach;
if ((attempt == 0) && (cellSize > 0.0)) {
slide = oceanSlideToFront(surf_presence, surf_ground, surf_groundSlope, surf_shape_meanDepth, surf_shape_swash, surf_shape_stage, surf_shape_height, surf_shape_plunge, surf_shape_front, surf_shape_peakedness, surf_age, surf_cycles, surf_omega, surf_openGain, surf_chopGain, surf_chopCascades, surf_breakingShare, surf_carrierPhase, surf_crestSlope, surf_lastStage, surf_lastSwash, surf_usualReach, cellSize);
}
if (dot(slide, slide) == 0.0) {
break;
}
}
float handed = surf_openGain;
vec4 gains = mix(vec4(handed), vec4(surf_chopGain), surf_chopCascades);
float deviation = sqrt(dot(gains * gains, oceanUniforms.oceanCascadeVariances) + handed * handed * oceanUniforms.oceanTrainVariance);
float limit = min((OCEAN_CHOP_PER_DEPTH + handed) * max(surf_shape_meanDepth, 0.0) / (deviation + 1e-6), 1.0);
layers_cascadeGains *= sqrt(mix(vec4(1.0), limit * limit * gains * gains, surf_presence));
layers_trainGain *= sqrt(mix(1.0, limit * limit * handed * handed, surf_presence));
layers_slide += slide;
layers_thickness = surf_shape_meanDepth;
layers_displacement.y += surf_ground + oceanSurfLift(surf_presence, surf_ground, surf_groundSlope, surf_shape_meanDepth, surf_shape_swash, surf_shape_stage, surf_shape_height, surf_shape_plunge, surf_shape_front, surf_shape_peakedness, surf_age, surf_cycles, surf_omega, surf_openGain, surf_chopGain, surf_chopCascades, surf_breakingShare, surf_carrierPhase, surf_crestSlope, surf_lastStage, surf_lastSwash, surf_usualReach, cellSize) - oceanUniforms.oceanLevel;
oceanHandSurfToPixels(surf_presence, surf_ground, surf_groundSlope, surf_shape_meanDepth, surf_shape_swash, surf_shape_stage, surf_shape_height, surf_shape_plunge, surf_shape_front, surf_shape_peakedness, surf_age, surf_cycles, surf_omega, surf_openGain, surf_chopGain, surf_chopCascades, surf_breakingShare, surf_carrierPhase, surf_crestSlope, surf_lastStage, surf_lastSwash, surf_usualReach, layers_cascadeGains, layers_trainGain, layers_rippleGain, layers_slide, layers_displacement, layers_slope, layers_slopeVariance, layers_foam, layers_foamShift, layers_foamShade, layers_aeration, layers_thickness, layers_crest);
}`],
OCEAN_CUSP_LENGTHS_ALONG: ["code", "const vec3 OCEAN_CUSP_LENGTHS_ALONG = vec3(31.0, -71.0, 10.7);"],
OCEAN_CUSP_LENGTHS_ACROSS: ["code", "const vec3 OCEAN_CUSP_LENGTHS_ACROSS = vec3(83.0, 23.0, -13.3);"],
OceanSurf: ["members", "float @_presence,float @_ground,vec2 @_groundSlope,float @_shape_meanDepth,float @_shape_swash,float @_shape_stage,float @_shape_height,float @_shape_plunge,float @_shape_front,float @_shape_peakedness,float @_age,vec2 @_cycles,float @_omega,float @_openGain,float @_chopGain,vec4 @_chopCascades,float @_breakingShare,float @_carrierPhase,vec2 @_crestSlope,float @_lastStage,float @_lastSwash,float @_usualReach"],
OceanSurfSums: ["members", "vec4 @_amplitude,vec3 @_cycles,vec2 @_crestSlope,float @_beat,vec2 @_carrier"],
oceanAddCarriers: ["code", `void oceanAddCarriers(inout vec4 sums_amplitude, inout vec3 sums_cycles, inout vec2 sums_crestSlope, inout float sums_beat, inout vec2 sums_carrier, int coast, int count, int cell_node, int cell_columns, vec2 cell_share, vec2 cell_sharePerMetre, float weight) {
for (int carrier = 0; carrier < count; carrier++) {
int entry = 7 + 12 * carrier;
vec4 source = oceanCoastEntry(coast, entry);
vec4 traits = oceanCoastEntry(coast, entry + 1);
vec4 field_value;
vec4 field_along;
vec4 field_across;
oceanMixFields(cell_node, cell_columns, cell_share, cell_sharePerMetre, ivec2(source.xy), 1, source.z, field_value, field_along, field_across);
float amplitude = weight * source.w * field_value.w;
float energy = amplitude * amplitude * traits.y + 1e-12 * weight * traits.w;
sums_cycles += energy * vec3(oceanFromCoast(oceanUniforms.oceanSurfCoasts[coast], field_along.x, field_across.x), 1.0);
if ((weight * traits.w) > sums_carrier.y) {
sums_carrier = vec2(field_value.x + traits.z, weight * traits.w);
}
if (amplitude <= 0.0) {
continue;
}
vec4 total = vec4(0.0);
vec2 previous = vec2(0.0);
vec2 beatAndSlope = vec2(0.0);
for (int index = 0; index < int(traits.y); index++) {
vec4 term = oceanCoastEntry(coast, entry + 2 + index);
float angle = OCEAN_TURN * (fract(fract(field_value.x) + dot(term.xy, field_value.yz) + term.z) - 0.5);
vec2 now = -vec2(cos(angle), sin(angle));
vec4 phasors = vec4(now, sqrt(1.0 - term.w * term.w) * now + term.w * vec2(-now.y, now.x));
total += phasors;
beatAndSlope += vec2(float(index & 1) * dot(phasors.xy, previous), term.y * phasors.y);
previous = phasors.xy;
}
sums_amplitude += amplitude * total;
sums_beat += weight * traits.x * beatAndSlope.x;
sums_crestSlope -= OCEAN_TURN * amplitude * beatAndSlope.y * oceanFromCoast(oceanUniforms.oceanSurfCoasts[coast], field_along.z, field_across.z);
}
}`],
oceanGatherSurf: ["code", `void oceanGatherSurf(vec2 rest, out float result_presence, out float result_ground, out vec2 result_groundSlope, out float result_shape_meanDepth, out float result_shape_swash, out float result_shape_stage, out float result_shape_height, out float result_shape_plunge, out float result_shape_front, out float result_shape_peakedness, out float result_age, out vec2 result_cycles, out float result_omega, out float result_openGain, out float result_chopGain, out vec4 result_chopCascades, out float result_breakingShare, out float result_carrierPhase, out vec2 result_crestSlope, out float result_lastStage, out float result_lastSwash, out float result_usualReach) {
vec4 sums_amplitude = vec4(0.0);
vec3 sums_cycles = vec3(0.0, 0.0, 1e-30);
vec2 sums_crestSlope = vec2(0.0);
float sums_beat = 0.0;
vec2 sums_carrier = vec2(0.0);
vec4 ratios = vec4(0.0);
vec4 breaking = vec4(0.0);
vec4 lengths = vec4(0.0);
vec4 chopCascades = vec4(0.0);
vec3 ground = vec3(oceanUniforms.oceanLevel - 500.0, 0.0, 0.0);
vec4 totals = vec4(0.0, 1e-30, 0.0, 0.0);
for (int coast = 0; coast < int(oceanUniforms.oceanCoastCount); coast++) {
vec4 frame = oceanUniforms.oceanSurfCoasts[coast];
vec2 position = frame.xy + vec2(rest.x * frame.z - rest.y * frame.w, rest.x * frame.w + rest.y * frame.z);
vec4 extent = oceanCoastEntry(coast, 0);
float outside = max(max(abs(position.x) - extent.x, abs(position.y) - extent.y), 0.0);
if (outside >= extent.z) {
continue;
}
int cell_node;
int cell_columns;
vec2 cell_share;
vec2 cell_sharePerMetre;
oceanLocateCell(coast, position, cell_node, cell_columns, cell_share, cell_sharePerMetre);
vec4 blend = oceanCoastEntry(coast, 4);
ivec2 starts = ivec2(blend.xy);
vec4 second_value;
vec4 second_along;
vec4 second_across;
oceanMixFields(cell_node, cell_columns, cell_share, cell_sharePerMetre, starts + ivec2(1), 3, blend.z, second_value, second_along, second_across);
float elevation = second_value.w - outside;
if (elevation > ground.x) {
ground = vec3(elevation, oceanFromCoast(frame, second_along.w, second_across.w));
}
float presence = oceanEase(1.0 - outside / extent.z);
float shallowness = 60.0 / (clamp(oceanUniforms.oceanLevel - elevation, 0.0, 500.0) + 1.0);
float cube = shallowness * shallowness * shallowness;
float weight = presence * cube * cube;
vec3 cusps = sin(OCEAN_TURN * fract(position.x / OCEAN_CUSP_LENGTHS_ALONG + position.y / OCEAN_CUSP_LENGTHS_ACROSS));
totals += vec4(presence, weight, weight * oceanCoastEntry(coast, 6).x, weight * dot(cusps, vec3(0.13, 0.09, 0.05)));
float held = max(1.0 - outside / (max(oceanUniforms.oceanLevel - elevation, 0.0) + 0.5), 0.0);
breaking += weight * second_value * vec4(1.0, 1.0, held, 1.0);
vec4 value_1_value;
vec4 value_1_along;
vec4 value_1_across;
oceanMixFields(cell_node, cell_columns, cell_share, cell_sharePerMetre, starts, 3, blend.z, value_1_value, value_1_along, value_1_across);
ratios += weight * value_1_value * vec4(1.0, 1.0, held, 1.0);
vec4 value_2_value;
vec4 value_2_along;
vec4 value_2_across;
oceanMixFields(cell_node, cell_columns, cell_share, cell_sharePerMetre, starts + ivec2(2), 3, blend.w, value_2_value, value_2_along, value_2_across);
lengths += weight * value_2_value * vec4(1.0, held, 1.0, 1.0);
chopCascades += weight * oceanCoastEntry(coast, 5);
oceanAddCarriers(sums_amplitude, sums_cycles, sums_crestSlope, sums_beat, sums_carrier, coast, int(extent.w), cell_node, cell_columns, cell_share, cell_sharePerMetre, weight);
}
float share = 1.0 / totals.y;
float presence = min(totals.x, 1.0);
ratios *= share;
breaking *= share;
lengths *= share;
vec4 amplitude = sums_amplitude * share;
float cusps = totals.w * share;
float omega = max(totals.z * share, 0.01);
vec2 sizes = sqrt(presence) * vec2(length(amplitude.xy), length(amplitude.zw));
float meanDepth = oceanUniforms.oceanLevel - ground.x + presence * (lengths.x + lengths.z * sums_beat * share);
vec2 swashes = sizes * (lengths.y * (1.0 + cusps) / (lengths.w + 1e-9));
vec4 limits = vec4(ratios.zw, breaking.xy);
float shape_meanDepth;
float shape_swash;
float shape_stage;
float shape_height;
float shape_plunge;
float shape_front;
float shape_peakedness;
oceanFormWave(2.0 * sizes.x, meanDepth, limits, swashes.x, omega, shape_meanDepth, shape_swash, shape_stage, shape_height, shape_plunge, shape_front, shape_peakedness);
float age = fract(0.16 * cusps * oceanEase(shape_stage / 1.6) - atan(amplitude.y, amplitude.x + 1e-20) / OCEAN_TURN);
vec2 crestSlope = sums_crestSlope * (share * shape_height / (2.0 * sizes.x + 0.01));
float usualReach = oceanUniforms.oceanLevel - ground.x + lengths.x + lengths.z + 1.4 * lengths.y * (1.0 + cusps);
float lastStage = oceanWaveStage(2.0 * sizes.y, meanDepth, limits);
result_presence = presence;
result_ground = ground.x;
result_groundSlope = ground.yz;
result_shape_meanDepth = shape_meanDepth;
result_shape_swash = shape_swash;
result_shape_stage = shape_stage;
result_shape_height = shape_height;
result_shape_plunge = shape_plunge;
result_shape_front = shape_front;
result_shape_peakedness = shape_peakedness;
result_age = age;
result_cycles = sums_cycles.xy / sums_cycles.z;
result_omega = omega;
result_openGain = ratios.x;
result_chopGain = ratios.y;
result_chopCascades = chopCascades * share;
result_breakingShare = breaking.z;
result_carrierPhase = sums_carrier.x;
result_crestSlope = crestSlope;
result_lastStage = lastStage;
result_lastSwash = swashes.y;
result_usualReach = usualReach;
return;
}`],
oceanCarrierPhase: ["varying", "float", "float"],
oceanOffCarrier: ["varying", "vec2", "vec2"],
oceanSurfMeanDepth: ["varying", "float", "float"],
oceanSurfSwash: ["varying", "float", "float"],
oceanSurfStage: ["varying", "float", "float"],
oceanSurfHeight: ["varying", "float", "float"],
oceanSurfPlunge: ["varying", "float", "float"],
oceanSurfFront: ["varying", "float", "float"],
oceanSurfPeakedness: ["varying", "float", "float"],
oceanSurfCycles: ["varying", "vec2", "vec2"],
oceanSurfPeriod: ["varying", "float", "float"],
oceanLastStage: ["varying", "float", "float"],
oceanBreakingShare: ["varying", "float", "float"],
oceanCrestSlope: ["varying", "vec2", "vec2"],
oceanGroundSlope: ["varying", "vec2", "vec2"],
oceanShoreCascadeGains: ["varying", "vec4", "vec4"],
oceanShoreTrainGain: ["varying", "float", "float"],
OceanWaveShape: ["members", "float @_meanDepth,float @_swash,float @_stage,float @_height,float @_plunge,float @_front,float @_peakedness"],
OCEAN_SWASH_THICKNESS: ["code", "const float OCEAN_SWASH_THICKNESS = 0.3;"],
OCEAN_UPRUSH: ["code", "const float OCEAN_UPRUSH = 0.24;"],
oceanWaveStage: ["code", `float oceanWaveStage(float unbrokenHeight, float meanDepth, vec4 limits) {
return min(log(unbrokenHeight / (limits.x * max(meanDepth, 1e-4) + 1e-9) + 1e-9) / max(limits.z, 0.05), limits.y);
}`],
oceanFormWave: ["code", `void oceanFormWave(float unbrokenHeight, float meanDepth, vec4 limits, float swash, float omega, out float result_meanDepth, out float result_swash, out float result_stage, out float result_height, out float result_plunge, out float result_front, out float result_peakedness) {
float depth = max(meanDepth, 1e-4);
float stage = oceanWaveStage(unbrokenHeight, meanDepth, limits);
float bore = oceanEase(stage / 1.6);
float height = min(unbrokenHeight, limits.x * depth) * (1.0 + 0.08 * oceanEase(1.0 + stage / 1.5) * (1.0 - bore));
float deepKh = omega * omega * depth / OCEAN_GRAVITY;
float kh = deepKh * sqrt(1.0 + 1.0 / (deepKh * (1.0 + deepKh * (0.6667 + deepKh * (0.3556 + 0.25 * deepKh)))));
float steepness = height * kh / (depth * OCEAN_TURN);
float ursell = OCEAN_TURN * OCEAN_TURN * height / (depth * kh * kh);
float peakedness = mix(1.0 + 4.7 * steepness + 5.0 * ursell / (ursell + 130.0), 2.7, bore);
float plunge = oceanEase((limits.w - 0.25) / 0.25) * (1.0 - oceanEase((limits.w - 3.3) / 0.7));
float run = mix(6.0 - 4.8 * plunge, 3.9, oceanEase((stage - 0.7) / 0.9));
float pitched = 0.5 - 0.27 * oceanEase((height / depth - 0.15) / 0.55);
float easing = 1.0 - oceanEase(1.0 + stage / 1.8);
float front = mix(clamp(run * steepness, 1e-3, pitched), pitched, easing * easing);
result_meanDepth = meanDepth;
result_swash = swash;
result_stage = stage;
result_height = height;
result_plunge = plunge;
result_front = front;
result_peakedness = peakedness;
return;
}`],
oceanRush: ["code", `vec2 oceanRush(float sinceToe) {
float rising = 1.0 - sinceToe / OCEAN_UPRUSH;
if (rising > 0.0) {
return vec2(1.0 - rising * rising, 2.0 * rising / OCEAN_UPRUSH);
}
float falling = (sinceToe - OCEAN_UPRUSH) / (1.0 - OCEAN_UPRUSH);
return vec2(1.0 - oceanEase(falling), -6.0 * falling * (1.0 - falling) / (1.0 - OCEAN_UPRUSH));
}`],
OceanWaveTrace: ["members", "float @_depth,float @_rise,float @_profile,float @_swash"],
oceanTraceWave: ["code", `void oceanTraceWave(float shape_meanDepth, float shape_swash, float shape_stage, float shape_height, float shape_plunge, float shape_front, float shape_peakedness, float age, out float result_depth, out float result_rise, out float result_profile, out float result_swash) {
float pace = 1.0 / (1.0 - shape_front);
float fromCrest = age * pace;
if (fromCrest > 1.0) {
pace = -1.0 / shape_front;
fromCrest = (age - 1.0) * pace;
}
float raised = max(0.5 + 0.5 * cos(OCEAN_PI * fromCrest), 1e-6);
float profile = pow(raised, shape_peakedness);
float wave = shape_meanDepth + shape_height * (profile - inversesqrt(OCEAN_PI * (shape_peakedness + 0.273)));
vec2 rush = oceanRush(fract(age + shape_front)) * (OCEAN_SWASH_THICKNESS * shape_swash);
float sheet = OCEAN_SWASH_THICKNESS * shape_meanDepth + rush.x;
if (sheet > wave) {
result_depth = sheet;
result_rise = rush.y;
result_profile = profile;
result_swash = 1.0;
return;
}
float rise = -OCEAN_PI * pace * shape_height * shape_peakedness * profile * sqrt(max(1.0 - raised, 0.0) / raised);
result_depth = wave;
result_rise = rise;
result_profile = profile;
result_swash = 0.0;
return;
}`],
OceanWetSand: ["members", "float @_wetness,float @_film,float @_waterDepth"],
oceanWaterOnSand: ["code", `void oceanWaterOnSand(vec2 rest, float overLevel, out float result_wetness, out float result_film, out float result_waterDepth) {
result_wetness = 1.0 - smoothstep(0.0, 0.02 + 2.0 * oceanUniforms.oceanDeviation, overLevel);
result_film = 0.0;
result_waterDepth = max(-overLevel, 0.0);
return;
}`],
oceanWetSand: ["code", `void oceanWetSand(vec3 worldPosition, out float result_wetness, out float result_film, out float result_waterDepth) {
vec2 value_1_rest;
vec3 value_1_seaPosition;
oceanPosition(worldPosition, value_1_rest, value_1_seaPosition);
vec3 position = value_1_seaPosition;
oceanWaterOnSand(position.xz, position.y - oceanUniforms.oceanLevel, result_wetness, result_film, result_waterDepth);
return;
}`],
OCEAN_DRYING_SECONDS: ["code", "const float OCEAN_DRYING_SECONDS = 25.0;"],
OCEAN_DRAINING_SECONDS: ["code", "const float OCEAN_DRAINING_SECONDS = 3.5;"],
oceanSwashOnSand: ["code", `void oceanSwashOnSand(vec2 rest, float overLevel, out float result_wetness, out float result_film, out float result_waterDepth) {
float reach = oceanUniforms.oceanHighestRunUp;
if ((overLevel > reach) || (overLevel < -reach)) {
result_wetness = step(overLevel, 0.0);
result_film = 0.0;
result_waterDepth = max(-overLevel, 0.0);
return;
}
float surf_presence;
float surf_ground;
vec2 surf_groundSlope;
float surf_shape_meanDepth;
float surf_shape_swash;
float surf_shape_stage;
float surf_shape_height;
float surf_shape_plunge;
float surf_shape_front;
float surf_shape_peakedness;
float surf_age;
vec2 surf_cycles;
float surf_omega;
float surf_openGain;
float surf_chopGain;
vec4 surf_chopCascades;
float surf_breakingShare;
float surf_carrierPhase;
vec2 surf_crestSlope;
float surf_lastStage;
float surf_lastSwash;
float surf_usualReach;
oceanGatherSurf(rest, surf_presence, surf_ground, surf_groundSlope, surf_shape_meanDepth, surf_shape_swash, surf_shape_stage, surf_shape_height, surf_shape_plunge, surf_shape_front, surf_shape_peakedness, surf_age, surf_cycles, surf_omega, surf_openGain, surf_chopGain, surf_chopCascades, surf_breakingShare, surf_carrierPhase, surf_crestSlope, surf_lastStage, surf_lastSwash, surf_usualReach);
float misfit = overLevel + oceanUniforms.oceanLevel - surf_ground;
float shape_meanDepth = surf_shape_meanDepth;
float shape_swash = surf_shape_swash;
float shape_stage = surf_shape_stage;
float shape_height = surf_shape_height;
float shape_plunge = surf_shape_plunge;
float shape_front = surf_shape_front;
float shape_peakedness = surf_shape_peakedness;
shape_meanDepth -= misfit;
float period = OCEAN_TURN / surf_omega;
float sincePeak = fract(surf_age + shape_front - OCEAN_UPRUSH);
float soft = 0.01 + 0.02 * shape_swash;
float peak = mix(shape_swash, surf_lastSwash, sincePeak);
float share = oceanSaturate(-shape_meanDepth / (peak + 1e-4));
float drainedAt = (1.0 - OCEAN_UPRUSH) * (0.5 - sin(asin(2.0 * share - 1.0) / 3.0));
float seconds = max(sincePeak - drainedAt, 0.0) * period;
float recent = smoothstep(-soft, soft, shape_meanDepth + peak) * (1.0 - smoothstep(0.7, 1.0, sincePeak));
float usual = surf_usualReach - misfit;
float damp = 0.75 * smoothstep(-0.12 * reach, 0.2 * reach, usual);
float value_1_depth;
float value_1_rise;
float value_1_profile;
float value_1_swash;
oceanTraceWave(shape_meanDepth, shape_swash, shape_stage, shape_height, shape_plunge, shape_front, shape_peakedness, surf_age, value_1_depth, value_1_rise, value_1_profile, value_1_swash);
float depth = value_1_depth;
float wetness = max(max(damp, smoothstep(-0.003, 0.003, depth)), recent * exp(-seconds / OCEAN_DRYING_SECONDS));
float film = max(recent * exp(-seconds / OCEAN_DRAINING_SECONDS), 0.45 * smoothstep(0.15 * reach, 0.5 * reach, usual));
result_wetness = wetness;
result_film = film * (1.0 - smoothstep(0.0, 0.03, depth));
result_waterDepth = max(depth, 0.0);
return;
}`],
};
