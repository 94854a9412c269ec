// The scene as the camera sees it with no sea and no sky.

uniform sampler2D oceanSceneColor; // Linear, and premultiplied by its cover.
uniform highp sampler2D oceanSceneDepth;
uniform vec4 oceanSceneSize; // xy: in texels.
uniform vec4 oceanSceneDecoding; // A stored depth d is (x + y d) / (z + w d) metres along the view.

float oceanFromStored(float stored) {
  vec4 decoding = oceanSceneDecoding;
  return min(abs((decoding.x + decoding.y * stored) / (decoding.z + decoding.w * stored + 1e-12)), 1e6);
}

float oceanSceneViewDepth(vec2 uv) {
  float stored = texelFetch(oceanSceneDepth, ivec2(uv * oceanSceneSize.xy), 0).r;
  if (oceanEffectView.z > 0.0) {
    return oceanFromLogarithmic(stored);
  }
  return oceanFromStored(stored);
}

vec4 oceanAlongSight(vec3 fromEye, float sceneDepth) {
  float depth = oceanViewDepth(fromEye);
  float beyond = sceneDepth - depth;
  return vec4(mix(fromEye / depth, -oceanViewAxis.xyz, oceanEye.w) * beyond, beyond);
}

// From `place` to what is seen in line with it. w is negative if that is in front.
vec4 oceanToScene(vec3 place) {
  vec3 fromEye = place - oceanEye.xyz;
  return oceanAlongSight(fromEye, oceanSceneViewDepth(oceanOnScreen(fromEye)));
}

// The same, following the slope between texels. One texel of a far bed spans metres of depth, which would show as stripes.
vec4 oceanToSceneSmoothly(vec3 place) {
  vec3 fromEye = place - oceanEye.xyz;
  vec2 uv = oceanOnScreen(fromEye);
  vec2 offset = fract(uv * oceanSceneSize.xy) - 0.5;
  vec2 beside = clamp(uv + sign(offset) / oceanSceneSize.xy, vec2(0.0), vec2(0.9999));
  float nearest = oceanSceneViewDepth(uv);
  vec2 steps = vec2(oceanSceneViewDepth(vec2(beside.x, uv.y)), oceanSceneViewDepth(vec2(uv.x, beside.y))) - nearest;
  // A large step is an object's edge.
  return oceanAlongSight(fromEye, nearest + dot(abs(offset), steps * step(abs(steps), vec2(0.1 * nearest))));
}

vec4 oceanSceneBehind(vec3 place) {
  return textureLod(oceanSceneColor, oceanOnScreen(place - oceanEye.xyz), 0.0);
}
