// Quads that face the eye and are placed by their number alone (src/rendering/sprites/spriteMesh.ts): drops, mist, rain and specks.

const int OCEAN_SPRITES_PER_BATCH = 128;

struct OceanSpriteCorner {
  vec3 seaPosition;
  vec4 sprite; // xy: the corner, from -1 to 1. The rest is the shader's own.
  vec4 color; // Linear, without the sun's beam. a: opacity.
  vec4 sunlight; // What the beam adds. a is the shader's own.
};

struct OceanSpritePixel {
  vec3 rgb;
  float alpha;
};

int oceanSpriteNumber(vec3 vertex, int instance) {
  return instance * OCEAN_SPRITES_PER_BATCH + int(vertex.z + 0.5);
}

int oceanScramble(int seed) {
  int bits = (seed ^ ((seed >> 16) & 65535)) * 73244475;
  bits = (bits ^ ((bits >> 16) & 65535)) * 73244475;
  return bits ^ ((bits >> 16) & 65535);
}

// Four numbers from 0 to 1.
vec4 oceanRandoms(int seed) {
  int first = oceanScramble(2 * seed + 1);
  int second = oceanScramble(2 * seed + 2);
  return vec4(float(first & 65535), float((first >> 16) & 65535), float(second & 65535), float((second >> 16) & 65535)) / 65536.0;
}

// xyz: a position, repeated into a box before the eye, so that a few quads fill any space. w: 0 at the box's sides, and 1 inside.
// `width` divides the step of sea space's origin.
vec4 oceanBeforeEye(vec3 position, float width) {
  vec3 centre = oceanEye - oceanViewAxis * (0.42 * width);
  vec3 offset = fract((position - centre) / width + 0.5) - 0.5;
  return vec4(centre + offset * width, oceanSaturate(5.0 - 10.0 * oceanLargest(abs(offset))));
}

// xyz: a corner of a disc that is drawn out to `trail` on both sides. It is at least a pixel wide. w: the opacity that makes up for it.
vec4 oceanStreakCorner(vec3 centre, vec3 trail, float radius, vec2 corner) {
  vec3 fromEye = oceanFromEye(centre);
  vec3 toEye = -normalize(fromEye);
  vec3 across = trail + vec3(1e-5, 1e-4, 0.0);
  across -= toEye * dot(across, toEye);
  vec3 along = normalize(across);
  float drawn = max(radius, 0.8 * oceanPixelAngle * length(fromEye));
  vec3 position = centre + cross(toEye, along) * (drawn * corner.x) + (across + along * drawn) * corner.y;
  return vec4(position, radius / drawn * (radius + length(across)) / (drawn + length(across)));
}

// All four corners meet, so it covers no pixel.
OceanSpriteCorner oceanNoSprite() {
  return OceanSpriteCorner(oceanEye, vec4(0.0), vec4(0.0), vec4(0.0));
}

OceanSpritePixel oceanRoundSprite(vec3 seaPosition, vec4 sprite, vec4 color, vec4 sunlight, float shadow) {
  oceanClip(seaPosition - oceanEye);
  return OceanSpritePixel(oceanToGamma(color.rgb + shadow * sunlight.rgb), color.a * oceanSaturate(1.3 - 1.3 * dot(sprite.xy, sprite.xy)));
}
