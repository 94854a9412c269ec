// A splash or a rotor's downwash: its waves, as src/model/wake/disturbance.ts defines them, and its white water.

struct OceanRing {
  vec2 offset; // From the centre, in radii.
  float range; // The length of that.
  float radius;
  float highest; // Crest.
  float progress;
  float splash; // 1 for a splash, and 0 for a downwash.
  float strength;
};

OceanRing oceanRing() {
  vec4 ring = oceanQuadSecond;
  return OceanRing(oceanQuadFirst.xy, length(oceanQuadFirst.xy) + 1e-3, ring.x, ring.y, ring.z, ring.w, oceanQuadThird.x);
}

// In radians a radius. By stationary phase, the waves at a range are those whose group speed has taken them there.
float oceanSplashWavenumber(OceanRing ring) {
  float root = 13.0 * ring.progress / ring.range;
  return root * root;
}

vec4 oceanPaintRingWaves() {
  OceanRing ring = oceanRing();
  float range = ring.range;
  float wavenumber = mix(14.0, min(oceanSplashWavenumber(ring), 200.0), ring.splash);
  float phase = mix(wavenumber * range - OCEAN_TURN * ring.progress, -wavenumber * range, ring.splash);
  float splash = 0.5 * wavenumber * exp(1.0 - 0.5 * wavenumber) / (1.0 + range) * (1.0 - smoothstep(0.5, 1.0, ring.progress));
  float rim = 1.0 - smoothstep(0.5, 1.0, range / mix(4.0, 16.0, ring.splash));
  float amplitude = ring.highest * rim * mix(smoothstep(0.4, 1.2, range), splash, ring.splash);

  OceanBrush brush = oceanBrush();
  float kept = oceanResolvedShare(vec2(wavenumber * brush.detail / ring.radius)).x;
  float steepness = amplitude * wavenumber / ring.radius;
  vec2 slope = ring.offset * (-kept * steepness * sin(phase) / range);
  return oceanPaintedWaves(brush, kept * amplitude * cos(phase), slope, 0.5 * steepness * steepness * (1.0 - kept * kept));
}

// The gains are by eye.
vec4 oceanPaintRingWash() {
  OceanRing ring = oceanRing();
  float range = ring.range;
  // Streaks run outwards, so they are read round a circle that drifts with the range.
  vec4 streaks = oceanSignedNoise(ring.offset / range * (0.3 + 0.012 * range));
  vec4 billows = oceanSignedNoise(ring.offset * 0.09);
  float ragged = range * (1.0 + 0.22 * streaks.b + 0.25 * billows.a);

  float left = 1.0 - ring.progress;
  float boil = (1.0 - smoothstep(0.4, 1.0, ragged / (1.3 + 4.5 * sqrt(ring.progress)))) * left;
  vec4 splash = boil * vec4(left * left * (1.0 + 0.9 * streaks.g), 1.0, 0.8, left);
  // The steepest rings carry a thread of foam on their crests.
  float wavenumber = oceanSplashWavenumber(ring);
  float crest = smoothstep(0.5, 1.0, cos(wavenumber * range)) * smoothstep(0.3, 1.0, wavenumber) * (1.0 - smoothstep(1.5, 4.0, wavenumber));
  splash = max(splash, crest * left * left * (1.0 + 0.8 * streaks.a) * vec4(0.6, 0.6, 0.0, 0.0));
  float blown = smoothstep(0.55, 1.25, ragged) * (1.0 - smoothstep(1.3, 3.2, ragged));
  float gust = 0.85 + 0.15 * sin(7.0 * ragged - OCEAN_TURN * ring.progress);
  vec4 downwash = blown * vec4(0.5 * blown * gust * (1.0 + 1.2 * streaks.g), 0.3 * blown, 0.0, 1.0);

  OceanBrush brush = oceanBrush();
  return oceanPaintedWash(brush, mix(downwash, splash, ring.splash) * (ring.strength * min(2.0 * ring.radius / brush.detail, 1.0)));
}
