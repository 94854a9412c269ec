// The shape of the lake or river that is being drawn, as a sparse grid (src/rendering/inland/waterField.ts lists its texels).

uniform highp sampler2D oceanField;
uniform vec2 oceanFieldOrigin;
uniform float oceanFieldScale; // 1 over a cell.
uniform vec2 oceanFieldPages;
uniform bool oceanIsUnbounded; // The water round a camera that is in it has no edge, as far as its waterline goes.

const float OCEAN_PAGE_CELLS = 16.0;
const int OCEAN_PAGE_ROW = 17;
const int OCEAN_PAGE_NODES = 289;
const int OCEAN_FLOW_SLOT = 1;
const int OCEAN_STATE_SLOT = 2;

struct OceanFieldPlace {
  vec4 page; // x: where its nodes start, or -1 if they are all alike. yzw: then their level, depth and edge.
  int node;
  vec2 share;
};

vec4 oceanFetchField(int texel) {
  return texelFetch(oceanField, ivec2(texel & 1023, texel >> 10), 0);
}

OceanFieldPlace oceanFindInField(vec2 position) {
  vec2 cell = clamp((position - oceanFieldOrigin) * oceanFieldScale, vec2(0.0), OCEAN_PAGE_CELLS * oceanFieldPages - 0.01);
  vec2 page = floor(cell / OCEAN_PAGE_CELLS);
  vec4 entry = oceanFetchField(int(page.x + page.y * oceanFieldPages.x));
  ivec2 inPage = ivec2(cell - OCEAN_PAGE_CELLS * page);
  return OceanFieldPlace(entry, int(entry.x) + inPage.x + OCEAN_PAGE_ROW * inPage.y, fract(cell));
}

vec4 oceanReadSlot(OceanFieldPlace place, int slot, vec4 even) {
  if (place.page.x < 0.0) {
    return even;
  }
  int node = place.node + slot * OCEAN_PAGE_NODES;
  vec4 near = mix(oceanFetchField(node), oceanFetchField(node + 1), place.share.x);
  return mix(near, mix(oceanFetchField(node + OCEAN_PAGE_ROW), oceanFetchField(node + OCEAN_PAGE_ROW + 1), place.share.x), place.share.y);
}

// The metres to the edge, the level, the depth and the presence.
vec4 oceanReadShape(OceanFieldPlace place) {
  return oceanReadSlot(place, 0, vec4(place.page.wyz, 1.0));
}

// White water, drawdown and openness.
vec3 oceanReadState(OceanFieldPlace place) {
#ifdef OCEAN_RUNNING
  return oceanReadSlot(place, OCEAN_STATE_SLOT, vec4(0.0, 0.0, 1.0, 0.0)).xyz;
#else
  return vec3(0.0, 0.0, 1.0);
#endif
}

void oceanKeepInBanks(vec3 position) {
  vec4 shape = oceanReadShape(oceanFindInField(position.xz));
  if ((shape.x < 0.0 || shape.w <= 0.0) && !oceanIsUnbounded) {
    discard;
  }
}
