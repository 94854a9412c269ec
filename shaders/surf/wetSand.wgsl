// The twin of wetSand.glsl. Edit that file, then run "npm run twins".
struct OceanWetSand {
  wetness: f32,
  film: f32,
  waterDepth: f32,
}

fn oceanWetSand(worldPosition: vec3f) -> OceanWetSand {
  var water: vec3f = oceanSandWater(worldPosition.xz - uniforms.oceanOrigin.xy, worldPosition.y - uniforms.oceanOrigin.z);
  return OceanWetSand(water.x, water.y, water.z);
}
