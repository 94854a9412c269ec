// The dry places in view, as src/model/dry/columnGrid.ts finds them (src/rendering/inland/dryTexture.ts lists the texels).

uniform highp sampler2D oceanDryShapes;
uniform int oceanDryCount;
uniform vec4 oceanDryFrames[48]; // Three rows for each, from sea space to its own.
uniform vec4 oceanDryGrids[16]; // The corner of its grid, 1 over a cell, and where its cells start.
uniform vec4 oceanDryBounds[16]; // Its columns and rows, and its least and most y.
uniform int oceanFloodedPlace; // The one whose own water is being drawn, or -1.

// In metres. A pixel covers much of a surface that it sees edge on, and only an eye that is inside can spare it all.
const float OCEAN_WIDEST_FRINGE = 4.0;

vec4 oceanFetchDry(int texel) {
  return texelFetch(oceanDryShapes, ivec2(texel & 1023, texel >> 10), 0);
}

bool oceanCrosses(vec2 from, vec2 to, vec2 point) {
  return from.y <= point.y && point.y < to.y && (to.x - from.x) * (point.y - from.y) > (to.y - from.y) * (point.x - from.x);
}

bool oceanIsInDryPlace(int place, vec3 position) {
  vec4 whole = vec4(position, 1.0);
  int row = 3 * place;
  vec3 own = vec3(dot(oceanDryFrames[row], whole), dot(oceanDryFrames[row + 1], whole), dot(oceanDryFrames[row + 2], whole));
  vec4 grid = oceanDryGrids[place];
  vec4 bounds = oceanDryBounds[place];
  vec2 cell = floor((own.xz - grid.xy) * grid.z);
  if (min(cell.x, cell.y) < 0.0 || cell.x >= bounds.x || cell.y >= bounds.y || own.y < bounds.z || own.y > bounds.w) {
    return false;
  }
  // Where its triangles start, how many there are, the winding that it has without them, and the bits of a winding that count.
  ivec4 column = ivec4(oceanFetchDry(int(grid.w) + int(cell.x) + int(cell.y) * int(bounds.x)));
  int winding = column.z;
  for (int triangle = 0; triangle < column.y; triangle++) {
    vec4 first = oceanFetchDry(column.x + 3 * triangle);
    vec4 second = oceanFetchDry(column.x + 3 * triangle + 1);
    bool isOverShort = oceanCrosses(first.xy, first.zw, own.xz) || oceanCrosses(first.zw, second.xy, own.xz);
    if (isOverShort != oceanCrosses(first.xy, second.xy, own.xz)) {
      vec4 plane = oceanFetchDry(column.x + 3 * triangle + 2);
      winding += dot(plane.xy, own.xz - first.xy) + plane.z > own.y ? int(second.z) : 0;
    }
  }
  return (winding & column.w) != 0;
}

bool oceanIsDry(vec3 position) {
  bool isDry = false;
  for (int place = 0; place < oceanDryCount; place++) {
    if (oceanIsInDryPlace(place, position)) {
      isDry = true;
      break;
    }
  }
  return isDry;
}

// Multisampling shades a sliver of a triangle at a place far outside it. This stays 1 there, if all its corners are dry.
varying float oceanVertexDry;

void oceanMarkDryVertex(inout OceanLayers layers, vec2 rest, float cellSize) {
  oceanVertexDry = float(oceanIsDry(vec3(rest.x, oceanLevel, rest.y) + layers.displacement));
}

// The place is taken a pixel and a half nearer the eye, so that multisampling leaves no fringe of water along a wall.
// It takes derivatives, so no branch may hold it.
void oceanKeepDry(vec3 fromEye) {
  vec3 position = oceanEye + fromEye;
  vec3 sight = oceanFromEye(position);
  float range = length(sight);
  float fringe = 1.5 * length(fwidth(position));
  if (fringe > OCEAN_WIDEST_FRINGE) {
    fringe = oceanIsDry(oceanEye) ? fringe : OCEAN_WIDEST_FRINGE;
  }
  vec3 nearer = position - sight * min(fringe / range, 1.0);
  bool isHidden = false;
  if (oceanFloodedPlace >= 0) {
    isHidden = !oceanIsInDryPlace(oceanFloodedPlace, position);
  } else {
    isHidden = oceanIsDry(nearer) || (abs(oceanVertexDry - 1.0) < 0.001 && fringe > 0.05 * range);
  }
  if (isHidden) {
    discard;
  }
}
