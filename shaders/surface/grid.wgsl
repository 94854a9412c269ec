// The twin of grid.glsl. Edit that file, then run "npm run twins".
// Places one vertex of one patch of the level-of-detail mesh (src/rendering/patchSelection.ts).

uniform oceanPatches: array<vec4f, 176>; // xy: a corner. z: size.
uniform oceanGridFocus: vec4f; // xy: where the mesh is finest. z: the camera's height over it. w: the least cell size.
uniform oceanGridShape: vec4f; // x: cells along a patch. y: radius of the waves' geometry. z: log2 of the stretch at the rim.
uniform oceanGridThinning: vec4f; // Cells grow faster than distance, by a factor of x + y · distance, from 1 up to z.

// The distance that sets the size of the cells at a place.
fn oceanGridRange(place: vec2f) -> f32 {
  var range: f32 = length(vec3f(place - uniforms.oceanGridFocus.xy, uniforms.oceanGridFocus.z));
  return range * oceanClamp1(uniforms.oceanGridThinning.x + uniforms.oceanGridThinning.y * range, 1.0, uniforms.oceanGridThinning.z);
}

struct OceanGrid {
  rest: vec2f,
  cellSize: f32,
}

// `vertex.x` is column + 256 row. The mesh is a line to any other shader, so passes that do not know the sea draw nothing.
fn oceanGrid(vertex: vec3f, instance: i32) -> OceanGrid {
  var square: vec4f = uniforms.oceanPatches[instance];
  var row: f32 = floor(vertex.x / 256.0);
  var cell: vec2f = vec2f(vertex.x - 256.0 * row, row);
  var spacing: f32 = square.z / uniforms.oceanGridShape.x;

  // Odd vertices slide onto even ones on the way out, so a patch meets its coarser neighbour with the same edge.
  // Where the mesh thins, that neighbour can be two levels coarser, and those slide in their turn.
  var corner: vec2f = square.xy + cell * spacing;
  var toEven: vec2f = fract(cell * 0.5) * (2.0 * spacing);
  var toFourth: vec2f = fract(floor(cell * 0.5) * 0.5) * (4.0 * spacing);
  var morphs: vec2f = oceanClamp2((vec2f(oceanGridRange(corner), 0.5 * oceanGridRange(corner - toEven)) / square.z - 3.45) * 2.0, vec2f(0.0), vec2f(1.0));
  var rest: vec2f = corner - toEven * morphs.x - toFourth * morphs.y;

  var offset: vec2f = rest - uniforms.oceanGridFocus.xy;
  var reach: f32 = length(offset) / uniforms.oceanGridShape.y;
  var cellSize: f32 = oceanMax1(oceanGridRange(rest) / (2.0 * uniforms.oceanGridShape.x), uniforms.oceanGridFocus.w);
  // A huge cell size fades every wave, so the sea is flat where its last cells stretch to the horizon.
  cellSize = cellSize * exp2(8.0 * oceanSmoothstep1(0.6, 1.0, reach));
  var stretch: f32 = oceanSaturate(reach * 2.0 - 2.0);
  return OceanGrid(rest + offset * (exp2(uniforms.oceanGridShape.z * stretch * stretch) - 1.0), cellSize);
}
