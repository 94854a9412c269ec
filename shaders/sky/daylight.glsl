// The built-in sky: single scattering by air and haze in a flat atmosphere, under one layer of cloud. Its gains are by eye.

uniform float oceanSkyStrength; // 1 under a full sun, and about 0.02 under a moon.
uniform float oceanCloudCover;
uniform vec2 oceanCloudDrift; // In repeats of the pattern.

// Optical depths straight up, for red, green and blue.
const vec3 OCEAN_RAYLEIGH_DEPTH = vec3(0.05, 0.11, 0.26);
const float OCEAN_MIE_DEPTH = 0.02;
const vec3 OCEAN_OZONE_DEPTH = vec3(0.014, 0.013, 0.0);
const vec3 OCEAN_NIGHT_SKY = vec3(0.002, 0.003, 0.007);

// Rods see no colour, and a night is remembered as blue (Jensen and others 2001).
const vec3 OCEAN_SCOTOPIC_TINT = vec3(0.55, 0.8, 1.35);
const vec3 OCEAN_LUMINANCE = vec3(0.2126, 0.7152, 0.0722);

// 1 under a light as weak as a moon, and 0 under a sun.
float oceanMoonlit() {
  return 1.0 - smoothstep(0.05, 0.25, oceanSkyStrength);
}

// How many times more air than straight up (Rozenberg 1966).
float oceanAirMass(float sine) {
  return 1.0 / (sine + 0.025 * exp(-11.0 * sine));
}

float oceanCloudField(vec2 uv, float mipLevel) {
  vec4 broad = textureLod(oceanNoise, uv * 0.075 + oceanCloudDrift, mipLevel);
  vec4 fine = textureLod(oceanNoise, vec2(uv.x + uv.y, uv.y - uv.x) * 0.19 + 2.0 * oceanCloudDrift, mipLevel);
  return 0.78 * broad.b + 0.14 * fine.a + 0.08 * fine.g;
}

// Where a direction meets the layer, which curves down to the horizon.
vec2 oceanCloudUv(vec3 direction) {
  return direction.xz / (max(direction.y, 0.0) + 0.16);
}

// Positive inside a cloud.
float oceanCloudThickness(float field, float cover) {
  return field - (0.92 - 1.1 * cover);
}

// a: the share of what is behind the clouds that shows.
vec4 oceanDaylight(vec3 direction) {
  vec3 toSun = oceanSunDirection;
  float up = max(direction.y, 0.0);
  float cosine = dot(direction, toSun);
  float day = smoothstep(-0.16, 0.03, toSun.y) * (0.55 + 0.45 * smoothstep(0.0, 0.4, toSun.y));
  vec3 depth = OCEAN_RAYLEIGH_DEPTH + OCEAN_MIE_DEPTH;
  float sunMass = oceanAirMass(max(toSun.y, 0.0));
  vec3 scattered = 1.0 - exp(-depth * oceanAirMass(up + 0.035));

  // Sunlight reaches the high air through less of the atmosphere.
  float lowness = exp(-6.0 * up);
  vec3 sunlight = exp(-(depth * (0.07 + 0.58 * lowness) + OCEAN_OZONE_DEPTH) * sunMass);
  float rayleighPhase = 0.75 * (1.0 + cosine * cosine);
  float miePhase = 0.3 * pow(1.62 - 1.57 * cosine, -1.5);
  vec3 phase = (OCEAN_RAYLEIGH_DEPTH * rayleighPhase + OCEAN_MIE_DEPTH * miePhase) / depth;
  vec3 color = scattered * sunlight * phase * (0.5 + 0.035 * min(sunMass, 16.0));
  vec3 noonGlow = mix(vec3(0.17, 0.25, 0.34), vec3(0.36, 0.38, 0.44), lowness);
  vec3 multipleScattering = mix(vec3(0.16, 0.19, 0.27), noonGlow, smoothstep(0.0, 0.3, toSun.y));
  color += scattered * multipleScattering * (1.0 + 0.9 * (1.0 - lowness));

  float cover = oceanCloudCover;
  float clear = 1.0;
  if (cover > 0.0) {
    vec2 uv = oceanCloudUv(direction);
    float mipLevel = 2.0 * lowness;
    float field = oceanCloudField(uv, mipLevel);
    float thickness = oceanCloudThickness(field, cover);
    float shade = oceanSaturate(0.45 + 3.2 * (field - oceanCloudField(uv + 0.16 * toSun.xz, mipLevel)));
    vec3 cloudSun = exp(-depth * (0.55 * sunMass)) * (1.0 - 0.62 * cover * cover);
    float dense = smoothstep(0.05, 0.9, thickness);
    vec3 cloud = vec3(0.27, 0.31, 0.38) * (1.0 - 0.72 * dense);
    cloud += cloudSun * (0.25 + 0.6 * shade + 0.1 * miePhase * (1.0 - dense)) * (1.0 - 0.8 * dense);
    vec3 overcast = vec3(0.36, 0.41, 0.47) * (0.35 + 0.65 * sunlight);
    vec2 opacities = vec2(smoothstep(0.5, 0.95, cover), smoothstep(0.0, 0.3, thickness) * (1.0 - exp(-11.0 * up)));
    color = mix(mix(color, overcast, opacities.x), cloud, opacities.y);
    clear = (1.0 - opacities.x) * (1.0 - opacities.y);
  }
  color = mix(color, OCEAN_SCOTOPIC_TINT * dot(color, OCEAN_LUMINANCE), 0.8 * oceanMoonlit());
  return vec4(color * (day * oceanSkyStrength) + OCEAN_NIGHT_SKY, clear);
}
