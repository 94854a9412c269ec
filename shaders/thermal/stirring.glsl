// A hull's smooth track is water that it has brought up from below, in boils.
float oceanStirring(vec2 rest) {
  vec3 place = oceanWakePlace(rest);
  vec4 boils = texture(oceanNoise, rest / 64.0);
  float stirred = textureLod(oceanWakeWash, place.xy, 0.0).b * step(place.z, 3.5);
  return clamp(stirred * (0.7 + 0.6 * boils.b), 0.0, 1.0);
}
