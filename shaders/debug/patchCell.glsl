// Where a vertex lies in its patch of the mesh. xy: column and row. z: the patch's level.

struct OceanPatchCell {
  vec3 cell;
};

OceanPatchCell oceanPatchCell(vec3 vertex, int instance) {
  return OceanPatchCell(vec3(oceanCellOfVertex(vertex), log2(oceanPatches[instance].z)));
}
