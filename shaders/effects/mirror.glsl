// Meshes in the water's reflection. The map is what a flat mirror would show, and each ray is followed into it.

uniform sampler2D oceanMirrorColor; // Linear, and premultiplied by its cover.
uniform highp sampler2D oceanMirrorDepth;
uniform vec4 oceanMirrorSize; // xy: in texels. z: texels per radian.
uniform vec4 oceanMirrorPlane; // x: its height. y: the eye's over it. A stored depth d is z + w d, as src/rendering/effects/mirrorMap.ts says.

// From the eye to the image of a place in the mirror.
vec3 oceanImageOf(vec3 place) {
  return vec3(place.x, 2.0 * oceanMirrorPlane.x - place.y, place.z) - oceanEye.xyz;
}

// How far along the view the map's contents are, in line with an image.
float oceanMirrorViewDepth(vec3 image) {
  float stored = texelFetch(oceanMirrorDepth, ivec2(oceanOnScreen(image) * oceanMirrorSize.xy), 0).r;
  if (oceanEffectView.z > 0.0) {
    return oceanFromLogarithmic(stored);
  }
  vec4 plane = oceanMirrorPlane;
  return plane.y / max(-image.y / oceanViewDepth(image) - plane.z - plane.w * stored, 1e-7);
}

vec3 oceanMirror(OceanSight sight, vec3 ray, float deviation, vec3 sky) {
  if (oceanEffectView.x == 0.0) {
    return sky;
  }
  // Waves raise the ray's start, but a reflection has to stay joined to its hull, so the ray leaves from the mirror in line with them.
  vec3 start = sight.place + sight.toEye * ((oceanMirrorPlane.x - sight.place.y) * 0.5 / max(sight.toEye.y, 0.5));
  vec3 origin = vec3(start.x, oceanMirrorPlane.x + 0.5 * (oceanMirrorPlane.x - start.y), start.z);
  float startDepth = oceanViewDepth(sight.place - oceanEye.xyz);
  float reach = 1.0 + 0.04 * startDepth;
  float isClear = 1.0;
  if (oceanEye.w == 0.0) {
    // A first guess finds how far off the mesh is, and the ray is then followed that far.
    float beyond = oceanMirrorViewDepth(oceanImageOf(origin + ray * reach)) - startDepth;
    if (beyond < 2.0 * startDepth + 300.0) {
      reach = clamp(beyond, 0.0, 8.0 + 0.25 * startDepth);
    }
    isClear = smoothstep(-2.0, -1.0, (oceanMirrorViewDepth(oceanImageOf(origin + ray * reach)) - startDepth) / (1.0 + 0.03 * startDepth));
  }

  // Roughness spreads the ray up and down, much more than sideways.
  vec3 image = oceanImageOf(origin + ray * reach);
  float spread = 1.3 * deviation * reach;
  float mipLevel = log2(1.0 + 0.3 * oceanMirrorSize.z * spread / (startDepth + reach));
  vec4 seen = 0.4 * textureLod(oceanMirrorColor, oceanOnScreen(image), mipLevel);
  seen += 0.3 * textureLod(oceanMirrorColor, oceanOnScreen(image - vec3(0.0, spread, 0.0)), mipLevel);
  seen += 0.3 * textureLod(oceanMirrorColor, oceanOnScreen(image + vec3(0.0, min(spread, ray.y * reach), 0.0)), mipLevel);
  return sky + isClear * (seen.rgb - sky * min(seen.a, 1.0));
}
