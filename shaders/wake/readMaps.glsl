// Finds a place in the wake maps of the view that is being drawn.

uniform vec4 oceanWakeWindow; // xy: the focus. zw: from there to a level's centre, in its half-widths.
uniform vec4 oceanWakeReading; // x: 1 over the first level's half-width. y: a level's width over the next one's. zw: cosine and sine of the churn's angle.

// xy: coordinates in the finest level that holds the place. z: that level, or 4 where none does.
vec3 oceanWakePlace(vec2 rest) {
  vec4 window = oceanWakeWindow;
  vec4 reading = oceanWakeReading;
  vec4 scales = reading.x * vec4(1.0, reading.y, reading.y * reading.y, reading.y * reading.y * reading.y);
  vec2 offset = rest - window.xy;
  vec4 outside = step(vec4(1.0), scales * oceanWakeReach(offset, window.zw));
  float level = dot(outside, vec4(1.0));
  vec2 inside = 0.5 + 0.5 * (offset * dot(scales, vec4(1.0, outside.xyz) - outside) - window.zw);
  return vec3(0.25 * (inside.x + level), inside.y, level);
}
