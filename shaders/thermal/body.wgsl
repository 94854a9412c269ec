// The twin of body.glsl. Edit that file, then run "npm run twins".
// A solid in the infrared: what it emits at its temperature, and what it reflects of the sky and the sea.

uniform oceanThermalSolid: vec4f; // x: temperature in the shade. y: emissivity.
uniform oceanHotSpots: array<vec4f, 4>; // xyz: from the eye. w: 1 over the radius.
uniform oceanHotSpotGains: vec4f; // How much hotter each is than the rest.

struct OceanThermalBody {
  temperature: f32,
}

fn oceanSolidRadiance(air: OceanAir, fromEye: vec3f, normal: vec3f, sunGain: f32, smoothness: f32) -> f32 {
  var solid: vec4f = uniforms.oceanThermalSolid;
  // The sky's light warms what faces up, too.
  var sunlight: f32 = oceanMin1(uniforms.oceanSunColor.g, 1.0) * (0.6 * uniforms.oceanSunDirection.w * oceanMax1(dot(normal, uniforms.oceanSunDirection.xyz), 0.0) + 0.2 * (1.0 + normal.y));
  var temperature: f32 = solid.x + uniforms.oceanThermalWindow.z * sunlight * sunGain;
  for (var i: i32 = 0; i < 4; i++) {
    var away: vec3f = (fromEye - uniforms.oceanHotSpots[i].xyz) * uniforms.oceanHotSpots[i].w;
    temperature += uniforms.oceanHotSpotGains[i] * exp(-4.0 * dot(away, away));
  }
  var surroundings: f32 = mix(oceanRadiance(uniforms.oceanThermalWater.x), oceanSkyRadiance(air, 0.5), 0.5 + 0.5 * normal.y);
  // A smooth solid emits a little less towards its edges. The curve is by eye.
  var edge: f32 = smoothness * (1.0 - oceanMin1(abs(dot(normal, oceanToEye(uniforms.oceanEye.xyz + fromEye))), 1.0));
  return mix(surroundings, oceanRadiance(temperature), solid.y * (1.0 - 0.07 * edge * edge));
}

// Dark paint takes up more of the sun.
fn oceanThermalBody(fromEye: vec4f, worldNormal: vec3f, paint: vec4f) -> OceanThermalBody {
  var air: OceanAir = oceanViewsAir();
  var normal: vec3f = worldNormal * inverseSqrt(dot(worldNormal, worldNormal) + 1e-12);
  var sunGain: f32 = 1.0 + 0.9 * oceanSaturate(1.0 - dot(paint.rgb, vec3f(0.3, 0.6, 0.1)));
  return OceanThermalBody(oceanSeenTemperature(air, oceanSolidRadiance(air, fromEye.xyz, normal, sunGain, 1.0), uniforms.oceanEye.xyz + fromEye.xyz));
}
