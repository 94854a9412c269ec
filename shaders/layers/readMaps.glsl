// Adds what is in the layer maps to the sea.

uniform vec2 oceanChurnTurn; // The cosine and sine of its angle.

// In metres. A layer dies away in shallower water, as it does in the model.
const float OCEAN_LAYER_FULL_DEPTH = 2.0;
// Its tile divides the step of sea space's origin.
const float OCEAN_CHURN_PATTERN = 32.0;

float oceanDepthGain(OceanLayers layers) {
  float depth = oceanSaturate(layers.thickness / OCEAN_LAYER_FULL_DEPTH);
  return depth * depth;
}

void oceanRaiseBySlice(inout OceanLayers layers, vec2 position, float cellSize, int slice) {
  OceanMapTexel texel = oceanFindInMaps(position);
  if (texel.isHeld) {
    layers.displacement.y += oceanReadWaveSlice(texel.uv, slice).x * oceanDepthGain(layers) * (1.0 - smoothstep(16.0, 48.0, cellSize));
  }
}

void oceanDisplaceByRidingWaves(inout OceanLayers layers, vec2 rest, float cellSize) {
  oceanRaiseBySlice(layers, rest, cellSize, OCEAN_WAVE_SLICE);
}

void oceanDisplaceByAnchoredWaves(inout OceanLayers layers, vec2 rest, float cellSize) {
  oceanRaiseBySlice(layers, rest + layers.displacement.xz, cellSize, OCEAN_ANCHORED_SLICE);
}

// The gains are by eye.
void oceanShadeByMaps(inout OceanLayers layers, vec2 rest, OceanFootprint footprint) {
  OceanMapTexel texel = oceanFindInMaps(rest);
  if (!texel.isHeld) {
    return;
  }
  vec4 waves = oceanReadWaveSlice(texel.uv, OCEAN_WAVE_SLICE);
  vec4 wash = textureLod(oceanLayerMaps, vec3(texel.uv, OCEAN_WASH_SLICE), 0.0);

  // Churned water is a fixed pattern of normals under a sun that circles fast. Turning the normals instead comes to
  // the same, and lets the pattern add to the sea's own.
  vec4 noise = vec4(0.0);
  if (wash.a > 0.05) {
    OceanTaps taps = oceanTapsFor(footprint, OCEAN_PATTERN_TAPS);
    noise = oceanReadNoise(rest / OCEAN_CHURN_PATTERN, vec2(1.0 / OCEAN_CHURN_PATTERN, 0.0), taps, -1.0) - 0.5;
  }
  vec2 churn = wash.a * oceanTileStep(oceanChurnTurn, noise.ba);

  layers.slope += waves.yz * oceanDepthGain(layers) + 0.45 * churn;
  layers.slopeVariance += min(waves.w, 1.0 / OCEAN_WAVE_SCALE.w) + 0.02 * wash.a * wash.a;
  layers.foam = max(layers.foam, wash.r * (1.0 + 0.25 * churn.x + 0.3 * noise.r));
  layers.foamShade = max(layers.foamShade, wash.a * clamp(0.22 - 0.5 * noise.g - 0.35 * churn.y, 0.0, 0.6));
  layers.aeration = max(layers.aeration, wash.g);
  layers.rippleGain *= 1.0 - 0.75 * wash.b;
  layers.cascadeGains.x *= 1.0 - 0.55 * wash.b;
}

float oceanAerationInMaps(vec2 rest) {
  OceanMapTexel texel = oceanFindInMaps(rest);
  return texel.isHeld ? textureLod(oceanLayerMaps, vec3(texel.uv, OCEAN_WASH_SLICE), 0.0).g : 0.0;
}

// For the thermal view. A hull's smooth track is water that has come up in boils.
float oceanStirringInMaps(vec2 rest) {
  OceanMapTexel texel = oceanFindInMaps(rest);
  float boils = 1.0 + 0.6 * oceanSignedNoise(rest / 64.0).b;
  return texel.isHeld ? oceanSaturate(boils * textureLod(oceanLayerMaps, vec3(texel.uv, OCEAN_WASH_SLICE), 0.0).b) : 0.0;
}
