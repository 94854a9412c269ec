// The twin of waves.glsl. Edit that file, then run "npm run twins".
// The pattern style is flat.

uniform oceanPatternFrame: vec4f; // xy: the origin, in cells. zw: the cells' x axis, which points downwind, in cells per metre.

fn oceanWaves(rest: vec2f, cellSize: f32, local: OceanLocal) -> vec3f {
  var bearing: f32 = 6.2831853 * uniforms.oceanPatternLight.x;
  vertexOutputs.oceanPatternPlace = vec4f(oceanTileStep(uniforms.oceanPatternFrame.zw, rest) + uniforms.oceanPatternFrame.xy, sin(bearing), cos(bearing));
  return -local.displacement;
}
