// The twin of compose.glsl. Edit that file, then run "npm run twins".
// Lays reflection, glitter and lit foam over the water's colour. The result is in gamma space, as Babylon's fog expects.

struct OceanCompose {
  rgb: vec3f,
  alpha: f32,
}

fn oceanCompose(pixel: OceanPixel, seaPosition: vec3f, normal: vec3f, waterColor: vec3f, opacity: f32, reflection: vec3f, fresnel: f32, glitter: vec3f, foam: f32) -> OceanCompose {
  var color: vec3f = waterColor * (1.0 - fresnel) + reflection + glitter;
  var alpha: f32 = 1.0 - (1.0 - opacity) * (1.0 - fresnel) * (1.0 - oceanSaturate(glitter.g));

  // Foam scatters light round its own bumps, so the sun wraps a little past its edge.
  var sunlit: f32 = oceanSaturate(0.8 * dot(normal, uniforms.oceanSunDirection.xyz) + 0.2);
  var foamColor: vec3f = 0.8 * (oceanAmbientLight() * 1.25 + uniforms.oceanSunColor.rgb * sunlit);
  color = mix(color, foamColor, foam);
  alpha = mix(alpha, 1.0, foam);

  // Air between the eye and distant water shows the sky's colour at the horizon.
  var fromEye: vec3f = seaPosition - uniforms.oceanEye.xyz;
  var bearing: vec2f = fromEye.xz * inverseSqrt(dot(fromEye.xz, fromEye.xz) + 1e-4);
  var haze: f32 = (1.0 - exp(-length(fromEye) * uniforms.oceanSunColor.w)) * (1.0 - uniforms.oceanEye.w);
  color = mix(color, oceanSkyLight(vec3f(bearing.x, 0.015, bearing.y), 1.0), haze);
  alpha = mix(alpha, 1.0, haze);

  // The last centimetres of water fade out, so that there is no line where it meets the land.
  var edge: f32 = smoothstep(0.0, mix(0.03, 0.006, foam), pixel.local.thickness);
  return OceanCompose(pow(max(color / max(alpha, 0.01), vec3f(0.0)), vec3f(1.0 / 2.2)), alpha * edge);
}
