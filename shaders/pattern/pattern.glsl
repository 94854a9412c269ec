// A flat grid whose corners have tilted normals. Shaded by a circling light, it seems to move.

struct OceanPattern {
  vec3 normal;
  float shade;
};

// How far each normal leans from the vertical: the sine and the cosine.
const vec2 OCEAN_PATTERN_LEAN = vec2(0.5, 0.866);

// The bearing of the normals at four corners, in turns. `kind` is 0 for random, 1 for mirrored rows, 2 for parallel rows
// and 3 for two crossed waves. Everything repeats after 4096 cells, so a caller can keep its coordinates small.
vec4 oceanPatternBearings(vec4 x, vec4 y, float kind, float seed) {
  vec4 index = 0.25 * sin(OCEAN_TURN * fract(x * (443.0 / 4096.0) + seed * 0.618));
  if (kind < 0.5) {
    vec4 mixed = fract(x * (421.0 / 4096.0) + fract(y * (1597.0 / 4096.0)) + seed * 0.618) + 1.0;
    vec4 other = fract(y * (709.0 / 4096.0) + fract(x * (2473.0 / 4096.0))) + 1.0;
    index = fract(fract(mixed * other * 37.0) * (mixed + other) * 11.0);
  }
  if (kind >= 0.5 && kind < 1.5) {
    index *= 1.0 - 4.0 * fract(0.5 * y);
  }
  if (kind >= 2.5) {
    vec4 across = fract(x * (181.0 / 4096.0) + y * (541.0 / 4096.0));
    // A parabola is near enough to the second sine.
    index += 2.0 * (0.5 - across) * (1.0 - abs(2.0 * across - 1.0));
  }
  float normals = 32.0;
  // The table of normals is evenly spaced in bearing, so rounding stands for looking one up.
  return floor(index * normals) / normals;
}

// The bearings at the corners of a position's cell. `cell` is the position in cells.
vec4 oceanCornerBearings(vec2 cell, float kind, float seed) {
  vec2 corner = floor(cell);
  return oceanPatternBearings(corner.x + vec4(0.0, 1.0, 0.0, 1.0), corner.y + vec4(0.0, 0.0, 1.0, 1.0), kind, seed);
}

// How much each of those corners counts. `smoothing` is 0 for flat shading and 1 for smooth.
vec4 oceanCornerWeights(vec2 cell, float smoothing) {
  vec2 inside = fract(cell);
  inside = inside * inside * (3.0 - 2.0 * inside) * smoothing;
  return vec4(1.0 - inside.x, inside.x, 1.0 - inside.x, inside.x) * vec4(1.0 - inside.y, 1.0 - inside.y, inside.y, inside.y);
}

OceanPattern oceanPattern(vec2 cell, vec3 toLight, float kind, float smoothing, float seed) {
  vec4 angles = OCEAN_TURN * oceanCornerBearings(cell, kind, seed);
  vec4 weights = oceanCornerWeights(cell, smoothing);
  // It is not made a unit vector again, so this is the blend of the corners' brightnesses, and an overhead light gives no contrast.
  vec3 normal = OCEAN_PATTERN_LEAN.xyx * vec3(dot(weights, sin(angles)), 1.0, dot(weights, cos(angles)));
  return OceanPattern(normal, max(dot(normal, toLight), 0.0));
}
