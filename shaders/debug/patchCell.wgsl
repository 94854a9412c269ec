// The twin of patchCell.glsl. Edit that file, then run "npm run twins".
// Where a vertex lies in its patch of the mesh. xy: column and row. z: the patch's level.

struct OceanPatchCell {
  cell: vec3f,
}

fn oceanPatchCell(vertex: vec3f, instance: i32) -> OceanPatchCell {
  var row: f32 = floor(vertex.x / 256.0);
  return OceanPatchCell(vec3f(vertex.x - 256.0 * row, row, log2(uniforms.oceanPatches[instance].z)));
}
