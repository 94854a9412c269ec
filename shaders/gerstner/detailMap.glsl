// Generates the normal map that normal.glsl describes: a sum of waves that make 4 to 20 whole cycles across it.

const int OCEAN_DETAIL_WAVES = 96;
// Irrational steps spread direction and phase evenly.
const vec3 OCEAN_EVEN_STEPS = vec3(0.618034, 0.414214, 0.732051);

vec4 oceanDetailMapPass() {
  vec3 sum = vec3(0.0);
  for (int i = 0; i < OCEAN_DETAIL_WAVES; i++) {
    vec3 even = fract(float(i) * OCEAN_EVEN_STEPS);
    // Most waves lie near the u axis, along which the map scrolls.
    float turn = 2.2 * (even.x + even.y - 1.0);
    vec2 cycles = floor(4.0 * pow(5.0, float(i) / float(OCEAN_DETAIL_WAVES)) * vec2(cos(turn), sin(turn)) + 0.5);
    float angle = OCEAN_TURN * fract(dot(cycles, oceanPassUv) + even.z * float(i));
    // Every wave is as steep. Height is in units of the tile's length over 2π, times 7.
    sum += vec3(-sin(angle) * cycles, 7.0 * cos(angle)) / length(cycles);
  }
  return vec4(OCEAN_BYTE_ZERO + sum * sqrt(2.0 / float(OCEAN_DETAIL_WAVES)) / OCEAN_SLOPE_SPAN, 1.0);
}
