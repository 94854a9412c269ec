// The twin of wetSand.glsl. Edit that file, then run "npm run twins".
struct OceanWetSand {
  wetness: f32,
  film: f32,
  waterDepth: f32,
}

fn oceanWetSand(worldPosition: vec3f) -> OceanWetSand {
  var place: vec3f = oceanPosition(worldPosition).seaPosition;
  var water: vec3f = oceanSandWater(place.xz, place.y - uniforms.oceanOrigin.z);
  return OceanWetSand(water.x, water.y, water.z);
}
