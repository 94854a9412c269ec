// The built-in sky: single scattering by air and haze in a flat atmosphere, under one layer of cloud. Its gains are by eye.

uniform float oceanSkyStrength; // 1 under a full sun, and about 0.02 under a moon.

// Optical depths straight up, for red, green and blue.
const vec3 OCEAN_RAYLEIGH_DEPTH = vec3(0.05, 0.11, 0.26);
const float OCEAN_MIE_DEPTH = 0.02;
const vec3 OCEAN_OZONE_DEPTH = vec3(0.014, 0.013, 0.0);
const vec3 OCEAN_NIGHT_SKY = vec3(0.002, 0.003, 0.007);
// Haze beyond this, per metre, is fog, which reaches this many metres up.
const float OCEAN_CLEAR_EXTINCTION = 0.0002;
const float OCEAN_FOG_HEIGHT = 100.0;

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

// The arch over a sun that is near the horizon, which a flat atmosphere lacks: air that is still in sunlight, seen through air that is not.
vec3 oceanTwilight(vec3 direction) {
  float strength = smoothstep(-0.2, -0.03, oceanSunDirection.y) * (1.0 - smoothstep(-0.02, 0.14, oceanSunDirection.y));
  float sunward = 0.5 + 0.5 * dot(direction.xz, oceanSunDirection.xz);
  float up = max(direction.y, 0.0);
  vec3 reddening = exp(-vec3(0.004, 0.03, 0.095) / (up + 0.022));
  return reddening * vec3(1.9, 1.65, 1.25) * (strength * (0.06 + sunward * sunward * sunward * sunward) * exp(-4.6 * up));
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
  color += oceanTwilight(direction);

  float cover = oceanCloudCover;
  float below = oceanCloudsBelow();
  vec3 overcast = vec3(0.42, 0.5, 0.62) * (0.35 + 0.35 * sunlight + 0.3 * sunlight.g);
  float veil = smoothstep(0.5, 0.95, cover) * (1.0 - below);
  color = mix(color, overcast, veil);
  float clear = 1.0 - veil;
  if (cover > 0.0) {
    vec3 run = vec3(OCEAN_CLOUD_DEPTH * oceanCloudSlant(direction), 1.0);
    OceanCloud cloud = oceanMarchClouds(vec3(oceanCloudUv(direction), 0.0), run, 1.5 * lowness, oceanBillowsIn(direction));
    vec3 cloudSun = exp(-depth * (0.55 * sunMass)) * (1.0 - 0.62 * cover * cover);
    // Thin edges glow near the sun, and a thick base is lit only by what has come through it.
    float beam = 0.22 * cloud.skylit * cloud.skylit + cloud.sunlit * (0.62 + 0.12 * miePhase);
    vec3 lit = vec3(0.36, 0.44, 0.58) * cloud.skylit + cloudSun * beam;
    float opacity = cloud.opacity * (1.0 - exp(-11.0 * up)) * (1.0 - below);
    color = mix(color, lit, opacity);
    clear *= 1.0 - opacity;
  }
  // Fog and rain hide the low sky first.
  float fog = 1.0 - exp(-max(oceanHazeExtinction - OCEAN_CLEAR_EXTINCTION, 0.0) * OCEAN_FOG_HEIGHT * (1.0 - below) / (up + 0.03));
  color = mix(color, overcast * (1.0 - 0.25 * veil + (1.0 - veil) * (0.7 + 0.1 * miePhase)), fog);
  clear *= 1.0 - fog;
  color = mix(color, OCEAN_SCOTOPIC_TINT * dot(color, OCEAN_LUMINANCE), 0.8 * oceanMoonlit());
  return vec4(color * (day * oceanSkyStrength) + OCEAN_NIGHT_SKY, clear);
}
