// The twin of copyWaves.glsl. Edit that file, then run "npm run twins".
// Copies the wave map to bytes.

var oceanWakeSource: texture_2d<f32>;
uniform oceanWakeSourceSize: vec4f; // xy: in texels.

fn oceanWakeTexel(place: vec4f, first: vec4f, second: vec4f, third: vec4f) -> vec4f {
  return textureLoad(oceanWakeSource, vec2i((0.5 + 0.5 * place.xy) * uniforms.oceanWakeSourceSize.xy), 0);
}
