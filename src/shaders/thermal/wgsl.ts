// Generated from shaders/ by `npm run shaders`.
import type { ShaderSymbols } from "../../blocks/linking/shaderLibrary.js";

export const symbols: ShaderSymbols = {
oceanBodyTemperature: ["uniform", "f32", "float"],
oceanBodyEmissivity: ["uniform", "f32", "float"],
oceanSunWarmth: ["uniform", "f32", "float"],
oceanHotSpots: ["uniform", "array<vec4f, 4>", "vec4[4]"],
oceanHotSpotGains: ["uniform", "vec4f", "vec4"],
OceanThermalBody: ["code", "struct OceanThermalBody { temperature: f32 }"],
oceanSolidRadiance: ["code", `fn oceanSolidRadiance(air: OceanAir, fromEye: vec3f, normal: vec3f, sunGain: f32, smoothness: f32) -> f32 {
let sunlight = min(oceanUniforms.oceanSunColor.g, 1.0) * (0.6 * oceanUniforms.oceanSunBeam * max(dot(normal, oceanUniforms.oceanSunDirection), 0.0) + 0.2 * (1.0 + normal.y));
var temperature = oceanUniforms.oceanBodyTemperature + oceanUniforms.oceanSunWarmth * sunlight * sunGain;
for (var i = 0; i < 4; i++) {
let away = (fromEye - oceanUniforms.oceanHotSpots[i].xyz) * oceanUniforms.oceanHotSpots[i].w;
temperature += oceanUniforms.oceanHotSpotGains[i] * exp(-4.0 * dot(away, away));
}
let surroundings = mix(oceanRadiance(oceanUniforms.oceanWaterTemperature), oceanSkyRadiance(air, 0.5), 0.5 + 0.5 * normal.y);
let edge = smoothness * (1.0 - min(abs(dot(normal, oceanToEye(oceanUniforms.oceanEye + fromEye))), 1.0));
return mix(surroundings, oceanRadiance(temperature), oceanUniforms.oceanBodyEmissivity * (1.0 - 0.07 * edge * edge));
}`],
oceanThermalBody: ["code", `fn oceanThermalBody(fromEye: vec4f, worldNormal: vec3f, paint: vec4f) -> OceanThermalBody {
let air = oceanViewsAir();
let normal = worldNormal * inverseSqrt(dot(worldNormal, worldNormal) + 1e-12);
let sunGain = 1.0 + 0.9 * oceanSaturate(1.0 - dot(paint.rgb, vec3f(0.3, 0.6, 0.1)));
let radiance = oceanSolidRadiance(air, fromEye.xyz, normal, sunGain, 1.0);
return OceanThermalBody(oceanSeenTemperature(air, radiance, oceanUniforms.oceanEye + fromEye.xyz));
}`],
OCEAN_PERMITTIVITY: ["code", "const OCEAN_PERMITTIVITY: vec2f = vec2f(1.48094, 0.12375);"],
oceanInfraredReflectance: ["code", `fn oceanInfraredReflectance(cosine: f32) -> f32 {
let square = OCEAN_PERMITTIVITY - vec2f(1.0 - cosine * cosine, 0.0);
let root = sqrt(0.5 * (length(square) + vec2f(square.x, -square.x)));
let across = vec4f(cosine, 0.0, cosine, 0.0) + vec4f(-root, root);
let along = cosine * OCEAN_PERMITTIVITY.xyxy + vec4f(-root, root);
return 0.5 * (dot(across.xy, across.xy) / dot(across.zw, across.zw) + dot(along.xy, along.xy) / dot(along.zw, along.zw));
}`],
oceanWaterEmission: ["code", `fn oceanWaterEmission(air: OceanAir, temperature: f32, normal: vec3f, slopeVariance: f32, toEye: vec3f) -> vec2f {
let water = oceanRadiance(temperature);
let facing = normalize(normal + toEye * max(0.002 - dot(normal, toEye), 0.0));
var tilt = toEye - facing * dot(facing, toEye);
tilt *= sqrt(0.5 * slopeVariance / (dot(tilt, tilt) + 1e-8));
var sum = vec3f(0.0);
let least = max(-dot(facing, toEye) / max(dot(tilt, toEye), 1e-6), -3.0);
for (var i = 0; i < 7; i++) {
let deviations = mix(least, 3.0, (f32(i) + 0.5) / 7.0);
var facet = facing + deviations * tilt;
let weight = exp(-0.5 * deviations * deviations) * max(dot(facet, toEye), 0.0);
facet = normalize(facet);
let cosine = max(dot(facet, toEye), 0.0);
let reflectance = oceanInfraredReflectance(cosine);
let up = 2.0 * cosine * facet.y - toEye.y;
let mirrored = mix(water, oceanSkyRadiance(air, abs(up)), exp(7.0 * min(up, 0.0)));
sum += weight * vec3f(mix(water, mirrored, reflectance), 1.0 - reflectance, 1.0);
}
return sum.xy / sum.z;
}`],
oceanThermalLevel: ["uniform", "f32", "float"],
oceanThermalGain: ["uniform", "f32", "float"],
OceanThermalGrey: ["code", "struct OceanThermalGrey { rgb: vec3f }"],
oceanThermalGrey: ["code", `fn oceanThermalGrey(temperature: f32) -> OceanThermalGrey {
let offset = (temperature - oceanUniforms.oceanThermalLevel) * oceanUniforms.oceanThermalGain;
return OceanThermalGrey(vec3f(0.5 + 0.5 * offset * inverseSqrt(1.0 + offset * offset)));
}`],
OCEAN_PLANCK: ["code", "const OCEAN_PLANCK: f32 = 1438.8;"],
OCEAN_FOAM_EMISSIVITY: ["code", "const OCEAN_FOAM_EMISSIVITY: f32 = 0.99;"],
OceanAir: ["code", "struct OceanAir { radiance: f32, zenithClearness: f32, cloudRadiance: f32, cloudCover: f32, extinction: f32 }"],
oceanRadiance: ["code", `fn oceanRadiance(temperature: f32) -> f32 {
return 1.0 / (exp(OCEAN_PLANCK / (temperature + 273.15)) - 1.0);
}`],
oceanApparentTemperature: ["code", `fn oceanApparentTemperature(radiance: f32) -> f32 {
return OCEAN_PLANCK / log(1.0 + 1.0 / max(radiance, 1e-9)) - 273.15;
}`],
oceanAirOf: ["code", `fn oceanAirOf(airTemperature: f32, skyTemperature: f32, cloudCover: f32, extinction: f32) -> OceanAir {
let radiance = oceanRadiance(airTemperature);
let clearness = max(1.0 - oceanRadiance(skyTemperature) / radiance, 1e-6);
return OceanAir(radiance, clearness, oceanRadiance(airTemperature - 12.0), cloudCover, 0.001 * extinction);
}`],
oceanSkyRadiance: ["code", `fn oceanSkyRadiance(air: OceanAir, up: f32) -> f32 {
return mix(air.radiance, air.cloudCover * air.cloudRadiance, pow(air.zenithClearness, pow(max(up, 0.001), -0.6)));
}`],
oceanFoamRadiance: ["code", `fn oceanFoamRadiance(air: OceanAir, temperature: f32) -> f32 {
return mix(oceanSkyRadiance(air, 0.5), oceanRadiance(temperature), OCEAN_FOAM_EMISSIVITY);
}`],
oceanSeenTemperature: ["code", `fn oceanSeenTemperature(air: OceanAir, radiance: f32, seaPosition: vec3f) -> f32 {
let range = select(length(seaPosition - oceanUniforms.oceanEye), 0.0, (oceanUniforms.oceanIsOrthographic != 0.0));
return oceanApparentTemperature(mix(air.radiance, radiance, exp(-air.extinction * range)));
}`],
OceanThermalSand: ["code", "struct OceanThermalSand { temperature: f32 }"],
oceanThermalSand: ["code", `fn oceanThermalSand(fromEye: vec4f, worldNormal: vec3f, wetness: f32, film: f32) -> OceanThermalSand {
let air = oceanViewsAir();
let position = oceanUniforms.oceanEye + fromEye.xyz;
let broad = oceanSignedNoise((position.xz + oceanUniforms.oceanOrigin) / 190.0);
let fine = oceanSignedNoise(position.xz / 8.0 + 0.3 * broad.ab);
let normal = normalize(worldNormal);
let bumped = normalize(normal + 0.35 * vec3f(fine.b, 0.0, fine.a));
let dry = oceanSolidRadiance(air, fromEye.xyz, bumped, 1.3 + 0.4 * broad.b + 0.25 * broad.g, 0.0);
let damp = mix(dry, oceanFoamRadiance(air, oceanUniforms.oceanWaterTemperature), wetness);
let radiance = mix(damp, oceanWaterEmission(air, oceanUniforms.oceanWaterTemperature, normal, 0.002, oceanToEye(position)).x, film);
return OceanThermalSand(oceanSeenTemperature(air, radiance, position));
}`],
oceanWaterTemperature: ["uniform", "f32", "float"],
oceanFoamWarmth: ["uniform", "f32", "float"],
oceanWakeWarmth: ["uniform", "f32", "float"],
oceanAirTemperature: ["uniform", "f32", "float"],
oceanSkyTemperature: ["uniform", "f32", "float"],
oceanAirExtinction: ["uniform", "f32", "float"],
OceanThermalSettings: ["code", "struct OceanThermalSettings { waterTemperature: f32, foamWarmth: f32, wakeWarmth: f32, airTemperature: f32, skyTemperature: f32, cloudCover: f32, extinction: f32 }"],
oceanThermalSettings: ["code", `fn oceanThermalSettings() -> OceanThermalSettings {
return OceanThermalSettings(oceanUniforms.oceanWaterTemperature, oceanUniforms.oceanFoamWarmth, oceanUniforms.oceanWakeWarmth, oceanUniforms.oceanAirTemperature, oceanUniforms.oceanSkyTemperature, oceanUniforms.oceanCloudCover, oceanUniforms.oceanAirExtinction);
}`],
oceanViewsAir: ["code", `fn oceanViewsAir() -> OceanAir {
return oceanAirOf(oceanUniforms.oceanAirTemperature, oceanUniforms.oceanSkyTemperature, oceanUniforms.oceanCloudCover, oceanUniforms.oceanAirExtinction);
}`],
OceanShoreFade: ["code", "struct OceanShoreFade { alpha: f32 }"],
oceanShoreFade: ["code", `fn oceanShoreFade(pixel: OceanPixel) -> OceanShoreFade {
return OceanShoreFade(smoothstep(0.0, 0.02, pixel.layers.thickness));
}`],
OceanThermalSky: ["code", "struct OceanThermalSky { temperature: f32 }"],
oceanThermalSky: ["code", `fn oceanThermalSky(ray: vec4f) -> OceanThermalSky {
let direction = normalize(ray.xyz);
let up = max(direction.y, 0.0);
var air = oceanViewsAir();
let field = oceanCloudField(oceanCloudUv(direction), 2.0 * exp(-6.0 * up), oceanBillowsIn(direction));
let thickness = oceanCloudThickness(field, air.cloudCover);
air.cloudCover = max(smoothstep(0.0, 0.45, thickness) * step(0.001, air.cloudCover), smoothstep(0.5, 1.0, air.cloudCover));
return OceanThermalSky(oceanApparentTemperature(oceanSkyRadiance(air, up)));
}`],
oceanThermalSprites: ["texture", `var oceanThermalSprites: texture_2d<f32>;
var oceanThermalSpritesSampler: sampler;`, "sampler2D"],
OceanSprayCover: ["code", "struct OceanSprayCover { alpha: f32 }"],
oceanSprayCover: ["code", `fn oceanSprayCover(sprite: vec3f) -> OceanSprayCover {
return OceanSprayCover(sprite.z * textureSample(oceanThermalSprites, oceanThermalSpritesSampler, sprite.xy).a);
}`],
oceanStirring: ["code", `fn oceanStirring(rest: vec2f) -> f32 {
return 0.0;
}`],
OceanThermal: ["code", "struct OceanThermal { temperature: f32, emissivity: f32 }"],
oceanThermal: ["code", `fn oceanThermal(rest: vec2f, seaPosition: vec3f, normal: vec3f, slopeVariance: f32, foam: f32, waterTemperature: f32, foamWarmth: f32, wakeWarmth: f32, airTemperature: f32, skyTemperature: f32, cloudCover: f32, extinction: f32) -> OceanThermal {
let air = oceanAirOf(airTemperature, skyTemperature, cloudCover, extinction);
let temperature = waterTemperature + wakeWarmth * oceanStirring(rest);
let water = oceanWaterEmission(air, temperature, normalize(normal + vec3f(0.0, 1e-6, 0.0)), slopeVariance, oceanToEye(seaPosition));
let surface = mix(water, vec2f(oceanFoamRadiance(air, temperature + foamWarmth), OCEAN_FOAM_EMISSIVITY), vec2f(foam));
return OceanThermal(oceanSeenTemperature(air, surface.x, seaPosition), surface.y);
}`],
OceanThermalWhiteWater: ["code", "struct OceanThermalWhiteWater { temperature: f32 }"],
oceanThermalWhiteWater: ["code", `fn oceanThermalWhiteWater(fromEye: vec4f) -> OceanThermalWhiteWater {
let air = oceanViewsAir();
let radiance = oceanFoamRadiance(air, oceanUniforms.oceanWaterTemperature + oceanUniforms.oceanFoamWarmth);
return OceanThermalWhiteWater(oceanSeenTemperature(air, radiance, oceanUniforms.oceanEye + fromEye.xyz));
}`],
};
