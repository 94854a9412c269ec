const float OCEAN_REFRACTIVE_INDEX = 1.333;
const float OCEAN_NORMAL_REFLECTANCE = 0.02;

// Schlick's (1994) form, for water. The mean of the fifth and sixth powers follows the exact curve better than the fifth.
float oceanFresnel(float cosine) {
  float grazing = 1.0 - clamp(cosine, 0.0, 1.0);
  float square = grazing * grazing;
  return mix(OCEAN_NORMAL_REFLECTANCE, 1.0, square * square * grazing * (0.5 + 0.5 * grazing));
}
