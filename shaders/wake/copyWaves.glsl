// Copies the wave map to bytes.

uniform highp sampler2D oceanWakeSource;
uniform vec4 oceanWakeSourceSize; // xy: in texels.

vec4 oceanWakeTexel(vec4 place, vec4 first, vec4 second, vec4 third) {
  return texelFetch(oceanWakeSource, ivec2((0.5 + 0.5 * place.xy) * oceanWakeSourceSize.xy), 0);
}
