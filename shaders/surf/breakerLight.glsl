// The light that comes through a steep wave, for its face and its lip alike. The gains are by eye.

// Per metre: what the stirred water of the surf adds.
const vec3 OCEAN_SURF_EXTINCTION = vec3(0.36, 0.088, 0.095);
// Of water that is full of sand.
const vec3 OCEAN_SILT_ALBEDO = vec3(0.25, 0.25, 0.165);

// `path` is the length of the refracted ray in the wave. Thin water is luminous turquoise, and thick water takes the sea's own colour.
vec3 oceanLightThroughWave(OceanSight sight, float path, float shadow) {
  float behind = oceanSaturate(0.5 - 0.5 * dot(sight.toEye, sight.sun.direction));
  vec3 light = 0.62 * sight.ambient + sight.sun.color * (mix(0.4, 1.0, shadow) * (0.24 + 0.45 * behind * behind));
  vec3 left = exp(-(0.6 * oceanWaterAttenuation + OCEAN_SURF_EXTINCTION) * (path + 2.2));
  return light * left + 1.4 * oceanWaterAlbedo * (sight.ambient + 0.4 * sight.sun.color) * (1.0 - left.g);
}

// Adds stirred sand and a face's light to the water. It takes the place of oceanThroughFace.
vec4 oceanThroughBreaker(OceanPixel pixel, OceanSight sight, vec3 normal, float shadow, vec4 water) {
  vec3 silt = OCEAN_SILT_ALBEDO * (sight.ambient + sight.sun.color * (shadow * max(sight.sun.direction.y, 0.0)));
  vec4 stirred = mix(water, vec4(silt, 1.0), pixel.layers.silt);
  if (pixel.layers.face.x <= 0.0) {
    return stirred;
  }
  float facing = dot(normal.xz, sight.toEye.xz);
  // The ripples on its back dapple the light, as if it came through old glass.
  vec2 uv = (sight.position.xz - normalize(oceanSurfCycles + 1e-6) * sight.position.y) / 16.0;
  vec4 broad = textureLod(oceanNoise, uv, log2(length(sight.fromEye) * oceanPixelAngle * float(OCEAN_NOISE_TEXELS) / 8.0)) - 0.5;
  float bend = 0.3 * broad.b - 0.12 * broad.r;
  vec3 through = oceanLightThroughWave(sight, pixel.layers.face.y * exp(bend), shadow);
  return mix(stirred, vec4(through, 1.0), pixel.layers.face.x * smoothstep(-0.35, 0.15, facing));
}

// Slopes with a deviation of about 1, for water that the open sea's ripples would be stretched over. `width` is a pixel's, in metres.
vec2 oceanSurfRipples(vec2 position, float width) {
#ifdef OCEAN_FINE_RIPPLES
  OceanTaps taps = OceanTaps(vec2(0.0), log2(width), 1);
  vec4 uvs = oceanPairStep(OCEAN_RIPPLE_AXES, position);
  vec2 slope = 0.8 * oceanReadSlopes(OCEAN_RIPPLE_SLICE, uvs.xy, OCEAN_RIPPLE_AXES.xy, taps, 0.0).xy;
  return slope + 0.75 * oceanReadSlopes(OCEAN_RIPPLE_SLICE, uvs.zw, OCEAN_RIPPLE_AXES.zw, taps, 0.0).zw;
#else
  return vec2(0.0);
#endif
}

// A gain on the path. Ripples bend the ray into thicker or thinner water, and the steepest send it out to the sky.
float oceanLensing(vec2 ripples) {
  float steepest = ripples.x * 0.8 - ripples.y * 0.6;
  return exp(0.1 * ripples.y) * (1.05 - 0.35 * smoothstep(0.0, 1.8, steepest) + 0.25 * smoothstep(0.0, 2.0, -steepest));
}

// The sky as a film of water mirrors it, with its clouds.
vec3 oceanMirroredSky(vec3 direction) {
  return textureLod(oceanSharpSky, 0.5 + direction.xz * (OCEAN_HORIZON_RADIUS / (1.0 + abs(direction.y))), 0.5).rgb;
}
