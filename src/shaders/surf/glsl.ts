// Generated from shaders/ by `npm run shaders`.
import type { ShaderSymbols } from "../../blocks/linking/shaderLibrary.js";

export const symbols: ShaderSymbols = {
OCEAN_SURF_EXTINCTION: ["code", "const vec3 OCEAN_SURF_EXTINCTION = vec3(0.36, 0.088, 0.095);"],
OCEAN_SILT_ALBEDO: ["code", "const vec3 OCEAN_SILT_ALBEDO = vec3(0.25, 0.25, 0.165);"],
oceanLightThroughWave: ["code", `vec3 oceanLightThroughWave(vec3 sight_position, vec3 sight_fromEye, vec3 sight_toEye, vec3 sight_sun_direction, vec3 sight_sun_color, float sight_sun_beam, vec3 sight_ambient, float path, float shadow) {
float behind = oceanSaturate(0.5 - 0.5 * dot(sight_toEye, sight_sun_direction));
vec3 light = 0.62 * sight_ambient + sight_sun_color * (mix(0.4, 1.0, shadow) * (0.24 + 0.45 * behind * behind));
vec3 left = exp(-(0.6 * oceanUniforms.oceanWaterAttenuation + OCEAN_SURF_EXTINCTION) * (path + 2.2));
return light * left + 1.4 * oceanUniforms.oceanWaterAlbedo * (sight_ambient + 0.4 * sight_sun_color) * (1.0 - left.g);
}`],
oceanThroughBreaker: ["code", `vec4 oceanThroughBreaker(vec2 pixel_rest, vec2 pixel_warped, vec2 pixel_footprint_major, float pixel_footprint_length, float pixel_footprint_width, float pixel_footprint_size, float pixel_upright, vec2 pixel_patternTaps_stride, float pixel_patternTaps_octave, int pixel_patternTaps_count, vec4 pixel_gusts, vec2 pixel_foamUv, vec2 pixel_whitecap, float pixel_compression, vec4 pixel_layers_cascadeGains, float pixel_layers_trainGain, float pixel_layers_rippleGain, vec2 pixel_layers_slide, vec3 pixel_layers_displacement, vec2 pixel_layers_slope, float pixel_layers_slopeVariance, float pixel_layers_foam, vec2 pixel_layers_foamShift, float pixel_layers_foamShade, float pixel_layers_aeration, float pixel_layers_thickness, vec2 pixel_layers_face, float pixel_layers_silt, float pixel_layers_cover, vec2 pixel_layers_flow, float pixel_layers_turbulence, float pixel_layers_exposure, float pixel_layers_presence, vec3 sight_position, vec3 sight_fromEye, vec3 sight_toEye, vec3 sight_sun_direction, vec3 sight_sun_color, float sight_sun_beam, vec3 sight_ambient, vec3 normal, float shadow, vec4 water) {
vec3 silt = OCEAN_SILT_ALBEDO * (sight_ambient + sight_sun_color * (shadow * max(sight_sun_direction.y, 0.0)));
vec4 stirred = mix(water, vec4(silt, 1.0), pixel_layers_silt);
if (pixel_layers_face.x <= 0.0) {
return stirred;
}
float facing = dot(normal.xz, sight_toEye.xz);
vec2 uv = (sight_position.xz - normalize(oceanSurfCycles + 1e-6) * sight_position.y) / 16.0;
vec4 broad = textureLod(oceanNoise, uv, log2(length(sight_fromEye) * oceanUniforms.oceanPixelAngle * float(OCEAN_NOISE_TEXELS) / 8.0)) - 0.5;
float bend = 0.3 * broad.b - 0.12 * broad.r;
vec3 through = oceanLightThroughWave(sight_position, sight_fromEye, sight_toEye, sight_sun_direction, sight_sun_color, sight_sun_beam, sight_ambient, pixel_layers_face.y * exp(bend), shadow);
return mix(stirred, vec4(through, 1.0), pixel_layers_face.x * smoothstep(-0.35, 0.15, facing));
}`],
oceanSurfRipples: ["code", `vec2 oceanSurfRipples(vec2 position, float width) {
#ifdef OCEAN_FINE_RIPPLES
vec2 taps_stride = vec2(0.0);
float taps_octave = log2(width);
int taps_count = 1;
vec4 uvs = oceanPairStep(OCEAN_RIPPLE_AXES, position);
vec2 slope = 0.8 * oceanReadSlopes(OCEAN_RIPPLE_SLICE, uvs.xy, OCEAN_RIPPLE_AXES.xy, taps_stride, taps_octave, taps_count, 0.0).xy;
return slope + 0.75 * oceanReadSlopes(OCEAN_RIPPLE_SLICE, uvs.zw, OCEAN_RIPPLE_AXES.zw, taps_stride, taps_octave, taps_count, 0.0).zw;
#else
return vec2(0.0);
#endif
}`],
oceanLensing: ["code", `float oceanLensing(vec2 ripples) {
float steepest = ripples.x * 0.8 - ripples.y * 0.6;
return exp(0.1 * ripples.y) * (1.05 - 0.35 * smoothstep(0.0, 1.8, steepest) + 0.25 * smoothstep(0.0, 2.0, -steepest));
}`],
oceanMirroredSky: ["code", `vec3 oceanMirroredSky(vec3 direction) {
return textureLod(oceanSharpSky, 0.5 + direction.xz * (OCEAN_HORIZON_RADIUS / (1.0 + abs(direction.y))), 0.5).rgb;
}`],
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
OceanLip: ["members", "vec3 @_rgb,float @_alpha"],
oceanLip: ["code", `void oceanLip(vec3 seaPosition, vec3 sheetNormal, vec4 sheet, vec2 extent, float shadow, out vec3 result_rgb, out float result_alpha) {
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
float stage = sheet.z;
float inside = smoothstep(0.97, 1.1, sheet.y);
float toTip = (sheet.y > 1.0) ? 2.0 - sheet.y : sheet.y;
float fromTip = abs(extent.x) / extent.y;
vec2 uv = vec2(sheet.x, abs(extent.x));
vec4 broad = oceanSignedNoise(uv / vec2(18.0, 40.0));
vec4 grooves = oceanSignedNoise(uv / vec2(6.0, 15.0) + 0.03 * broad.ba);
vec4 fine = oceanSignedNoise(uv / vec2(2.4, 3.5) + 0.06 * grooves.ab);
vec4 finest = oceanSignedNoise(uv / vec2(0.72, 0.8) + 0.1 * fine.ab);
vec2 ripples = oceanSurfRipples(uv * vec2(1.0, 0.35), 0.7 * length(sight_fromEye) * oceanUniforms.oceanPixelAngle);
vec3 plain = normalize(sheetNormal);
vec3 along = normalize(vec3(plain.z, 0.0, -plain.x) + 1e-4);
vec2 slope = 0.3 * broad.ba + vec2(0.4, 0.15) * grooves.ba + (0.13 + 0.1 * toTip) * ripples;
vec3 normal = normalize(plain + slope.x * along + slope.y * cross(plain, along));
float cosine = max(dot(normal, toEye), 0.04);
float thickness = extent.y * (0.1 + 1.1 * fromTip) * exp(0.7 * grooves.a + 0.5 * broad.g - 0.3 * fine.r);
float path = thickness / (0.45 + 0.55 * cosine) + extent.y * mix(0.5 * toTip, 2.2 * pow(max(1.0 - toTip, 1e-4), 3.0), inside);
vec3 water = oceanLightThroughWave(sight_position, sight_fromEye, sight_toEye, sight_sun_direction, sight_sun_color, sight_sun_beam, sight_ambient, path * oceanLensing(ripples), shadow);
vec3 ray = reflect(-toEye, normal);
float open = mix(smoothstep(-0.1, 0.05, ray.y), 0.05 + 0.95 * smoothstep(0.86, 0.9, abs(dot(ray, along))), inside);
vec3 mirrored = mix(oceanLightThroughWave(sight_position, sight_fromEye, sight_toEye, sight_sun_direction, sight_sun_color, sight_sun_beam, sight_ambient, 2.0 * extent.y, shadow), oceanMirroredSky(ray), open);
vec3 color = mix(water, mirrored, 0.03 + 0.85 * oceanFresnel(cosine));
float glint = pow(max(dot(ray, sight_sun_direction), 0.0), 700.0) * (1.0 - inside) * shadow * sight_sun_beam;
color = mix(color, oceanSkyLight(-toEye) * vec3(0.6, 0.95, 0.9), inside * smoothstep(1.1, 1.6, ripples.x + 1.6 * toTip - 0.6) * 0.55);
color += oceanFittedHighlight(sight_sun_color * (12.0 * glint));
float aerated = (0.16 + 0.5 * stage * stage) * (1.0 - 0.25 * inside) * (1.0 + 1.5 * broad.b);
float cover = oceanSaturate(1.15 * exp(-fromTip / max(aerated, 0.02)) + 2.0 * max(stage - 0.9, 0.0) * (1.0 - 0.6 * inside));
float froth = 0.5 + 0.3 * grooves.g + 0.2 * (fine.g + finest.g) + 0.25 * (fine.r + finest.r) + 0.1 * ripples.y;
float white = oceanFoamCut(froth, cover, 0.7);
color = mix(color, oceanLightThroughWave(sight_position, sight_fromEye, sight_toEye, sight_sun_direction, sight_sun_color, sight_sun_beam, sight_ambient, 0.0, shadow) + 0.12 * sight_ambient, 0.6 * sqrt(cover));
float hollow = clamp(0.16 - 0.4 * fine.g - 0.3 * finest.g - 0.25 * grooves.g + 0.2 * inside, 0.0, 0.6);
vec3 foam = oceanLitWhiteWater(sight_position, sight_fromEye, sight_toEye, sight_sun_direction, sight_sun_color, sight_sun_beam, sight_ambient, normalize(normal + vec3(0.0, 0.6, 0.0)), OCEAN_SHEET_WRAP, 0.0, shadow);
color = mix(color, oceanFittedWhite(foam * oceanDeepFoamGain(sight_position, sight_fromEye, sight_toEye, sight_sun_direction, sight_sun_color, sight_sun_beam, sight_ambient, foam)) * (1.0 - hollow * OCEAN_HOLLOW_LOSS), white);
float whole = fromTip / (0.03 + 0.1 * min(stage, 0.9)) + 0.8 * broad.g + 0.5 * grooves.g + 0.9 * fine.g + 0.9 * finest.g - 0.35;
float joined = (sheet.y > 1.0) ? smoothstep(0.0, 0.16, toTip) : smoothstep(-0.2, 0.1, toTip);
float alpha = sheet.w * joined * smoothstep(0.0, 0.7, whole + 0.15 * ripples.x);
if (alpha < 0.03) {
discard;
}
result_rgb = oceanSeenThroughAir(color, sight_position, sight_fromEye, sight_toEye, sight_sun_direction, sight_sun_color, sight_sun_beam, sight_ambient);
result_alpha = alpha;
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
albedo = oceanWetAlbedo(albedo, wetness, waterDepth);
float caustics = oceanShallowCaustics(seaPosition.xz, (oceanUniforms.oceanDefersCaustics != 0.0) ? 0.0 : waterDepth, length(sight_fromEye), oceanUniforms.oceanSurfClock);
float sunlit = shadow * mix(1.0, caustics, sun_beam) * max(dot(normal, sun_direction), 0.0);
vec3 lit = albedo * (sight_ambient * (0.6 + 0.4 * normal.y) + sun_color * sunlit);
normal = normalize(mix(normal, normalize(worldNormal), 0.3 * film));
vec3 ray = reflect(-sight_toEye, normal);
float shine = max(1.6 * film, 0.2 * wetness * (1.0 - smoothstep(0.0, 0.03, waterDepth)));
float fresnel = min(shine * (0.02 + oceanFresnel(max(dot(normal, sight_toEye), 0.05))), 1.0);
float glint = 14.0 * pow(max(dot(ray, sun_direction), 0.0), 260.0) * shadow * sun_beam;
result_rgb = oceanSeenThroughAir(mix(lit, mix(oceanSkyLight(ray), oceanMirroredSky(ray), film) + sun_color * glint, fresnel), sight_position, sight_fromEye, sight_toEye, sight_sun_direction, sight_sun_color, sight_sun_beam, sight_ambient);
return;
}`],
oceanLightFace: ["code", `void oceanLightFace(inout vec4 layers_cascadeGains, inout float layers_trainGain, inout float layers_rippleGain, inout vec2 layers_slide, inout vec3 layers_displacement, inout vec2 layers_slope, inout float layers_slopeVariance, inout float layers_foam, inout vec2 layers_foamShift, inout float layers_foamShade, inout float layers_aeration, inout float layers_thickness, inout vec2 layers_face, inout float layers_silt, inout float layers_cover, inout vec2 layers_flow, inout float layers_turbulence, inout float layers_exposure, inout float layers_presence, vec2 rest, float shape_meanDepth, float shape_swash, float shape_stage, float shape_height, float shape_plunge, float shape_front, float shape_peakedness, float age, float trace_depth, float trace_rise, float trace_profile, float trace_swash) {
float cycles = length(oceanSurfCycles);
float steepness = shape_height * cycles * sqrt(shape_peakedness) / shape_front;
float ahead = step(0.5, age) * (1.0 - age) / (cycles * shape_height + 1e-6);
float isFront = (age > 0.5) ? smoothstep(0.0, 0.45, trace_profile) : smoothstep(0.9, 1.0, trace_profile);
float strength = smoothstep(0.1, 0.8, steepness) * isFront * min(0.5 * shape_height, 1.0) * (1.0 - smoothstep(1.0, 1.6, shape_stage));
float under = 1.0 - trace_profile;
layers_face = vec2(strength, shape_height * (0.25 + 4.5 * under * sqrt(under + 0.01)) * (1.0 + 0.8 / (steepness + 0.3)));
float roofed = smoothstep(0.1, 0.6, shape_stage) * (1.0 - smoothstep(1.1, 1.4, shape_stage));
layers_cover = shape_plunge * roofed * smoothstep(0.0, 0.1, ahead) * (1.0 - smoothstep(0.6, 1.6, ahead / (shape_stage + 0.3)));
vec3 fromEye = oceanFromEye(vec3(rest.x, oceanUniforms.oceanLevel, rest.y));
float rise = (abs(fromEye.y) + 0.4 * shape_height) / max(-dot(fromEye.xz, oceanSurfCycles) / (cycles + 1e-6), 0.01) + 0.08;
float mirrored = smoothstep(0.2, 0.8, steepness) * smoothstep(0.0, 0.3, ahead) * (1.0 - smoothstep(0.3, 1.3, ahead * rise));
layers_cover = max(layers_cover, 0.85 * mirrored * (1.0 - smoothstep(1.0, 1.5, shape_stage)));
}`],
oceanRoughenSurf: ["code", `void oceanRoughenSurf(inout vec4 layers_cascadeGains, inout float layers_trainGain, inout float layers_rippleGain, inout vec2 layers_slide, inout vec3 layers_displacement, inout vec2 layers_slope, inout float layers_slopeVariance, inout float layers_foam, inout vec2 layers_foamShift, inout float layers_foamShade, inout float layers_aeration, inout float layers_thickness, inout vec2 layers_face, inout float layers_silt, inout float layers_cover, inout vec2 layers_flow, inout float layers_turbulence, inout float layers_exposure, inout float layers_presence, vec2 rest, vec2 footprint_major, float footprint_length, float footprint_width, float footprint_size, float trace_depth, float trace_rise, float trace_profile, float trace_swash, float resolved) {
float cycles = length(oceanSurfCycles) + 1e-6;
vec2 heading = oceanSurfCycles / cycles;
float onward = 0.6 * resolved * (1.0 - trace_swash) * (1.0 - oceanEase(-2.0 * oceanSurfPlunge));
float lift = onward * (trace_depth - oceanSurfMeanDepth);
layers_foamShift += heading * lift;
float slope = min(resolved * max(trace_rise, 0.0) * cycles, 3.0);
float onFace = smoothstep(0.1, 0.7, slope);
float deviation = 0.16 * onFace + 0.075 * smoothstep(0.0, 0.06, trace_depth) * (1.0 - smoothstep(0.2, 0.9, trace_depth));
if ((deviation <= 0.0) || (footprint_size > 0.5)) {
return;
}
vec2 ripples = oceanSurfRipples(rest - layers_foamShift + 0.6 * lift * heading, footprint_size * 0.35);
float downhill = dot(ripples, heading);
float stretch = 1.0 + 0.6 * slope * slope;
layers_slope += deviation * (1.0 - 2.0 * footprint_size) * (ripples * sqrt(stretch) + heading * (downhill * (stretch - sqrt(stretch))));
layers_face.y *= oceanLensing(vec2(dot(ripples, vec2(heading.y, -heading.x)), downhill));
}`],
oceanShadeShore: ["code", `void oceanShadeShore(inout vec4 layers_cascadeGains, inout float layers_trainGain, inout float layers_rippleGain, inout vec2 layers_slide, inout vec3 layers_displacement, inout vec2 layers_slope, inout float layers_slopeVariance, inout float layers_foam, inout vec2 layers_foamShift, inout float layers_foamShade, inout float layers_aeration, inout float layers_thickness, inout vec2 layers_face, inout float layers_silt, inout float layers_cover, inout vec2 layers_flow, inout float layers_turbulence, inout float layers_exposure, inout float layers_presence, vec2 rest, vec2 footprint_major, float footprint_length, float footprint_width, float footprint_size) {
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
float plunge = max(oceanSurfPlunge, 0.0);
float shape_meanDepth = meanDepth;
float shape_swash = oceanSurfSwash;
float shape_stage = oceanSurfStage;
float shape_height = height;
float shape_plunge = plunge;
float shape_front = front;
float shape_peakedness = oceanSurfPeakedness;
float trace_depth;
float trace_rise;
float trace_profile;
float trace_swash;
oceanTraceWave(shape_meanDepth, shape_swash, shape_stage, shape_height, shape_plunge, shape_front, shape_peakedness, age, trace_depth, trace_rise, trace_profile, trace_swash);
if (trace_depth < OCEAN_SCALLOPED_DEPTH) {
trace_depth = oceanScalloped(trace_depth, rest, shape_swash);
}
layers_thickness = trace_depth;
layers_slope += oceanCrestSlope + trace_swash * (1.0 - OCEAN_SWASH_THICKNESS) * oceanGroundSlope;
layers_slope -= resolved * trace_rise * oceanSurfCycles;
layers_slopeVariance += (1.0 - resolved) * 5.0 * height * height * dot(oceanSurfCycles, oceanSurfCycles);
layers_rippleGain *= 0.25 + 0.75 * smoothstep(0.0, 0.7, trace_depth);
oceanLightFace(layers_cascadeGains, layers_trainGain, layers_rippleGain, layers_slide, layers_displacement, layers_slope, layers_slopeVariance, layers_foam, layers_foamShift, layers_foamShade, layers_aeration, layers_thickness, layers_face, layers_silt, layers_cover, layers_flow, layers_turbulence, layers_exposure, layers_presence, rest, shape_meanDepth, shape_swash, shape_stage, shape_height, shape_plunge, shape_front, shape_peakedness, age, trace_depth, trace_rise, trace_profile, trace_swash);
if ((((max(shape_stage, oceanLastStage) >= -1.8) || (oceanBreakingShare >= 0.004)) || (trace_swash > 0.0)) || (oceanSurfPlunge < 0.0)) {
oceanAddSurfFoam(layers_cascadeGains, layers_trainGain, layers_rippleGain, layers_slide, layers_displacement, layers_slope, layers_slopeVariance, layers_foam, layers_foamShift, layers_foamShade, layers_aeration, layers_thickness, layers_face, layers_silt, layers_cover, layers_flow, layers_turbulence, layers_exposure, layers_presence, rest, footprint_major, footprint_length, footprint_width, footprint_size, shape_meanDepth, shape_swash, shape_stage, shape_height, shape_plunge, shape_front, shape_peakedness, age, trace_depth, trace_rise, trace_profile, trace_swash, resolved);
}
oceanRoughenSurf(layers_cascadeGains, layers_trainGain, layers_rippleGain, layers_slide, layers_displacement, layers_slope, layers_slopeVariance, layers_foam, layers_foamShift, layers_foamShade, layers_aeration, layers_thickness, layers_face, layers_silt, layers_cover, layers_flow, layers_turbulence, layers_exposure, layers_presence, rest, footprint_major, footprint_length, footprint_width, footprint_size, trace_depth, trace_rise, trace_profile, trace_swash, resolved);
}`],
oceanCascadeVariances: ["uniform", "vec4", "vec4"],
oceanTrainVariance: ["uniform", "float", "float"],
OCEAN_CHOP_PER_DEPTH: ["parameter", "float", "float"],
OCEAN_EARLIEST_STAGE: ["code", "const float OCEAN_EARLIEST_STAGE = -4.0;"],
OCEAN_ROLLER_LUMPS: ["code", "const float OCEAN_ROLLER_LUMPS = 0.4;"],
oceanSlideToFront: ["code", `vec2 oceanSlideToFront(float surf_presence, float surf_ground, vec2 surf_groundSlope, float surf_shape_meanDepth, float surf_shape_swash, float surf_shape_stage, float surf_shape_height, float surf_shape_plunge, float surf_shape_front, float surf_shape_peakedness, float surf_age, vec2 surf_cycles, float surf_omega, float surf_openGain, float surf_chopGain, vec4 surf_chopCascades, float surf_breakingShare, float surf_carrierPhase, vec2 surf_crestSlope, float surf_lastStage, float surf_lastSwash, float surf_wash, float surf_usualReach, float cellSize) {
float cycles = length(surf_cycles) + 1e-6;
float reach = min(4.0 * cellSize * cycles, 0.45);
float ahead = 0.5 - fract(surf_age + 0.3 * surf_shape_front + 0.5);
float inside = max(1.0 - ahead * ahead / (reach * reach), 0.0);
float cellsInFront = surf_shape_front / (cycles * cellSize);
float need = (1.0 - smoothstep(2.0, 5.0, cellsInFront)) * smoothstep(0.15, 0.4, surf_shape_height / cellSize);
need *= 1.0 - smoothstep(0.07, 0.12, cellSize * cycles);
return surf_cycles * (-0.8 * need * ahead * inside * inside / (cycles * cycles));
}`],
oceanHandSurfToPixels: ["code", `void oceanHandSurfToPixels(float surf_presence, float surf_ground, vec2 surf_groundSlope, float surf_shape_meanDepth, float surf_shape_swash, float surf_shape_stage, float surf_shape_height, float surf_shape_plunge, float surf_shape_front, float surf_shape_peakedness, float surf_age, vec2 surf_cycles, float surf_omega, float surf_openGain, float surf_chopGain, vec4 surf_chopCascades, float surf_breakingShare, float surf_carrierPhase, vec2 surf_crestSlope, float surf_lastStage, float surf_lastSwash, float surf_wash, float surf_usualReach, vec4 layers_cascadeGains, float layers_trainGain, float layers_rippleGain, vec2 layers_slide, vec3 layers_displacement, vec2 layers_slope, float layers_slopeVariance, float layers_foam, vec2 layers_foamShift, float layers_foamShade, float layers_aeration, float layers_thickness, vec2 layers_face, float layers_silt, float layers_cover, vec2 layers_flow, float layers_turbulence, float layers_exposure, float layers_presence) {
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
oceanSurfPlunge = shape_plunge - surf_wash;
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
oceanSurfLift: ["code", `float oceanSurfLift(float surf_presence, float surf_ground, vec2 surf_groundSlope, float surf_shape_meanDepth, float surf_shape_swash, float surf_shape_stage, float surf_shape_height, float surf_shape_plunge, float surf_shape_front, float surf_shape_peakedness, float surf_age, vec2 surf_cycles, float surf_omega, float surf_openGain, float surf_chopGain, vec4 surf_chopCascades, float surf_breakingShare, float surf_carrierPhase, vec2 surf_crestSlope, float surf_lastStage, float surf_lastSwash, float surf_wash, float surf_usualReach, float cellSize) {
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
oceanRollerLumps: ["code", `float oceanRollerLumps(float surf_presence, float surf_ground, vec2 surf_groundSlope, float surf_shape_meanDepth, float surf_shape_swash, float surf_shape_stage, float surf_shape_height, float surf_shape_plunge, float surf_shape_front, float surf_shape_peakedness, float surf_age, vec2 surf_cycles, float surf_omega, float surf_openGain, float surf_chopGain, vec4 surf_chopCascades, float surf_breakingShare, float surf_carrierPhase, vec2 surf_crestSlope, float surf_lastStage, float surf_lastSwash, float surf_wash, float surf_usualReach, vec2 rest, float cellSize) {
float shape_meanDepth = surf_shape_meanDepth;
float shape_swash = surf_shape_swash;
float shape_stage = surf_shape_stage;
float shape_height = surf_shape_height;
float shape_plunge = surf_shape_plunge;
float shape_front = surf_shape_front;
float shape_peakedness = surf_shape_peakedness;
float fromCrest = (surf_age < 0.5) ? surf_age / 0.06 : (1.0 - surf_age) / (0.75 * shape_front);
float size = min(shape_height, 2.0) * oceanEase(shape_stage - 0.5 - 0.6 * shape_plunge) * oceanEase(2.0 - 2.0 * fromCrest);
size *= oceanSaturate(1.5 - 2.0 * cellSize);
if ((size <= 0.0) || (cellSize <= 0.0)) {
return 0.0;
}
float mipLevel = log2(cellSize * float(OCEAN_NOISE_TEXELS) / OCEAN_BILLOW_PATTERN) + 0.5;
vec2 uv = oceanBillowUv(rest);
float lumps = textureLod(oceanNoise, uv, mipLevel).g + 0.4 * textureLod(oceanNoise, 3.0 * uv, mipLevel + 1.6).g;
return OCEAN_ROLLER_LUMPS * size * (lumps - 0.7);
}`],
oceanShelterShore: ["code", `void oceanShelterShore(inout vec4 layers_cascadeGains, inout float layers_trainGain, inout float layers_rippleGain, inout vec2 layers_slide, inout vec3 layers_displacement, inout vec2 layers_slope, inout float layers_slopeVariance, inout float layers_foam, inout vec2 layers_foamShift, inout float layers_foamShade, inout float layers_aeration, inout float layers_thickness, inout vec2 layers_face, inout float layers_silt, inout float layers_cover, inout vec2 layers_flow, inout float layers_turbulence, inout float layers_exposure, inout float layers_presence, vec2 rest, float cellSize) {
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
float surf_wash;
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
float value_1_wash;
float value_1_usualReach;
oceanGatherSurf(rest + slide, value_1_presence, value_1_ground, value_1_groundSlope, value_1_shape_meanDepth, value_1_shape_swash, value_1_shape_stage, value_1_shape_height, value_1_shape_plunge, value_1_shape_front, value_1_shape_peakedness, value_1_age, value_1_cycles, value_1_omega, value_1_openGain, value_1_chopGain, value_1_chopCascades, value_1_breakingShare, value_1_carrierPhase, value_1_crestSlope, value_1_lastStage, value_1_lastSwash, value_1_wash, value_1_usualReach);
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
surf_wash = value_1_wash;
surf_usualReach = value_1_usualReach;
if ((attempt == 0) && (cellSize > 0.0)) {
slide = oceanSlideToFront(surf_presence, surf_ground, surf_groundSlope, surf_shape_meanDepth, surf_shape_swash, surf_shape_stage, surf_shape_height, surf_shape_plunge, surf_shape_front, surf_shape_peakedness, surf_age, surf_cycles, surf_omega, surf_openGain, surf_chopGain, surf_chopCascades, surf_breakingShare, surf_carrierPhase, surf_crestSlope, surf_lastStage, surf_lastSwash, surf_wash, surf_usualReach, cellSize);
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
layers_displacement.y += surf_ground + oceanSurfLift(surf_presence, surf_ground, surf_groundSlope, surf_shape_meanDepth, surf_shape_swash, surf_shape_stage, surf_shape_height, surf_shape_plunge, surf_shape_front, surf_shape_peakedness, surf_age, surf_cycles, surf_omega, surf_openGain, surf_chopGain, surf_chopCascades, surf_breakingShare, surf_carrierPhase, surf_crestSlope, surf_lastStage, surf_lastSwash, surf_wash, surf_usualReach, cellSize) + oceanRollerLumps(surf_presence, surf_ground, surf_groundSlope, surf_shape_meanDepth, surf_shape_swash, surf_shape_stage, surf_shape_height, surf_shape_plunge, surf_shape_front, surf_shape_peakedness, surf_age, surf_cycles, surf_omega, surf_openGain, surf_chopGain, surf_chopCascades, surf_breakingShare, surf_carrierPhase, surf_crestSlope, surf_lastStage, surf_lastSwash, surf_wash, surf_usualReach, rest + slide, cellSize) - oceanUniforms.oceanLevel;
oceanHandSurfToPixels(surf_presence, surf_ground, surf_groundSlope, surf_shape_meanDepth, surf_shape_swash, surf_shape_stage, surf_shape_height, surf_shape_plunge, surf_shape_front, surf_shape_peakedness, surf_age, surf_cycles, surf_omega, surf_openGain, surf_chopGain, surf_chopCascades, surf_breakingShare, surf_carrierPhase, surf_crestSlope, surf_lastStage, surf_lastSwash, surf_wash, surf_usualReach, layers_cascadeGains, layers_trainGain, layers_rippleGain, layers_slide, layers_displacement, layers_slope, layers_slopeVariance, layers_foam, layers_foamShift, layers_foamShade, layers_aeration, layers_thickness, layers_face, layers_silt, layers_cover, layers_flow, layers_turbulence, layers_exposure, layers_presence);
}`],
OCEAN_CUSP_LENGTHS_ALONG: ["code", "const vec3 OCEAN_CUSP_LENGTHS_ALONG = vec3(43.0, -71.0, 12.7);"],
OCEAN_CUSP_LENGTHS_ACROSS: ["code", "const vec3 OCEAN_CUSP_LENGTHS_ACROSS = vec3(83.0, 37.0, -17.3);"],
OCEAN_CUSP_DRIFTS: ["code", "const vec3 OCEAN_CUSP_DRIFTS = vec3(9.0, -13.0, -7.0) / 256.0;"],
OCEAN_CUSP_SHARES: ["code", "const vec3 OCEAN_CUSP_SHARES = vec3(0.13, 0.09, 0.05);"],
OCEAN_JOIN_WIDTH: ["code", "const float OCEAN_JOIN_WIDTH = 60.0;"],
OCEAN_WASH_FROM: ["code", "const float OCEAN_WASH_FROM = 4.0;"],
OCEAN_FULL_WASH: ["code", "const float OCEAN_FULL_WASH = 12.0;"],
OceanSurf: ["members", "float @_presence,float @_ground,vec2 @_groundSlope,float @_shape_meanDepth,float @_shape_swash,float @_shape_stage,float @_shape_height,float @_shape_plunge,float @_shape_front,float @_shape_peakedness,float @_age,vec2 @_cycles,float @_omega,float @_openGain,float @_chopGain,vec4 @_chopCascades,float @_breakingShare,float @_carrierPhase,vec2 @_crestSlope,float @_lastStage,float @_lastSwash,float @_wash,float @_usualReach"],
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
float energy = step(0.0, traits.w) * (amplitude * source.w * field_value.w * traits.y + 1e-12 * weight * traits.w);
vec2 cycles = oceanFromCoast(oceanUniforms.oceanSurfCoasts[coast], field_along.x, field_across.x);
sums_cycles += energy * vec3(cycles, 1.0);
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
vec2 sideways = oceanFromCoast(oceanUniforms.oceanSurfCoasts[coast], field_along.z, field_across.z);
sums_crestSlope -= OCEAN_TURN * amplitude * (beatAndSlope.y * sideways + total.y * cycles);
}
}`],
oceanGatherSurf: ["code", `void oceanGatherSurf(vec2 rest, out float result_presence, out float result_ground, out vec2 result_groundSlope, out float result_shape_meanDepth, out float result_shape_swash, out float result_shape_stage, out float result_shape_height, out float result_shape_plunge, out float result_shape_front, out float result_shape_peakedness, out float result_age, out vec2 result_cycles, out float result_omega, out float result_openGain, out float result_chopGain, out vec4 result_chopCascades, out float result_breakingShare, out float result_carrierPhase, out vec2 result_crestSlope, out float result_lastStage, out float result_lastSwash, out float result_wash, out float result_usualReach) {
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
float fall = 0.0;
float stillCusps = 0.0;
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
float cover = step(extent.y, 1e20) * oceanEase(1.0 - outside / OCEAN_JOIN_WIDTH);
float weight = presence * cube * cube + totals.y * cover / (1.001 - cover);
vec3 turns = fract(position.x / OCEAN_CUSP_LENGTHS_ALONG + position.y / OCEAN_CUSP_LENGTHS_ACROSS);
vec3 cusps = sin(OCEAN_TURN * fract(turns + oceanUniforms.oceanSurfClock * OCEAN_CUSP_DRIFTS));
totals += vec4(presence, weight, weight * oceanCoastEntry(coast, 6).x, weight * dot(cusps, OCEAN_CUSP_SHARES));
stillCusps += weight * (0.25 - abs(turns.x - 0.5) + 0.7 * (0.25 - abs(turns.y - 0.5)));
fall += weight * outside;
breaking += weight * second_value;
vec4 value_1_value;
vec4 value_1_along;
vec4 value_1_across;
oceanMixFields(cell_node, cell_columns, cell_share, cell_sharePerMetre, starts, 3, blend.z, value_1_value, value_1_along, value_1_across);
ratios += weight * value_1_value;
vec4 value_2_value;
vec4 value_2_along;
vec4 value_2_across;
oceanMixFields(cell_node, cell_columns, cell_share, cell_sharePerMetre, starts + ivec2(2), 3, blend.w, value_2_value, value_2_along, value_2_across);
lengths += weight * value_2_value;
chopCascades += weight * oceanCoastEntry(coast, 5);
oceanAddCarriers(sums_amplitude, sums_cycles, sums_crestSlope, sums_beat, sums_carrier, coast, int(extent.w), cell_node, cell_columns, cell_share, cell_sharePerMetre, weight);
}
float share = 1.0 / totals.y;
float presence = min(totals.x, 1.0);
float held = max(1.0 - min(fall * share, max(breaking.w * share - ground.x, 0.0)) / (max(oceanUniforms.oceanLevel - ground.x, 0.0) + 0.5), 0.0);
ratios *= share * vec4(1.0, 1.0, held, 1.0);
breaking *= share * vec4(1.0, 1.0, held, 1.0);
lengths *= share * vec4(1.0, held, 1.0, 1.0);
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
oceanFormWave(2.0 * sizes.x, meanDepth, limits, swashes.x, omega, cusps, shape_meanDepth, shape_swash, shape_stage, shape_height, shape_plunge, shape_front, shape_peakedness);
float age = fract(0.16 * cusps * oceanEase(shape_stage / 1.6) - atan(amplitude.y, amplitude.x + 1e-20) / OCEAN_TURN);
vec2 cycles = sums_cycles.xy / sums_cycles.z;
vec2 crestSlope = (sums_crestSlope * share + OCEAN_TURN * amplitude.y * cycles) * (shape_height / (2.0 * sizes.x + 0.01));
float usualReach = oceanUniforms.oceanLevel - ground.x + lengths.x + lengths.z + 1.4 * lengths.y * (1.0 + 0.4 * stillCusps * share);
float lastStage = oceanWaveStage(2.0 * sizes.y, meanDepth, limits);
float wash = presence * oceanSaturate((limits.w - OCEAN_WASH_FROM) / (OCEAN_FULL_WASH - OCEAN_WASH_FROM));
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
result_cycles = cycles;
result_omega = omega;
result_openGain = ratios.x;
result_chopGain = ratios.y;
result_chopCascades = chopCascades * share;
result_breakingShare = breaking.z;
result_carrierPhase = sums_carrier.x;
result_crestSlope = crestSlope;
result_lastStage = lastStage;
result_lastSwash = swashes.y;
result_wash = wash;
result_usualReach = usualReach;
return;
}`],
OCEAN_SURF_PATTERN: ["code", "const float OCEAN_SURF_PATTERN = 64.0;"],
OCEAN_BILLOW_PATTERN: ["code", "const float OCEAN_BILLOW_PATTERN = 16.0;"],
OCEAN_BILLOW_DRIFT: ["code", "const vec2 OCEAN_BILLOW_DRIFT = vec2(8.0, 12.0) / 256.0;"],
OCEAN_SCALLOP_DRIFT: ["code", "const vec2 OCEAN_SCALLOP_DRIFT = vec2(1.0, -1.0) / 256.0;"],
OCEAN_SCALLOPED_DEPTH: ["code", "const float OCEAN_SCALLOPED_DEPTH = 0.15;"],
oceanBillowUv: ["code", `vec2 oceanBillowUv(vec2 position) {
return position / OCEAN_BILLOW_PATTERN + oceanUniforms.oceanSurfClock * OCEAN_BILLOW_DRIFT;
}`],
oceanScalloped: ["code", `float oceanScalloped(float depth, vec2 rest, float swash) {
vec2 noise = textureLod(oceanNoise, rest / OCEAN_SURF_PATTERN + oceanUniforms.oceanSurfClock * OCEAN_SCALLOP_DRIFT, 1.5).ab;
float lobes = 1.0 - 1.4 * abs(noise.x - 0.5) - 0.6 * abs(noise.y - 0.5);
return depth - 0.11 * min(swash + 0.1, 0.6) * lobes * (1.0 - oceanSaturate(depth / OCEAN_SCALLOPED_DEPTH));
}`],
oceanBreakerFoam: ["code", `float oceanBreakerFoam(float shape_meanDepth, float shape_swash, float shape_stage, float shape_height, float shape_plunge, float shape_front, float shape_peakedness, float age, vec4 noise, float lobes) {
float ahead = 1.0 - age;
float stage = shape_stage + (0.9 * noise.z + 0.3 * noise.y) * (1.0 - 0.8 * shape_plunge);
float grown = mix(oceanEase(stage / 1.4), oceanEase((stage - 1.1) / 0.35), shape_plunge);
float toe = (0.16 - 0.15 * shape_plunge) * oceanEase(stage / 0.3 + 0.3) + grown * (0.7 + 0.4 * noise.w + 0.25 * noise.y + 0.35 * lobes);
float roller = oceanEase((toe * shape_front - ahead) / (0.22 * shape_front));
float crestStage = mix(shape_stage, oceanLastStage, age) + (0.9 * noise.z + 0.3 * noise.y) * (1.0 - 0.6 * shape_plunge);
float seconds = age * oceanSurfPeriod * (1.0 + 0.9 * noise.w);
float strength = min(0.55 + 0.5 * sqrt(max(shape_height, 0.0)), 1.0);
float laid = oceanEase((crestStage - 0.9 * shape_plunge) / 0.8 + 0.15);
float trail = laid * (0.42 * exp(-seconds * seconds / (1.6 * strength * strength)) + (0.46 + 0.3 * noise.z) * exp(-seconds / 6.0));
float lingering = max(min(1.5 * oceanBreakingShare, 1.0), 0.85 * oceanEase(crestStage + 1.8) * shape_plunge);
lingering *= 0.23 + 0.18 * noise.z + 0.12 * noise.w;
float stretched = 1.0 - 0.35 * oceanEase(1.4 - ahead / shape_front);
float fromLanding = abs(ahead / (length(oceanSurfCycles) * shape_height + 1e-6) - 1.45) + 0.3 * lobes;
float landed = shape_plunge * oceanEase((stage - 0.7) / 0.25) * oceanEase(3.0 - 1.5 * stage);
roller = max(roller, landed * oceanEase(2.0 * stage - 0.6 - 2.5 * fromLanding));
return max(roller * (0.7 + 0.22 * strength), stretched * (max(trail, 0.0) + max(lingering, 0.0) * (1.0 - trail)));
}`],
oceanSwashFoam: ["code", `float oceanSwashFoam(float shape_meanDepth, float shape_swash, float shape_stage, float shape_height, float shape_plunge, float shape_front, float shape_peakedness, float age, float depth, vec2 position, float lobes, float footprint) {
float rush = fract(age + shape_front);
float fresh = 1.0 - 0.45 * smoothstep(0.3, 0.8, rush);
float thickness = 0.025 + 0.07 * shape_swash;
float sheets = depth / thickness;
if (sheets > 6.0) {
return 0.0;
}
vec2 noise = textureLod(oceanNoise, position / OCEAN_SURF_PATTERN, 3.5).ab - 0.5;
float broad = noise.x + 0.8 * abs(noise.y);
float edge = min(exp(-max(sheets, 0.0) * (2.4 + 1.5 * lobes + 2.0 * noise.x)) * (1.35 + 0.7 * noise.y), 0.85);
float behind = fract(sheets * 0.75 + 1.2 * broad + 0.07 * lobes);
float blur = 0.02 + footprint * (length(oceanGroundSlope) / thickness * 0.3 + 0.1);
float rims = smoothstep(0.0, blur, behind) * (0.55 * exp(-11.0 * behind) + 0.55 * exp(-1.6 * behind));
rims *= smoothstep(0.2, 0.6, sheets) * (1.0 - smoothstep(3.0, 6.0, sheets)) * oceanSaturate(1.0 + 1.2 * noise.y);
return max(edge, rims) * fresh * smoothstep(0.0, 0.03, shape_swash);
}`],
oceanAddSurfFoam: ["code", `void oceanAddSurfFoam(inout vec4 layers_cascadeGains, inout float layers_trainGain, inout float layers_rippleGain, inout vec2 layers_slide, inout vec3 layers_displacement, inout vec2 layers_slope, inout float layers_slopeVariance, inout float layers_foam, inout vec2 layers_foamShift, inout float layers_foamShade, inout float layers_aeration, inout float layers_thickness, inout vec2 layers_face, inout float layers_silt, inout float layers_cover, inout vec2 layers_flow, inout float layers_turbulence, inout float layers_exposure, inout float layers_presence, vec2 rest, vec2 footprint_major, float footprint_length, float footprint_width, float footprint_size, float shape_meanDepth, float shape_swash, float shape_stage, float shape_height, float shape_plunge, float shape_front, float shape_peakedness, float age, float trace_depth, float trace_rise, float trace_profile, float trace_swash, float resolved) {
vec2 taps_stride;
float taps_octave;
int taps_count;
oceanTapsFor(footprint_major, footprint_length, footprint_width, footprint_size, OCEAN_PATTERN_TAPS, taps_stride, taps_octave, taps_count);
float cycles = length(oceanSurfCycles) + 1e-6;
vec2 heading = oceanSurfCycles / cycles;
float share = oceanBreakingShare;
float orbit = 0.5 * shape_height * sqrt(OCEAN_GRAVITY / (max(shape_meanDepth, 0.0) + 0.5)) * oceanSurfPeriod / OCEAN_TURN;
float carried = min(orbit + 3.0 * min(shape_swash, 0.5), 0.15 / cycles) * (1.0 - oceanEase(-2.0 * oceanSurfPlunge));
float rush = fract(age + shape_front);
layers_foamShift = heading * (resolved * carried * (oceanRush(rush).x - 0.5));
vec2 position = rest - layers_foamShift;
vec4 noise = oceanReadNoise(position / OCEAN_SURF_PATTERN, vec2(1.0 / OCEAN_SURF_PATTERN, 0.0), taps_stride, taps_octave, taps_count, 0.0) - 0.5;
vec4 billows = oceanReadNoise(oceanBillowUv(rest), vec2(1.0 / OCEAN_BILLOW_PATTERN, 0.0), taps_stride, taps_octave, taps_count, 0.0) - 0.5;
float thin = 1.0 - 0.4 * smoothstep(0.0, 0.4, 0.3 - shape_meanDepth / (shape_swash + 0.01));
float foam = thin * oceanBreakerFoam(shape_meanDepth, shape_swash, shape_stage, shape_height, shape_plunge, shape_front, shape_peakedness, age, noise, billows.g);
foam = max(foam, oceanSwashFoam(shape_meanDepth, shape_swash, shape_stage, shape_height, shape_plunge, shape_front, shape_peakedness, age, trace_depth, position, billows.g, footprint_size));
float wash = max(-oceanSurfPlunge, 0.0) * min(1.6 * sqrt(shape_height + shape_swash), 1.0);
foam = max(foam, wash * (0.56 + 0.4 * exp(-2.5 * rush) * smoothstep(0.0, 0.1, rush) + 0.6 * noise.z * (1.4 - wash) + 0.2 * noise.y));
float onRock = smoothstep(0.3, 0.7, length(oceanGroundSlope)) * (1.0 - smoothstep(0.2, 0.8, shape_meanDepth));
foam = mix(foam, 0.85 * smoothstep(-0.1, 0.7, trace_depth + 0.3 * billows.b), onRock);
layers_thickness -= 0.12 * onRock;
layers_silt = 0.5 * min(share, 1.0) * smoothstep(-0.05, 0.4, noise.w + 0.3 * noise.y) * smoothstep(0.05, 0.5, trace_depth);
layers_silt *= (1.0 - smoothstep(0.8, 2.5, shape_meanDepth)) * (1.0 - wash);
foam = mix(0.6 * max(share, wash), foam, resolved);
layers_foam = foam;
layers_aeration = oceanSaturate(share * share * (0.2 + 0.3 * noise.z) + 0.9 * wash + 1.6 * foam * foam);
layers_aeration *= smoothstep(0.05, 0.6, trace_depth);
float churn = smoothstep(0.5, 0.9, foam) * min(shape_height * 1.5, 1.0);
float foot = step(1.0 - shape_front, age) * (1.0 - trace_profile);
layers_slope += churn * (0.8 * billows.ba + 0.3 * billows.gr);
layers_foamShade = 0.06 + 0.1 * noise.w + churn * max(0.04 - 0.45 * billows.g + 0.3 * foot * foot, -0.06);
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
OCEAN_SOLITARY_URSELL: ["code", "const float OCEAN_SOLITARY_URSELL = 650.0;"],
OCEAN_SOLITARY_PEAKEDNESS: ["code", "const float OCEAN_SOLITARY_PEAKEDNESS = 45.0;"],
OCEAN_PEAK_HEIGHT: ["code", "const float OCEAN_PEAK_HEIGHT = 0.45;"],
oceanWaveStage: ["code", `float oceanWaveStage(float unbrokenHeight, float meanDepth, vec4 limits) {
return min(log(unbrokenHeight / (limits.x * max(meanDepth, 1e-4) + 1e-9) + 1e-9) / max(limits.z, 0.05), limits.y);
}`],
oceanFormWave: ["code", `void oceanFormWave(float unbrokenHeight, float meanDepth, vec4 limits, float swash, float omega, float peak, out float result_meanDepth, out float result_swash, out float result_stage, out float result_height, out float result_plunge, out float result_front, out float result_peakedness) {
float depth = max(meanDepth, 1e-4);
float stage = oceanWaveStage(unbrokenHeight, meanDepth, limits);
float bore = oceanEase(stage / 1.6);
float peaking = oceanEase(1.0 + stage / 1.5) * (0.08 * (1.0 - bore) + OCEAN_PEAK_HEIGHT * peak);
float height = min(unbrokenHeight, limits.x * depth) * (1.0 + peaking);
float deepKh = omega * omega * depth / OCEAN_GRAVITY;
float kh = deepKh * sqrt(1.0 + 1.0 / (deepKh * (1.0 + deepKh * (0.6667 + deepKh * (0.3556 + 0.25 * deepKh)))));
float steepness = height * kh / (depth * OCEAN_TURN);
float ursell = OCEAN_TURN * OCEAN_TURN * height / (depth * kh * kh);
float usual = mix(1.0 + 4.7 * steepness + 5.0 * ursell / (ursell + 130.0), 2.7, bore);
float solitary = min(ursell / OCEAN_SOLITARY_URSELL, 100.0);
float cubed = solitary * solitary * solitary;
float peakedness = usual + OCEAN_SOLITARY_PEAKEDNESS * cubed * (1.0 - bore) / (1.0 + cubed);
vec2 powers = vec2(usual, peakedness);
vec2 variances = inversesqrt(OCEAN_PI * (2.0 * powers + 0.273)) - 1.0 / (OCEAN_PI * (powers + 0.273));
float plunge = oceanEase((limits.w - 0.25) / 0.25) * (1.0 - oceanEase((limits.w - 3.3) / 0.7));
float run = mix(6.0 - 4.8 * plunge, 3.9, oceanEase((stage - 0.7 - 0.35 * plunge) / 0.9));
float pitched = 0.5 - 0.27 * oceanEase((height / depth - 0.15) / 0.55);
float easing = 1.0 - oceanEase(1.0 + stage / 1.8);
float front = mix(clamp(run * steepness * sqrt(peakedness / usual), 1e-3, pitched), pitched, easing * easing);
result_meanDepth = meanDepth;
result_swash = swash;
result_stage = stage;
result_height = height * sqrt(variances.x / variances.y);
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
oceanWaterMarks: ["texture", "uniform highp sampler2D oceanWaterMarks;", "sampler2D"],
oceanMarksRange: ["uniform", "float", "float"],
OCEAN_MARKS_SCALE: ["code", "const float OCEAN_MARKS_SCALE = 30.0;"],
OCEAN_SHALLOW_CAUSTIC_DRIFT: ["code", "const vec2 OCEAN_SHALLOW_CAUSTIC_DRIFT = vec2(7.0, 5.0) / 256.0;"],
oceanWetAlbedo: ["code", `vec3 oceanWetAlbedo(vec3 albedo, float wetness, float waterDepth) {
vec3 soaked = 0.48 * albedo * pow(albedo / (oceanLargest(albedo) + 1e-6) + 1e-6, vec3(0.2));
return mix(albedo, soaked, wetness * (1.0 - 0.6 * smoothstep(0.05, 0.9, waterDepth)));
}`],
oceanShallowCaustics: ["code", `float oceanShallowCaustics(vec2 entry, float waterDepth, float range, float clock) {
float focus = smoothstep(0.02, 0.25, waterDepth) * exp(-0.25 * waterDepth) / (1.0 + 0.0003 * range * range);
if (focus < 0.01) {
return 1.0;
}
return 1.0 + 0.75 * focus * oceanCausticNet(2.0 * entry, 2.0 * clock * OCEAN_SHALLOW_CAUSTIC_DRIFT, log2(0.6 + 0.12 * range));
}`],
oceanWaterMarksPass: ["code", `vec4 oceanWaterMarksPass() {
vec2 place = 2.0 * oceanPassUv - 1.0;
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
float surf_wash;
float surf_usualReach;
oceanGatherSurf(OCEAN_MARKS_SCALE * place / (1.0 - abs(place)), surf_presence, surf_ground, surf_groundSlope, surf_shape_meanDepth, surf_shape_swash, surf_shape_stage, surf_shape_height, surf_shape_plunge, surf_shape_front, surf_shape_peakedness, surf_age, surf_cycles, surf_omega, surf_openGain, surf_chopGain, surf_chopCascades, surf_breakingShare, surf_carrierPhase, surf_crestSlope, surf_lastStage, surf_lastSwash, surf_wash, surf_usualReach);
vec3 marks = vec3(0.0, 1.0, 2.0) * oceanUniforms.oceanDeviation;
if (surf_presence > 0.0) {
float shape_meanDepth = surf_shape_meanDepth;
float shape_swash = surf_shape_swash;
float shape_stage = surf_shape_stage;
float shape_height = surf_shape_height;
float shape_plunge = surf_shape_plunge;
float shape_front = surf_shape_front;
float shape_peakedness = surf_shape_peakedness;
float trace_depth;
float trace_rise;
float trace_profile;
float trace_swash;
oceanTraceWave(shape_meanDepth, shape_swash, shape_stage, shape_height, shape_plunge, shape_front, shape_peakedness, surf_age, trace_depth, trace_rise, trace_profile, trace_swash);
float sincePeak = fract(surf_age + shape_front - OCEAN_UPRUSH);
float now = trace_depth / mix(1.0, OCEAN_SWASH_THICKNESS, trace_swash);
float recent = shape_meanDepth + max(mix(shape_swash, surf_lastSwash, sincePeak), 0.6 * shape_height) * (1.0 - pow(sincePeak, 6.0));
marks = mix(marks, vec3(now, recent, surf_usualReach + surf_openGain * marks.z) + surf_ground - oceanUniforms.oceanLevel, surf_presence);
}
return vec4(0.5 + 0.5 * marks / oceanUniforms.oceanMarksRange, 1.0);
}`],
oceanWetGround: ["code", `vec3 oceanWetGround(vec3 color, vec3 seaPosition, vec3 normal, vec3 fromEye, vec4 frame, vec4 light, float darkening) {
vec2 offset = seaPosition.xz - frame.xy;
vec3 stored = textureLod(oceanWaterMarks, 0.5 + 0.5 * offset / (OCEAN_MARKS_SCALE + abs(offset)), 0.0).rgb;
vec3 under = frame.w + frame.z * (2.0 * stored - 1.0) - seaPosition.y;
float steep = 1.0 - normal.y * normal.y;
float ragged = textureLod(oceanNoise, seaPosition.xz / 16.0, 2.0).b - 0.3;
under += vec3(0.0, 0.2, 0.4) * frame.z * ragged * (0.08 + steep);
float soft = 0.01 + 0.03 * frame.z * steep;
float depth = max(under.x, 0.0);
float recent = smoothstep(-soft, soft, max(under.x, under.y));
float wetness = max(recent, 0.75 * smoothstep(-0.08 * frame.z, 0.1 * frame.z, under.z));
float range = length(fromEye);
float caustics = oceanShallowCaustics(seaPosition.xz + light.xy * depth, depth, range, light.w);
vec3 wet = oceanWetAlbedo(color, darkening * wetness, depth) * mix(1.0, caustics, light.z * max(normal.y, 0.2));
float film = max(recent * exp(3.0 * min(under.x, 0.0) / frame.z), 0.3 * wetness);
film *= (1.0 - 0.6 * steep) * (1.0 - smoothstep(0.0, 0.08, depth));
vec3 toEye = -fromEye / range;
return mix(wet, oceanMirroredSky(reflect(-toEye, normal)), film * oceanFresnel(max(dot(normal, toEye), 0.05)));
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
OCEAN_DRAINING_SECONDS: ["code", "const float OCEAN_DRAINING_SECONDS = 7.0;"],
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
float surf_wash;
float surf_usualReach;
oceanGatherSurf(rest, surf_presence, surf_ground, surf_groundSlope, surf_shape_meanDepth, surf_shape_swash, surf_shape_stage, surf_shape_height, surf_shape_plunge, surf_shape_front, surf_shape_peakedness, surf_age, surf_cycles, surf_omega, surf_openGain, surf_chopGain, surf_chopCascades, surf_breakingShare, surf_carrierPhase, surf_crestSlope, surf_lastStage, surf_lastSwash, surf_wash, surf_usualReach);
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
peak += oceanScalloped(0.0, rest, peak) / OCEAN_SWASH_THICKNESS;
float share = oceanSaturate(-shape_meanDepth / (peak + 1e-4));
float drainedAt = (1.0 - OCEAN_UPRUSH) * (0.5 - sin(asin(2.0 * share - 1.0) / 3.0));
float seconds = max(sincePeak - drainedAt, 0.0) * period;
float recent = smoothstep(-soft, soft, shape_meanDepth + peak) * (1.0 - smoothstep(0.7, 1.0, sincePeak));
float usual = surf_usualReach - misfit;
vec2 marks = textureLod(oceanNoise, rest / OCEAN_SURF_PATTERN, 2.0).ab - 0.5;
vec2 reached = smoothstep(vec2(-0.01 * reach), vec2(0.01 * reach), usual - reach * (vec2(0.03, 0.12) + 0.3 * abs(marks)));
float damp = 0.14 * (reached.x + reached.y) + 0.6 * smoothstep(-0.12 * reach, 0.2 * reach, usual);
float value_1_depth;
float value_1_rise;
float value_1_profile;
float value_1_swash;
oceanTraceWave(shape_meanDepth, shape_swash, shape_stage, shape_height, shape_plunge, shape_front, shape_peakedness, surf_age, value_1_depth, value_1_rise, value_1_profile, value_1_swash);
float depth = oceanScalloped(value_1_depth, rest, shape_swash);
float wetness = max(max(damp, smoothstep(-0.003, 0.003, depth)), recent * exp(-seconds / OCEAN_DRYING_SECONDS));
float seeping = 0.25 * reached.x + 0.5 * reached.y * smoothstep(0.1 * reach, 0.35 * reach, usual);
float film = max(recent * exp(-seconds / OCEAN_DRAINING_SECONDS), seeping);
result_wetness = wetness;
result_film = film * (1.0 - 0.6 * smoothstep(0.0, 0.03, depth)) * (1.0 - smoothstep(0.03, 0.2, depth));
result_waterDepth = max(depth, 0.0);
return;
}`],
};
