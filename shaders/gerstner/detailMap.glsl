// Generates the normal map that normal.glsl describes: a sum of waves that make 4 to 20 whole cycles across it.

vec4 oceanPass(vec2 uv) {
  vec3 sum = vec3(0.0);
  int waves = 96;
  for (int i = 0; i < waves; i++) {
    // Irrational steps spread direction and phase evenly. Most waves lie near the u axis, along which the map scrolls.
    vec3 even = fract(float(i) * vec3(0.618034, 0.414214, 0.732051));
    float turn = 2.2 * (even.x + even.y - 1.0);
    vec2 cycles = floor(4.0 * pow(5.0, float(i) / float(waves)) * vec2(cos(turn), sin(turn)) + 0.5);
    float angle = 6.2831853 * fract(dot(cycles, uv) + even.z * float(i));
    // Every wave is as steep. Height is in units of the tile's length over 2π, times 7.
    sum += vec3(-sin(angle) * cycles, 7.0 * cos(angle)) / length(cycles);
  }
  return vec4(128.0 / 255.0 + sum * sqrt(2.0 / float(waves)) / 9.0, 1.0);
}
