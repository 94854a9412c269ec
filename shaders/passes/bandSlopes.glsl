// The slopes of two neighbouring bands, corrected for their horizontal displacement, which steepens the crests.

uniform vec4 oceanPassBand; // x: the first of the two.

vec2 oceanStoredSlope(vec2 uv, int band) {
  OceanStrain wave = oceanBandStrain(uv, band);
  vec2 diagonal = 1.0 + wave.strain.xy;
  float determinant = max(diagonal.x * diagonal.y - wave.strain.z * wave.strain.z, 0.3);
  return 128.0 / 255.0 + oceanBandAxes[band].z * (wave.slope * diagonal.yx - wave.slope.yx * wave.strain.z) / determinant;
}

vec4 oceanPass(vec2 uv) {
  return vec4(oceanStoredSlope(uv, int(oceanPassBand.x)), oceanStoredSlope(uv, int(oceanPassBand.x) + 1));
}
