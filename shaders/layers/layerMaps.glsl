// The maps round each camera that layers paint themselves into (src/rendering/layers/layerMaps.ts).
// Each slice is four square levels side by side, each a fixed ratio wider than the last.

uniform sampler2DArray oceanLayerMaps;
// What stands for no height and no slope: 0 in floats, and the middle of a byte.
uniform float oceanLayerZero;

// Height, two slopes, and the variance of the slopes that the map cannot show. They ride the waves, so they are read at rest positions.
const int OCEAN_WAVE_SLICE = 0;
// Foam, aeration, smoothing and churn.
const int OCEAN_WASH_SLICE = 1;
// x: a height that is fixed to the world.
const int OCEAN_ANCHORED_SLICE = 2;
// Fits the waves into bytes, where a device has nothing else.
const vec4 OCEAN_WAVE_SCALE = vec4(0.25, 1.0, 1.0, 8.0);
const float OCEAN_MAP_LEVELS = 4.0;

uniform vec2 oceanLayerFocus; // The nearest water in sight.
uniform vec2 oceanLayerLean; // From there to a level's centre, in its half-widths.
uniform vec4 oceanLayerScales; // 1 over each level's half-width.

// Below 1 inside a level. `offset` is from the focus, in half-widths of that level.
float oceanLevelReach(vec2 offset) {
  vec2 reach = abs(offset) / (0.98 + sign(offset) * oceanLayerLean);
  return max(reach.x, reach.y);
}

struct OceanMapTexel {
  vec2 uv; // In the finest level that holds the position.
  bool isHeld;
};

OceanMapTexel oceanFindInMaps(vec2 position) {
  vec2 offset = position - oceanLayerFocus;
  vec4 outside = step(1.0, oceanLayerScales * oceanLevelReach(offset));
  float level = dot(outside, vec4(1.0));
  vec2 inside = 0.5 + 0.5 * (offset * dot(oceanLayerScales, vec4(1.0, outside.xyz) - outside) - oceanLayerLean);
  return OceanMapTexel(vec2((inside.x + level) / OCEAN_MAP_LEVELS, inside.y), outside.w == 0.0);
}

vec4 oceanReadWaveSlice(vec2 uv, int slice) {
  return (textureLod(oceanLayerMaps, vec3(uv, slice), 0.0) - vec4(vec3(oceanLayerZero), 0.0)) / OCEAN_WAVE_SCALE;
}
