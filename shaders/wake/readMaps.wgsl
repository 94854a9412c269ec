// The twin of readMaps.glsl. Edit that file, then run "npm run twins".
// Finds a place in the wake maps of the view that is being drawn.

uniform oceanWakeWindow: vec4f; // xy: the focus. zw: from there to a level's centre, in its half-widths.
uniform oceanWakeReading: vec4f; // x: 1 over the first level's half-width. y: a level's width over the next one's. zw: cosine and sine of the churn's angle.

// xy: coordinates in the finest level that holds the place. z: that level, or 4 where none does.
fn oceanWakePlace(rest: vec2f) -> vec3f {
  var window: vec4f = uniforms.oceanWakeWindow;
  var reading: vec4f = uniforms.oceanWakeReading;
  var scales: vec4f = reading.x * vec4f(1.0, reading.y, reading.y * reading.y, reading.y * reading.y * reading.y);
  var offset: vec2f = rest - window.xy;
  var outside: vec4f = step(vec4f(1.0), scales * oceanWakeReach(offset, window.zw));
  var level: f32 = dot(outside, vec4f(1.0));
  var inside: vec2f = 0.5 + 0.5 * (offset * dot(scales, vec4f(1.0, outside.xyz) - outside) - window.zw);
  return vec3f(0.25 * (inside.x + level), inside.y, level);
}
