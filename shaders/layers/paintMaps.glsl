// What the shaders that paint quads into the layer maps share.

uniform vec2 oceanLevelCenter; // From the quads' origin.
uniform float oceanLevelScale; // 1 over its half-width.
uniform float oceanLevelDetail; // The finest that it is to show, in metres.
uniform float oceanNextLevelDetail; // 0 on the last, whose rim fades.
uniform float oceanRibbonWidening; // In metres. A ribbon that is narrower than a texel would fall between them.
uniform float oceanPaintSign; // -1 to paint the negative part, which bytes have to subtract.

varying vec2 oceanInLevel; // From -1 to 1.
varying vec2 oceanQuadAxis;
// Each painter says what it keeps in these.
varying vec4 oceanQuadFirst;
varying vec4 oceanQuadSecond;
varying vec4 oceanQuadThird;

// `corner` holds a position and an axis. A ribbon's axis points across it, and its `first.x` is metres along that.
vec4 oceanQuadCorner(vec4 corner, vec4 first, vec4 second, vec4 third) {
  float widening = oceanRibbonWidening * sign(first.x);
  oceanInLevel = (corner.xy + widening * corner.zw - oceanLevelCenter) * oceanLevelScale;
  oceanQuadAxis = corner.zw;
  oceanQuadFirst = vec4(first.x + widening, first.yzw);
  oceanQuadSecond = second;
  oceanQuadThird = third;
  return vec4(oceanInLevel, 0.0, 1.0);
}

struct OceanBrush {
  float detail; // The finest to paint, in metres. It meets the next level's at the rim, which leaves no seam.
  float gain;
};

OceanBrush oceanBrush() {
  float rim = smoothstep(0.6, 1.0, oceanLevelReach(oceanInLevel + oceanLayerLean));
  float detail = mix(oceanLevelDetail, max(oceanNextLevelDetail, oceanLevelDetail), rim);
  return OceanBrush(detail, oceanNextLevelDetail > 0.0 ? 1.0 : 1.0 - rim);
}

// The share that is painted of a wave of so many radians in each unit of detail.
vec2 oceanResolvedShare(vec2 steps) {
  return 1.0 - smoothstep(0.9, 2.1, steps);
}

vec4 oceanPaintedWaves(OceanBrush brush, float height, vec2 slope, float lostVariance) {
  return vec4(height, slope, lostVariance) * OCEAN_WAVE_SCALE * (brush.gain * oceanPaintSign);
}

// Floats would not clamp it as bytes do.
vec4 oceanPaintedWash(OceanBrush brush, vec4 wash) {
  return clamp(wash * brush.gain, 0.0, 1.0);
}
