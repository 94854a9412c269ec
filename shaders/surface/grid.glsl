// Places one vertex of one patch of the level-of-detail mesh (src/rendering/patchSelection.ts).

uniform vec4 oceanPatches[176]; // xy: a corner. z: size.
uniform vec4 oceanGridFocus; // xy: where the mesh is finest. z: the camera's height over it. w: the least cell size.
uniform vec4 oceanGridShape; // x: cells along a patch. y: radius of the waves' geometry. z: log2 of the stretch at the rim.
uniform vec4 oceanGridThinning; // Cells grow faster than distance, by a factor of x + y · distance, from 1 up to z.

// The distance that sets the size of the cells at a place.
float oceanGridRange(vec2 place) {
  float range = length(vec3(place - oceanGridFocus.xy, oceanGridFocus.z));
  return range * clamp(oceanGridThinning.x + oceanGridThinning.y * range, 1.0, oceanGridThinning.z);
}

struct OceanGrid {
  vec2 rest;
  float cellSize;
};

// `vertex.x` is column + 256 row. The mesh is a line to any other shader, so passes that do not know the sea draw nothing.
OceanGrid oceanGrid(vec3 vertex, int instance) {
  vec4 square = oceanPatches[instance];
  float row = floor(vertex.x / 256.0);
  vec2 cell = vec2(vertex.x - 256.0 * row, row);
  float spacing = square.z / oceanGridShape.x;

  // Odd vertices slide onto even ones on the way out, so a patch meets its coarser neighbour with the same edge.
  // Where the mesh thins, that neighbour can be two levels coarser, and those slide in their turn.
  vec2 corner = square.xy + cell * spacing;
  vec2 toEven = fract(cell * 0.5) * (2.0 * spacing);
  vec2 toFourth = fract(floor(cell * 0.5) * 0.5) * (4.0 * spacing);
  vec2 morphs = clamp((vec2(oceanGridRange(corner), 0.5 * oceanGridRange(corner - toEven)) / square.z - 3.45) * 2.0, vec2(0.0), vec2(1.0));
  vec2 rest = corner - toEven * morphs.x - toFourth * morphs.y;

  vec2 offset = rest - oceanGridFocus.xy;
  float reach = length(offset) / oceanGridShape.y;
  float cellSize = max(oceanGridRange(rest) / (2.0 * oceanGridShape.x), oceanGridFocus.w);
  // A huge cell size fades every wave, so the sea is flat where its last cells stretch to the horizon.
  cellSize = cellSize * exp2(8.0 * smoothstep(0.6, 1.0, reach));
  float stretch = oceanSaturate(reach * 2.0 - 2.0);
  return OceanGrid(rest + offset * (exp2(oceanGridShape.z * stretch * stretch) - 1.0), cellSize);
}
