// The twin of sceneMap.glsl. Edit that file, then run "npm run twins".
// The scene as the camera sees it with no sea and no sky.

var oceanSceneColor: texture_2d<f32>;
var oceanSceneColorSampler: sampler; // Linear, and premultiplied by its cover.
var oceanSceneDepth: texture_2d<f32>;
uniform oceanSceneSize: vec4f; // xy: in texels.
uniform oceanSceneDecoding: vec4f; // A stored depth d is (x + y d) / (z + w d) metres along the view.

fn oceanFromStored(stored: f32) -> f32 {
  var decoding: vec4f = uniforms.oceanSceneDecoding;
  return min(abs((decoding.x + decoding.y * stored) / (decoding.z + decoding.w * stored + 1e-12)), 1e6);
}

fn oceanSceneViewDepth(uv: vec2f) -> f32 {
  var stored: f32 = textureLoad(oceanSceneDepth, vec2i(uv * uniforms.oceanSceneSize.xy), 0).r;
  if (uniforms.oceanEffectView.z > 0.0) {
    return oceanFromLogarithmic(stored);
  }
  return oceanFromStored(stored);
}

// From `place` to what is seen in line with it. w is negative if that is in front.
fn oceanToScene(place: vec3f) -> vec4f {
  var fromEye: vec3f = place - uniforms.oceanEye.xyz;
  var depth: f32 = oceanViewDepth(fromEye);
  var beyond: f32 = oceanSceneViewDepth(oceanOnScreen(fromEye)) - depth;
  return vec4f(mix(fromEye / depth, -uniforms.oceanViewAxis.xyz, uniforms.oceanEye.w) * beyond, beyond);
}

fn oceanSceneBehind(place: vec3f) -> vec4f {
  return textureSampleLevel(oceanSceneColor, oceanSceneColorSampler, oceanOnScreen(place - uniforms.oceanEye.xyz), 0.0);
}
