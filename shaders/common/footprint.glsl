// Anisotropic filtering, as taps along a pixel's footprint (McCormack and others 1999, "Feline"). A GPU's own filter differs
// between drivers, and needs derivatives, which a branch does not have. These reads give their mip level, so they can go anywhere.

// How many times longer than wide a footprint can be before it blurs.
const int OCEAN_ANISOTROPY;

struct OceanFootprint {
  vec2 major; // The long axis. It shrinks to nothing as the footprint turns round.
  float length;
  float width;
  float size; // The side of a square of the same area.
};

struct OceanTaps {
  vec2 stride;
  float octave; // log2 of the width that each covers.
  int count;
};

// It takes derivatives, so no branch may hold it.
OceanFootprint oceanFootprintOf(vec2 position) {
  vec2 stepX = dFdx(position);
  vec2 stepY = dFdy(position);
  vec2 squares = vec2(dot(stepX, stepX), dot(stepY, stepY));
  float longest = max(squares.x, squares.y) + 1e-18;
  float span = sqrt(longest);
#ifdef OCEAN_ANISOTROPIC
  float area = max(abs(stepX.x * stepY.y - stepX.y * stepY.x), longest / float(OCEAN_ANISOTROPY));
  vec2 major = (squares.x > squares.y ? stepX : stepY) * oceanSaturate(2.0 - 2.0 * area / longest);
  return OceanFootprint(major, span, area / span, sqrt(area));
#else
  return OceanFootprint(vec2(0.0), span, span, span);
#endif
}

OceanTaps oceanTapsFor(OceanFootprint footprint, int most) {
  // A footprint that is a quarter too long for its taps does not show.
  float count = min(ceil(footprint.length / footprint.width - 0.25), float(most));
  return OceanTaps(footprint.major / count, log2(max(footprint.width, footprint.length / float(most))), int(count));
}

// `stride` is between taps, in UV.
vec4 oceanReadTaps(sampler2D map, vec2 uv, vec2 stride, float mipLevel, int count) {
#ifdef OCEAN_FILTERED_PATTERNS
  vec2 first = uv - stride * (0.5 * float(count - 1));
  vec4 sum = textureLod(map, first, mipLevel);
  for (int tap = 1; tap < count; tap++) {
    sum += textureLod(map, first + stride * float(tap), mipLevel);
  }
  return sum / float(count);
#else
  return textureLod(map, uv, mipLevel);
#endif
}
