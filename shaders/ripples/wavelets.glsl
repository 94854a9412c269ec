// The ripples that things make, on a grid near the camera.

uniform sampler2D oceanWavelets; // Height, its rate, and its slopes along x and z.
uniform highp sampler2D oceanWaveletSources; // r: solid. g: the rate at which water is pushed up, about OCEAN_BYTE_ZERO.
uniform float oceanWaveletTexels;
uniform vec2 oceanWaveletShift; // How many texels the grid has moved since the last step.
uniform bool oceanKeepsWavelets;
uniform vec4 oceanWaveletFrame; // The grid's corner, 1 over its width, and a gain on its slopes.

const float OCEAN_WAVELET_CELL;
const float OCEAN_WAVELET_STEP;
// In m/s: what the whole range of a byte of the sources stands for.
const float OCEAN_WAVELET_PUSH;
// Each second, and for each step.
const float OCEAN_WAVELET_DECAY = 0.3;
const float OCEAN_WAVELET_VISCOSITY = 0.02;
// In metres. Ripples that are steeper break.
const float OCEAN_HIGHEST_WAVELET = 0.04;

vec2 oceanWaveletAt(vec2 uv) {
  return textureLod(oceanWavelets, uv, 0.0).xy;
}

float oceanWaveletRing(vec2 uv, float radius, int pairs) {
  float sum = 0.0;
  for (int pair = 0; pair < pairs; pair++) {
    float angle = OCEAN_PI * (float(pair) + 0.5) / float(pairs);
    vec2 offset = vec2(cos(angle), sin(angle)) * (radius / oceanWaveletTexels);
    sum += oceanWaveletAt(uv + offset).x + oceanWaveletAt(uv - offset).x;
  }
  return sum / float(2 * pairs);
}

// Deep water has h'' = -g |k| h, as in Tessendorf's (2004) iWave. Here |k| = ∫ (1 - J0(k r)) / r² dr is summed over three rings. No weight
// is negative, so no mode can grow. A wall holds the height at 0, which reflects.
vec4 oceanWaveletStep() {
  float texel = 1.0 / oceanWaveletTexels;
  vec2 uv = oceanPassUv + oceanWaveletShift * texel;
  vec2 state = oceanWaveletAt(uv);
  vec4 alongX = vec4(oceanWaveletAt(uv + vec2(texel, 0.0)), oceanWaveletAt(uv - vec2(texel, 0.0)));
  vec4 alongZ = vec4(oceanWaveletAt(uv + vec2(0.0, texel)), oceanWaveletAt(uv - vec2(0.0, texel)));
  vec2 near = 0.25 * (alongX.xy + alongX.zw + alongZ.xy + alongZ.zw);
  vec3 rings = vec3(near.x, oceanWaveletRing(uv, 3.0, 4), oceanWaveletRing(uv, 8.0, 6));
  float curvature = dot(vec3(1.65, 0.35, 0.19), state.x - rings) / OCEAN_WAVELET_CELL;
  float rate = mix(state.y, near.y, OCEAN_WAVELET_VISCOSITY) - OCEAN_GRAVITY * curvature * OCEAN_WAVELET_STEP;
  vec4 next = vec4(state.x + rate * OCEAN_WAVELET_STEP, rate, vec2(alongX.x - alongX.z, alongZ.x - alongZ.z) / (2.0 * OCEAN_WAVELET_CELL));

  // The rim swallows what reaches it.
  float inside = 1.0 - 2.0 * max(abs(uv.x - 0.5), abs(uv.y - 0.5));
  next *= (1.0 - OCEAN_WAVELET_DECAY * OCEAN_WAVELET_STEP) * (0.85 + 0.15 * smoothstep(0.0, 0.12, inside));
  next *= float(oceanKeepsWavelets && inside > 0.0);
  vec2 source = texelFetch(oceanWaveletSources, ivec2(oceanPassUv * oceanWaveletTexels), 0).rg;
  next.x += OCEAN_WAVELET_PUSH * (source.y - OCEAN_BYTE_ZERO) * OCEAN_WAVELET_STEP;
  return vec4(vec2(clamp(next.x, -OCEAN_HIGHEST_WAVELET, OCEAN_HIGHEST_WAVELET), next.y) * (1.0 - source.x), next.zw);
}

void oceanShadeByWavelets(inout OceanLayers layers, vec2 rest, OceanFootprint footprint) {
  vec2 uv = (rest - oceanWaveletFrame.xy) * oceanWaveletFrame.z;
  float gain = oceanWaveletFrame.w * smoothstep(0.0, 0.25, 1.0 - 2.0 * max(abs(uv.x - 0.5), abs(uv.y - 0.5)));
  if (gain > 0.0) {
    vec2 slope = gain * textureLod(oceanWavelets, uv, 0.0).zw;
    slope *= inversesqrt(1.0 + 6.0 * dot(slope, slope));
    // What a pixel is too wide to show is roughness.
    float kept = 1.0 - smoothstep(1.5, 6.0, footprint.size / OCEAN_WAVELET_CELL);
    layers.slope += kept * slope;
    layers.slopeVariance += (1.0 - kept * kept) * dot(slope, slope);
  }
}

// A crest is a lens. Light is turned by a quarter of the slope, so it gathers by that share of the curvature for each metre.
float oceanWaveletFocus(vec2 entry, float depth) {
  vec2 uv = (entry - oceanWaveletFrame.xy) * oceanWaveletFrame.z;
  vec2 reach = vec2(0.6 / oceanWaveletTexels, 0.0);
  float alongX = textureLod(oceanWavelets, uv + reach, 0.0).z - textureLod(oceanWavelets, uv - reach, 0.0).z;
  float alongZ = textureLod(oceanWavelets, uv + reach.yx, 0.0).w - textureLod(oceanWavelets, uv - reach.yx, 0.0).w;
  float spreading = 0.25 * min(depth, 2.0) * oceanWaveletFrame.w * (alongX + alongZ) / (1.2 * OCEAN_WAVELET_CELL);
  return 1.0 / clamp(1.0 + 2.0 * spreading, 0.42, 1.7) - 1.0;
}
