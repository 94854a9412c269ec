// The twin of reflection.glsl. Edit that file, then run "npm run twins".
// The sky's reflection on a surface that is rough below the size of a pixel.

struct OceanReflection {
  color: vec3f,
  fresnel: f32,
}

fn oceanReflection(sight: OceanSight, normal: vec3f, slopeVariance: f32) -> OceanReflection {
  var toEye: vec3f = sight.toEye;
  // Facets that face the eye hide those that face away, so the mean visible one leans towards it.
  // That is why a rough sea is darker than the sky at the horizon.
  var deviation: f32 = sqrt(0.5 * slopeVariance);
  var cosine: f32 = dot(normal, toEye);
  var lean: f32 = deviation * deviation / (oceanMax1(cosine, 0.0) + 0.95 * deviation + 1e-4) + oceanMax1(-cosine, 0.0);
  var visible: vec3f = normalize(normal + toEye * lean);
  var fresnel: f32 = oceanFresnel(dot(visible, toEye));

  // A ray sent downwards meets more water, which at such an angle mirrors the low sky.
  var mirrored: vec3f = reflect(-toEye, visible);
  var bounce: f32 = oceanClamp1(1.0 + 3.0 * mirrored.y, 0.4, 1.0);
  mirrored.y = abs(mirrored.y);
  return OceanReflection(oceanMirror(sight, mirrored, deviation, oceanSkyLight(mirrored)) * (fresnel * bounce), fresnel);
}
