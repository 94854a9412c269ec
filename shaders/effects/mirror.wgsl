// The twin of mirror.glsl. Edit that file, then run "npm run twins".
// Meshes in the water's reflection. The map is what a flat mirror would show, and each ray is followed into it.

var oceanMirrorColor: texture_2d<f32>;
var oceanMirrorColorSampler: sampler; // Linear, and premultiplied by its cover.
var oceanMirrorDepth: texture_2d<f32>;
uniform oceanMirrorSize: vec4f; // xy: in texels. z: texels per radian.
uniform oceanMirrorPlane: vec4f; // x: its height. y: the eye's over it. A stored depth d is z + w d, as src/rendering/effects/mirrorMap.ts says.

// From the eye to the image of a place in the mirror.
fn oceanImageOf(place: vec3f) -> vec3f {
  return vec3f(place.x, 2.0 * uniforms.oceanMirrorPlane.x - place.y, place.z) - uniforms.oceanEye.xyz;
}

// How far along the view the map's contents are, in line with an image.
fn oceanMirrorViewDepth(image: vec3f) -> f32 {
  var stored: f32 = textureLoad(oceanMirrorDepth, vec2i(oceanOnScreen(image) * uniforms.oceanMirrorSize.xy), 0).r;
  if (uniforms.oceanEffectView.z > 0.0) {
    return oceanFromLogarithmic(stored);
  }
  var plane: vec4f = uniforms.oceanMirrorPlane;
  return plane.y / oceanMax1(-image.y / oceanViewDepth(image) - plane.z - plane.w * stored, 1e-7);
}

fn oceanMirror(sight: OceanSight, ray: vec3f, deviation: f32, sky: vec3f) -> vec3f {
  if (uniforms.oceanEffectView.x == 0.0) {
    return sky;
  }
  // Waves raise the ray's start, but a reflection has to stay joined to its hull, so the ray leaves from the mirror in line with them.
  var start: vec3f = sight.place + sight.toEye * ((uniforms.oceanMirrorPlane.x - sight.place.y) * 0.5 / oceanMax1(sight.toEye.y, 0.5));
  var origin: vec3f = vec3f(start.x, uniforms.oceanMirrorPlane.x + 0.5 * (uniforms.oceanMirrorPlane.x - start.y), start.z);
  var startDepth: f32 = oceanViewDepth(sight.place - uniforms.oceanEye.xyz);
  var reach: f32 = 1.0 + 0.04 * startDepth;
  var isClear: f32 = 1.0;
  if (uniforms.oceanEye.w == 0.0) {
    // A first guess finds how far off the mesh is, and the ray is then followed that far.
    var beyond: f32 = oceanMirrorViewDepth(oceanImageOf(origin + ray * reach)) - startDepth;
    if (beyond < 2.0 * startDepth + 300.0) {
      reach = oceanClamp1(beyond, 0.0, 8.0 + 0.25 * startDepth);
    }
    isClear = oceanSmoothstep1(-2.0, -1.0, (oceanMirrorViewDepth(oceanImageOf(origin + ray * reach)) - startDepth) / (1.0 + 0.03 * startDepth));
  }

  // Roughness spreads the ray up and down, much more than sideways.
  var image: vec3f = oceanImageOf(origin + ray * reach);
  var spread: f32 = 1.3 * deviation * reach;
  var mipLevel: f32 = log2(1.0 + 0.3 * uniforms.oceanMirrorSize.z * spread / (startDepth + reach));
  var seen: vec4f = 0.4 * textureSampleLevel(oceanMirrorColor, oceanMirrorColorSampler, oceanOnScreen(image), mipLevel);
  seen += 0.3 * textureSampleLevel(oceanMirrorColor, oceanMirrorColorSampler, oceanOnScreen(image - vec3f(0.0, spread, 0.0)), mipLevel);
  seen += 0.3 * textureSampleLevel(oceanMirrorColor, oceanMirrorColorSampler, oceanOnScreen(image + vec3f(0.0, oceanMin1(spread, ray.y * reach), 0.0)), mipLevel);
  return sky + isClear * (seen.rgb - sky * oceanMin1(seen.a, 1.0));
}
