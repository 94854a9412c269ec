// The twin of detailMap.glsl. Edit that file, then run "npm run twins".
// Generates the normal map that normal.glsl describes: a sum of waves that make 4 to 20 whole cycles across it.

fn oceanPass(uv: vec2f) -> vec4f {
  var sum: vec3f = vec3f(0.0);
  var waves: i32 = 96;
  for (var i: i32 = 0; i < waves; i++) {
    // Irrational steps spread direction and phase evenly. Most waves lie near the u axis, along which the map scrolls.
    var even: vec3f = fract(f32(i) * vec3f(0.618034, 0.414214, 0.732051));
    var turn: f32 = 2.2 * (even.x + even.y - 1.0);
    var cycles: vec2f = floor(4.0 * pow(5.0, f32(i) / f32(waves)) * vec2f(cos(turn), sin(turn)) + 0.5);
    var angle: f32 = 6.2831853 * fract(dot(cycles, uv) + even.z * f32(i));
    // Every wave is as steep. Height is in units of the tile's length over 2π, times 7.
    sum += vec3f(-sin(angle) * cycles, 7.0 * cos(angle)) / length(cycles);
  }
  return vec4f(128.0 / 255.0 + sum * sqrt(2.0 / f32(waves)) / 9.0, 1.0);
}
