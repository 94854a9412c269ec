// The scene as the camera sees it with no sea and no sky.

uniform sampler2D oceanSceneColor; // Linear, and premultiplied by its cover.
uniform highp sampler2D oceanSceneDepth;
uniform vec2 oceanSceneTexels;
uniform vec4 oceanDepthDecoding; // A stored depth d is (x + y d) / (z + w d) metres along the view.

float oceanDecodeDepth(float stored) {
  vec4 decoding = oceanDepthDecoding;
  return min(abs((decoding.x + decoding.y * stored) / (decoding.z + decoding.w * stored + 1e-12)), 1e6);
}

float oceanSceneViewDepth(vec2 uv) {
  float stored = texelFetch(oceanSceneDepth, ivec2(uv * oceanSceneTexels), 0).r;
  return oceanDepthOctaves > 0.0 ? oceanFromLogarithmic(stored) : oceanDecodeDepth(stored);
}

vec4 oceanAlongSight(vec3 fromEye, float sceneDepth) {
  float depth = oceanViewDepth(fromEye);
  float beyond = sceneDepth - depth;
  return vec4((oceanIsOrthographic ? -oceanViewAxis : fromEye / depth) * beyond, beyond);
}

// From `position` to what is seen in line with it. w is negative if that is in front.
vec4 oceanToScene(vec3 position) {
  vec3 fromEye = position - oceanEye;
  return oceanAlongSight(fromEye, oceanSceneViewDepth(oceanScreenUv(fromEye)));
}

float oceanGapToScene(vec3 position) {
  return oceanHasViewMaps ? oceanToScene(position).w : OCEAN_BOTTOMLESS;
}

// The same as oceanToScene, following the slope between texels. One texel of a far bed spans metres of depth, which would show as stripes.
vec4 oceanToSceneSmoothly(vec3 position) {
  vec3 fromEye = position - oceanEye;
  vec2 uv = oceanScreenUv(fromEye);
  vec2 offset = fract(uv * oceanSceneTexels) - 0.5;
  vec2 beside = clamp(uv + sign(offset) / oceanSceneTexels, 0.0, 0.9999);
  float nearest = oceanSceneViewDepth(uv);
  vec2 steps = vec2(oceanSceneViewDepth(vec2(beside.x, uv.y)), oceanSceneViewDepth(vec2(uv.x, beside.y))) - nearest;
  // A large step is an object's edge.
  return oceanAlongSight(fromEye, nearest + dot(abs(offset), steps * step(abs(steps), vec2(0.1 * nearest))));
}

vec4 oceanSceneBehind(vec3 position) {
  return textureLod(oceanSceneColor, oceanScreenUv(position - oceanEye), 0.0);
}
