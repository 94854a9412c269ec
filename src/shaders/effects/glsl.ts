// Generated from shaders/ by `npm run shaders`.
import type { ShaderSymbols } from "../../blocks/linking/shaderLibrary.js";

export const symbols: ShaderSymbols = {
oceanCausticDrift: ["uniform", "vec2", "vec2"],
oceanCausticStrength: ["uniform", "float", "float"],
oceanSunInWater: ["code", `vec3 oceanSunInWater() {
vec2 across = oceanUniforms.oceanSunDirection.xz / OCEAN_REFRACTIVE_INDEX;
return vec3(across.x, sqrt(1.0 - dot(across, across)), across.y);
}`],
oceanSunEntry: ["code", `vec2 oceanSunEntry(vec3 position) {
vec3 toSun = oceanSunInWater();
return position.xz + toSun.xz * ((oceanUniforms.oceanLevel - position.y) / toSun.y);
}`],
OCEAN_LENS_X: ["code", "const vec4 OCEAN_LENS_X = vec4(58.0, -41.0, 9.0, 71.0);"],
OCEAN_LENS_Z: ["code", "const vec4 OCEAN_LENS_Z = vec4(11.0, 53.0, -79.0, 56.0);"],
OCEAN_FINE_LENS_X: ["code", "const vec4 OCEAN_FINE_LENS_X = vec4(-99.0, 103.0, -38.0, -151.0);"],
OCEAN_FINE_LENS_Z: ["code", "const vec4 OCEAN_FINE_LENS_Z = vec4(23.0, -62.0, -131.0, -67.0);"],
OCEAN_LENS_TURNS: ["code", "const vec4 OCEAN_LENS_TURNS = vec4(31.0, 34.0, 36.0, 39.0);"],
oceanFocusedNet: ["code", `float oceanFocusedNet(vec2 entry, float power, float blur) {
vec4 sizes = power / (OCEAN_LENS_X * OCEAN_LENS_X + OCEAN_LENS_Z * OCEAN_LENS_Z);
vec4 fineSizes = 0.85 * power / (OCEAN_FINE_LENS_X * OCEAN_FINE_LENS_X + OCEAN_FINE_LENS_Z * OCEAN_FINE_LENS_Z);
vec2 landing = entry * (OCEAN_PI / 32.0);
vec2 from = landing;
vec4 phases = vec4(0.0);
vec4 finePhases = vec4(0.0);
for (int i = 0; i < 7; i++) {
phases = OCEAN_LENS_X * from.x + OCEAN_LENS_Z * from.y + 2.0 * OCEAN_PI * OCEAN_LENS_TURNS * oceanUniforms.oceanCausticDrift.x;
finePhases = OCEAN_FINE_LENS_X * from.x + OCEAN_FINE_LENS_Z * from.y + 4.0 * OCEAN_PI * OCEAN_LENS_TURNS * oceanUniforms.oceanCausticDrift.y;
vec4 bends = sizes * sin(phases);
vec4 fineBends = fineSizes * sin(finePhases);
vec2 bend = vec2(dot(bends, OCEAN_LENS_X), dot(bends, OCEAN_LENS_Z));
bend += vec2(dot(fineBends, OCEAN_FINE_LENS_X), dot(fineBends, OCEAN_FINE_LENS_Z));
from += 0.75 * (landing - from - bend);
}
vec4 curves = sizes * cos(phases);
vec4 fineCurves = fineSizes * cos(finePhases);
float xx = dot(curves, OCEAN_LENS_X * OCEAN_LENS_X) + dot(fineCurves, OCEAN_FINE_LENS_X * OCEAN_FINE_LENS_X);
float zz = dot(curves, OCEAN_LENS_Z * OCEAN_LENS_Z) + dot(fineCurves, OCEAN_FINE_LENS_Z * OCEAN_FINE_LENS_Z);
float xz = dot(curves, OCEAN_LENS_X * OCEAN_LENS_Z) + dot(fineCurves, OCEAN_FINE_LENS_X * OCEAN_FINE_LENS_Z);
float jacobian = (1.0 + xx) * (1.0 + zz) - xz * xz;
return (1.0 + blur) / (max(jacobian, 0.0) + blur) - 0.9;
}`],
oceanCausticGain: ["code", `float oceanCausticGain(vec3 position, float depth, vec3 color) {
float range = length(position - oceanUniforms.oceanEye);
vec2 entry = oceanSunEntry(position);
float net = 0.0;
if ((oceanUniforms.oceanIsInland != 0.0)) {
float power = min(0.12 + 0.25 * depth, 0.42) * min(0.5 + 10.0 * oceanUniforms.oceanRippleSlopes.x, 1.0);
float blur = 0.16 + 0.02 * range + 0.03 * depth;
vec4 groups = textureLod(oceanNoise, entry / 16.0 + 3.0 * oceanUniforms.oceanCausticDrift, 1.5) - 0.5;
net = 0.42 * oceanFocusedNet(entry + 0.5 * groups.ba, power * (1.0 + 0.7 * groups.g), blur);
net += 0.2 * oceanFocusedNet(-2.0 * entry.yx + groups.ab, power, 1.5 * blur);
net /= 1.0 + 0.003 * range * range;
} else {
net = oceanCausticNet(entry, oceanUniforms.oceanCausticDrift, log2(1.0 + 0.03 * depth + 0.04 * range));
}
net = max(net + oceanRippleFocus(entry, depth), -0.8);
net *= (oceanUniforms.oceanIsInland != 0.0) ? 0.3 + 0.7 * smoothstep(0.15, 0.5, color.g / (oceanUniforms.oceanSunColor.g + 0.01)) : 1.0;
return 1.0 + oceanUniforms.oceanCausticStrength * net * smoothstep(0.05, 0.6, depth) / (1.0 + 0.008 * depth * depth + 0.0004 * range * range);
}`],
oceanContactWidth: ["uniform", "float", "float"],
oceanContactStrength: ["uniform", "float", "float"],
oceanGap: ["code", `float oceanGap(vec3 position, vec3 offset) {
vec3 gap = offset + oceanToScene(position + offset).xyz;
return length(vec3(gap.xz, max(gap.y, -3.0 * gap.y)));
}`],
oceanFoamRoundMeshes: ["code", `float oceanFoamRoundMeshes(vec2 pixel_rest, vec2 pixel_warped, vec2 pixel_footprint_major, float pixel_footprint_length, float pixel_footprint_width, float pixel_footprint_size, float pixel_upright, vec2 pixel_patternTaps_stride, float pixel_patternTaps_octave, int pixel_patternTaps_count, vec4 pixel_gusts, vec2 pixel_foamUv, vec2 pixel_whitecap, float pixel_compression, vec4 pixel_layers_cascadeGains, float pixel_layers_trainGain, float pixel_layers_rippleGain, vec2 pixel_layers_slide, vec3 pixel_layers_displacement, vec2 pixel_layers_slope, float pixel_layers_slopeVariance, float pixel_layers_foam, vec2 pixel_layers_foamShift, float pixel_layers_foamShade, float pixel_layers_aeration, float pixel_layers_thickness, vec2 pixel_layers_face, float pixel_layers_silt, float pixel_layers_cover, vec2 pixel_layers_flow, float pixel_layers_turbulence, float pixel_layers_exposure, float pixel_layers_presence, vec3 position) {
if (!(oceanUniforms.oceanHasViewMaps != 0.0) || (dot(position, position) == 0.0)) {
return 0.0;
}
vec4 noise = textureLod(oceanNoise, pixel_rest / 32.0 + oceanUniforms.oceanCausticDrift, 1.0);
float width = oceanUniforms.oceanContactWidth * (0.45 + 0.7 * noise.b + 0.4 * noise.g);
vec2 view = normalize(position.xz - oceanUniforms.oceanEye.xz + 1e-4) * (0.6 * width);
vec3 side = vec3(view.y, 0.0, -view.x);
vec3 ahead = vec3(view.x, 0.0, view.y);
float gap = min(oceanGap(position, vec3(0.0)), min(oceanGap(position, side), oceanGap(position, -side)));
gap = min(gap, min(oceanGap(position, ahead), oceanGap(position, -ahead)));
float near = oceanSaturate(1.0 - gap / width);
float patches = 0.66 + 0.34 * smoothstep(0.25, 0.75, textureLod(oceanNoise, pixel_rest / 8.0 - 2.0 * oceanUniforms.oceanCausticDrift, 1.0).a);
float strength = oceanUniforms.oceanContactStrength;
#ifdef OCEAN_INLAND
strength *= oceanSaturate(0.7 * pixel_layers_cascadeGains.x * length(oceanUniforms.oceanCascadeSlopes) / 0.1 + 0.5 * length(pixel_layers_flow) - 0.45);
#endif
return strength * patches * near * (0.45 + 0.55 * near) * smoothstep(0.3, 0.8, pixel_layers_thickness);
}`],
oceanLampCount: ["uniform", "float", "int"],
oceanLampPositions: ["uniform", "vec3[8]", "vec3[8]"],
oceanLampColors: ["uniform", "vec3[8]", "vec3[8]"],
oceanLampAxes: ["uniform", "vec3[8]", "vec3[8]"],
oceanLampFalloffs: ["uniform", "vec3[8]", "vec3[8]"],
OceanLamplight: ["members", "vec3 @_direction,vec3 @_color"],
oceanLamplightAt: ["code", `void oceanLamplightAt(int lamp, vec3 position, out vec3 result_direction, out vec3 result_color) {
vec3 offset = oceanUniforms.oceanLampPositions[lamp] - position;
float range = length(offset) + 1e-3;
vec3 toLamp = offset / range;
vec3 falloff = oceanUniforms.oceanLampFalloffs[lamp];
float reached = oceanSaturate(1.0 - range * falloff.x) / mix(1.0, OCEAN_PI * range * range, falloff.y);
float inCone = smoothstep(falloff.z, mix(falloff.z, 1.0, 0.8), -dot(toLamp, oceanUniforms.oceanLampAxes[lamp]));
result_direction = toLamp;
result_color = oceanUniforms.oceanLampColors[lamp] * (reached * inCone);
return;
}`],
oceanLightOfLamps: ["code", `vec3 oceanLightOfLamps(vec3 position) {
vec3 sum = vec3(0.0);
for (int lamp = 0; lamp < int(oceanUniforms.oceanLampCount); lamp++) {
vec3 light_direction;
vec3 light_color;
oceanLamplightAt(lamp, position, light_direction, light_color);
sum += light_color * (0.1 + 0.9 * abs(light_direction.y));
}
return sum;
}`],
oceanGlitterOfLamps: ["code", `vec3 oceanGlitterOfLamps(vec3 sight_position, vec3 sight_fromEye, vec3 sight_toEye, vec3 sight_sun_direction, vec3 sight_sun_color, float sight_sun_beam, vec3 sight_ambient, vec3 normal, float slopeVariance, float footprint) {
float spread = oceanTightSpread(slopeVariance, footprint);
vec3 sum = vec3(0.0);
for (int lamp = 0; lamp < int(oceanUniforms.oceanLampCount); lamp++) {
vec3 light_direction;
vec3 light_color;
oceanLamplightAt(lamp, sight_position, light_direction, light_color);
vec2 miss = oceanSlopeMiss(normalize(sight_toEye + light_direction), normal);
sum += light_color * oceanSpecular(sight_toEye, light_direction, normal, miss, spread, slopeVariance);
}
return sum;
}`],
oceanMirrorColor: ["texture", "uniform highp sampler2D oceanMirrorColor;", "sampler2D"],
oceanMirrorDepth: ["texture", "uniform highp sampler2D oceanMirrorDepth;", "sampler2D"],
oceanHasMirror: ["uniform", "float", "bool"],
oceanMirrorTexels: ["uniform", "vec2", "vec2"],
oceanMirrorTexelsPerRadian: ["uniform", "float", "float"],
oceanMirrorHeight: ["uniform", "float", "float"],
oceanEyeOverMirror: ["uniform", "float", "float"],
oceanMirrorDepthScale: ["uniform", "vec2", "vec2"],
oceanImageOf: ["code", `vec3 oceanImageOf(vec3 position) {
return vec3(position.x, 2.0 * oceanUniforms.oceanMirrorHeight - position.y, position.z) - oceanUniforms.oceanEye;
}`],
oceanMirrorViewDepth: ["code", `float oceanMirrorViewDepth(vec3 image) {
float stored = texelFetch(oceanMirrorDepth, ivec2(oceanScreenUv(image) * oceanUniforms.oceanMirrorTexels), 0).r;
if (oceanUniforms.oceanDepthOctaves > 0.0) {
return oceanFromLogarithmic(stored);
}
return oceanUniforms.oceanEyeOverMirror / max(-image.y / oceanViewDepth(image) - oceanUniforms.oceanMirrorDepthScale.x - oceanUniforms.oceanMirrorDepthScale.y * stored, 1e-7);
}`],
oceanPlanarReflection: ["code", `vec3 oceanPlanarReflection(vec3 sight_position, vec3 sight_fromEye, vec3 sight_toEye, vec3 sight_sun_direction, vec3 sight_sun_color, float sight_sun_beam, vec3 sight_ambient, vec3 ray, float deviation, vec3 sky) {
if (!(oceanUniforms.oceanHasMirror != 0.0)) {
return sky;
}
vec3 start = sight_position + sight_toEye * ((oceanUniforms.oceanMirrorHeight - sight_position.y) * 0.5 / max(sight_toEye.y, 0.5));
vec3 origin = vec3(start.x, oceanUniforms.oceanMirrorHeight + 0.5 * (oceanUniforms.oceanMirrorHeight - start.y), start.z);
float startDepth = oceanViewDepth(sight_position - oceanUniforms.oceanEye);
float reach = 1.0 + 0.04 * startDepth;
float isClear = 1.0;
if (!(oceanUniforms.oceanIsOrthographic != 0.0)) {
float beyond = oceanMirrorViewDepth(oceanImageOf(origin + ray * reach)) - startDepth;
if (beyond < (2.0 * startDepth + 300.0)) {
reach = clamp(beyond, 0.0, 8.0 + 0.25 * startDepth);
}
isClear = smoothstep(-2.0, -1.0, (oceanMirrorViewDepth(oceanImageOf(origin + ray * reach)) - startDepth) / (1.0 + 0.03 * startDepth));
}
#ifdef OCEAN_INLAND
isClear *= 1.0 - smoothstep(0.5, 1.5, abs(sight_position.y - oceanUniforms.oceanMirrorHeight) / (1.0 + 0.04 * startDepth));
#endif
vec3 image = oceanImageOf(origin + ray * reach);
float spread = 1.3 * deviation * reach;
float mipLevel = log2(1.0 + 0.3 * oceanUniforms.oceanMirrorTexelsPerRadian * spread / (startDepth + reach));
vec4 seen = 0.4 * textureLod(oceanMirrorColor, oceanScreenUv(image), mipLevel);
seen += 0.3 * textureLod(oceanMirrorColor, oceanScreenUv(image - vec3(0.0, spread, 0.0)), mipLevel);
seen += 0.3 * textureLod(oceanMirrorColor, oceanScreenUv(image + vec3(0.0, min(spread, ray.y * reach), 0.0)), mipLevel);
return sky + isClear * (seen.rgb - sky * min(seen.a, 1.0));
}`],
oceanRefractedScene: ["code", `vec4 oceanRefractedScene(vec2 pixel_rest, vec2 pixel_warped, vec2 pixel_footprint_major, float pixel_footprint_length, float pixel_footprint_width, float pixel_footprint_size, float pixel_upright, vec2 pixel_patternTaps_stride, float pixel_patternTaps_octave, int pixel_patternTaps_count, vec4 pixel_gusts, vec2 pixel_foamUv, vec2 pixel_whitecap, float pixel_compression, vec4 pixel_layers_cascadeGains, float pixel_layers_trainGain, float pixel_layers_rippleGain, vec2 pixel_layers_slide, vec3 pixel_layers_displacement, vec2 pixel_layers_slope, float pixel_layers_slopeVariance, float pixel_layers_foam, vec2 pixel_layers_foamShift, float pixel_layers_foamShade, float pixel_layers_aeration, float pixel_layers_thickness, vec2 pixel_layers_face, float pixel_layers_silt, float pixel_layers_cover, vec2 pixel_layers_flow, float pixel_layers_turbulence, float pixel_layers_exposure, float pixel_layers_presence, vec3 sight_position, vec3 sight_fromEye, vec3 sight_toEye, vec3 sight_sun_direction, vec3 sight_sun_color, float sight_sun_beam, vec3 sight_ambient, vec3 normal, vec3 deepColor, vec3 daylight, float bubbles) {
vec4 blended = oceanOverBed(pixel_rest, pixel_warped, pixel_footprint_major, pixel_footprint_length, pixel_footprint_width, pixel_footprint_size, pixel_upright, pixel_patternTaps_stride, pixel_patternTaps_octave, pixel_patternTaps_count, pixel_gusts, pixel_foamUv, pixel_whitecap, pixel_compression, pixel_layers_cascadeGains, pixel_layers_trainGain, pixel_layers_rippleGain, pixel_layers_slide, pixel_layers_displacement, pixel_layers_slope, pixel_layers_slopeVariance, pixel_layers_foam, pixel_layers_foamShift, pixel_layers_foamShade, pixel_layers_aeration, pixel_layers_thickness, pixel_layers_face, pixel_layers_silt, pixel_layers_cover, pixel_layers_flow, pixel_layers_turbulence, pixel_layers_exposure, pixel_layers_presence, sight_position, sight_fromEye, sight_toEye, sight_sun_direction, sight_sun_color, sight_sun_beam, sight_ambient, deepColor, daylight, bubbles);
if (!(oceanUniforms.oceanHasViewMaps != 0.0)) {
return blended;
}
vec3 position = sight_position;
vec4 straight = oceanToSceneSmoothly(position);
float reach = min(clamp(-straight.y, 0.0, 2.5), max(pixel_layers_thickness, 0.0));
vec3 bent = position + reach * vec3(-0.4 * normal.x, 0.25 * dot(normal.xz, sight_toEye.xz), -0.4 * normal.z);
vec4 toSeen = oceanToSceneSmoothly(bent);
if (toSeen.w < 0.0) {
bent = position;
toSeen = straight;
}
vec4 scene = oceanSceneBehind(bent);
float depth = max(-toSeen.y, 0.3 * length(toSeen.xz));
depth = min(depth + 1000.0 * step(toSeen.w, -0.3), pixel_layers_thickness);
vec3 water_transmittance;
vec3 water_inScattering;
oceanWaterOver(depth, sight_toEye, deepColor, daylight, bubbles, water_transmittance, water_inScattering);
vec3 seen = scene.rgb * water_transmittance * oceanCausticGain(bent + toSeen.xyz, depth, scene.rgb) + water_inScattering * scene.a;
float meniscus = float((oceanUniforms.oceanIsInland != 0.0)) * (1.0 - smoothstep(0.0, 0.02 + 0.003 * length(sight_fromEye), abs(straight.y)));
meniscus *= step(abs(straight.w), 0.25) * smoothstep(0.5, 1.0, pixel_layers_thickness) * step(pixel_layers_turbulence, 0.0);
seen += daylight * (0.14 * meniscus * scene.a);
return vec4(seen, scene.a) + blended * (1.0 - scene.a);
}`],
oceanSceneColor: ["texture", "uniform highp sampler2D oceanSceneColor;", "sampler2D"],
oceanSceneDepth: ["texture", "uniform highp sampler2D oceanSceneDepth;", "sampler2D"],
oceanSceneTexels: ["uniform", "vec2", "vec2"],
oceanDepthDecoding: ["uniform", "vec4", "vec4"],
oceanDecodeDepth: ["code", `float oceanDecodeDepth(float stored) {
vec4 decoding = oceanUniforms.oceanDepthDecoding;
return min(abs((decoding.x + decoding.y * stored) / (decoding.z + decoding.w * stored + 1e-12)), 1e6);
}`],
oceanSceneViewDepth: ["code", `float oceanSceneViewDepth(vec2 uv) {
float stored = texelFetch(oceanSceneDepth, ivec2(uv * oceanUniforms.oceanSceneTexels), 0).r;
return (oceanUniforms.oceanDepthOctaves > 0.0) ? oceanFromLogarithmic(stored) : oceanDecodeDepth(stored);
}`],
oceanAlongSight: ["code", `vec4 oceanAlongSight(vec3 fromEye, float sceneDepth) {
float depth = oceanViewDepth(fromEye);
float beyond = sceneDepth - depth;
return vec4(((oceanUniforms.oceanIsOrthographic != 0.0) ? -oceanUniforms.oceanViewAxis : fromEye / depth) * beyond, beyond);
}`],
oceanToScene: ["code", `vec4 oceanToScene(vec3 position) {
vec3 fromEye = position - oceanUniforms.oceanEye;
return oceanAlongSight(fromEye, oceanSceneViewDepth(oceanScreenUv(fromEye)));
}`],
oceanGapToScene: ["code", `float oceanGapToScene(vec3 position) {
return (oceanUniforms.oceanHasViewMaps != 0.0) ? oceanToScene(position).w : OCEAN_BOTTOMLESS;
}`],
oceanToSceneSmoothly: ["code", `vec4 oceanToSceneSmoothly(vec3 position) {
vec3 fromEye = position - oceanUniforms.oceanEye;
vec2 uv = oceanScreenUv(fromEye);
vec2 offset = fract(uv * oceanUniforms.oceanSceneTexels) - 0.5;
vec2 beside = clamp(uv + sign(offset) / oceanUniforms.oceanSceneTexels, 0.0, 0.9999);
float nearest = oceanSceneViewDepth(uv);
vec2 steps = vec2(oceanSceneViewDepth(vec2(beside.x, uv.y)), oceanSceneViewDepth(vec2(uv.x, beside.y))) - nearest;
return oceanAlongSight(fromEye, nearest + dot(abs(offset), steps * step(abs(steps), vec2(0.1 * nearest))));
}`],
oceanSceneBehind: ["code", `vec4 oceanSceneBehind(vec3 position) {
return textureLod(oceanSceneColor, oceanScreenUv(position - oceanUniforms.oceanEye), 0.0);
}`],
oceanHasViewMaps: ["uniform", "float", "bool"],
oceanDepthOctaves: ["uniform", "float", "float"],
oceanViewDepth: ["code", `float oceanViewDepth(vec3 fromEye) {
return -dot(fromEye, oceanUniforms.oceanViewAxis);
}`],
oceanScreenUv: ["code", `vec2 oceanScreenUv(vec3 fromEye) {
vec4 clip = oceanUniforms.oceanViewProjection * vec4(fromEye, 1.0);
return clamp(0.5 + clip.xy * (0.5 / max(clip.w, 1e-4)), 0.0, 0.9999);
}`],
oceanFromLogarithmic: ["code", `float oceanFromLogarithmic(float stored) {
return exp2(stored * oceanUniforms.oceanDepthOctaves) - 1.0;
}`],
oceanSpeckCount: ["uniform", "float", "float"],
oceanSpeckDrift: ["uniform", "vec3", "vec3"],
oceanSpeckCycles: ["uniform", "float", "float"],
OCEAN_PLUME_DEPTH: ["code", "const float OCEAN_PLUME_DEPTH = 3.5;"],
OCEAN_APERTURE: ["code", "const float OCEAN_APERTURE = 0.006;"],
oceanSpeck: ["code", `void oceanSpeck(vec3 vertex, int instance, out vec3 result_seaPosition, out vec4 result_sprite, out vec4 result_color, out vec4 result_sunlight) {
int number = oceanSpriteNumber(vertex, instance);
vec4 random = oceanRandoms(number);
vec4 traits = oceanRandoms(-number - 9);
bool isBubble = (number & 7) != 0;
float width = isBubble ? 8.0 : 4.0;
vec3 sway = 0.06 * sin(OCEAN_TURN * (oceanUniforms.oceanSpeckCycles + traits.xyz));
vec4 placed = oceanBeforeEye(width * random.xyz + oceanUniforms.oceanSpeckDrift + sway, width);
vec3 centre = placed.xyz;
float radius = 0.001 + 0.003 * traits.w * traits.w * traits.w;
float opacity = 0.6 * traits.y * placed.w * step(centre.y, oceanUniforms.oceanLevelAtEye);
if (isBubble) {
vec2 foamUv = oceanTileStep(OCEAN_FOAM_AXIS, centre.xz + oceanWarp(centre.xz)) + oceanUniforms.oceanFoamOrigin;
vec2 whitecap = oceanUniforms.oceanWhitecapGain * oceanWhitecaps(foamUv, vec2(0.0), 0.0, 1).xy;
float plume = 1.25 * textureLod(oceanNoise, (centre.xz - oceanUniforms.oceanSpeckDrift.xz) / 16.0, 3.0).b;
float aeration = max(max(whitecap.x, whitecap.y * whitecap.y), oceanAeration(centre.xz));
opacity = oceanSaturate(5.0 * (aeration + ((oceanUniforms.oceanIsInland != 0.0) ? 0.0 : plume * plume * plume * plume) - random.w));
opacity *= (0.25 + 0.75 * traits.y) * oceanBeforeEye(vec3(centre.x, oceanUniforms.oceanEye.y - 0.42 * width * oceanUniforms.oceanViewAxis.y, centre.z), width).w;
if (opacity > 0.0) {
float risen = fract(oceanUniforms.oceanSpeckCycles + random.y);
centre.y = oceanSurfaceAt(centre.xz) - OCEAN_PLUME_DEPTH * (1.0 - risen) * (0.15 + traits.x * traits.x);
opacity *= oceanSaturate(8.0 * min(risen, 1.0 - risen));
radius *= 2.8;
}
}
vec3 fromEye = centre - oceanUniforms.oceanEye;
float range = length(fromEye);
if ((float(number) >= oceanUniforms.oceanSpeckCount) || (opacity <= 0.0)) {
oceanNoSprite(result_seaPosition, result_sprite, result_color, result_sunlight);
return;
}
float blurred = max(radius, OCEAN_APERTURE);
vec4 corner = oceanStreakCorner(centre, vec3(0.0), blurred, vertex.xy);
vec3 transmittance = exp(-oceanExtinction() * range - 0.6 * oceanUniforms.oceanWaterAttenuation * max(oceanUniforms.oceanLevelAtEye - centre.y, 0.0));
float gain = 0.7 + 0.6 * oceanUniforms.oceanSunBeam * oceanPhase(dot(fromEye / range, oceanSunInWater()), 0.5);
vec3 color = gain * oceanDaylightInWater() * transmittance + oceanInScattering(fromEye / range, range, 0.0);
opacity *= sqrt(corner.w * radius / blurred);
result_seaPosition = corner.xyz;
result_sprite = vec4(vertex.xy, 0.0, 0.0);
result_color = vec4(color, opacity);
result_sunlight = vec4(0.0);
return;
}`],
OCEAN_WINDOW_GAIN: ["code", "const float OCEAN_WINDOW_GAIN = OCEAN_REFRACTIVE_INDEX * OCEAN_REFRACTIVE_INDEX;"],
oceanIsSeenFromBelow: ["code", `bool oceanIsSeenFromBelow(vec3 sight_position, vec3 sight_fromEye, vec3 sight_toEye, vec3 sight_sun_direction, vec3 sight_sun_color, float sight_sun_beam, vec3 sight_ambient) {
vec3 facet = cross(dFdx(sight_fromEye), dFdy(sight_fromEye));
return (oceanUniforms.oceanIsLensUnder != 0.0) || ((oceanUniforms.oceanIsLensWet != 0.0) && ((facet.y * dot(facet, sight_toEye)) < 0.0));
}`],
oceanWithUnderside: ["code", `vec4 oceanWithUnderside(vec3 sight_position, vec3 sight_fromEye, vec3 sight_toEye, vec3 sight_sun_direction, vec3 sight_sun_color, float sight_sun_beam, vec3 sight_ambient, vec3 normal, float foam, vec4 above) {
if (!oceanIsSeenFromBelow(sight_position, sight_fromEye, sight_toEye, sight_sun_direction, sight_sun_color, sight_sun_beam, sight_ambient)) {
return above;
}
vec3 direction = -sight_toEye;
float index = OCEAN_REFRACTIVE_INDEX;
float cosine = max(dot(direction, normal), 0.0);
float inAir = 1.0 - index * index * (1.0 - cosine * cosine);
vec3 ray = normalize(index * direction + normal * (sqrt(max(inAir, 0.0)) - index * cosine));
float fromSun = 1.0 - dot(ray, oceanUniforms.oceanSunDirection);
vec3 sky = 1.25 * OCEAN_WINDOW_GAIN * oceanSkyLight(ray);
sky += oceanUniforms.oceanSunColor * (oceanUniforms.oceanSunBeam * (40.0 * exp(-500.0 * fromSun) + 1.5 * exp(-9.0 * fromSun)));
vec3 bent = sight_position + vec3(normal.x, 0.0, normal.z) * (0.15 * length(sight_fromEye));
vec4 scene = oceanSceneBehind(bent) * step(0.0, oceanToScene(bent).w);
sky = 1.3 * scene.rgb + sky * (1.0 - scene.a);
vec3 reflected = reflect(direction, (oceanUniforms.oceanIsInland != 0.0) ? normalize(normal + vec3(0.0, 0.8, 0.0)) : normal);
vec3 deep = oceanInScattering(normalize(vec3(reflected.x, min(reflected.y, 0.35), reflected.z)), OCEAN_ENDLESS_WATER, 0.0);
float reach = (oceanUniforms.oceanIsInland != 0.0) ? 1.0 : 10.0;
for (int i = 0; i < (7 * int((oceanUniforms.oceanIsInland != 0.0))); i++) {
vec3 place = sight_position + reflected * reach;
vec4 toScene = oceanToScene(place);
reach = clamp(reach + (((place.y + toScene.y) > oceanUniforms.oceanLevel) ? 0.5 + 0.6 * reach : 0.7 * toScene.w), 0.02, 40.0);
}
vec3 below = sight_position + reflected * reach;
vec4 toBed = oceanToSceneSmoothly(below);
float bedRange = reach + clamp(toBed.w, -0.8 * reach, 200.0);
float bedDepth = oceanUniforms.oceanLevel - below.y - toBed.y;
vec4 bed = oceanSceneBehind(below) * step((oceanUniforms.oceanIsInland != 0.0) ? -0.05 : 0.5, bedDepth);
if ((oceanUniforms.oceanIsInland != 0.0)) {
vec2 uv = oceanScreenUv(below - oceanUniforms.oceanEye);
float isOff = smoothstep(0.42, 0.495, abs(uv.y - 0.5));
bed = mix(bed, textureLod(oceanSceneColor, vec2(0.5, uv.y), 0.0), isOff);
toBed = mix(toBed, vec4(reflected * ((1.5 + below.y - oceanUniforms.oceanLevel) / max(-reflected.y, 0.1)), 0.0), isOff);
bedDepth = mix(bedDepth, 1.5, isOff);
bedRange = mix(bedRange, 1.5 / max(-reflected.y, 0.1), isOff);
bed = vec4((bed.rgb + 0.6 * deep * bed.a) * oceanCausticGain(below + toBed.xyz, max(bedDepth, 0.0), bed.rgb), bed.a);
}
deep += (bed.rgb - deep * bed.a) * exp(-oceanExtinction() * (bedRange + ((oceanUniforms.oceanIsInland != 0.0) ? 0.5 : 4.0)));
float again = smoothstep(-0.3, 0.2, reflected.y) * oceanSaturate(0.5 + 3.0 * direction.y);
deep = (oceanUniforms.oceanIsInland != 0.0) ? deep : mix(deep * (0.75 + 0.5 * again), 0.4 * oceanDaylightInWater(), 0.45 * again * again * again);
float range = length(sight_fromEye);
vec3 inside = oceanSaturate(inAir + min(0.003 * range, 0.1) + 0.02) - vec3(0.0, 0.01, 0.02);
vec3 open = 1.0 - exp(-5.0 * max(inside, 0.0));
vec3 color = mix(deep, sky, 0.95 * open + 0.06 * exp(5.0 * min(inAir, 0.0)));
color = mix(color, 0.6 * oceanDaylightInWater(), 0.8 * foam);
color = oceanThroughWater(color, direction, range);
color.r += 0.55 * color.g * smoothstep(0.3, 1.4, color.g);
return vec4(oceanFittedWhite(color), 1.0);
}`],
oceanFacingMap: ["texture", "uniform highp sampler2D oceanFacingMap;", "sampler2D"],
oceanFacingDepth: ["texture", "uniform highp sampler2D oceanFacingDepth;", "sampler2D"],
OceanFacing: ["members", "vec4 @_rgba"],
oceanFacing: ["code", `void oceanFacing(vec4 fromEye, out vec4 result_rgba) {
oceanClip(fromEye.xyz);
result_rgba = vec4(gl_FrontFacing ? 0.0 : 1.0, 0.0, 0.0, 1.0);
return;
}`],
oceanIsWet: ["code", `float oceanIsWet(vec2 uv, vec3 direction) {
vec4 facing = textureLod(oceanFacingMap, uv, 0.0);
float horizon = (oceanUniforms.oceanEye.y > oceanUniforms.oceanLevelAtEye) ? -0.02 : min(0.01 * (oceanUniforms.oceanLevelAtEye - oceanUniforms.oceanEye.y), 0.05);
return (oceanUniforms.oceanIsLensUnder != 0.0) ? 1.0 : facing.r + (1.0 - facing.a) * step(direction.y, horizon);
}`],
oceanEdgeLevel: ["code", `float oceanEdgeLevel(vec2 uv) {
vec4 scene = textureLod(oceanSceneColor, uv, 0.0);
return sqrt(scene.g) + scene.a;
}`],
oceanAlongEdge: ["code", `vec2 oceanAlongEdge(vec2 uv) {
vec2 reach = 0.5 / oceanUniforms.oceanSceneTexels;
float rising = oceanEdgeLevel(uv + reach) - oceanEdgeLevel(uv - reach);
float falling = oceanEdgeLevel(uv + vec2(reach.x, -reach.y)) - oceanEdgeLevel(uv - vec2(reach.x, -reach.y));
vec2 along = vec2(falling - rising, rising + falling);
return clamp(along / (min(abs(along.x), abs(along.y)) + 0.15), -6.0, 6.0) * reach;
}`],
OCEAN_SUNKEN_ALBEDO: ["code", "const float OCEAN_SUNKEN_ALBEDO = 0.8;"],
oceanGlowOn: ["code", `vec3 oceanGlowOn(vec3 normal, float depth) {
return oceanInScattering(normal, OCEAN_ENDLESS_WATER, depth) * (OCEAN_SUNKEN_ALBEDO * oceanSaturate(0.8 - normal.y));
}`],
OceanUnderwaterFog: ["members", "vec3 @_rgb,float @_alpha"],
oceanWetStretch: ["code", `vec3 oceanWetStretch(vec2 uv, vec3 direction, float range) {
return vec3(0.0, range, 0.0);
}`],
oceanUnderwaterFog: ["code", `void oceanUnderwaterFog(vec4 ray, out vec3 result_rgb, out float result_alpha) {
vec3 direction = normalize(ray.xyz);
vec2 uv = oceanScreenUv(direction);
vec2 along = oceanAlongEdge(uv);
vec4 scene = vec4(0.0);
vec2 viewDepths = vec2(1e6, 0.0);
for (int tap = 0; tap < 4; tap++) {
vec2 at = clamp(uv + along * (float(tap) / 1.5 - 1.0), 0.0, 0.9999);
scene += 0.25 * textureLod(oceanSceneColor, at, 0.0);
float tapDepth = oceanSceneViewDepth(at);
viewDepths = vec2(min(viewDepths.x, tapDepth), max(viewDepths.y, tapDepth));
}
float viewDepth = viewDepths.x;
vec2 ranges = min(viewDepths / oceanViewDepth(direction), OCEAN_ENDLESS_WATER);
vec3 position = oceanUniforms.oceanEye + direction * ranges.x;
vec3 facet = cross(dFdx(position), dFdy(position));
vec3 normal = normalize(facet * -sign(dot(facet, direction)) - 1e-12 * direction);
vec3 wet = oceanWetStretch(uv, direction, ranges.x);
float range = (wet.y - wet.x) * ((wet.x > 0.0) ? 1.0 - wet.z : 1.0);
vec3 color = oceanThroughWater(vec3(0.0), direction, (scene.a > 0.99) ? range : OCEAN_ENDLESS_WATER);
if (scene.a > 0.0) {
float depth = max(oceanUniforms.oceanLevel - position.y, 0.0);
vec3 lit = scene.rgb / scene.a * exp(-0.35 * oceanUniforms.oceanWaterAttenuation * depth) + oceanGlowOn(normal, depth);
lit = mix(lit * oceanCausticGain(position, depth, scene.rgb), scene.rgb / scene.a, wet.z);
vec3 veil = (scene.a > 0.99) ? color : oceanThroughWater(vec3(0.0), direction, range);
color = mix(color, veil + lit * exp(-oceanExtinction() * range), scene.a);
}
float isOutside = 1.0;
if (wet.x > 0.0) {
isOutside -= wet.z * oceanWetStretch(uv, direction, ranges.y).z;
color = mix(color, min(color, oceanInScattering(direction, OCEAN_ENDLESS_WATER, 0.0)), wet.z);
}
float seaDepth = oceanDecodeDepth(texelFetch(oceanFacingDepth, ivec2(uv * oceanUniforms.oceanSceneTexels), 0).r);
vec2 pixel = vec2(0.0, 1.0 / oceanUniforms.oceanSceneTexels.y);
float isInner = min(textureLod(oceanFacingMap, uv + pixel, 0.0).a, textureLod(oceanFacingMap, uv - pixel, 0.0).a);
float isSea = min(textureLod(oceanFacingMap, uv, 0.0).a, isInner) * ((seaDepth <= viewDepth) ? 1.0 : 1.0 - scene.a);
vec3 extinction = oceanExtinction();
float alpha = oceanIsWet(uv, direction) * (1.0 - isSea * (1.0 - smoothstep(2.0, 4.0, seaDepth * min(extinction.g, extinction.b))));
float meniscus = 0.0;
float wetShare = 0.0;
for (int i = 1; i <= 4; i++) {
vec2 offset = vec2(0.003 * (float(i & 1) - 0.5), 0.0024) * float(i);
vec2 wets = vec2(oceanIsWet(uv + offset, direction), oceanIsWet(uv - offset, direction));
meniscus += 0.24 * abs(wets.x - wets.y);
wetShare += 0.125 * (wets.x + wets.y);
}
float cover = alpha + meniscus * (1.0 - alpha);
vec3 dark = 0.5 * oceanInScattering(direction, OCEAN_ENDLESS_WATER, 0.0);
dark += 0.2 * oceanDaylightInWater() * (1.0 - smoothstep(0.1, 0.5, wetShare));
result_rgb = oceanToGamma(mix(color, dark, meniscus / max(cover, 1e-3)));
result_alpha = cover * isOutside;
return;
}`],
oceanIsLensWet: ["uniform", "float", "bool"],
oceanIsLensUnder: ["uniform", "float", "bool"],
oceanLevelAtEye: ["uniform", "float", "float"],
OCEAN_ENDLESS_WATER: ["code", "const float OCEAN_ENDLESS_WATER = 1000.0;"],
OCEAN_SHAFT_STEPS: ["code", "const int OCEAN_SHAFT_STEPS = 8;"],
OCEAN_SHAFT_STRIDE: ["code", "const float OCEAN_SHAFT_STRIDE = 1.1;"],
OCEAN_WATER_ASYMMETRY: ["code", "const float OCEAN_WATER_ASYMMETRY = 0.85;"],
OCEAN_FORWARD_GAIN: ["code", "const vec3 OCEAN_FORWARD_GAIN = vec3(3.0, 6.0, 3.5);"],
OCEAN_DIFFUSE_GAIN: ["code", "const vec3 OCEAN_DIFFUSE_GAIN = vec3(0.3, 1.35, 1.35);"],
oceanDaylightInWater: ["code", `vec3 oceanDaylightInWater() {
return oceanAmbientLight() + oceanUniforms.oceanSunColor * max(oceanUniforms.oceanSunDirection.y, 0.0);
}`],
oceanExtinction: ["code", `vec3 oceanExtinction() {
return 0.75 * oceanUniforms.oceanWaterAttenuation + 0.022;
}`],
oceanInScattering: ["code", `vec3 oceanInScattering(vec3 direction, float range, float depth) {
vec3 fading = 0.6 * oceanUniforms.oceanWaterAttenuation;
vec3 loss = oceanExtinction() - fading * direction.y;
float cosine = dot(direction, oceanSunInWater());
float towardsSun = 0.5 + 0.5 * cosine;
float diffuse = 2.6 + 1.7 * direction.y + 2.5 * towardsSun * towardsSun * towardsSun;
vec3 beam = oceanUniforms.oceanSunColor * (oceanUniforms.oceanSunBeam * sqrt(max(oceanUniforms.oceanSunDirection.y, 0.0)) * min(oceanPhase(cosine, OCEAN_WATER_ASYMMETRY), 5.0));
vec3 source = oceanUniforms.oceanWaterAlbedo * (oceanDaylightInWater() * (diffuse * OCEAN_DIFFUSE_GAIN) + OCEAN_FORWARD_GAIN * beam);
return source * exp(-fading * depth) * (1.0 - exp(-loss * range)) * min(oceanExtinction() / loss, 1.6);
}`],
oceanShafts: ["code", `float oceanShafts(vec3 direction, float range) {
float sum = 0.0;
for (int i = 0; i < OCEAN_SHAFT_STEPS; i++) {
float way = (float(i) + 1.5) * OCEAN_SHAFT_STRIDE;
vec3 position = oceanUniforms.oceanEye + direction * way;
float net = textureLod(oceanNoise, oceanSunEntry(position) / 16.0 + 2.0 * oceanUniforms.oceanCausticDrift, 2.5).r;
sum += (net * net - 0.3) * oceanSaturate(range - way) * exp(-0.1 * way - 0.08 * max(oceanUniforms.oceanLevelAtEye - position.y, 0.0));
}
return max(1.0 + oceanUniforms.oceanCausticStrength * sum * (0.25 + 0.9 * max(dot(direction, oceanSunInWater()), 0.0)), 0.3);
}`],
oceanThroughWater: ["code", `vec3 oceanThroughWater(vec3 color, vec3 direction, float range) {
float depth = max(oceanUniforms.oceanLevelAtEye - oceanUniforms.oceanEye.y, 0.0);
return color * exp(-oceanExtinction() * range) + oceanInScattering(direction, range, depth) * oceanShafts(direction, range);
}`],
};
