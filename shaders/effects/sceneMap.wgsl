// The twin of sceneMap.glsl. Edit that file, then run "npm run twins".
// The scene as the camera sees it with no sea and no sky.

var oceanSceneColor: texture_2d<f32>;
var oceanSceneColorSampler: sampler; // Linear, and premultiplied by its cover.
var oceanSceneDepth: texture_2d<f32>;
uniform oceanSceneSize: vec4f; // xy: in texels.
uniform oceanSceneDecoding: vec4f; // A stored depth d is (x + y d) / (z + w d) metres along the view.

fn oceanFromStored(stored: f32) -> f32 {
  var decoding: vec4f = uniforms.oceanSceneDecoding;
  return oceanMin1(abs((decoding.x + decoding.y * stored) / (decoding.z + decoding.w * stored + 1e-12)), 1e6);
}

fn oceanSceneViewDepth(uv: vec2f) -> f32 {
  var stored: f32 = textureLoad(oceanSceneDepth, vec2i(uv * uniforms.oceanSceneSize.xy), 0).r;
  if (uniforms.oceanEffectView.z > 0.0) {
    return oceanFromLogarithmic(stored);
  }
  return oceanFromStored(stored);
}

fn oceanAlongSight(fromEye: vec3f, sceneDepth: f32) -> vec4f {
  var depth: f32 = oceanViewDepth(fromEye);
  var beyond: f32 = sceneDepth - depth;
  return vec4f(mix(fromEye / depth, -uniforms.oceanViewAxis.xyz, uniforms.oceanEye.w) * beyond, beyond);
}

// From `place` to what is seen in line with it. w is negative if that is in front.
fn oceanToScene(place: vec3f) -> vec4f {
  var fromEye: vec3f = place - uniforms.oceanEye.xyz;
  return oceanAlongSight(fromEye, oceanSceneViewDepth(oceanOnScreen(fromEye)));
}

// The same, following the slope between texels. One texel of a far bed spans metres of depth, which would show as stripes.
fn oceanToSceneSmoothly(place: vec3f) -> vec4f {
  var fromEye: vec3f = place - uniforms.oceanEye.xyz;
  var uv: vec2f = oceanOnScreen(fromEye);
  var offset: vec2f = fract(uv * uniforms.oceanSceneSize.xy) - 0.5;
  var beside: vec2f = oceanClamp2(uv + sign(offset) / uniforms.oceanSceneSize.xy, vec2f(0.0), vec2f(0.9999));
  var nearest: f32 = oceanSceneViewDepth(uv);
  var steps: vec2f = vec2f(oceanSceneViewDepth(vec2f(beside.x, uv.y)), oceanSceneViewDepth(vec2f(uv.x, beside.y))) - nearest;
  // A large step is an object's edge.
  return oceanAlongSight(fromEye, nearest + dot(abs(offset), steps * step(abs(steps), vec2f(0.1 * nearest))));
}

fn oceanSceneBehind(place: vec3f) -> vec4f {
  return textureSampleLevel(oceanSceneColor, oceanSceneColorSampler, oceanOnScreen(place - uniforms.oceanEye.xyz), 0.0);
}
