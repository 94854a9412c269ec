// The twin of daylight.glsl. Edit that file, then run "npm run twins".
// The built-in sky: scattering by air and haze in a flat atmosphere, under one layer of cloud. Its gains are by eye.

uniform oceanClouds: vec4f; // x: cover. yz: drift.

// Optical depth of air straight up, for red, green and blue.
const OCEAN_AIR: vec3f = vec3f(0.05, 0.11, 0.26);
const OCEAN_HAZE: f32 = 0.02;

// How many times more air than straight up (Rozenberg's formula).
fn oceanAirMass(sine: f32) -> f32 {
  return 1.0 / (sine + 0.025 * exp(-11.0 * sine));
}

fn oceanCloudField(place: vec2f, mipLevel: f32) -> f32 {
  var broad: vec4f = textureSampleLevel(oceanNoise, oceanNoiseSampler, place * 0.075 + uniforms.oceanClouds.yz, mipLevel);
  var fine: vec4f = textureSampleLevel(oceanNoise, oceanNoiseSampler, vec2f(place.x + place.y, place.y - place.x) * 0.19 + 2.0 * uniforms.oceanClouds.yz, mipLevel);
  return 0.78 * broad.b + 0.14 * fine.a + 0.08 * fine.g;
}

fn oceanDaylight(direction: vec3f) -> vec3f {
  var toSun: vec3f = uniforms.oceanSunDirection.xyz;
  var up: f32 = oceanMax1(direction.y, 0.0);
  var cosine: f32 = dot(direction, toSun);
  var day: f32 = oceanSmoothstep1(-0.16, 0.03, toSun.y) * (0.55 + 0.45 * oceanSmoothstep1(0.0, 0.4, toSun.y));
  var depth: vec3f = OCEAN_AIR + OCEAN_HAZE;
  var sunMass: f32 = oceanAirMass(oceanMax1(toSun.y, 0.0));
  var scattered: vec3f = 1.0 - exp(-depth * oceanAirMass(up + 0.035));

  // Sunlight reaches the high air through less of the atmosphere, and ozone takes some of its green.
  var lowness: f32 = exp(-6.0 * up);
  var sunlight: vec3f = exp(-(depth * (0.07 + 0.58 * lowness) + vec3f(0.014, 0.013, 0.0)) * sunMass);
  var airPhase: f32 = 0.75 * (1.0 + cosine * cosine);
  var hazePhase: f32 = 0.3 * pow(1.62 - 1.57 * cosine, -1.5);
  var color: vec3f = scattered * sunlight * (OCEAN_AIR * airPhase + OCEAN_HAZE * hazePhase) / depth * (0.5 + 0.035 * oceanMin1(sunMass, 16.0));
  color += scattered * mix(vec3f(0.16, 0.19, 0.27), mix(vec3f(0.17, 0.25, 0.34), vec3f(0.36, 0.38, 0.44), lowness), oceanSmoothstep1(0.0, 0.3, toSun.y)) * (1.0 + 0.9 * (1.0 - lowness));

  var cover: f32 = uniforms.oceanClouds.x;
  if (cover > 0.0) {
    var place: vec2f = direction.xz / (up + 0.16);
    var mipLevel: f32 = 2.0 * lowness;
    var field: f32 = oceanCloudField(place, mipLevel);
    var thickness: f32 = field - (0.92 - 1.1 * cover);
    var shade: f32 = oceanSaturate(0.45 + 3.2 * (field - oceanCloudField(place + 0.16 * toSun.xz, mipLevel)));
    var cloudSun: vec3f = exp(-depth * (0.55 * sunMass)) * (1.0 - 0.62 * cover * cover);
    var dense: f32 = oceanSmoothstep1(0.05, 0.9, thickness);
    var cloud: vec3f = vec3f(0.27, 0.31, 0.38) * (1.0 - 0.72 * dense) + cloudSun * (0.25 + 0.6 * shade + 0.1 * hazePhase * (1.0 - dense)) * (1.0 - 0.8 * dense);
    var overcast: vec3f = vec3f(0.36, 0.41, 0.47) * (0.35 + 0.65 * sunlight);
    color = mix(color, overcast, oceanSmoothstep1(0.5, 0.95, cover));
    color = mix(color, cloud, oceanSmoothstep1(0.0, 0.3, thickness) * (1.0 - exp(-11.0 * up)));
  }
  return color * day + vec3f(0.002, 0.003, 0.007);
}
