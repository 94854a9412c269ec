// The built-in sky: scattering by air and haze in a flat atmosphere, under one layer of cloud. Its gains are by eye.

uniform vec4 oceanClouds; // x: cover. yz: drift.

// Optical depth of air straight up, for red, green and blue.
const vec3 OCEAN_AIR = vec3(0.05, 0.11, 0.26);
const float OCEAN_HAZE = 0.02;

// How many times more air than straight up (Rozenberg's formula).
float oceanAirMass(float sine) {
  return 1.0 / (sine + 0.025 * exp(-11.0 * sine));
}

float oceanCloudField(vec2 place, float mipLevel) {
  vec4 broad = textureLod(oceanNoise, place * 0.075 + oceanClouds.yz, mipLevel);
  vec4 fine = textureLod(oceanNoise, vec2(place.x + place.y, place.y - place.x) * 0.19 + 2.0 * oceanClouds.yz, mipLevel);
  return 0.78 * broad.b + 0.14 * fine.a + 0.08 * fine.g;
}

vec3 oceanDaylight(vec3 direction) {
  vec3 toSun = oceanSunDirection.xyz;
  float up = max(direction.y, 0.0);
  float cosine = dot(direction, toSun);
  float day = smoothstep(-0.16, 0.03, toSun.y) * (0.55 + 0.45 * smoothstep(0.0, 0.4, toSun.y));
  vec3 depth = OCEAN_AIR + OCEAN_HAZE;
  float sunMass = oceanAirMass(max(toSun.y, 0.0));
  vec3 scattered = 1.0 - exp(-depth * oceanAirMass(up + 0.035));

  // Sunlight reaches the high air through less of the atmosphere, and ozone takes some of its green.
  float lowness = exp(-6.0 * up);
  vec3 sunlight = exp(-(depth * (0.07 + 0.58 * lowness) + vec3(0.014, 0.013, 0.0)) * sunMass);
  float airPhase = 0.75 * (1.0 + cosine * cosine);
  float hazePhase = 0.3 * pow(1.62 - 1.57 * cosine, -1.5);
  vec3 color = scattered * sunlight * (OCEAN_AIR * airPhase + OCEAN_HAZE * hazePhase) / depth * (0.5 + 0.035 * min(sunMass, 16.0));
  color += scattered * mix(vec3(0.16, 0.19, 0.27), mix(vec3(0.17, 0.25, 0.34), vec3(0.36, 0.38, 0.44), lowness), smoothstep(0.0, 0.3, toSun.y)) * (1.0 + 0.9 * (1.0 - lowness));

  float cover = oceanClouds.x;
  if (cover > 0.0) {
    vec2 place = direction.xz / (up + 0.16);
    float mipLevel = 2.0 * lowness;
    float field = oceanCloudField(place, mipLevel);
    float thickness = field - (0.92 - 1.1 * cover);
    float shade = oceanSaturate(0.45 + 3.2 * (field - oceanCloudField(place + 0.16 * toSun.xz, mipLevel)));
    vec3 cloudSun = exp(-depth * (0.55 * sunMass)) * (1.0 - 0.62 * cover * cover);
    float dense = smoothstep(0.05, 0.9, thickness);
    vec3 cloud = vec3(0.27, 0.31, 0.38) * (1.0 - 0.72 * dense) + cloudSun * (0.25 + 0.6 * shade + 0.1 * hazePhase * (1.0 - dense)) * (1.0 - 0.8 * dense);
    vec3 overcast = vec3(0.36, 0.41, 0.47) * (0.35 + 0.65 * sunlight);
    color = mix(color, overcast, smoothstep(0.5, 0.95, cover));
    color = mix(color, cloud, smoothstep(0.0, 0.3, thickness) * (1.0 - exp(-11.0 * up)));
  }
  return color * day + vec3(0.002, 0.003, 0.007);
}
