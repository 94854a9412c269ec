// The twin of levels.glsl. Edit that file, then run "npm run twins".
// A wake map is four square levels side by side, each a fixed ratio wider than the last (src/rendering/wake/wakeMaps.ts).
// The wave map holds height, two slopes and the variance of the slopes that it cannot show. Its slopes are kept about a middle value.
// The wash map holds foam, aeration, smoothing and churn.

// This fits the waves into bytes, with OCEAN_WAKE_LEVEL_WATER from src/rendering/wake/chunks.ts: what the map holds where there are none.
const OCEAN_WAKE_SCALE: vec4f = vec4f(0.25, 1.0, 1.0, 8.0);

// Below 1 inside a level. `offset` is from the focus in half-widths of that level, and `lean` is from the focus to its centre.
fn oceanWakeReach(offset: vec2f, lean: vec2f) -> f32 {
  var reach: vec2f = abs(offset) / (0.98 + sign(offset) * lean);
  return oceanMax1(reach.x, reach.y);
}
