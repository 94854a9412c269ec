// The twin of pattern.glsl. Edit that file, then run "npm run twins".
// A flat grid whose corners have tilted normals. Shaded by a circling light, it seems to move.

struct OceanPattern {
  normal: vec3f,
  shade: f32,
}

// How far each normal leans from the vertical: the sine and the cosine.
const OCEAN_PATTERN_LEAN: vec2f = vec2f(0.5, 0.866);

// The bearing of the normals at four corners, in turns. `kind` is 0 for random, 1 for mirrored rows, 2 for parallel rows
// and 3 for two crossed waves. Everything repeats after 4096 cells, so a caller can keep its coordinates small.
fn oceanPatternBearings(x: vec4f, y: vec4f, kind: f32, seed: f32) -> vec4f {
  var index: vec4f = 0.25 * sin(6.2831853 * fract(x * (443.0 / 4096.0) + seed * 0.618));
  if (kind < 0.5) {
    var mixed: vec4f = fract(x * (421.0 / 4096.0) + fract(y * (1597.0 / 4096.0)) + seed * 0.618) + 1.0;
    var other: vec4f = fract(y * (709.0 / 4096.0) + fract(x * (2473.0 / 4096.0))) + 1.0;
    index = fract(fract(mixed * other * 37.0) * (mixed + other) * 11.0);
  }
  if (kind >= 0.5 && kind < 1.5) {
    index *= 1.0 - 4.0 * fract(0.5 * y);
  }
  if (kind >= 2.5) {
    var across: vec4f = fract(x * (181.0 / 4096.0) + y * (541.0 / 4096.0));
    // A parabola is near enough to the second sine.
    index += 2.0 * (0.5 - across) * (1.0 - abs(2.0 * across - 1.0));
  }
  var normals: f32 = 32.0;
  // The table of normals is evenly spaced in bearing, so rounding stands for looking one up.
  return floor(index * normals) / normals;
}

// The bearings at the corners of a place's cell. `cell` is the position in cells.
fn oceanCornerBearings(cell: vec2f, kind: f32, seed: f32) -> vec4f {
  var corner: vec2f = floor(cell);
  return oceanPatternBearings(corner.x + vec4f(0.0, 1.0, 0.0, 1.0), corner.y + vec4f(0.0, 0.0, 1.0, 1.0), kind, seed);
}

// How much each of those corners counts. `smoothing` is 0 for flat shading and 1 for smooth.
fn oceanCornerWeights(cell: vec2f, smoothing: f32) -> vec4f {
  var inside: vec2f = fract(cell);
  inside = inside * inside * (3.0 - 2.0 * inside) * smoothing;
  return vec4f(1.0 - inside.x, inside.x, 1.0 - inside.x, inside.x) * vec4f(1.0 - inside.y, 1.0 - inside.y, inside.y, inside.y);
}

fn oceanPattern(cell: vec2f, toLight: vec3f, kind: f32, smoothing: f32, seed: f32) -> OceanPattern {
  var angles: vec4f = 6.2831853 * oceanCornerBearings(cell, kind, seed);
  var weights: vec4f = oceanCornerWeights(cell, smoothing);
  // It is not made a unit vector again, so this is the blend of the corners' brightnesses, and an overhead light gives no contrast.
  var normal: vec3f = vec3f(OCEAN_PATTERN_LEAN.x * dot(weights, sin(angles)), OCEAN_PATTERN_LEAN.y, OCEAN_PATTERN_LEAN.x * dot(weights, cos(angles)));
  return OceanPattern(normal, oceanMax1(dot(normal, toLight), 0.0));
}
