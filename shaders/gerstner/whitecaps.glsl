// Whitecaps with no history: foam is on the crests that are steep now, and behind those that were a moment ago.

vec2 oceanPixelWarp(vec2 rest) {
  return oceanTrainStrain.zw;
}

vec3 oceanWhitecaps(vec2 place) {
  vec4 shape = oceanGerstnerShape;
  vec2 breaking = clamp((oceanTrainStrain.xy - shape.x) * shape.y + vec2(0.0, 0.3), vec2(0.0), vec2(1.0));
  return vec3(0.6 * breaking.x, max(breaking.x, 0.8 * breaking.y), oceanTrainStrain.x);
}
