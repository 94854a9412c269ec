// Generated from shaders/ by `npm run shaders`.
import type { ShaderSymbols } from "../../blocks/linking/shaderLibrary.js";

export const symbols: ShaderSymbols = {
oceanBodyTemperature: ["uniform", "float", "float"],
oceanBodyEmissivity: ["uniform", "float", "float"],
oceanSunWarmth: ["uniform", "float", "float"],
oceanHotSpots: ["uniform", "vec4[4]", "vec4[4]"],
oceanHotSpotGains: ["uniform", "vec4", "vec4"],
OceanThermalBody: ["members", "float @_temperature"],
oceanSolidRadiance: ["code", `float oceanSolidRadiance(float air_radiance, float air_zenithClearness, float air_cloudRadiance, float air_cloudCover, float air_extinction, vec3 fromEye, vec3 normal, float sunGain, float smoothness) {
float sunlight = min(oceanUniforms.oceanSunColor.g, 1.0) * (0.6 * oceanUniforms.oceanSunBeam * max(dot(normal, oceanUniforms.oceanSunDirection), 0.0) + 0.2 * (1.0 + normal.y));
float temperature = oceanUniforms.oceanBodyTemperature + oceanUniforms.oceanSunWarmth * sunlight * sunGain;
for (int i = 0; i < 4; i++) {
vec3 away = (fromEye - oceanUniforms.oceanHotSpots[i].xyz) * oceanUniforms.oceanHotSpots[i].w;
temperature += oceanUniforms.oceanHotSpotGains[i] * exp(-4.0 * dot(away, away));
}
float surroundings = mix(oceanRadiance(oceanUniforms.oceanWaterTemperature), oceanSkyRadiance(air_radiance, air_zenithClearness, air_cloudRadiance, air_cloudCover, air_extinction, 0.5), 0.5 + 0.5 * normal.y);
float edge = smoothness * (1.0 - min(abs(dot(normal, oceanToEye(oceanUniforms.oceanEye + fromEye))), 1.0));
return mix(surroundings, oceanRadiance(temperature), oceanUniforms.oceanBodyEmissivity * (1.0 - 0.07 * edge * edge));
}`],
oceanThermalBody: ["code", `void oceanThermalBody(vec4 fromEye, vec3 worldNormal, vec4 paint, out float result_temperature) {
float air_radiance;
float air_zenithClearness;
float air_cloudRadiance;
float air_cloudCover;
float air_extinction;
oceanViewsAir(air_radiance, air_zenithClearness, air_cloudRadiance, air_cloudCover, air_extinction);
vec3 normal = worldNormal * inversesqrt(dot(worldNormal, worldNormal) + 1e-12);
float sunGain = 1.0 + 0.9 * oceanSaturate(1.0 - dot(paint.rgb, vec3(0.3, 0.6, 0.1)));
float radiance = oceanSolidRadiance(air_radiance, air_zenithClearness, air_cloudRadiance, air_cloudCover, air_extinction, fromEye.xyz, normal, sunGain, 1.0);
result_temperature = oceanSeenTemperature(air_radiance, air_zenithClearness, air_cloudRadiance, air_cloudCover, air_extinction, radiance, oceanUniforms.oceanEye + fromEye.xyz);
return;
}`],
OCEAN_PERMITTIVITY: ["code", "const vec2 OCEAN_PERMITTIVITY = vec2(1.48094, 0.12375);"],
oceanInfraredReflectance: ["code", `float oceanInfraredReflectance(float cosine) {
vec2 square = OCEAN_PERMITTIVITY - vec2(1.0 - cosine * cosine, 0.0);
vec2 root = sqrt(0.5 * (length(square) + vec2(square.x, -square.x)));
vec4 across = vec4(cosine, 0.0, cosine, 0.0) + vec4(-root, root);
vec4 along = cosine * OCEAN_PERMITTIVITY.xyxy + vec4(-root, root);
return 0.5 * (dot(across.xy, across.xy) / dot(across.zw, across.zw) + dot(along.xy, along.xy) / dot(along.zw, along.zw));
}`],
oceanWaterEmission: ["code", `vec2 oceanWaterEmission(float air_radiance, float air_zenithClearness, float air_cloudRadiance, float air_cloudCover, float air_extinction, float temperature, vec3 normal, float slopeVariance, vec3 toEye) {
float water = oceanRadiance(temperature);
vec3 facing = normalize(normal + toEye * max(0.002 - dot(normal, toEye), 0.0));
vec3 tilt = toEye - facing * dot(facing, toEye);
tilt *= sqrt(0.5 * slopeVariance / (dot(tilt, tilt) + 1e-8));
vec3 sum = vec3(0.0);
float least = max(-dot(facing, toEye) / max(dot(tilt, toEye), 1e-6), -3.0);
for (int i = 0; i < 7; i++) {
float deviations = mix(least, 3.0, (float(i) + 0.5) / 7.0);
vec3 facet = facing + deviations * tilt;
float weight = exp(-0.5 * deviations * deviations) * max(dot(facet, toEye), 0.0);
facet = normalize(facet);
float cosine = max(dot(facet, toEye), 0.0);
float reflectance = oceanInfraredReflectance(cosine);
float up = 2.0 * cosine * facet.y - toEye.y;
float mirrored = mix(water, oceanSkyRadiance(air_radiance, air_zenithClearness, air_cloudRadiance, air_cloudCover, air_extinction, abs(up)), exp(7.0 * min(up, 0.0)));
sum += weight * vec3(mix(water, mirrored, reflectance), 1.0 - reflectance, 1.0);
}
return sum.xy / sum.z;
}`],
oceanThermalLevel: ["uniform", "float", "float"],
oceanThermalGain: ["uniform", "float", "float"],
OceanThermalGrey: ["members", "vec3 @_rgb"],
oceanThermalGrey: ["code", `void oceanThermalGrey(float temperature, out vec3 result_rgb) {
float offset = (temperature - oceanUniforms.oceanThermalLevel) * oceanUniforms.oceanThermalGain;
result_rgb = vec3(0.5 + 0.5 * offset * inversesqrt(1.0 + offset * offset));
return;
}`],
OCEAN_PLANCK: ["code", "const float OCEAN_PLANCK = 1438.8;"],
OCEAN_FOAM_EMISSIVITY: ["code", "const float OCEAN_FOAM_EMISSIVITY = 0.99;"],
OceanAir: ["members", "float @_radiance,float @_zenithClearness,float @_cloudRadiance,float @_cloudCover,float @_extinction"],
oceanRadiance: ["code", `float oceanRadiance(float temperature) {
return 1.0 / (exp(OCEAN_PLANCK / (temperature + 273.15)) - 1.0);
}`],
oceanApparentTemperature: ["code", `float oceanApparentTemperature(float radiance) {
return OCEAN_PLANCK / log(1.0 + 1.0 / max(radiance, 1e-9)) - 273.15;
}`],
oceanAirOf: ["code", `void oceanAirOf(float airTemperature, float skyTemperature, float cloudCover, float extinction, out float result_radiance, out float result_zenithClearness, out float result_cloudRadiance, out float result_cloudCover, out float result_extinction) {
float radiance = oceanRadiance(airTemperature);
float clearness = max(1.0 - oceanRadiance(skyTemperature) / radiance, 1e-6);
result_radiance = radiance;
result_zenithClearness = clearness;
result_cloudRadiance = oceanRadiance(airTemperature - 12.0);
result_cloudCover = cloudCover;
result_extinction = 0.001 * extinction;
return;
}`],
oceanSkyRadiance: ["code", `float oceanSkyRadiance(float air_radiance, float air_zenithClearness, float air_cloudRadiance, float air_cloudCover, float air_extinction, float up) {
return mix(air_radiance, air_cloudCover * air_cloudRadiance, pow(air_zenithClearness, pow(max(up, 0.001), -0.6)));
}`],
oceanFoamRadiance: ["code", `float oceanFoamRadiance(float air_radiance, float air_zenithClearness, float air_cloudRadiance, float air_cloudCover, float air_extinction, float temperature) {
return mix(oceanSkyRadiance(air_radiance, air_zenithClearness, air_cloudRadiance, air_cloudCover, air_extinction, 0.5), oceanRadiance(temperature), OCEAN_FOAM_EMISSIVITY);
}`],
oceanSeenTemperature: ["code", `float oceanSeenTemperature(float air_radiance, float air_zenithClearness, float air_cloudRadiance, float air_cloudCover, float air_extinction, float radiance, vec3 seaPosition) {
float range = (oceanUniforms.oceanIsOrthographic != 0.0) ? 0.0 : length(seaPosition - oceanUniforms.oceanEye);
return oceanApparentTemperature(mix(air_radiance, radiance, exp(-air_extinction * range)));
}`],
OceanThermalSand: ["members", "float @_temperature"],
oceanThermalSand: ["code", `void oceanThermalSand(vec4 fromEye, vec3 worldNormal, float wetness, float film, out float result_temperature) {
float air_radiance;
float air_zenithClearness;
float air_cloudRadiance;
float air_cloudCover;
float air_extinction;
oceanViewsAir(air_radiance, air_zenithClearness, air_cloudRadiance, air_cloudCover, air_extinction);
vec3 position = oceanUniforms.oceanEye + fromEye.xyz;
vec4 broad = oceanSignedNoise((position.xz + oceanUniforms.oceanOrigin) / 190.0);
vec4 fine = oceanSignedNoise(position.xz / 8.0 + 0.3 * broad.ab);
vec3 normal = normalize(worldNormal);
vec3 bumped = normalize(normal + 0.35 * vec3(fine.b, 0.0, fine.a));
float dry = oceanSolidRadiance(air_radiance, air_zenithClearness, air_cloudRadiance, air_cloudCover, air_extinction, fromEye.xyz, bumped, 1.3 + 0.4 * broad.b + 0.25 * broad.g, 0.0);
float damp = mix(dry, oceanFoamRadiance(air_radiance, air_zenithClearness, air_cloudRadiance, air_cloudCover, air_extinction, oceanUniforms.oceanWaterTemperature), wetness);
float radiance = mix(damp, oceanWaterEmission(air_radiance, air_zenithClearness, air_cloudRadiance, air_cloudCover, air_extinction, oceanUniforms.oceanWaterTemperature, normal, 0.002, oceanToEye(position)).x, film);
result_temperature = oceanSeenTemperature(air_radiance, air_zenithClearness, air_cloudRadiance, air_cloudCover, air_extinction, radiance, position);
return;
}`],
oceanWaterTemperature: ["uniform", "float", "float"],
oceanFoamWarmth: ["uniform", "float", "float"],
oceanWakeWarmth: ["uniform", "float", "float"],
oceanAirTemperature: ["uniform", "float", "float"],
oceanSkyTemperature: ["uniform", "float", "float"],
oceanAirExtinction: ["uniform", "float", "float"],
OceanThermalSettings: ["members", "float @_waterTemperature,float @_foamWarmth,float @_wakeWarmth,float @_airTemperature,float @_skyTemperature,float @_cloudCover,float @_extinction"],
oceanThermalSettings: ["code", `void oceanThermalSettings(out float result_waterTemperature, out float result_foamWarmth, out float result_wakeWarmth, out float result_airTemperature, out float result_skyTemperature, out float result_cloudCover, out float result_extinction) {
result_waterTemperature = oceanUniforms.oceanWaterTemperature;
result_foamWarmth = oceanUniforms.oceanFoamWarmth;
result_wakeWarmth = oceanUniforms.oceanWakeWarmth;
result_airTemperature = oceanUniforms.oceanAirTemperature;
result_skyTemperature = oceanUniforms.oceanSkyTemperature;
result_cloudCover = oceanUniforms.oceanCloudCover;
result_extinction = oceanUniforms.oceanAirExtinction;
return;
}`],
oceanViewsAir: ["code", `void oceanViewsAir(out float result_radiance, out float result_zenithClearness, out float result_cloudRadiance, out float result_cloudCover, out float result_extinction) {
oceanAirOf(oceanUniforms.oceanAirTemperature, oceanUniforms.oceanSkyTemperature, oceanUniforms.oceanCloudCover, oceanUniforms.oceanAirExtinction, result_radiance, result_zenithClearness, result_cloudRadiance, result_cloudCover, result_extinction);
return;
}`],
OceanShoreFade: ["members", "float @_alpha"],
oceanShoreFade: ["code", `void oceanShoreFade(vec2 pixel_rest, vec2 pixel_warped, vec2 pixel_footprint_major, float pixel_footprint_length, float pixel_footprint_width, float pixel_footprint_size, float pixel_upright, vec2 pixel_patternTaps_stride, float pixel_patternTaps_octave, int pixel_patternTaps_count, vec4 pixel_gusts, vec2 pixel_foamUv, vec2 pixel_whitecap, float pixel_compression, vec4 pixel_layers_cascadeGains, float pixel_layers_trainGain, float pixel_layers_rippleGain, vec2 pixel_layers_slide, vec3 pixel_layers_displacement, vec2 pixel_layers_slope, float pixel_layers_slopeVariance, float pixel_layers_foam, vec2 pixel_layers_foamShift, float pixel_layers_foamShade, float pixel_layers_aeration, float pixel_layers_thickness, vec2 pixel_layers_face, float pixel_layers_silt, float pixel_layers_cover, vec2 pixel_layers_flow, float pixel_layers_turbulence, float pixel_layers_exposure, float pixel_layers_presence, out float result_alpha) {
result_alpha = smoothstep(0.0, 0.02, pixel_layers_thickness);
return;
}`],
OceanThermalSky: ["members", "float @_temperature"],
oceanThermalSky: ["code", `void oceanThermalSky(vec4 ray, out float result_temperature) {
vec3 direction = normalize(ray.xyz);
float up = max(direction.y, 0.0);
float air_radiance;
float air_zenithClearness;
float air_cloudRadiance;
float air_cloudCover;
float air_extinction;
oceanViewsAir(air_radiance, air_zenithClearness, air_cloudRadiance, air_cloudCover, air_extinction);
float field = oceanCloudField(oceanCloudUv(direction), 2.0 * exp(-6.0 * up), oceanBillowsIn(direction));
float thickness = oceanCloudThickness(field, air_cloudCover);
air_cloudCover = max(smoothstep(0.0, 0.45, thickness) * step(0.001, air_cloudCover), smoothstep(0.5, 1.0, air_cloudCover));
result_temperature = oceanApparentTemperature(oceanSkyRadiance(air_radiance, air_zenithClearness, air_cloudRadiance, air_cloudCover, air_extinction, up));
return;
}`],
oceanThermalSprites: ["texture", "uniform highp sampler2D oceanThermalSprites;", "sampler2D"],
OceanSprayCover: ["members", "float @_alpha"],
oceanSprayCover: ["code", `void oceanSprayCover(vec3 sprite, out float result_alpha) {
result_alpha = sprite.z * texture(oceanThermalSprites, sprite.xy).a;
return;
}`],
oceanStirring: ["code", `float oceanStirring(vec2 rest) {
return 0.0;
}`],
OceanThermal: ["members", "float @_temperature,float @_emissivity"],
oceanThermal: ["code", `void oceanThermal(vec2 rest, vec3 seaPosition, vec3 normal, float slopeVariance, float foam, float waterTemperature, float foamWarmth, float wakeWarmth, float airTemperature, float skyTemperature, float cloudCover, float extinction, out float result_temperature, out float result_emissivity) {
float air_radiance;
float air_zenithClearness;
float air_cloudRadiance;
float air_cloudCover;
float air_extinction;
oceanAirOf(airTemperature, skyTemperature, cloudCover, extinction, air_radiance, air_zenithClearness, air_cloudRadiance, air_cloudCover, air_extinction);
float temperature = waterTemperature + wakeWarmth * oceanStirring(rest);
vec2 water = oceanWaterEmission(air_radiance, air_zenithClearness, air_cloudRadiance, air_cloudCover, air_extinction, temperature, normalize(normal + vec3(0.0, 1e-6, 0.0)), slopeVariance, oceanToEye(seaPosition));
vec2 surface = mix(water, vec2(oceanFoamRadiance(air_radiance, air_zenithClearness, air_cloudRadiance, air_cloudCover, air_extinction, temperature + foamWarmth), OCEAN_FOAM_EMISSIVITY), foam);
result_temperature = oceanSeenTemperature(air_radiance, air_zenithClearness, air_cloudRadiance, air_cloudCover, air_extinction, surface.x, seaPosition);
result_emissivity = surface.y;
return;
}`],
OceanThermalWhiteWater: ["members", "float @_temperature"],
oceanThermalWhiteWater: ["code", `void oceanThermalWhiteWater(vec4 fromEye, out float result_temperature) {
float air_radiance;
float air_zenithClearness;
float air_cloudRadiance;
float air_cloudCover;
float air_extinction;
oceanViewsAir(air_radiance, air_zenithClearness, air_cloudRadiance, air_cloudCover, air_extinction);
float radiance = oceanFoamRadiance(air_radiance, air_zenithClearness, air_cloudRadiance, air_cloudCover, air_extinction, oceanUniforms.oceanWaterTemperature + oceanUniforms.oceanFoamWarmth);
result_temperature = oceanSeenTemperature(air_radiance, air_zenithClearness, air_cloudRadiance, air_cloudCover, air_extinction, radiance, oceanUniforms.oceanEye + fromEye.xyz);
return;
}`],
};
