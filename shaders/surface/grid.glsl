// Places one vertex of one patch of the level-of-detail mesh (src/rendering/patchSelection.ts).

uniform vec4 oceanPatches[176]; // xy: a corner. z: size.
uniform vec4 oceanGridFocus; // xy: where the mesh is finest. z: the camera's height over it. w: the least cell size.
uniform vec4 oceanGridShape; // x: cells along a patch. y: radius of the waves' geometry. z: log2 of the stretch at the rim.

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
  vec2 corner = square.xy + cell * spacing;
  float morph = oceanSaturate((length(vec3(corner - oceanGridFocus.xy, oceanGridFocus.z)) / square.z - 3.45) * 2.0);
  vec2 rest = corner - fract(cell * 0.5) * (2.0 * spacing * morph);

  vec2 offset = rest - oceanGridFocus.xy;
  float reach = length(offset) / oceanGridShape.y;
  float cellSize = max(length(vec3(offset, oceanGridFocus.z)) / (2.0 * oceanGridShape.x), oceanGridFocus.w);
  // A huge cell size fades every wave, so the sea is flat where its last cells stretch to the horizon.
  cellSize = cellSize * exp2(8.0 * smoothstep(0.6, 1.0, reach));
  float stretch = oceanSaturate(reach * 2.0 - 2.0);
  return OceanGrid(rest + offset * (exp2(oceanGridShape.z * stretch * stretch) - 1.0), cellSize);
}
