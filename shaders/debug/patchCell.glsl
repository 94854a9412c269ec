// Where a vertex lies in its patch of the mesh. xy: column and row. z: the patch's level.

struct OceanPatchCell {
  vec3 cell;
};

OceanPatchCell oceanPatchCell(vec3 vertex, int instance) {
  float row = floor(vertex.x / 256.0);
  return OceanPatchCell(vec3(vertex.x - 256.0 * row, row, log2(oceanPatches[instance].z)));
}
