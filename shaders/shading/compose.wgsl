// The twin of compose.glsl. Edit that file, then run "npm run twins".
// Lays reflection, glitter and lit foam over the water's colour. The result is in gamma space, as Babylon's fog expects.

struct OceanCompose {
  rgb: vec3f,
  alpha: f32,
}

fn oceanCompose(pixel: OceanPixel, sight: OceanSight, normal: vec3f, waterColor: vec3f, opacity: f32, reflection: vec3f, fresnel: f32, glitter: vec3f, foam: f32, shadow: f32) -> OceanCompose {
  var color: vec3f = waterColor * (1.0 - fresnel) + reflection + glitter;

  // Foam scatters light round its own bumps, so the sun wraps a little past its edge.
  var sunlit: f32 = shadow * oceanSaturate(0.8 * dot(normal, sight.sunDirection.xyz) + 0.2);
  var foamColor: vec3f = (pixel.ambient + sight.lampLight) * 1.25 + sight.sunColor.rgb * (0.75 * sunlit);
#ifndef OCEAN_LOW_QUALITY
  // Deep foam sends back more light than a thin layer. In full sun the screen has no room to show that.
  foamColor *= 1.0 + 0.7 * foam * foam * oceanSaturate(1.0 - foamColor.g);
  // The near side of a heap sees dark water as well as sky, and its top sees sky alone. Surf shades its own foam.
  foamColor *= 1.0 + pixel.local.bandGains.y * oceanClamp1(0.08 - 1.3 * dot(normal.xz, sight.toEye.xz), -0.4, 0.15);
#endif
  foamColor *= 1.0 - pixel.local.foamShade * vec3f(1.0, 0.88, 0.8);
  color = mix(color, foamColor, foam);

  // Air between the eye and distant water shows the sky's colour at the horizon.
  var fromEye: vec3f = sight.fromEye;
  var range: f32 = length(fromEye.xz) + 1e-3;
  // Haze lies in the lowest kilometre or so, and an eye above it looks through less.
  var depthOfAir: f32 = range * sight.sunColor.w / (1.0 + abs(fromEye.y) * 0.001);
  var haze: f32 = 1.0 - 1.0 / (1.0 + depthOfAir * (1.0 + depthOfAir));
  // Fainter haze is not worth a read of the sky.
#ifdef OCEAN_LOW_QUALITY
  var leastHaze: f32 = 0.012;
#else
  var leastHaze: f32 = 0.004;
#endif
  if (haze > leastHaze) {
    color = mix(color, oceanHorizonLight(fromEye.xz / range), (haze - leastHaze) * (1.0 / (1.0 - leastHaze)));
  }

  var alpha: f32 = 1.0;
#ifdef OCEAN_SHALLOWS
  alpha -= (1.0 - opacity) * (1.0 - fresnel) * (1.0 - oceanSaturate(glitter.g)) * (1.0 - foam) * (1.0 - haze);
  color /= oceanMax1(alpha, 0.01);
  // The last centimetres of water fade out, so that there is no line where it meets the land.
  alpha *= oceanSmoothstep1(0.0, mix(0.03, 0.006, foam), pixel.local.thickness);
#endif
  var seen: vec4f = oceanUnderside(sight, normal, foam, vec4f(color, alpha));
  return OceanCompose(oceanToGamma(seen.rgb), seen.a * oceanUnclipped(sight.place - uniforms.oceanEye.xyz));
}
