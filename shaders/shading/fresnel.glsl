// Schlick's form, for water. An exponent of 5.5 in place of 5 follows the exact curve better.
float oceanFresnel(float cosine) {
  return 0.02 + 0.98 * pow(1.0 - clamp(cosine, 0.0, 0.9999), 5.5);
}
