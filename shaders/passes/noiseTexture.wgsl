// The twin of noiseTexture.glsl. Edit that file, then run "npm run twins".
// Generates the noise texture; common/noise.glsl lists its channels.

// Two numbers from 0 to 1 for a cell of a periodic grid. Small whole numbers keep it exact on every GPU.
fn oceanCellHash(cell: vec2f, period: f32) -> vec2f {
  var wrapped: vec2i = vec2i(cell - period * floor((cell + 0.5) / period));
  var bits: i32 = (wrapped.x * 7919 + wrapped.y * 20011 + i32(period) * 3571) & 65535;
  bits = ((bits ^ (bits >> 7)) * 28411 + 17) & 65535;
  bits = ((bits ^ (bits >> 9)) * 19661 + wrapped.y) & 65535;
  bits = ((bits ^ (bits >> 8)) * 24077) & 65535;
  bits = bits ^ (bits >> 8);
  return vec2f(f32(bits & 255), f32(bits >> 8)) / 255.0;
}

// Two fields of gradient noise, each with a deviation near 0.3.
fn oceanGradientNoise(uv: vec2f, period: f32) -> vec2f {
  var cell: vec2f = floor(uv * period);
  var inside: vec2f = uv * period - cell;
  var sum: vec2f = vec2f(0.0);
  for (var i: i32 = 0; i < 4; i++) {
    var corner: vec2f = vec2f(f32(i & 1), f32(i >> 1));
    var angles: vec2f = 6.2832 * oceanCellHash(cell + corner, period);
    var offset: vec2f = inside - corner;
    var weights: vec2f = 1.0 - oceanSmoothstep2(vec2f(0.0), vec2f(1.0), abs(offset));
    sum += weights.x * weights.y * (cos(angles) * offset.x + sin(angles) * offset.y);
  }
  return 1.3 * sum;
}

fn oceanFractalNoise(uv: vec2f, period: f32, persistence: f32) -> vec2f {
  var sum: vec2f = vec2f(0.0);
  var gain: f32 = sqrt(1.0 - persistence * persistence);
  for (var octave: i32 = 0; octave < 6; octave++) {
    sum += gain * oceanGradientNoise(uv + 0.173 * f32(octave), period * exp2(f32(octave)));
    gain *= persistence;
  }
  return sum;
}

// Distance to the nearest of some scattered points, in cells. Foam gathers where that is greatest, between the bubbles' holes.
fn oceanHoles(uv: vec2f, period: f32) -> f32 {
  var cell: vec2f = floor(uv * period);
  var nearest: f32 = 9.0;
  for (var i: i32 = 0; i < 9; i++) {
    var neighbour: vec2f = cell + vec2f(f32(i - 3 * (i / 3)), f32(i / 3)) - 1.0;
    nearest = oceanMin1(nearest, length(neighbour + oceanCellHash(neighbour, period) - uv * period));
  }
  return nearest;
}

// Turns a normal variable with a deviation of 1 into an even one.
fn oceanEven(normal: f32) -> f32 {
  return 1.0 / (1.0 + exp(-1.7 * normal));
}

fn oceanPass(uv: vec2f) -> vec4f {
  var broad: vec2f = oceanFractalNoise(uv, 4.0, 0.56) / 0.3;
  var rough: vec2f = oceanFractalNoise(uv + 0.37, 7.0, 0.72) / 0.3;
  var stirred: vec2f = uv + 0.011 * broad + 0.004 * rough;
  var holes: f32 = 0.8 * oceanHoles(stirred, 13.0) + 0.55 * oceanHoles(stirred, 31.0) + 0.3 * oceanHoles(stirred, 73.0);
  var lace: f32 = (holes - 0.71) / 0.18;
  return vec4f(oceanEven(0.93 * lace + 0.35 * rough.y), oceanEven(0.9 * rough.x + 0.4 * lace), oceanEven(broad.x), oceanEven(broad.y));
}
