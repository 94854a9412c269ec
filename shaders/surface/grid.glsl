// Places one vertex of one patch of the mesh (src/rendering/patchSelection.ts), with geomorphing as in Strugar's (2009) CDLOD.

uniform vec3 oceanPatches[176]; // xy: a corner. z: size.
uniform vec2 oceanGridFocus; // Where the mesh is finest.
uniform float oceanGridHeight; // The camera's, over the focus.
uniform float oceanLeastCell;
uniform float oceanPatchCells; // Along one side.
uniform float oceanGridRadius; // Of the waves' geometry.
uniform float oceanRimOctaves; // log2 of the stretch at the rim.
uniform float oceanThinningStart; // From this range, cells grow faster than distance,
uniform float oceanMostThinning; // by up to this factor.
uniform float oceanMostRange; // Keeps the cells of a far river narrower than it.

// A patch's vertices morph over half a size, from this many sizes away.
const float OCEAN_MORPH_START = 3.45;
const float OCEAN_VERTICES_PER_ROW = 256.0;

// The distance that sets the size of the cells at a position.
float oceanGridRange(vec2 position) {
  float range = length(vec3(position - oceanGridFocus, oceanGridHeight));
  return min(range * clamp(0.5 + 0.5 * range / oceanThinningStart, 1.0, oceanMostThinning), oceanMostRange);
}

// Column and row. The mesh is a line to any other shader, so passes that do not know the sea draw nothing.
vec2 oceanCellOfVertex(vec3 vertex) {
  float row = floor(vertex.x / OCEAN_VERTICES_PER_ROW);
  return vec2(vertex.x - OCEAN_VERTICES_PER_ROW * row, row);
}

struct OceanGrid {
  vec2 rest;
  float cellSize;
};

OceanGrid oceanGrid(vec3 vertex, int instance) {
  vec3 square = oceanPatches[instance];
  vec2 cell = oceanCellOfVertex(vertex);
  float spacing = square.z / oceanPatchCells;

  // Odd vertices morph onto even ones on the way out, so a patch meets its coarser neighbour with the same edge.
  // Where the mesh thins, that neighbour can be two levels coarser, and those morph in their turn.
  vec2 corner = square.xy + cell * spacing;
  vec2 toEven = fract(cell * 0.5) * (2.0 * spacing);
  vec2 toFourth = fract(floor(cell * 0.5) * 0.5) * (4.0 * spacing);
  vec2 ranges = vec2(oceanGridRange(corner), 0.5 * oceanGridRange(corner - toEven));
  vec2 morphs = clamp((ranges / square.z - OCEAN_MORPH_START) * 2.0, 0.0, 1.0);
  vec2 rest = corner - toEven * morphs.x - toFourth * morphs.y;

  vec2 offset = rest - oceanGridFocus;
  float reach = length(offset) / oceanGridRadius;
  float cellSize = max(oceanGridRange(rest) / (2.0 * oceanPatchCells), oceanLeastCell);
  // A huge cell size fades every wave, so the sea is flat where its last cells stretch to the horizon.
  cellSize *= exp2(8.0 * smoothstep(0.6, 1.0, reach));
  float stretch = oceanSaturate(reach * 2.0 - 2.0);
  return OceanGrid(rest + offset * (exp2(oceanRimOctaves * stretch * stretch) - 1.0), cellSize);
}
