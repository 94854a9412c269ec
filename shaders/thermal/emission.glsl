// What a rough water surface emits and reflects in the long-wave infrared.

// The square of water's complex refractive index at 10 µm, 1.218 + 0.0508 i.
const vec2 OCEAN_PERMITTIVITY = vec2(1.48094, 0.12375);

// Fresnel's equations in full, for unpolarized light.
float oceanInfraredReflectance(float cosine) {
  vec2 square = OCEAN_PERMITTIVITY - vec2(1.0 - cosine * cosine, 0.0);
  vec2 root = sqrt(0.5 * (length(square) + vec2(square.x, -square.x)));
  vec4 across = vec4(cosine, 0.0, cosine, 0.0) + vec4(-root, root);
  vec4 along = cosine * OCEAN_PERMITTIVITY.xyxy + vec4(-root, root);
  return 0.5 * (dot(across.xy, across.xy) / dot(across.zw, across.zw) + dot(along.xy, along.xy) / dot(along.zw, along.zw));
}

// x: radiance. y: emissivity. It sums facets that tilt to and from the eye, each by its probability and the area that it shows.
vec2 oceanWaterEmission(OceanAir air, float temperature, vec3 normal, float slopeVariance, vec3 toEye) {
  float water = oceanRadiance(temperature);
  vec3 facing = normalize(normal + toEye * max(0.002 - dot(normal, toEye), 0.0));
  vec3 tilt = toEye - facing * dot(facing, toEye);
  tilt *= sqrt(0.5 * slopeVariance / (dot(tilt, tilt) + 1e-8));
  vec3 sum = vec3(0.0);
  // The samples start at the last facet that the eye can see.
  float least = max(-dot(facing, toEye) / max(dot(tilt, toEye), 1e-6), -3.0);
  for (int i = 0; i < 7; i++) {
    float deviations = mix(least, 3.0, (float(i) + 0.5) / 7.0);
    vec3 facet = facing + deviations * tilt;
    float weight = exp(-0.5 * deviations * deviations) * max(dot(facet, toEye), 0.0);
    facet = normalize(facet);
    float cosine = max(dot(facet, toEye), 0.0);
    float reflectance = oceanInfraredReflectance(cosine);
    // A ray that is sent downwards meets more water, which mirrors less of the sky the more steeply it is met.
    float up = 2.0 * cosine * facet.y - toEye.y;
    float mirrored = mix(water, oceanSkyRadiance(air, abs(up)), exp(7.0 * min(up, 0.0)));
    sum += weight * vec3(mix(water, mirrored, reflectance), 1.0 - reflectance, 1.0);
  }
  return sum.xy / sum.z;
}
