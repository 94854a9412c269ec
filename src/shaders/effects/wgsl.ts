// Generated from shaders/ by `npm run shaders`.
import type { ShaderSymbols } from "../../blocks/linking/shaderLibrary.js";

export const symbols: ShaderSymbols = {
oceanCausticDrift: ["uniform", "vec2f", "vec2"],
oceanCausticStrength: ["uniform", "f32", "float"],
oceanSunInWater: ["code", `fn oceanSunInWater() -> vec3f {
let across = oceanUniforms.oceanSunDirection.xz / OCEAN_REFRACTIVE_INDEX;
return vec3f(across.x, sqrt(1.0 - dot(across, across)), across.y);
}`],
oceanSunEntry: ["code", `fn oceanSunEntry(position: vec3f) -> vec2f {
let toSun = oceanSunInWater();
return position.xz + toSun.xz * ((oceanUniforms.oceanLevel - position.y) / toSun.y);
}`],
OCEAN_LENS_X: ["code", "const OCEAN_LENS_X: vec4f = vec4f(58.0, -41.0, 9.0, 71.0);"],
OCEAN_LENS_Z: ["code", "const OCEAN_LENS_Z: vec4f = vec4f(11.0, 53.0, -79.0, 56.0);"],
OCEAN_FINE_LENS_X: ["code", "const OCEAN_FINE_LENS_X: vec4f = vec4f(-99.0, 103.0, -38.0, -151.0);"],
OCEAN_FINE_LENS_Z: ["code", "const OCEAN_FINE_LENS_Z: vec4f = vec4f(23.0, -62.0, -131.0, -67.0);"],
OCEAN_LENS_TURNS: ["code", "const OCEAN_LENS_TURNS: vec4f = vec4f(31.0, 34.0, 36.0, 39.0);"],
oceanFocusedNet: ["code", `fn oceanFocusedNet(entry: vec2f, power: f32, blur: f32) -> f32 {
let sizes = power / (OCEAN_LENS_X * OCEAN_LENS_X + OCEAN_LENS_Z * OCEAN_LENS_Z);
let fineSizes = 0.85 * power / (OCEAN_FINE_LENS_X * OCEAN_FINE_LENS_X + OCEAN_FINE_LENS_Z * OCEAN_FINE_LENS_Z);
let landing = entry * (OCEAN_PI / 32.0);
var from_ = landing;
var phases = vec4f(0.0);
var finePhases = vec4f(0.0);
for (var i = 0; i < 7; i++) {
phases = OCEAN_LENS_X * from_.x + OCEAN_LENS_Z * from_.y + 2.0 * OCEAN_PI * OCEAN_LENS_TURNS * oceanUniforms.oceanCausticDrift.x;
finePhases = OCEAN_FINE_LENS_X * from_.x + OCEAN_FINE_LENS_Z * from_.y + 4.0 * OCEAN_PI * OCEAN_LENS_TURNS * oceanUniforms.oceanCausticDrift.y;
let bends = sizes * sin(phases);
let fineBends = fineSizes * sin(finePhases);
var bend = vec2f(dot(bends, OCEAN_LENS_X), dot(bends, OCEAN_LENS_Z));
bend += vec2f(dot(fineBends, OCEAN_FINE_LENS_X), dot(fineBends, OCEAN_FINE_LENS_Z));
from_ += 0.75 * (landing - from_ - bend);
}
let curves = sizes * cos(phases);
let fineCurves = fineSizes * cos(finePhases);
let xx = dot(curves, OCEAN_LENS_X * OCEAN_LENS_X) + dot(fineCurves, OCEAN_FINE_LENS_X * OCEAN_FINE_LENS_X);
let zz = dot(curves, OCEAN_LENS_Z * OCEAN_LENS_Z) + dot(fineCurves, OCEAN_FINE_LENS_Z * OCEAN_FINE_LENS_Z);
let xz = dot(curves, OCEAN_LENS_X * OCEAN_LENS_Z) + dot(fineCurves, OCEAN_FINE_LENS_X * OCEAN_FINE_LENS_Z);
let jacobian = (1.0 + xx) * (1.0 + zz) - xz * xz;
return (1.0 + blur) / (max(jacobian, 0.0) + blur) - 0.9;
}`],
oceanCausticGain: ["code", `fn oceanCausticGain(position: vec3f, depth: f32, color: vec3f) -> f32 {
let range = length(position - oceanUniforms.oceanEye);
let entry = oceanSunEntry(position);
var net = 0.0;
if ((oceanUniforms.oceanIsInland != 0.0)) {
let power = min(0.12 + 0.25 * depth, 0.42) * min(0.5 + 10.0 * oceanUniforms.oceanRippleSlopes.x, 1.0);
let blur = 0.16 + 0.02 * range + 0.03 * depth;
let groups = textureSampleLevel(oceanNoise, oceanNoiseSampler, entry / 16.0 + 3.0 * oceanUniforms.oceanCausticDrift, 1.5) - 0.5;
net = 0.42 * oceanFocusedNet(entry + 0.5 * groups.ba, power * (1.0 + 0.7 * groups.g), blur);
net += 0.2 * oceanFocusedNet(-2.0 * entry.yx + groups.ab, power, 1.5 * blur);
net /= 1.0 + 0.003 * range * range;
} else {
net = oceanCausticNet(entry, oceanUniforms.oceanCausticDrift, log2(1.0 + 0.03 * depth + 0.04 * range));
}
net = max(net + oceanRippleFocus(entry, depth), -0.8);
net *= select(1.0, 0.3 + 0.7 * smoothstep(0.15, 0.5, color.g / (oceanUniforms.oceanSunColor.g + 0.01)), (oceanUniforms.oceanIsInland != 0.0));
return 1.0 + oceanUniforms.oceanCausticStrength * net * smoothstep(0.05, 0.6, depth) / (1.0 + 0.008 * depth * depth + 0.0004 * range * range);
}`],
oceanContactWidth: ["uniform", "f32", "float"],
oceanContactStrength: ["uniform", "f32", "float"],
oceanGap: ["code", `fn oceanGap(position: vec3f, offset: vec3f) -> f32 {
let gap = offset + oceanToScene(position + offset).xyz;
return length(vec3f(gap.xz, max(gap.y, -3.0 * gap.y)));
}`],
oceanFoamRoundMeshes: ["code", `fn oceanFoamRoundMeshes(pixel: OceanPixel, position: vec3f) -> f32 {
if (!(oceanUniforms.oceanHasViewMaps != 0.0) || (dot(position, position) == 0.0)) {
return 0.0;
}
let noise = textureSampleLevel(oceanNoise, oceanNoiseSampler, pixel.rest / 32.0 + oceanUniforms.oceanCausticDrift, 1.0);
let width = oceanUniforms.oceanContactWidth * (0.45 + 0.7 * noise.b + 0.4 * noise.g);
let view = normalize(position.xz - oceanUniforms.oceanEye.xz + 1e-4) * (0.6 * width);
let side = vec3f(view.y, 0.0, -view.x);
let ahead = vec3f(view.x, 0.0, view.y);
var gap = min(oceanGap(position, vec3f(0.0)), min(oceanGap(position, side), oceanGap(position, -side)));
gap = min(gap, min(oceanGap(position, ahead), oceanGap(position, -ahead)));
let near = oceanSaturate(1.0 - gap / width);
let patches = 0.66 + 0.34 * smoothstep(0.25, 0.75, textureSampleLevel(oceanNoise, oceanNoiseSampler, pixel.rest / 8.0 - 2.0 * oceanUniforms.oceanCausticDrift, 1.0).a);
var strength = oceanUniforms.oceanContactStrength;
#ifdef OCEAN_INLAND
strength *= oceanSaturate(0.7 * pixel.layers.cascadeGains.x * length(oceanUniforms.oceanCascadeSlopes) / 0.1 + 0.5 * length(pixel.layers.flow) - 0.45);
#endif
return strength * patches * near * (0.45 + 0.55 * near) * smoothstep(0.3, 0.8, pixel.layers.thickness);
}`],
oceanLampCount: ["uniform", "f32", "int"],
oceanLampPositions: ["uniform", "array<vec3f, 8>", "vec3[8]"],
oceanLampColors: ["uniform", "array<vec3f, 8>", "vec3[8]"],
oceanLampAxes: ["uniform", "array<vec3f, 8>", "vec3[8]"],
oceanLampFalloffs: ["uniform", "array<vec3f, 8>", "vec3[8]"],
OceanLamplight: ["code", "struct OceanLamplight { direction: vec3f, color: vec3f }"],
oceanLamplightAt: ["code", `fn oceanLamplightAt(lamp: i32, position: vec3f) -> OceanLamplight {
let offset = oceanUniforms.oceanLampPositions[lamp] - position;
let range = length(offset) + 1e-3;
let toLamp = offset / range;
let falloff = oceanUniforms.oceanLampFalloffs[lamp];
let reached = oceanSaturate(1.0 - range * falloff.x) / mix(1.0, OCEAN_PI * range * range, falloff.y);
let inCone = smoothstep(falloff.z, mix(falloff.z, 1.0, 0.8), -dot(toLamp, oceanUniforms.oceanLampAxes[lamp]));
return OceanLamplight(toLamp, oceanUniforms.oceanLampColors[lamp] * (reached * inCone));
}`],
oceanLightOfLamps: ["code", `fn oceanLightOfLamps(position: vec3f) -> vec3f {
var sum = vec3f(0.0);
for (var lamp = 0; lamp < i32(oceanUniforms.oceanLampCount); lamp++) {
let light = oceanLamplightAt(lamp, position);
sum += light.color * (0.1 + 0.9 * abs(light.direction.y));
}
return sum;
}`],
oceanGlitterOfLamps: ["code", `fn oceanGlitterOfLamps(sight: OceanSight, normal: vec3f, slopeVariance: f32, footprint: f32) -> vec3f {
let spread = oceanTightSpread(slopeVariance, footprint);
var sum = vec3f(0.0);
for (var lamp = 0; lamp < i32(oceanUniforms.oceanLampCount); lamp++) {
let light = oceanLamplightAt(lamp, sight.position);
let miss = oceanSlopeMiss(normalize(sight.toEye + light.direction), normal);
sum += light.color * oceanSpecular(sight.toEye, light.direction, normal, miss, spread, slopeVariance);
}
return sum;
}`],
oceanMirrorColor: ["texture", `var oceanMirrorColor: texture_2d<f32>;
var oceanMirrorColorSampler: sampler;`, "sampler2D"],
oceanMirrorDepth: ["texture", "var oceanMirrorDepth: texture_2d<f32>;", "sampler2D"],
oceanHasMirror: ["uniform", "f32", "bool"],
oceanMirrorTexels: ["uniform", "vec2f", "vec2"],
oceanMirrorTexelsPerRadian: ["uniform", "f32", "float"],
oceanMirrorHeight: ["uniform", "f32", "float"],
oceanEyeOverMirror: ["uniform", "f32", "float"],
oceanMirrorDepthScale: ["uniform", "vec2f", "vec2"],
oceanImageOf: ["code", `fn oceanImageOf(position: vec3f) -> vec3f {
return vec3f(position.x, 2.0 * oceanUniforms.oceanMirrorHeight - position.y, position.z) - oceanUniforms.oceanEye;
}`],
oceanMirrorViewDepth: ["code", `fn oceanMirrorViewDepth(image: vec3f) -> f32 {
let stored = textureLoad(oceanMirrorDepth, vec2i(oceanScreenUv(image) * oceanUniforms.oceanMirrorTexels), 0).r;
if (oceanUniforms.oceanDepthOctaves > 0.0) {
return oceanFromLogarithmic(stored);
}
return oceanUniforms.oceanEyeOverMirror / max(-image.y / oceanViewDepth(image) - oceanUniforms.oceanMirrorDepthScale.x - oceanUniforms.oceanMirrorDepthScale.y * stored, 1e-7);
}`],
oceanPlanarReflection: ["code", `fn oceanPlanarReflection(sight: OceanSight, ray: vec3f, deviation: f32, sky: vec3f) -> vec3f {
if (!(oceanUniforms.oceanHasMirror != 0.0)) {
return sky;
}
let start = sight.position + sight.toEye * ((oceanUniforms.oceanMirrorHeight - sight.position.y) * 0.5 / max(sight.toEye.y, 0.5));
let origin = vec3f(start.x, oceanUniforms.oceanMirrorHeight + 0.5 * (oceanUniforms.oceanMirrorHeight - start.y), start.z);
let startDepth = oceanViewDepth(sight.position - oceanUniforms.oceanEye);
var reach = 1.0 + 0.04 * startDepth;
var isClear = 1.0;
if (!(oceanUniforms.oceanIsOrthographic != 0.0)) {
let beyond = oceanMirrorViewDepth(oceanImageOf(origin + ray * reach)) - startDepth;
if (beyond < (2.0 * startDepth + 300.0)) {
reach = clamp(beyond, 0.0, 8.0 + 0.25 * startDepth);
}
isClear = smoothstep(-2.0, -1.0, (oceanMirrorViewDepth(oceanImageOf(origin + ray * reach)) - startDepth) / (1.0 + 0.03 * startDepth));
}
#ifdef OCEAN_INLAND
isClear *= 1.0 - smoothstep(0.5, 1.5, abs(sight.position.y - oceanUniforms.oceanMirrorHeight) / (1.0 + 0.04 * startDepth));
#endif
let image = oceanImageOf(origin + ray * reach);
let spread = 1.3 * deviation * reach;
let mipLevel = log2(1.0 + 0.3 * oceanUniforms.oceanMirrorTexelsPerRadian * spread / (startDepth + reach));
var seen = 0.4 * textureSampleLevel(oceanMirrorColor, oceanMirrorColorSampler, oceanScreenUv(image), mipLevel);
seen += 0.3 * textureSampleLevel(oceanMirrorColor, oceanMirrorColorSampler, oceanScreenUv(image - vec3f(0.0, spread, 0.0)), mipLevel);
seen += 0.3 * textureSampleLevel(oceanMirrorColor, oceanMirrorColorSampler, oceanScreenUv(image + vec3f(0.0, min(spread, ray.y * reach), 0.0)), mipLevel);
return sky + isClear * (seen.rgb - sky * min(seen.a, 1.0));
}`],
oceanRefractedScene: ["code", `fn oceanRefractedScene(pixel: OceanPixel, sight: OceanSight, normal: vec3f, deepColor: vec3f, daylight: vec3f, bubbles: f32) -> vec4f {
let blended = oceanOverBed(pixel, sight, deepColor, daylight, bubbles);
if (!(oceanUniforms.oceanHasViewMaps != 0.0)) {
return blended;
}
let position = sight.position;
let straight = oceanToSceneSmoothly(position);
let reach = min(clamp(-straight.y, 0.0, 2.5), max(pixel.layers.thickness, 0.0));
var bent = position + reach * vec3f(-0.4 * normal.x, 0.25 * dot(normal.xz, sight.toEye.xz), -0.4 * normal.z);
var toSeen = oceanToSceneSmoothly(bent);
if (toSeen.w < 0.0) {
bent = position;
toSeen = straight;
}
let scene = oceanSceneBehind(bent);
var depth = max(-toSeen.y, 0.3 * length(toSeen.xz));
depth = min(depth + 1000.0 * step(toSeen.w, -0.3), pixel.layers.thickness);
let water = oceanWaterOver(depth, sight.toEye, deepColor, daylight, bubbles);
var seen = scene.rgb * water.transmittance * oceanCausticGain(bent + toSeen.xyz, depth, scene.rgb) + water.inScattering * scene.a;
var meniscus = f32((oceanUniforms.oceanIsInland != 0.0)) * (1.0 - smoothstep(0.0, 0.02 + 0.003 * length(sight.fromEye), abs(straight.y)));
meniscus *= step(abs(straight.w), 0.25) * smoothstep(0.5, 1.0, pixel.layers.thickness) * step(pixel.layers.turbulence, 0.0);
seen += daylight * (0.14 * meniscus * scene.a);
return vec4f(seen, scene.a) + blended * (1.0 - scene.a);
}`],
oceanSceneColor: ["texture", `var oceanSceneColor: texture_2d<f32>;
var oceanSceneColorSampler: sampler;`, "sampler2D"],
oceanSceneDepth: ["texture", "var oceanSceneDepth: texture_2d<f32>;", "sampler2D"],
oceanSceneTexels: ["uniform", "vec2f", "vec2"],
oceanDepthDecoding: ["uniform", "vec4f", "vec4"],
oceanDecodeDepth: ["code", `fn oceanDecodeDepth(stored: f32) -> f32 {
let decoding = oceanUniforms.oceanDepthDecoding;
return min(abs((decoding.x + decoding.y * stored) / (decoding.z + decoding.w * stored + 1e-12)), 1e6);
}`],
oceanSceneViewDepth: ["code", `fn oceanSceneViewDepth(uv: vec2f) -> f32 {
let stored = textureLoad(oceanSceneDepth, vec2i(uv * oceanUniforms.oceanSceneTexels), 0).r;
return select(oceanDecodeDepth(stored), oceanFromLogarithmic(stored), (oceanUniforms.oceanDepthOctaves > 0.0));
}`],
oceanAlongSight: ["code", `fn oceanAlongSight(fromEye: vec3f, sceneDepth: f32) -> vec4f {
let depth = oceanViewDepth(fromEye);
let beyond = sceneDepth - depth;
return vec4f((select(fromEye / depth, -oceanUniforms.oceanViewAxis, (oceanUniforms.oceanIsOrthographic != 0.0))) * beyond, beyond);
}`],
oceanToScene: ["code", `fn oceanToScene(position: vec3f) -> vec4f {
let fromEye = position - oceanUniforms.oceanEye;
return oceanAlongSight(fromEye, oceanSceneViewDepth(oceanScreenUv(fromEye)));
}`],
oceanGapToScene: ["code", `fn oceanGapToScene(position: vec3f) -> f32 {
return select(OCEAN_BOTTOMLESS, oceanToScene(position).w, (oceanUniforms.oceanHasViewMaps != 0.0));
}`],
oceanToSceneSmoothly: ["code", `fn oceanToSceneSmoothly(position: vec3f) -> vec4f {
let fromEye = position - oceanUniforms.oceanEye;
let uv = oceanScreenUv(fromEye);
let offset = fract(uv * oceanUniforms.oceanSceneTexels) - 0.5;
let beside = clamp(uv + sign(offset) / oceanUniforms.oceanSceneTexels, vec2f(0.0), vec2f(0.9999));
let nearest = oceanSceneViewDepth(uv);
let steps = vec2f(oceanSceneViewDepth(vec2f(beside.x, uv.y)), oceanSceneViewDepth(vec2f(uv.x, beside.y))) - nearest;
return oceanAlongSight(fromEye, nearest + dot(abs(offset), steps * step(abs(steps), vec2f(0.1 * nearest))));
}`],
oceanSceneBehind: ["code", `fn oceanSceneBehind(position: vec3f) -> vec4f {
return textureSampleLevel(oceanSceneColor, oceanSceneColorSampler, oceanScreenUv(position - oceanUniforms.oceanEye), 0.0);
}`],
oceanHasViewMaps: ["uniform", "f32", "bool"],
oceanDepthOctaves: ["uniform", "f32", "float"],
oceanViewDepth: ["code", `fn oceanViewDepth(fromEye: vec3f) -> f32 {
return -dot(fromEye, oceanUniforms.oceanViewAxis);
}`],
oceanScreenUv: ["code", `fn oceanScreenUv(fromEye: vec3f) -> vec2f {
let clip = oceanUniforms.oceanViewProjection * vec4f(fromEye, 1.0);
return clamp(0.5 + clip.xy * (0.5 / max(clip.w, 1e-4)), vec2f(0.0), vec2f(0.9999));
}`],
oceanFromLogarithmic: ["code", `fn oceanFromLogarithmic(stored: f32) -> f32 {
return exp2(stored * oceanUniforms.oceanDepthOctaves) - 1.0;
}`],
oceanSpeckCount: ["uniform", "f32", "float"],
oceanSpeckDrift: ["uniform", "vec3f", "vec3"],
oceanSpeckCycles: ["uniform", "f32", "float"],
OCEAN_PLUME_DEPTH: ["code", "const OCEAN_PLUME_DEPTH: f32 = 3.5;"],
OCEAN_APERTURE: ["code", "const OCEAN_APERTURE: f32 = 0.006;"],
oceanSpeck: ["code", `fn oceanSpeck(vertex: vec3f, instance: i32) -> OceanSpriteCorner {
let number = oceanSpriteNumber(vertex, instance);
let random = oceanRandoms(number);
let traits = oceanRandoms(-number - 9);
let isBubble = ((number) & (7)) != 0;
let width = select(4.0, 8.0, isBubble);
let sway = 0.06 * sin(OCEAN_TURN * (oceanUniforms.oceanSpeckCycles + traits.xyz));
let placed = oceanBeforeEye(width * random.xyz + oceanUniforms.oceanSpeckDrift + sway, width);
var centre = placed.xyz;
var radius = 0.001 + 0.003 * traits.w * traits.w * traits.w;
var opacity = 0.6 * traits.y * placed.w * step(centre.y, oceanUniforms.oceanLevelAtEye);
if (isBubble) {
let foamUv = oceanTileStep(OCEAN_FOAM_AXIS, centre.xz + oceanWarp(centre.xz)) + oceanUniforms.oceanFoamOrigin;
let whitecap = oceanUniforms.oceanWhitecapGain * oceanWhitecaps(foamUv, OceanTaps(vec2f(0.0), 0.0, 1)).xy;
let plume = 1.25 * textureSampleLevel(oceanNoise, oceanNoiseSampler, (centre.xz - oceanUniforms.oceanSpeckDrift.xz) / 16.0, 3.0).b;
let aeration = max(max(whitecap.x, whitecap.y * whitecap.y), oceanAeration(centre.xz));
opacity = oceanSaturate(5.0 * (aeration + (select(plume * plume * plume * plume, 0.0, (oceanUniforms.oceanIsInland != 0.0))) - random.w));
opacity *= (0.25 + 0.75 * traits.y) * oceanBeforeEye(vec3f(centre.x, oceanUniforms.oceanEye.y - 0.42 * width * oceanUniforms.oceanViewAxis.y, centre.z), width).w;
if (opacity > 0.0) {
let risen = fract(oceanUniforms.oceanSpeckCycles + random.y);
centre.y = oceanSurfaceAt(centre.xz) - OCEAN_PLUME_DEPTH * (1.0 - risen) * (0.15 + traits.x * traits.x);
opacity *= oceanSaturate(8.0 * min(risen, 1.0 - risen));
radius *= 2.8;
}
}
let fromEye = centre - oceanUniforms.oceanEye;
let range = length(fromEye);
if ((f32(number) >= oceanUniforms.oceanSpeckCount) || (opacity <= 0.0)) {
return oceanNoSprite();
}
let blurred = max(radius, OCEAN_APERTURE);
let corner = oceanStreakCorner(centre, vec3f(0.0), blurred, vertex.xy);
let transmittance = exp(-oceanExtinction() * range - 0.6 * oceanUniforms.oceanWaterAttenuation * max(oceanUniforms.oceanLevelAtEye - centre.y, 0.0));
let gain = 0.7 + 0.6 * oceanUniforms.oceanSunBeam * oceanPhase(dot(fromEye / range, oceanSunInWater()), 0.5);
let color = gain * oceanDaylightInWater() * transmittance + oceanInScattering(fromEye / range, range, 0.0);
opacity *= sqrt(corner.w * radius / blurred);
return OceanSpriteCorner(corner.xyz, vec4f(vertex.xy, 0.0, 0.0), vec4f(color, opacity), vec4f(0.0));
}`],
OCEAN_WINDOW_GAIN: ["code", "const OCEAN_WINDOW_GAIN: f32 = OCEAN_REFRACTIVE_INDEX * OCEAN_REFRACTIVE_INDEX;"],
oceanIsSeenFromBelow: ["code", `fn oceanIsSeenFromBelow(sight: OceanSight) -> bool {
let facet = cross(dpdx(sight.fromEye), (dpdy(sight.fromEye)));
return (oceanUniforms.oceanIsLensUnder != 0.0) || ((oceanUniforms.oceanIsLensWet != 0.0) && ((facet.y * dot(facet, sight.toEye)) < 0.0));
}`],
oceanWithUnderside: ["code", `fn oceanWithUnderside(sight: OceanSight, normal: vec3f, foam: f32, above: vec4f) -> vec4f {
if (!oceanIsSeenFromBelow(sight)) {
return above;
}
let direction = -sight.toEye;
let index = OCEAN_REFRACTIVE_INDEX;
let cosine = max(dot(direction, normal), 0.0);
let inAir = 1.0 - index * index * (1.0 - cosine * cosine);
let ray = normalize(index * direction + normal * (sqrt(max(inAir, 0.0)) - index * cosine));
let fromSun = 1.0 - dot(ray, oceanUniforms.oceanSunDirection);
var sky = 1.25 * OCEAN_WINDOW_GAIN * oceanSkyLight(ray);
sky += oceanUniforms.oceanSunColor * (oceanUniforms.oceanSunBeam * (40.0 * exp(-500.0 * fromSun) + 1.5 * exp(-9.0 * fromSun)));
let bent = sight.position + vec3f(normal.x, 0.0, normal.z) * (0.15 * length(sight.fromEye));
let scene = oceanSceneBehind(bent) * step(0.0, oceanToScene(bent).w);
sky = 1.3 * scene.rgb + sky * (1.0 - scene.a);
let reflected = reflect(direction, select(normal, normalize(normal + vec3f(0.0, 0.8, 0.0)), (oceanUniforms.oceanIsInland != 0.0)));
var deep = oceanInScattering(normalize(vec3f(reflected.x, min(reflected.y, 0.35), reflected.z)), OCEAN_ENDLESS_WATER, 0.0);
var reach = select(10.0, 1.0, (oceanUniforms.oceanIsInland != 0.0));
for (var i = 0; i < (7 * i32((oceanUniforms.oceanIsInland != 0.0))); i++) {
let place = sight.position + reflected * reach;
let toScene = oceanToScene(place);
reach = clamp(reach + (select(0.7 * toScene.w, 0.5 + 0.6 * reach, ((place.y + toScene.y) > oceanUniforms.oceanLevel))), 0.02, 40.0);
}
let below = sight.position + reflected * reach;
var toBed = oceanToSceneSmoothly(below);
var bedRange = reach + clamp(toBed.w, -0.8 * reach, 200.0);
var bedDepth = oceanUniforms.oceanLevel - below.y - toBed.y;
var bed = oceanSceneBehind(below) * step(select(0.5, -0.05, (oceanUniforms.oceanIsInland != 0.0)), bedDepth);
if ((oceanUniforms.oceanIsInland != 0.0)) {
let uv = oceanScreenUv(below - oceanUniforms.oceanEye);
let isOff = smoothstep(0.42, 0.495, abs(uv.y - 0.5));
bed = mix(bed, textureSampleLevel(oceanSceneColor, oceanSceneColorSampler, vec2f(0.5, uv.y), 0.0), vec4f(isOff));
toBed = mix(toBed, vec4f(reflected * ((1.5 + below.y - oceanUniforms.oceanLevel) / max(-reflected.y, 0.1)), 0.0), vec4f(isOff));
bedDepth = mix(bedDepth, 1.5, isOff);
bedRange = mix(bedRange, 1.5 / max(-reflected.y, 0.1), isOff);
bed = vec4f((bed.rgb + 0.6 * deep * bed.a) * oceanCausticGain(below + toBed.xyz, max(bedDepth, 0.0), bed.rgb), bed.a);
}
deep += (bed.rgb - deep * bed.a) * exp(-oceanExtinction() * (bedRange + (select(4.0, 0.5, (oceanUniforms.oceanIsInland != 0.0)))));
let again = smoothstep(-0.3, 0.2, reflected.y) * oceanSaturate(0.5 + 3.0 * direction.y);
deep = select(mix(deep * (0.75 + 0.5 * again), 0.4 * oceanDaylightInWater(), vec3f(0.45 * again * again * again)), deep, (oceanUniforms.oceanIsInland != 0.0));
let range = length(sight.fromEye);
let inside = oceanSaturate(inAir + min(0.003 * range, 0.1) + 0.02) - vec3f(0.0, 0.01, 0.02);
let open = 1.0 - exp(-5.0 * max(inside, vec3f(0.0)));
var color = mix(deep, sky, 0.95 * open + 0.06 * exp(5.0 * min(inAir, 0.0)));
color = mix(color, 0.6 * oceanDaylightInWater(), vec3f(0.8 * foam));
color = oceanThroughWater(color, direction, range);
color.r += 0.55 * color.g * smoothstep(0.3, 1.4, color.g);
return vec4f(oceanFittedWhite(color), 1.0);
}`],
oceanFacingMap: ["texture", `var oceanFacingMap: texture_2d<f32>;
var oceanFacingMapSampler: sampler;`, "sampler2D"],
oceanFacingDepth: ["texture", "var oceanFacingDepth: texture_2d<f32>;", "sampler2D"],
OceanFacing: ["code", "struct OceanFacing { rgba: vec4f }"],
oceanFacing: ["code", `fn oceanFacing(fromEye: vec4f) -> OceanFacing {
oceanClip(fromEye.xyz);
return OceanFacing(vec4f(select(1.0, 0.0, fragmentInputs.frontFacing), 0.0, 0.0, 1.0));
}`],
oceanIsWet: ["code", `fn oceanIsWet(uv: vec2f, direction: vec3f) -> f32 {
let facing = textureSampleLevel(oceanFacingMap, oceanFacingMapSampler, uv, 0.0);
let horizon = select(min(0.01 * (oceanUniforms.oceanLevelAtEye - oceanUniforms.oceanEye.y), 0.05), -0.02, (oceanUniforms.oceanEye.y > oceanUniforms.oceanLevelAtEye));
return select(facing.r + (1.0 - facing.a) * step(direction.y, horizon), 1.0, (oceanUniforms.oceanIsLensUnder != 0.0));
}`],
oceanEdgeLevel: ["code", `fn oceanEdgeLevel(uv: vec2f) -> f32 {
let scene = textureSampleLevel(oceanSceneColor, oceanSceneColorSampler, uv, 0.0);
return sqrt(scene.g) + scene.a;
}`],
oceanAlongEdge: ["code", `fn oceanAlongEdge(uv: vec2f) -> vec2f {
let reach = 0.5 / oceanUniforms.oceanSceneTexels;
let rising = oceanEdgeLevel(uv + reach) - oceanEdgeLevel(uv - reach);
let falling = oceanEdgeLevel(uv + vec2f(reach.x, -reach.y)) - oceanEdgeLevel(uv - vec2f(reach.x, -reach.y));
let along = vec2f(falling - rising, rising + falling);
return clamp(along / (min(abs(along.x), abs(along.y)) + 0.15), vec2f(-6.0), vec2f(6.0)) * reach;
}`],
OCEAN_SUNKEN_ALBEDO: ["code", "const OCEAN_SUNKEN_ALBEDO: f32 = 0.8;"],
oceanGlowOn: ["code", `fn oceanGlowOn(normal: vec3f, depth: f32) -> vec3f {
return oceanInScattering(normal, OCEAN_ENDLESS_WATER, depth) * (OCEAN_SUNKEN_ALBEDO * oceanSaturate(0.8 - normal.y));
}`],
OceanUnderwaterFog: ["code", "struct OceanUnderwaterFog { rgb: vec3f, alpha: f32 }"],
oceanWetStretch: ["code", `fn oceanWetStretch(uv: vec2f, direction: vec3f, range: f32) -> vec3f {
return vec3f(0.0, range, 0.0);
}`],
oceanUnderwaterFog: ["code", `fn oceanUnderwaterFog(ray: vec4f) -> OceanUnderwaterFog {
let direction = normalize(ray.xyz);
let uv = oceanScreenUv(direction);
let along = oceanAlongEdge(uv);
var scene = vec4f(0.0);
var viewDepths = vec2f(1e6, 0.0);
for (var tap = 0; tap < 4; tap++) {
let at = clamp(uv + along * (f32(tap) / 1.5 - 1.0), vec2f(0.0), vec2f(0.9999));
scene += 0.25 * textureSampleLevel(oceanSceneColor, oceanSceneColorSampler, at, 0.0);
let tapDepth = oceanSceneViewDepth(at);
viewDepths = vec2f(min(viewDepths.x, tapDepth), max(viewDepths.y, tapDepth));
}
let viewDepth = viewDepths.x;
let ranges = min(viewDepths / oceanViewDepth(direction), vec2f(OCEAN_ENDLESS_WATER));
let position = oceanUniforms.oceanEye + direction * ranges.x;
let facet = cross(dpdx(position), (dpdy(position)));
let normal = normalize(facet * -sign(dot(facet, direction)) - 1e-12 * direction);
let wet = oceanWetStretch(uv, direction, ranges.x);
let range = (wet.y - wet.x) * (select(1.0, 1.0 - wet.z, (wet.x > 0.0)));
var color = oceanThroughWater(vec3f(0.0), direction, select(OCEAN_ENDLESS_WATER, range, (scene.a > 0.99)));
if (scene.a > 0.0) {
let depth = max(oceanUniforms.oceanLevel - position.y, 0.0);
var lit = scene.rgb / scene.a * exp(-0.35 * oceanUniforms.oceanWaterAttenuation * depth) + oceanGlowOn(normal, depth);
lit = mix(lit * oceanCausticGain(position, depth, scene.rgb), scene.rgb / scene.a, vec3f(wet.z));
let veil = select(oceanThroughWater(vec3f(0.0), direction, range), color, (scene.a > 0.99));
color = mix(color, veil + lit * exp(-oceanExtinction() * range), vec3f(scene.a));
}
var isOutside = 1.0;
if (wet.x > 0.0) {
isOutside -= wet.z * oceanWetStretch(uv, direction, ranges.y).z;
color = mix(color, min(color, oceanInScattering(direction, OCEAN_ENDLESS_WATER, 0.0)), vec3f(wet.z));
}
let seaDepth = oceanDecodeDepth(textureLoad(oceanFacingDepth, vec2i(uv * oceanUniforms.oceanSceneTexels), 0).r);
let pixel = vec2f(0.0, 1.0 / oceanUniforms.oceanSceneTexels.y);
let isInner = min(textureSampleLevel(oceanFacingMap, oceanFacingMapSampler, uv + pixel, 0.0).a, textureSampleLevel(oceanFacingMap, oceanFacingMapSampler, uv - pixel, 0.0).a);
let isSea = min(textureSampleLevel(oceanFacingMap, oceanFacingMapSampler, uv, 0.0).a, isInner) * (select(1.0 - scene.a, 1.0, (seaDepth <= viewDepth)));
let extinction = oceanExtinction();
let alpha = oceanIsWet(uv, direction) * (1.0 - isSea * (1.0 - smoothstep(2.0, 4.0, seaDepth * min(extinction.g, extinction.b))));
var meniscus = 0.0;
var wetShare = 0.0;
for (var i = 1; i <= 4; i++) {
let offset = vec2f(0.003 * (f32((i) & (1)) - 0.5), 0.0024) * f32(i);
let wets = vec2f(oceanIsWet(uv + offset, direction), oceanIsWet(uv - offset, direction));
meniscus += 0.24 * abs(wets.x - wets.y);
wetShare += 0.125 * (wets.x + wets.y);
}
let cover = alpha + meniscus * (1.0 - alpha);
var dark = 0.5 * oceanInScattering(direction, OCEAN_ENDLESS_WATER, 0.0);
dark += 0.2 * oceanDaylightInWater() * (1.0 - smoothstep(0.1, 0.5, wetShare));
return OceanUnderwaterFog(oceanToGamma(mix(color, dark, vec3f(meniscus / max(cover, 1e-3)))), cover * isOutside);
}`],
oceanIsLensWet: ["uniform", "f32", "bool"],
oceanIsLensUnder: ["uniform", "f32", "bool"],
oceanLevelAtEye: ["uniform", "f32", "float"],
OCEAN_ENDLESS_WATER: ["code", "const OCEAN_ENDLESS_WATER: f32 = 1000.0;"],
OCEAN_SHAFT_STEPS: ["code", "const OCEAN_SHAFT_STEPS: i32 = 8;"],
OCEAN_SHAFT_STRIDE: ["code", "const OCEAN_SHAFT_STRIDE: f32 = 1.1;"],
OCEAN_WATER_ASYMMETRY: ["code", "const OCEAN_WATER_ASYMMETRY: f32 = 0.85;"],
OCEAN_FORWARD_GAIN: ["code", "const OCEAN_FORWARD_GAIN: vec3f = vec3f(3.0, 6.0, 3.5);"],
OCEAN_DIFFUSE_GAIN: ["code", "const OCEAN_DIFFUSE_GAIN: vec3f = vec3f(0.3, 1.35, 1.35);"],
oceanDaylightInWater: ["code", `fn oceanDaylightInWater() -> vec3f {
return oceanAmbientLight() + oceanUniforms.oceanSunColor * max(oceanUniforms.oceanSunDirection.y, 0.0);
}`],
oceanExtinction: ["code", `fn oceanExtinction() -> vec3f {
return 0.75 * oceanUniforms.oceanWaterAttenuation + 0.022;
}`],
oceanInScattering: ["code", `fn oceanInScattering(direction: vec3f, range: f32, depth: f32) -> vec3f {
let fading = 0.6 * oceanUniforms.oceanWaterAttenuation;
let loss = oceanExtinction() - fading * direction.y;
let cosine = dot(direction, oceanSunInWater());
let towardsSun = 0.5 + 0.5 * cosine;
let diffuse = 2.6 + 1.7 * direction.y + 2.5 * towardsSun * towardsSun * towardsSun;
let beam = oceanUniforms.oceanSunColor * (oceanUniforms.oceanSunBeam * sqrt(max(oceanUniforms.oceanSunDirection.y, 0.0)) * min(oceanPhase(cosine, OCEAN_WATER_ASYMMETRY), 5.0));
let source = oceanUniforms.oceanWaterAlbedo * (oceanDaylightInWater() * (diffuse * OCEAN_DIFFUSE_GAIN) + OCEAN_FORWARD_GAIN * beam);
return source * exp(-fading * depth) * (1.0 - exp(-loss * range)) * min(oceanExtinction() / loss, vec3f(1.6));
}`],
oceanShafts: ["code", `fn oceanShafts(direction: vec3f, range: f32) -> f32 {
var sum = 0.0;
for (var i = 0; i < OCEAN_SHAFT_STEPS; i++) {
let way = (f32(i) + 1.5) * OCEAN_SHAFT_STRIDE;
let position = oceanUniforms.oceanEye + direction * way;
let net = textureSampleLevel(oceanNoise, oceanNoiseSampler, oceanSunEntry(position) / 16.0 + 2.0 * oceanUniforms.oceanCausticDrift, 2.5).r;
sum += (net * net - 0.3) * oceanSaturate(range - way) * exp(-0.1 * way - 0.08 * max(oceanUniforms.oceanLevelAtEye - position.y, 0.0));
}
return max(1.0 + oceanUniforms.oceanCausticStrength * sum * (0.25 + 0.9 * max(dot(direction, oceanSunInWater()), 0.0)), 0.3);
}`],
oceanThroughWater: ["code", `fn oceanThroughWater(color: vec3f, direction: vec3f, range: f32) -> vec3f {
let depth = max(oceanUniforms.oceanLevelAtEye - oceanUniforms.oceanEye.y, 0.0);
return color * exp(-oceanExtinction() * range) + oceanInScattering(direction, range, depth) * oceanShafts(direction, range);
}`],
};
