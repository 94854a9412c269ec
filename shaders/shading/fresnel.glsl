// Schlick's form, for water. The mean of the fifth and sixth powers follows the exact curve better than the fifth.
float oceanFresnel(float cosine) {
  float grazing = 1.0 - clamp(cosine, 0.0, 1.0);
  float square = grazing * grazing;
  return 0.02 + 0.98 * square * square * grazing * (0.5 + 0.5 * grazing);
}
