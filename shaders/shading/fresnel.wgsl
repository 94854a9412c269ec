// The twin of fresnel.glsl. Edit that file, then run "npm run twins".
// Schlick's form, for water. The mean of the fifth and sixth powers follows the exact curve better than the fifth.
fn oceanFresnel(cosine: f32) -> f32 {
  var grazing: f32 = 1.0 - oceanClamp1(cosine, 0.0, 1.0);
  var square: f32 = grazing * grazing;
  return 0.02 + 0.98 * square * square * grazing * (0.5 + 0.5 * grazing);
}
