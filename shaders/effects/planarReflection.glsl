// Meshes in the water's reflection. The map is a planar reflection, and each ray from the waves is followed into it.

uniform sampler2D oceanMirrorColor; // Linear, and premultiplied by its cover.
uniform highp sampler2D oceanMirrorDepth;
uniform bool oceanHasMirror; // There is one at about the level of this water.
uniform vec2 oceanMirrorTexels;
uniform float oceanMirrorTexelsPerRadian;
uniform float oceanMirrorHeight;
uniform float oceanEyeOverMirror;
uniform vec2 oceanMirrorDepthScale; // A stored depth d is x + y d, as src/rendering/effects/planarReflection.ts says.

// From the eye to the image of a position in the plane.
vec3 oceanImageOf(vec3 position) {
  return vec3(position.x, 2.0 * oceanMirrorHeight - position.y, position.z) - oceanEye;
}

// How far along the view the map's contents are, in line with an image.
float oceanMirrorViewDepth(vec3 image) {
  float stored = texelFetch(oceanMirrorDepth, ivec2(oceanScreenUv(image) * oceanMirrorTexels), 0).r;
  if (oceanDepthOctaves > 0.0) {
    return oceanFromLogarithmic(stored);
  }
  return oceanEyeOverMirror / max(-image.y / oceanViewDepth(image) - oceanMirrorDepthScale.x - oceanMirrorDepthScale.y * stored, 1e-7);
}

vec3 oceanPlanarReflection(OceanSight sight, vec3 ray, float deviation, vec3 sky) {
  if (!oceanHasMirror) {
    return sky;
  }
  // Waves raise the ray's start, but a reflection has to stay joined to its hull, so the ray leaves from the plane in line with them.
  vec3 start = sight.position + sight.toEye * ((oceanMirrorHeight - sight.position.y) * 0.5 / max(sight.toEye.y, 0.5));
  vec3 origin = vec3(start.x, oceanMirrorHeight + 0.5 * (oceanMirrorHeight - start.y), start.z);
  float startDepth = oceanViewDepth(sight.position - oceanEye);
  float reach = 1.0 + 0.04 * startDepth;
  float isClear = 1.0;
  if (!oceanIsOrthographic) {
    // A first guess finds how far off the mesh is, and the ray is then followed that far.
    float beyond = oceanMirrorViewDepth(oceanImageOf(origin + ray * reach)) - startDepth;
    if (beyond < 2.0 * startDepth + 300.0) {
      reach = clamp(beyond, 0.0, 8.0 + 0.25 * startDepth);
    }
    isClear = smoothstep(-2.0, -1.0, (oceanMirrorViewDepth(oceanImageOf(origin + ray * reach)) - startDepth) / (1.0 + 0.03 * startDepth));
  }

#ifdef OCEAN_INLAND
  // A river falls away from the mirror's plane.
  isClear *= 1.0 - smoothstep(0.5, 1.5, abs(sight.position.y - oceanMirrorHeight) / (1.0 + 0.04 * startDepth));
#endif

  // Roughness spreads the ray up and down, much more than sideways.
  vec3 image = oceanImageOf(origin + ray * reach);
  float spread = 1.3 * deviation * reach;
  float mipLevel = log2(1.0 + 0.3 * oceanMirrorTexelsPerRadian * spread / (startDepth + reach));
  vec4 seen = 0.4 * textureLod(oceanMirrorColor, oceanScreenUv(image), mipLevel);
  seen += 0.3 * textureLod(oceanMirrorColor, oceanScreenUv(image - vec3(0.0, spread, 0.0)), mipLevel);
  seen += 0.3 * textureLod(oceanMirrorColor, oceanScreenUv(image + vec3(0.0, min(spread, ray.y * reach), 0.0)), mipLevel);
  return sky + isClear * (seen.rgb - sky * min(seen.a, 1.0));
}
