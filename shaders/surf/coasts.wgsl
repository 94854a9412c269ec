// The twin of coasts.glsl. Edit that file, then run "npm run twins".
// Reads the solved fields of the coasts, as src/rendering/surf/surfTextures.ts lays them out.

var oceanSurfFields: texture_2d<f32>; // Every field, node after node, in rows of 4096 texels.
var oceanSurfTable: texture_2d<f32>; // A row for each coast.
uniform oceanSurfCoasts: array<vec4f, 4>; // xy: sea space's origin along the coast's own axes. zw: cosine and sine of its direction.

struct OceanCell {
  node: i32,
  columns: i32,
  share: vec2f,
  sharePerMetre: vec2f,
}

struct OceanFieldSample {
  value: vec4f,
  along: vec4f, // Per metre.
  across: vec4f,
}

fn oceanCoastEntry(coast: i32, index: i32) -> vec4f {
  return textureLoad(oceanSurfTable, vec2i(index, coast), 0);
}

fn oceanFieldTexel(index: i32) -> vec4f {
  return textureLoad(oceanSurfFields, vec2i(index & 4095, index >> 12), 0);
}

// `axis` holds start, step, end and growth. Returns the node, the share of the way to the next, and that share per metre.
fn oceanLocateOnAxis(place: f32, axis: vec4f, before: f32, count: f32) -> vec3f {
  var held: f32 = oceanClamp1(place, axis.x, axis.z);
  var side: f32 = sign(place - held);
  var widening: f32 = 1.0 + axis.w * abs(place - held) / axis.y;
  var index: f32 = oceanClamp1(before + (held - axis.x) / axis.y + side * log(widening) / axis.w, 0.0, count - 1.0);
  var node: f32 = oceanMin1(floor(index), count - 2.0);
  var share: f32 = index - node;
  var bend: f32 = side * axis.w;
  return vec3f(node, share + 0.5 * bend * share * (share - 1.0), (1.0 + bend * (share - 0.5)) / (axis.y * widening));
}

fn oceanLocateCell(coast: i32, place: vec2f) -> OceanCell {
  var counts: vec4f = oceanCoastEntry(coast, 3);
  var along: vec3f = oceanLocateOnAxis(place.x, oceanCoastEntry(coast, 1), counts.x, counts.y);
  var across: vec3f = oceanLocateOnAxis(place.y, oceanCoastEntry(coast, 2), counts.z, counts.w);
  return OceanCell(i32(across.x) * i32(counts.y) + i32(along.x), i32(counts.y), vec2f(along.y, across.y), vec2f(along.z, across.z));
}

// A node takes `stride` texels.
fn oceanReadField(cell: OceanCell, start: i32, stride: i32) -> OceanFieldSample {
  var index: i32 = start + stride * cell.node;
  var nearLeft: vec4f = oceanFieldTexel(index);
  var nearRise: vec4f = oceanFieldTexel(index + stride) - nearLeft;
  var farLeft: vec4f = oceanFieldTexel(index + stride * cell.columns);
  var farRise: vec4f = oceanFieldTexel(index + stride * cell.columns + stride) - farLeft;
  var nearValue: vec4f = nearLeft + cell.share.x * nearRise;
  var rise: vec4f = farLeft + cell.share.x * farRise - nearValue;
  return OceanFieldSample(nearValue + cell.share.y * rise, mix(nearRise, farRise, cell.share.y) * cell.sharePerMetre.x, rise * cell.sharePerMetre.y);
}

// `starts` are those of the field before and after a change of weather.
fn oceanMixFields(cell: OceanCell, starts: vec2i, stride: i32, progress: f32) -> OceanFieldSample {
  var sum: OceanFieldSample = OceanFieldSample(vec4f(0.0), vec4f(0.0), vec4f(0.0));
  var start: i32 = starts.y;
  var weight: f32 = progress;
  // A loop, because some GPUs do the arithmetic of a branch that is not taken.
  for (var left: i32 = 2 - i32(step(1.0, progress)); left > 0; left--) {
    var one: OceanFieldSample = oceanReadField(cell, start, stride);
    sum = OceanFieldSample(sum.value + weight * one.value, sum.along + weight * one.along, sum.across + weight * one.across);
    start = starts.x;
    weight = 1.0 - progress;
  }
  return sum;
}

// From a coast's own axes to sea space's.
fn oceanFromCoast(frame: vec4f, along: f32, across: f32) -> vec2f {
  return vec2f(along * frame.z + across * frame.w, across * frame.z - along * frame.w);
}
