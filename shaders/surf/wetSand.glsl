struct OceanWetSand {
  float wetness;
  float film;
  float waterDepth;
};

OceanWetSand oceanWetSand(vec3 worldPosition) {
  vec3 place = oceanPosition(worldPosition).seaPosition;
  vec3 water = oceanSandWater(place.xz, place.y - oceanOrigin.z);
  return OceanWetSand(water.x, water.y, water.z);
}
