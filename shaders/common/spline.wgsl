// The twin of spline.glsl. Edit that file, then run "npm run twins".
// The quadratic B-spline through which the model reads its tiles (src/model/surface/tileSample.ts).

struct OceanSpline {
  value: vec4f,
  byU: vec4f, // Per texel.
  byV: vec4f,
}

// Reads a square, periodic tile that starts at a row of the texture. `mask` is its size less one.
fn oceanReadTile(tiles: texture_2d<f32>, texel: vec2f, firstRow: i32, mask: i32) -> OceanSpline {
  var nearest: vec2f = floor(texel + 0.5);
  var before: vec2f = texel - nearest - 0.5;
  var after: vec2f = before + 1.0;
  var weightBefore: vec2f = 0.5 * before * before;
  var weightAfter: vec2f = 0.5 * after * after;
  var centre: vec2i = vec2i(nearest);
  var left: i32 = (centre.x - 1) & mask;
  var middle: i32 = centre.x & mask;
  var right: i32 = (centre.x + 1) & mask;
  var below: i32 = firstRow + ((centre.y - 1) & mask);
  var level: i32 = firstRow + (centre.y & mask);
  var above: i32 = firstRow + ((centre.y + 1) & mask);

  var b: vec4f = textureLoad(tiles, vec2i(middle, below), 0);
  var bLeft: vec4f = textureLoad(tiles, vec2i(left, below), 0) - b;
  var bRight: vec4f = textureLoad(tiles, vec2i(right, below), 0) - b;
  var m: vec4f = textureLoad(tiles, vec2i(middle, level), 0);
  var mLeft: vec4f = textureLoad(tiles, vec2i(left, level), 0) - m;
  var mRight: vec4f = textureLoad(tiles, vec2i(right, level), 0) - m;
  var a: vec4f = textureLoad(tiles, vec2i(middle, above), 0);
  var aLeft: vec4f = textureLoad(tiles, vec2i(left, above), 0) - a;
  var aRight: vec4f = textureLoad(tiles, vec2i(right, above), 0) - a;

  var middleRow: vec4f = m + weightBefore.x * mLeft + weightAfter.x * mRight;
  var belowRow: vec4f = b + weightBefore.x * bLeft + weightAfter.x * bRight - middleRow;
  var aboveRow: vec4f = a + weightBefore.x * aLeft + weightAfter.x * aRight - middleRow;
  var leftColumn: vec4f = mLeft + weightBefore.y * (bLeft - mLeft) + weightAfter.y * (aLeft - mLeft);
  var rightColumn: vec4f = mRight + weightBefore.y * (bRight - mRight) + weightAfter.y * (aRight - mRight);
  var value: vec4f = middleRow + weightBefore.y * belowRow + weightAfter.y * aboveRow;
  return OceanSpline(value, before.x * leftColumn + after.x * rightColumn, before.y * belowRow + after.y * aboveRow);
}
