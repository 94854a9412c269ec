// The twin of sight.glsl. Edit that file, then run "npm run twins".
// What the fragment blocks share about how one point is seen and lit.

// The light that shines on the water: a SeaSunLight if there is one, or else the scene's sun. The channels are those of common/sun.glsl.
uniform oceanSeaSunDirection: vec4f;
uniform oceanSeaSunColor: vec4f;

struct OceanSight {
  place: vec3f,
  height: f32, // Above still water, in standard deviations of the surface.
  fromEye: vec3f,
  toEye: vec3f,
  sunDirection: vec4f,
  sunColor: vec4f,
  ambient: vec3f,
}

fn oceanSightAt(seaPosition: vec3f) -> OceanSight {
  var origin: vec4f = uniforms.oceanOrigin;
  var eye: vec4f = uniforms.oceanEye;
  // An orthographic camera is as good as touching everything, along its axis.
  var fromEye: vec3f = mix(seaPosition - eye.xyz, -uniforms.oceanViewAxis.xyz, eye.w);
  return OceanSight(seaPosition, (seaPosition.y - origin.z) / (origin.w + 0.05), fromEye, -normalize(fromEye), uniforms.oceanSeaSunDirection, uniforms.oceanSeaSunColor, oceanAmbientLight() + oceanLampLight(seaPosition));
}
