// The twin of sight.glsl. Edit that file, then run "npm run twins".
// What the fragment blocks share about how one point is seen and lit.

// The light that shines on the water: a SeaSunLight if there is one, or else the scene's sun. The channels are those of common/sun.glsl.
uniform oceanSeaSunDirection: vec4f;
uniform oceanSeaSunColor: vec4f;

struct OceanSight {
  place: vec3f,
  fromEye: vec3f,
  toEye: vec3f,
  sunDirection: vec4f,
  sunColor: vec4f,
  lampLight: vec3f,
}

fn oceanSightAt(seaPosition: vec3f) -> OceanSight {
  var fromEye: vec3f = oceanFromEye(seaPosition);
  return OceanSight(seaPosition, fromEye, -normalize(fromEye), uniforms.oceanSeaSunDirection, uniforms.oceanSeaSunColor, oceanLampLight(seaPosition));
}
