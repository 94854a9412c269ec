// How one point is seen and lit.

struct OceanSight {
  vec3 position;
  vec3 fromEye;
  vec3 toEye;
  OceanLight sun;
  vec3 ambient; // The sky's light and the lamps', on a level surface.
};

OceanSight oceanSightUnder(OceanLight sun, vec3 seaPosition) {
  vec3 fromEye = oceanFromEye(seaPosition);
  OceanLight lit = sun;
#ifdef OCEAN_CLOUD_SHADOWS
  lit.color *= oceanCloudShadow(seaPosition);
#endif
  return OceanSight(seaPosition, fromEye, -normalize(fromEye), lit, oceanAmbientLight() + oceanLampLight(seaPosition));
}

// For the sea's own surface.
OceanSight oceanSightAt(vec3 seaPosition) {
  return oceanSightUnder(oceanSeaSun(), seaPosition);
}
