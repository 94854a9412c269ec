// What the fragment blocks share about how one point is seen and lit.

// The light that shines on the water: a SeaSunLight if there is one, or else the scene's sun. The channels are those of common/sun.glsl.
uniform vec4 oceanSeaSunDirection;
uniform vec4 oceanSeaSunColor;

struct OceanSight {
  vec3 place;
  vec3 fromEye;
  vec3 toEye;
  vec4 sunDirection;
  vec4 sunColor;
  vec3 lampLight;
};

OceanSight oceanSightAt(vec3 seaPosition) {
  vec3 fromEye = oceanFromEye(seaPosition);
  return OceanSight(seaPosition, fromEye, -normalize(fromEye), oceanSeaSunDirection, oceanSeaSunColor, oceanLampLight(seaPosition));
}
