// The sky's reflection on a surface that is rough below the size of a pixel.

struct OceanReflection {
  vec3 color;
  float fresnel;
};

OceanReflection oceanReflection(OceanSight sight, vec3 normal, float slopeVariance) {
  vec3 toEye = sight.toEye;
  // Facets that face the eye mask those that face away, so the mean visible normal leans towards it.
  // That is why a rough sea is darker than the sky at the horizon.
  float deviation = sqrt(0.5 * slopeVariance);
  float cosine = dot(normal, toEye);
  float lean = deviation * deviation / (max(cosine, 0.0) + 0.95 * deviation + 1e-4) + max(-cosine, 0.0);
  vec3 visible = normalize(normal + toEye * lean);
  float fresnel = oceanFresnel(dot(visible, toEye));

  // A ray sent downwards meets more water, which at such an angle mirrors the low sky.
  vec3 ray = reflect(-toEye, visible);
  float skyline = 0.0;
#ifdef OCEAN_WAVE_DETAIL
  // So does a low ray from a trough, where the waves all round stand above the horizon.
  skyline = oceanCascadeSlopes.y * clamp(1.2 - oceanHeightOverLevel(sight.position) / (oceanDeviation + 0.01), 0.0, 3.0);
#endif
  float bounce = clamp(1.0 + 3.0 * (ray.y - skyline), 0.4, 1.0);
  ray.y = abs(ray.y);
  return OceanReflection(oceanReflected(sight, ray, deviation, oceanSkyLight(ray)) * (fresnel * bounce), fresnel);
}
