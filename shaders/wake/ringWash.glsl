// The white water of a splash, and the ring that a rotor whips up. The inputs are those of rings.glsl.

// extra.x: the strength.
vec4 oceanWakeTexel(vec4 place, vec4 offset, vec4 ring, vec4 extra) {
  float range = length(offset.xy) + 1e-3;
  // Streaks run outwards, so they are read round a circle that drifts with the range.
  vec4 streaks = texture(oceanNoise, offset.xy / range * (0.3 + 0.012 * range)) - 0.5;
  vec4 billows = texture(oceanNoise, offset.xy * 0.09) - 0.5;
  float ragged = range * (1.0 + 0.22 * streaks.b + 0.25 * billows.a);

  float left = 1.0 - ring.z;
  float boil = (1.0 - smoothstep(0.4, 1.0, ragged / (1.1 + 2.2 * sqrt(ring.z)))) * left;
  vec4 splash = boil * vec4(1.1 * left * left, 1.0, 0.8, left);
  // The steepest rings carry a thread of foam on their crests.
  float wavenumber = 169.0 * ring.z * ring.z / (range * range);
  float crest = smoothstep(0.5, 1.0, cos(wavenumber * range)) * smoothstep(0.3, 1.0, wavenumber) * (1.0 - smoothstep(1.5, 4.0, wavenumber));
  splash = max(splash, crest * left * left * (1.0 + 0.8 * streaks.a) * vec4(0.6, 0.6, 0.0, 0.0));
  float blown = smoothstep(0.55, 1.25, ragged) * (1.0 - smoothstep(1.3, 3.2, ragged));
  float gust = 0.85 + 0.15 * sin(7.0 * ragged - 6.28318531 * ring.z);
  vec4 downwash = blown * vec4(0.5 * blown * gust * (1.0 + 1.2 * streaks.g), 0.3 * blown, 0.0, 1.0);

  vec2 detail = oceanWakeDetail(place.xy);
  return mix(downwash, splash, ring.w) * (extra.x * detail.y * min(2.0 * ring.x / detail.x, 1.0));
}
