// The twin of bandSlopes.glsl. Edit that file, then run "npm run twins".
// The slopes of two neighbouring bands, corrected for their horizontal displacement, which steepens the crests.

uniform oceanPassBand: vec4f; // x: the first of the two.

fn oceanStoredSlope(uv: vec2f, band: i32) -> vec2f {
  var wave: OceanStrain = oceanBandStrain(uv, band);
  var diagonal: vec2f = 1.0 + wave.strain.xy;
  var determinant: f32 = oceanMax1(diagonal.x * diagonal.y - wave.strain.z * wave.strain.z, 0.3);
  return 128.0 / 255.0 + uniforms.oceanBandAxes[band].z * (wave.slope * diagonal.yx - wave.slope.yx * wave.strain.z) / determinant;
}

fn oceanPass(uv: vec2f) -> vec4f {
  return vec4f(oceanStoredSlope(uv, i32(uniforms.oceanPassBand.x)), oceanStoredSlope(uv, i32(uniforms.oceanPassBand.x) + 1));
}
