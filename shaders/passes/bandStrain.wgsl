// The twin of bandStrain.glsl. Edit that file, then run "npm run twins".
// One band's strain, for the foam's history.

uniform oceanPassBand: vec4f; // x: which.

fn oceanPass(uv: vec2f) -> vec4f {
  var band: i32 = i32(uniforms.oceanPassBand.x);
  return vec4f(128.0 / 255.0 + uniforms.oceanBandAxes[band].w * oceanBandStrain(uv, band).strain, 1.0);
}
