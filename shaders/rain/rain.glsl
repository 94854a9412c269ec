// Rain: streaks in the air, and rings on the water. The gains are by eye.

uniform float oceanRainShare; // 0 to 1: of the drops that a downpour has.
uniform float oceanRainStreaks;
uniform vec3 oceanRainVelocity;
uniform vec3 oceanRainFall; // How far it has come, less whole multiples of 256 m.
uniform float oceanRainCycles; // Of a ring's life, less whole multiples of 64.

// A drop is drawn over the way that it falls in this many seconds.
const float OCEAN_RAIN_EXPOSURE = 0.02;
// The footprint, in metres, at which rings have become roughness.
const float OCEAN_RING_LIMIT = 0.05;

OceanSpriteCorner oceanRainStreak(vec3 vertex, int instance) {
  int number = oceanSpriteNumber(vertex, instance);
  if (float(number) >= oceanRainStreaks) {
    return oceanNoSprite();
  }
  // An eighth are near. Each of the others stands for many, and is larger.
  vec4 random = oceanRandoms(number);
  float width = (number & 7) == 0 ? 4.0 : 16.0;
  float pace = 0.75 + 0.125 * floor(3.0 * random.w);
  vec4 placed = oceanBeforeEye(width * random.xyz + pace * oceanRainFall, width);
  vec3 centre = placed.xyz;
  float range = length(centre - oceanEye);
  float radius = (0.0006 + 0.001 * random.w) * (0.3 + 0.16 * width);
  vec4 corner = oceanStreakCorner(centre, oceanRainVelocity * (0.5 * OCEAN_RAIN_EXPOSURE * pace * (0.9 + 0.03 * width)), radius, vertex.xy);
  float opacity = 0.45 * corner.w * placed.w * smoothstep(0.3, 0.9, range);

  // A drop is a lens, which shows most of the sky, and a light that is behind it.
  OceanSight sight = oceanSightUnder(oceanSun(), centre);
  vec3 sunlight = sight.sun.color * (0.1 * sight.sun.beam * oceanPhase(-dot(sight.toEye, sight.sun.direction), 0.6));
  return OceanSpriteCorner(corner.xyz, vec4(vertex.xy, 0.0, 0.0), vec4(1.5 * sight.ambient, opacity), vec4(sunlight, 0.0));
}

// The slope of one ring in each of `count` cells across 64 m.
vec2 oceanRingSlope(vec2 rest, float count) {
  vec2 position = rest * (count / 64.0);
  vec2 cell = floor(position);
  vec2 traits = oceanCellHash(cell, count);
  float cycles = oceanRainCycles + traits.x;
  float age = fract(cycles);
  vec2 place = oceanCellHash(cell + vec2(7.0, 13.0) * floor(fract(cycles / 64.0) * 64.0), count);
  vec2 offset = position - cell - 0.3 - 0.4 * place;
  float range = length(offset) + 1e-4;
  // Capillary waves run ahead of the ring, and leave its middle calm.
  float ahead = range - 0.26 * age;
  float envelope = exp(-500.0 * ahead * ahead) * (1.0 - age) * oceanSaturate(6.0 - 20.0 * range);
  return offset * (step(fract(traits.y + 37.0 * place.x), oceanRainShare) * envelope * sin(75.0 * ahead) / range);
}

void oceanShadeByRain(inout OceanLayers layers, vec2 rest, OceanFootprint footprint) {
  float sharpness = oceanSaturate(1.2 - 1.2 * footprint.size / OCEAN_RING_LIMIT);
  if (sharpness > 0.0) {
    vec2 slope = oceanRingSlope(rest, 128.0) + oceanRingSlope(rest + 0.19, 100.0) + oceanRingSlope(rest + 0.41, 181.0);
    layers.slope += 0.8 * sharpness * slope;
  }
  // Rain knocks down the wind's ripples, and puts a finer roughness in their place (Tsimplis 1992).
  layers.rippleGain *= 1.0 - 0.3 * oceanRainShare;
  layers.slopeVariance += oceanRainShare * (0.06 - 0.045 * sharpness);
}
