// The twin of emission.glsl. Edit that file, then run "npm run twins".
// What a rough water surface emits and reflects in the long-wave infrared.

// The square of water's complex refractive index at 10 µm, 1.218 + 0.0508 i.
const OCEAN_PERMITTIVITY: vec2f = vec2f(1.48094, 0.12375);

// Fresnel's equations in full, for unpolarized light.
fn oceanInfraredReflectance(cosine: f32) -> f32 {
  var square: vec2f = OCEAN_PERMITTIVITY - vec2f(1.0 - cosine * cosine, 0.0);
  var root: vec2f = sqrt(0.5 * (length(square) + vec2f(square.x, -square.x)));
  var across: vec4f = vec4f(cosine, 0.0, cosine, 0.0) + vec4f(-root, root);
  var along: vec4f = cosine * OCEAN_PERMITTIVITY.xyxy + vec4f(-root, root);
  return 0.5 * (dot(across.xy, across.xy) / dot(across.zw, across.zw) + dot(along.xy, along.xy) / dot(along.zw, along.zw));
}

// x: radiance. y: emissivity. It sums facets that tilt to and from the eye, each by its chance and by the area that it shows.
fn oceanWaterEmission(air: OceanAir, temperature: f32, normal: vec3f, slopeVariance: f32, toEye: vec3f) -> vec2f {
  var water: f32 = oceanRadiance(temperature);
  var facing: vec3f = normalize(normal + toEye * oceanMax1(0.002 - dot(normal, toEye), 0.0));
  var tilt: vec3f = toEye - facing * dot(facing, toEye);
  tilt *= sqrt(0.5 * slopeVariance / (dot(tilt, tilt) + 1e-8));
  var sum: vec3f = vec3f(0.0);
  // The samples start at the last facet that the eye can see.
  var least: f32 = oceanMax1(-dot(facing, toEye) / oceanMax1(dot(tilt, toEye), 1e-6), -3.0);
  for (var i: i32 = 0; i < 7; i++) {
    var deviations: f32 = mix(least, 3.0, (f32(i) + 0.5) / 7.0);
    var facet: vec3f = facing + deviations * tilt;
    var weight: f32 = exp(-0.5 * deviations * deviations) * oceanMax1(dot(facet, toEye), 0.0);
    facet = normalize(facet);
    var cosine: f32 = oceanMax1(dot(facet, toEye), 0.0);
    var reflectance: f32 = oceanInfraredReflectance(cosine);
    // A ray that is sent downwards meets more water, which mirrors less of the sky the more steeply it is met.
    var up: f32 = 2.0 * cosine * facet.y - toEye.y;
    var mirrored: f32 = mix(water, oceanSkyRadiance(air, abs(up)), exp(7.0 * oceanMin1(up, 0.0)));
    sum += weight * vec3f(mix(water, mirrored, reflectance), 1.0 - reflectance, 1.0);
  }
  return sum.xy / sum.z;
}
