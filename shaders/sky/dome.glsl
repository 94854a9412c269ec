// Shows the built-in sky behind everything else, with its sun or moon and its stars. The gains are by eye.

// In radians. It is twice the true size, as it seems to the eye.
const float OCEAN_DISC_RADIUS = 0.009;
// Across the radius of the sky's stereographic projection. Each cell has one star, and most are too faint to see.
const float OCEAN_STAR_CELLS = 110.0;
// The sky's luminance at which the stars are lost in it.
const float OCEAN_STARLESS_SKY = 0.04;

struct OceanDome {
  vec3 rgb;
};

// `pixel` is the angle that one spans.
vec3 oceanStars(vec3 direction, float pixel) {
  float scale = OCEAN_STAR_CELLS / (1.0 + direction.y);
  vec2 position = direction.xz * scale;
  vec2 cell = floor(position);
  vec2 traits = oceanCellHash(cell, 251.0);
  float away = length(position - cell - 0.2 - 0.6 * oceanCellHash(cell, 241.0)) / scale;
  // A star is a point, so it is spread over about a pixel at any resolution, and does not flicker as the camera turns.
  float width = min(0.6 * pixel, 0.1 / scale);
  // Each magnitude has about three times as many stars as the one above it.
  float brightness = 0.0035 / (1.0045 - traits.x) - 0.0035;
  float transmittance = exp(-0.25 * oceanAirMass(direction.y));
  return mix(vec3(1.0, 0.85, 0.7), vec3(0.75, 0.85, 1.0), traits.y) * (brightness * transmittance * exp(-away * away / (width * width)));
}

// The sun's, or else the moon's, with its dark seas. It is a gain on the light's colour.
float oceanDisc(vec3 fromCentre) {
  float angle = length(fromCentre);
  float disc = 30.0 * (1.0 - smoothstep(0.8 * OCEAN_DISC_RADIUS, 1.2 * OCEAN_DISC_RADIUS, angle));
  if (disc > 0.0) {
    vec2 across = vec2(dot(fromCentre.xz, normalize(vec2(oceanSunDirection.z, -oceanSunDirection.x) + 1e-6)), fromCentre.y);
    float highlands = smoothstep(0.3, 0.6, textureLod(oceanNoise, 0.4 + across * (0.15 / OCEAN_DISC_RADIUS), 3.0).b);
    disc *= mix(1.0, 1.2 + 0.9 * highlands, oceanMoonlit());
  }
  return disc + 1.2 * exp(-55.0 * angle);
}

OceanDome oceanDome(vec4 fromEye) {
  vec3 direction = normalize(fromEye.xyz);
  float pixel = length(dFdy(direction)) + 1e-6;
  vec4 sky = oceanDaylight(direction);
  vec3 color = sky.rgb;
  if (direction.y > 0.0) {
    color += oceanSunColor * (oceanSunBeam * (0.01 + sky.a) * oceanDisc(direction - oceanSunDirection));
    float darkness = 1.0 - dot(color, OCEAN_LUMINANCE) / OCEAN_STARLESS_SKY;
    if (darkness > 0.0) {
      color += oceanStars(direction, pixel) * (darkness * sky.a);
    }
  }
  return OceanDome(oceanToGamma(color));
}
