// The sky in the infrared, with the built-in sky's clouds.

struct OceanThermalSky {
  float temperature;
};

OceanThermalSky oceanThermalSky(vec4 ray) {
  vec3 direction = normalize(ray.xyz);
  float up = max(direction.y, 0.0);
  OceanAir air = oceanViewsAir();
  float field = oceanCloudField(oceanCloudUv(direction), 2.0 * exp(-6.0 * up), oceanBillowsIn(direction));
  float thickness = oceanCloudThickness(field, air.cloudCover);
  air.cloudCover = max(smoothstep(0.0, 0.45, thickness) * step(0.001, air.cloudCover), smoothstep(0.5, 1.0, air.cloudCover));
  return OceanThermalSky(oceanApparentTemperature(oceanSkyRadiance(air, up)));
}
