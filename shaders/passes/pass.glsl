// The vertex stage of a pass that fills a whole texture.

varying vec2 oceanPassUv;

vec4 oceanPassCorner(vec2 position) {
  oceanPassUv = 0.5 + 0.5 * position;
  return vec4(position, 0.0, 1.0);
}
