// Generates the noise texture; common/noise.glsl lists its channels.

// Two numbers from 0 to 1 for a cell of a periodic grid. Small whole numbers keep it exact on every GPU.
vec2 oceanCellHash(vec2 cell, float period) {
  ivec2 wrapped = ivec2(cell - period * floor((cell + 0.5) / period));
  int bits = (wrapped.x * 7919 + wrapped.y * 20011 + int(period) * 3571) & 65535;
  bits = ((bits ^ (bits >> 7)) * 28411 + 17) & 65535;
  bits = ((bits ^ (bits >> 9)) * 19661 + wrapped.y) & 65535;
  bits = ((bits ^ (bits >> 8)) * 24077) & 65535;
  bits = bits ^ (bits >> 8);
  return vec2(float(bits & 255), float(bits >> 8)) / 255.0;
}

// Two fields of gradient noise (Perlin 1985), each with a deviation near 0.3.
vec2 oceanGradientNoise(vec2 uv, float period) {
  vec2 cell = floor(uv * period);
  vec2 inside = uv * period - cell;
  vec2 sum = vec2(0.0);
  for (int i = 0; i < 4; i++) {
    vec2 corner = vec2(float(i & 1), float(i >> 1));
    vec2 angles = OCEAN_TURN * oceanCellHash(cell + corner, period);
    vec2 offset = inside - corner;
    vec2 weights = 1.0 - smoothstep(0.0, 1.0, abs(offset));
    sum += weights.x * weights.y * (cos(angles) * offset.x + sin(angles) * offset.y);
  }
  return 1.3 * sum;
}

vec2 oceanFractalNoise(vec2 uv, float period, float persistence) {
  vec2 sum = vec2(0.0);
  float gain = sqrt(1.0 - persistence * persistence);
  for (int octave = 0; octave < 6; octave++) {
    sum += gain * oceanGradientNoise(uv + 0.173 * float(octave), period * exp2(float(octave)));
    gain *= persistence;
  }
  return sum;
}

// Distance to the nearest of some scattered points, in cells (Worley 1996). Foam gathers where that is greatest, between holes.
float oceanHoles(vec2 uv, float period) {
  vec2 cell = floor(uv * period);
  float nearest = 9.0;
  for (int i = 0; i < 9; i++) {
    vec2 neighbour = cell + vec2(float(i - 3 * (i / 3)), float(i / 3)) - 1.0;
    nearest = min(nearest, length(neighbour + oceanCellHash(neighbour, period) - uv * period));
  }
  return nearest;
}

// Turns a normal variable with a deviation of 1 into an even one.
float oceanEven(float normal) {
  return 1.0 / (1.0 + exp(-1.7 * normal));
}

vec4 oceanNoisePass() {
  vec2 uv = oceanPassUv;
  vec2 broad = oceanFractalNoise(uv, 4.0, 0.56) / 0.3;
  vec2 rough = oceanFractalNoise(uv + 0.37, 7.0, 0.72) / 0.3;
  vec2 stirred = uv + 0.011 * broad + 0.004 * rough;
  float holes = 0.8 * oceanHoles(stirred, 13.0) + 0.55 * oceanHoles(stirred, 31.0) + 0.3 * oceanHoles(stirred, 73.0);
  float lace = (holes - 0.71) / 0.18;
  return vec4(oceanEven(0.93 * lace + 0.35 * rough.y), oceanEven(0.9 * rough.x + 0.4 * lace), oceanEven(broad.x), oceanEven(broad.y));
}
