// Whitecaps with no history: foam is on the crests that are steep now, and behind those that were a moment ago.

vec3 oceanWhitecaps(vec2 place) {
  vec2 breaking = clamp((oceanTrainStrain.xy - oceanGerstnerShape.x) * oceanGerstnerShape.y + vec2(0.0, 0.3), vec2(0.0), vec2(1.0));
  return vec3(0.6 * breaking.x, max(breaking.x, 0.8 * breaking.y), oceanTrainStrain.x);
}
