// Reads the solved fields of the coasts, as src/rendering/surf/surfTextures.ts lays them out.

uniform highp sampler2D oceanSurfFields; // Every field, node after node, in rows of 4096 texels.
uniform highp sampler2D oceanSurfTable; // A row for each coast.
uniform int oceanCoastCount;
uniform vec4 oceanSurfCoasts[4]; // xy: sea space's origin along the coast's own axes. zw: cosine and sine of its direction.
uniform float oceanHighestRunUp;
uniform float oceanSurfClock; // The time, in a cycle of 256 s.

struct OceanCell {
  int node;
  int columns;
  vec2 share;
  vec2 sharePerMetre;
};

struct OceanFieldSample {
  vec4 value;
  vec4 along; // Per metre.
  vec4 across;
};

vec4 oceanCoastEntry(int coast, int index) {
  return texelFetch(oceanSurfTable, ivec2(index, coast), 0);
}

vec4 oceanFieldTexel(int index) {
  return texelFetch(oceanSurfFields, ivec2(index & 4095, index >> 12), 0);
}

// `axis` holds start, step, end and growth. Returns the node, the share of the way to the next, and that share per metre.
vec3 oceanLocateOnAxis(float position, vec4 axis, float before, float count) {
  float held = clamp(position, axis.x, axis.z);
  float side = sign(position - held);
  float widening = 1.0 + axis.w * abs(position - held) / axis.y;
  float index = clamp(before + (held - axis.x) / axis.y + side * log(widening) / axis.w, 0.0, count - 1.0);
  float node = min(floor(index), count - 2.0);
  float share = index - node;
  float bend = side * axis.w;
  return vec3(node, share + 0.5 * bend * share * (share - 1.0), (1.0 + bend * (share - 0.5)) / (axis.y * widening));
}

OceanCell oceanLocateCell(int coast, vec2 position) {
  vec4 counts = oceanCoastEntry(coast, 3);
  vec3 along = oceanLocateOnAxis(position.x, oceanCoastEntry(coast, 1), counts.x, counts.y);
  vec3 across = oceanLocateOnAxis(position.y, oceanCoastEntry(coast, 2), counts.z, counts.w);
  return OceanCell(int(across.x) * int(counts.y) + int(along.x), int(counts.y), vec2(along.y, across.y), vec2(along.z, across.z));
}

// A node takes `stride` texels.
OceanFieldSample oceanReadField(OceanCell cell, int start, int stride) {
  int index = start + stride * cell.node;
  vec4 nearLeft = oceanFieldTexel(index);
  vec4 nearRise = oceanFieldTexel(index + stride) - nearLeft;
  vec4 farLeft = oceanFieldTexel(index + stride * cell.columns);
  vec4 farRise = oceanFieldTexel(index + stride * cell.columns + stride) - farLeft;
  vec4 nearValue = nearLeft + cell.share.x * nearRise;
  vec4 rise = farLeft + cell.share.x * farRise - nearValue;
  vec4 along = mix(nearRise, farRise, cell.share.y) * cell.sharePerMetre.x;
  return OceanFieldSample(nearValue + cell.share.y * rise, along, rise * cell.sharePerMetre.y);
}

// `starts` are those of the field before and after a change of weather.
OceanFieldSample oceanMixFields(OceanCell cell, ivec2 starts, int stride, float progress) {
  OceanFieldSample sum = OceanFieldSample(vec4(0.0), vec4(0.0), vec4(0.0));
  int start = starts.y;
  float weight = progress;
  // A loop, because some GPUs do the arithmetic of a branch that is not taken.
  for (int left = 2 - int(step(1.0, progress)); left > 0; left--) {
    OceanFieldSample one = oceanReadField(cell, start, stride);
    sum = OceanFieldSample(sum.value + weight * one.value, sum.along + weight * one.along, sum.across + weight * one.across);
    start = starts.x;
    weight = 1.0 - progress;
  }
  return sum;
}

// From a coast's own axes to sea space's.
vec2 oceanFromCoast(vec4 frame, float along, float across) {
  return vec2(along * frame.z + across * frame.w, across * frame.z - along * frame.w);
}
