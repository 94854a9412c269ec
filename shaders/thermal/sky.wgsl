// The twin of sky.glsl. Edit that file, then run "npm run twins".
// The sky in the infrared, with the built-in sky's clouds.

struct OceanThermalSky {
  temperature: f32,
}

fn oceanThermalSky(ray: vec4f) -> OceanThermalSky {
  var direction: vec3f = normalize(ray.xyz);
  var up: f32 = oceanMax1(direction.y, 0.0);
  var air: OceanAir = oceanViewsAir();
  var thickness: f32 = oceanCloudField(direction.xz / (up + 0.16), 2.0 * exp(-6.0 * up)) - (0.92 - 1.1 * air.cloudCover);
  air.cloudCover = oceanMax1(oceanSmoothstep1(0.0, 0.45, thickness) * step(0.001, air.cloudCover), oceanSmoothstep1(0.5, 1.0, air.cloudCover));
  return OceanThermalSky(oceanApparentTemperature(oceanSkyRadiance(air, up)));
}
