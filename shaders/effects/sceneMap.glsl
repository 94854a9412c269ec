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

// From `place` to what is seen in line with it. w is negative if that is in front.
vec4 oceanToScene(vec3 place) {
  vec3 fromEye = place - oceanEye.xyz;
  float depth = oceanViewDepth(fromEye);
  float beyond = oceanSceneViewDepth(oceanOnScreen(fromEye)) - depth;
  return vec4(mix(fromEye / depth, -oceanViewAxis.xyz, oceanEye.w) * beyond, beyond);
}

vec4 oceanSceneBehind(vec3 place) {
  return textureLod(oceanSceneColor, oceanOnScreen(place - oceanEye.xyz), 0.0);
}
