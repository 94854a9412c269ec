// The twin of veil.glsl. Edit that file, then run "npm run twins".
// Covers each pixel whose ray starts in the water, and shows the scene through that water. The sea's underside shades itself.

var oceanFacingDepth: texture_2d<f32>;

struct OceanVeil {
  rgb: vec3f,
  alpha: f32,
}

fn oceanVeil(ray: vec4f) -> OceanVeil {
  var direction: vec3f = normalize(ray.xyz);
  var uv: vec2f = oceanOnScreen(direction);
  var viewDepth: f32 = oceanSceneViewDepth(uv);
  var scene: vec4f = textureSampleLevel(oceanSceneColor, oceanSceneColorSampler, uv, 0.0);
  var range: f32 = mix(1000.0, viewDepth / oceanViewDepth(direction), step(0.5, scene.a));
  var place: vec3f = uniforms.oceanEye.xyz + direction * range;
  var depth: f32 = oceanMax1(uniforms.oceanOrigin.z - place.y, 0.0);
  var lit: vec3f = scene.rgb * exp(-0.35 * uniforms.oceanWaterAttenuation.rgb * depth) * oceanCausticGain(place, depth);
  var color: vec3f = oceanThroughWater(lit, direction, range);

  var facing: vec4f = textureSampleLevel(oceanFacingMap, oceanFacingMapSampler, uv, 0.0);
  var seaDepth: f32 = oceanFromStored(textureLoad(oceanFacingDepth, vec2i(uv * uniforms.oceanSceneSize.xy), 0).r);
  var isWet: f32 = oceanIsWet(uv, direction);
  var isSea: f32 = facing.a * step(seaDepth, viewDepth + 1e7 * step(scene.a, 0.5));
  // A surface that is lost in the fog is covered too, or MSAA would show the bare edge of a hull along it.
  var loss: vec3f = oceanBeamLoss();
  var alpha: f32 = isWet * (1.0 - isSea * (1.0 - oceanSmoothstep1(2.0, 4.0, seaDepth * oceanMin1(loss.g, loss.b))));

  // Water climbs the lens in a thin, dark line.
  var line: f32 = 0.0;
  for (var i: i32 = 1; i <= 3; i++) {
    var offset: vec2f = vec2f(0.0, 0.0022 * f32(i));
    line += 0.2 * abs(oceanIsWet(uv + offset, direction) - oceanIsWet(uv - offset, direction));
  }
  var cover: f32 = alpha + line * (1.0 - alpha);
  return OceanVeil(oceanToGamma(mix(color, 0.5 * oceanGlow(direction, 1000.0, 0.0), line / oceanMax1(cover, 1e-3))), cover);
}
