// A solid in the infrared: what it emits at its temperature, and what it reflects of the sky and the sea.

uniform float oceanBodyTemperature; // In the shade.
uniform float oceanBodyEmissivity;
uniform float oceanSunWarmth; // What the sun adds to a face that is square to it.
uniform vec4 oceanHotSpots[4]; // xyz: from the eye. w: 1 over the radius.
uniform vec4 oceanHotSpotGains; // How much hotter each is than the rest.

struct OceanThermalBody {
  float temperature;
};

float oceanSolidRadiance(OceanAir air, vec3 fromEye, vec3 normal, float sunGain, float smoothness) {
  // The sky's light warms what faces up, too.
  float sunlight = min(oceanSunColor.g, 1.0) * (0.6 * oceanSunBeam * max(dot(normal, oceanSunDirection), 0.0) + 0.2 * (1.0 + normal.y));
  float temperature = oceanBodyTemperature + oceanSunWarmth * sunlight * sunGain;
  for (int i = 0; i < 4; i++) {
    vec3 away = (fromEye - oceanHotSpots[i].xyz) * oceanHotSpots[i].w;
    temperature += oceanHotSpotGains[i] * exp(-4.0 * dot(away, away));
  }
  float surroundings = mix(oceanRadiance(oceanWaterTemperature), oceanSkyRadiance(air, 0.5), 0.5 + 0.5 * normal.y);
  // A smooth solid emits a little less towards its edges. The curve is by eye.
  float edge = smoothness * (1.0 - min(abs(dot(normal, oceanToEye(oceanEye + fromEye))), 1.0));
  return mix(surroundings, oceanRadiance(temperature), oceanBodyEmissivity * (1.0 - 0.07 * edge * edge));
}

// Dark paint takes up more of the sun.
OceanThermalBody oceanThermalBody(vec4 fromEye, vec3 worldNormal, vec4 paint) {
  OceanAir air = oceanViewsAir();
  vec3 normal = worldNormal * inversesqrt(dot(worldNormal, worldNormal) + 1e-12);
  float sunGain = 1.0 + 0.9 * oceanSaturate(1.0 - dot(paint.rgb, vec3(0.3, 0.6, 0.1)));
  float radiance = oceanSolidRadiance(air, fromEye.xyz, normal, sunGain, 1.0);
  return OceanThermalBody(oceanSeenTemperature(air, radiance, oceanEye + fromEye.xyz));
}
