struct OceanWetSand {
  float wetness;
  float film;
  float waterDepth;
};

OceanWetSand oceanWetSand(vec3 worldPosition) {
  vec3 water = oceanSandWater(worldPosition.xz - oceanOrigin.xy, worldPosition.y - oceanOrigin.z);
  return OceanWetSand(water.x, water.y, water.z);
}
