// The quadratic B-spline through which the model reads its tiles (src/model/surface/tileSample.ts).

struct OceanSpline {
  vec4 value;
  vec4 byU; // Per texel.
  vec4 byV;
};

// Reads a square, periodic tile that starts at a row of the texture. `mask` is its size less one.
OceanSpline oceanReadTile(highp sampler2D tiles, vec2 texel, int firstRow, int mask) {
  vec2 nearest = floor(texel + 0.5);
  vec2 before = texel - nearest - 0.5;
  vec2 after = before + 1.0;
  vec2 weightBefore = 0.5 * before * before;
  vec2 weightAfter = 0.5 * after * after;
  ivec2 centre = ivec2(nearest);
  int left = (centre.x - 1) & mask;
  int middle = centre.x & mask;
  int right = (centre.x + 1) & mask;
  int below = firstRow + ((centre.y - 1) & mask);
  int level = firstRow + (centre.y & mask);
  int above = firstRow + ((centre.y + 1) & mask);

  vec4 b = texelFetch(tiles, ivec2(middle, below), 0);
  vec4 bLeft = texelFetch(tiles, ivec2(left, below), 0) - b;
  vec4 bRight = texelFetch(tiles, ivec2(right, below), 0) - b;
  vec4 m = texelFetch(tiles, ivec2(middle, level), 0);
  vec4 mLeft = texelFetch(tiles, ivec2(left, level), 0) - m;
  vec4 mRight = texelFetch(tiles, ivec2(right, level), 0) - m;
  vec4 a = texelFetch(tiles, ivec2(middle, above), 0);
  vec4 aLeft = texelFetch(tiles, ivec2(left, above), 0) - a;
  vec4 aRight = texelFetch(tiles, ivec2(right, above), 0) - a;

  vec4 middleRow = m + weightBefore.x * mLeft + weightAfter.x * mRight;
  vec4 belowRow = b + weightBefore.x * bLeft + weightAfter.x * bRight - middleRow;
  vec4 aboveRow = a + weightBefore.x * aLeft + weightAfter.x * aRight - middleRow;
  vec4 leftColumn = mLeft + weightBefore.y * (bLeft - mLeft) + weightAfter.y * (aLeft - mLeft);
  vec4 rightColumn = mRight + weightBefore.y * (bRight - mRight) + weightAfter.y * (aRight - mRight);
  vec4 value = middleRow + weightBefore.y * belowRow + weightAfter.y * aboveRow;
  return OceanSpline(value, before.x * leftColumn + after.x * rightColumn, before.y * belowRow + after.y * aboveRow);
}
