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

// The squares of the distances to the nearest two of some scattered points, in cells (Worley 1996).
vec2 oceanNearestPoints(vec2 uv, float period) {
  vec2 cell = floor(uv * period);
  vec2 nearest = vec2(9.0);
  for (int i = 0; i < 9; i++) {
    vec2 neighbour = cell + vec2(float(i - 3 * (i / 3)), float(i / 3)) - 1.0;
    vec2 offset = neighbour + oceanCellHash(neighbour, period) - uv * period;
    float square = dot(offset, offset);
    nearest = vec2(min(nearest.x, square), clamp(square, nearest.x, nearest.y));
  }
  return nearest;
}

// Turns a normal variable with a deviation of 1 into an even one.
float oceanEven(float normal) {
  return 1.0 / (1.0 + exp(-1.7 * normal));
}

// Holes of three sizes: their number across the texture, their weight, and how blunt the walls between them are.
const vec3 OCEAN_HOLE_COUNTS = vec3(6.0, 15.0, 37.0);
const vec3 OCEAN_HOLE_WEIGHTS = vec3(1.0, 0.8, 0.55);
const vec3 OCEAN_WALL_BLUNTNESS = vec3(0.02, 0.03, 0.05);
const vec3 OCEAN_LUMP_COUNTS = vec3(8.0, 21.0, 55.0);
const vec3 OCEAN_LUMP_WEIGHTS = vec3(0.9, 0.8, 0.65);

// The constants that centre and scale each field are measured.
vec4 oceanNoisePass() {
  vec2 uv = oceanPassUv;
  vec2 broad = oceanFractalNoise(uv, 4.0, 0.56) / 0.3;
  vec2 rough = oceanFractalNoise(uv + 0.37, 7.0, 0.72) / 0.3;
  float walls = 0.0;
  float lumps = 0.0;
  for (int size = 0; size < 3; size++) {
    float count = OCEAN_HOLE_COUNTS[size];
    vec2 nearest = oceanNearestPoints(uv + 0.022 * broad + 0.0045 * rough + 0.31 * float(size), count);
    // The ratio is 1 on the wall between two holes, and its contours inside them are round. Walls of every size join into one net.
    walls -= OCEAN_HOLE_WEIGHTS[size] * log(1.0 - nearest.x / nearest.y + OCEAN_WALL_BLUNTNESS[size]);
    float fromTop = oceanNearestPoints(uv + 0.003 * rough, OCEAN_LUMP_COUNTS[size]).x;
    lumps -= OCEAN_LUMP_WEIGHTS[size] * (sqrt(fromTop + 0.03) - 0.47) / 0.17;
  }
  float lace = (walls + 0.45 * rough.y - 1.72) / 1.15;
  lace -= 0.1 * (lace * min(lace, 4.0) - 1.0);
  return vec4(oceanEven(lace), oceanEven(0.5 * lumps + 0.72 * rough.x), oceanEven(broad.x), oceanEven(broad.y));
}
