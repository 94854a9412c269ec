// A lake or a river as a layer, in place of the shore. src/model/inland has the same laws.

uniform highp sampler2D oceanFetch; // Over the lake's box.
uniform vec4 oceanFetchBox; // xy: its corner. zw: nodes for each metre.
uniform float oceanEvenFetch; // A river has no map, and this in its place.
uniform float oceanWaveGrowth; // Variance for each metre of fetch. It is 0 on a river.
uniform float oceanMostDeviation;
uniform vec4 oceanSeaVariances;
uniform float oceanWindTrainVariance;
uniform float oceanRiverDrop; // How far its end falls to the sea.
uniform vec2 oceanEstuary; // The sea's level, and the height over it within which a river gives way.
uniform float oceanInlandLift; // Keeps a river over the water that it joins.

varying vec2 oceanVertexWaves; // The variance of the waves, and the share of the wind's ripples.
varying float oceanVertexRise;

const int OCEAN_FETCH_NODES;
const float OCEAN_OVERSHOOT = 1.3;
const float OCEAN_LAPPING = 0.35;
const float OCEAN_DEVIATION_PER_DEPTH = 0.2;
// In metres: the fetch at which the ripples have half their variance. It is by eye.
const float OCEAN_RIPPLE_FETCH = 120.0;

float oceanFetchAt(vec2 position) {
  vec2 node = clamp((position - oceanFetchBox.xy) * oceanFetchBox.zw, 0.0, float(OCEAN_FETCH_NODES) - 1.001);
  ivec2 first = ivec2(node);
  vec2 near = vec2(texelFetch(oceanFetch, first, 0).r, texelFetch(oceanFetch, first + ivec2(1, 0), 0).r);
  vec2 far = vec2(texelFetch(oceanFetch, first + ivec2(0, 1), 0).r, texelFetch(oceanFetch, first + ivec2(1, 1), 0).r);
  vec2 both = mix(near, far, fract(node.y));
  return mix(both.x, both.y, fract(node.x));
}

// The shortest waves grow first.
void oceanGrowWaves(inout OceanLayers layers, float variance) {
  vec4 full = OCEAN_OVERSHOOT * oceanSeaVariances;
  vec4 left = variance - vec4(0.0, full.x, full.x + full.y, full.x + full.y + full.z);
  layers.cascadeGains = sqrt(clamp(left / (oceanSeaVariances + 1e-12), 0.0, OCEAN_OVERSHOOT));
  layers.trainGain = oceanWindTrainVariance > 0.0 ? sqrt(min(variance / oceanWindTrainVariance, 1.0)) : 0.0;
}

// Cat's paws: the wind touches a lake in patches some tens of metres wide, and leaves it smooth between them. It is by eye.
float oceanCatsPaws(vec2 position, float fetch) {
  vec2 at = position - oceanFetchBox.xy;
  float pattern = sin(0.11 * at.x + 1.7 * sin(0.063 * at.y)) * sin(0.17 * at.y + 1.9 * sin(0.047 * at.x + 0.03 * at.y));
  // A fresh wind ruffles it all.
  float depth = smoothstep(8.0, 30.0, fetch) * (1.0 - smoothstep(4e-7, 1.6e-6, oceanWaveGrowth));
  return mix(1.0, mix(0.3, 1.25, smoothstep(-0.25, 0.35, pattern)), depth);
}

void oceanShelterInland(inout OceanLayers layers, vec2 rest, float cellSize) {
  OceanFieldPlace place = oceanFindInField(rest);
  vec4 shape = oceanReadShape(place);
  vec3 state = oceanReadState(place);
  float fetch = oceanEvenFetch > 0.0 ? oceanEvenFetch : oceanFetchAt(rest);
  float grown = state.z * min(sqrt(oceanWaveGrowth * fetch), oceanMostDeviation);
  float deviation = min(grown, OCEAN_LAPPING * grown + OCEAN_DEVIATION_PER_DEPTH * max(shape.z, 0.0));
  oceanGrowWaves(layers, deviation * deviation);
  oceanVertexWaves = vec2(deviation * deviation, sqrt((fetch + 2.0) / (fetch + OCEAN_RIPPLE_FETCH)));
  oceanVertexWaves.y *= oceanEvenFetch > 0.0 ? 1.0 : oceanCatsPaws(rest, fetch);
  layers.thickness = shape.z;
  // A lake's level is the uniform's, so that it can move without its field.
  layers.displacement.y += oceanEvenFetch > 0.0 ? shape.y - state.y * oceanRiverDrop - oceanLevel + oceanInlandLift : 0.0;
}

void oceanDisplaceInland(inout OceanLayers layers, vec2 rest, float cellSize) {
  oceanVertexRise = oceanEvenFetch > 0.0 ? 0.0 : layers.displacement.y;
}

// The gains are by eye.
void oceanShadeInland(inout OceanLayers layers, vec2 rest, OceanFootprint footprint) {
  OceanFieldPlace place = oceanFindInField(rest);
  vec4 shape = oceanReadShape(place);
  oceanGrowWaves(layers, max(oceanVertexWaves.x, 0.0));
  layers.exposure = oceanVertexWaves.y;
  layers.thickness = max(shape.z + oceanVertexRise, 0.0);
  layers.presence = shape.w;
#ifdef OCEAN_RUNNING
  vec4 flow = oceanReadSlot(place, OCEAN_FLOW_SLOT, vec4(0.0));
  vec3 state = oceanReadState(place);
  float speed = length(flow.xy);
  layers.flow += flow.xy;
  layers.slope += flow.zw;
  layers.turbulence = 0.055 * min(speed, 3.0) + 0.2 * state.x;
  layers.foam = max(layers.foam, state.x + 0.035 * oceanSaturate(speed - 0.4));
  layers.aeration = max(layers.aeration, 0.9 * state.x * state.x);
  layers.presence *= smoothstep(0.0, oceanEstuary.y, shape.y - state.y * oceanRiverDrop - oceanEstuary.x);
#endif
}

// A river's height over `oceanLevel` is its fall, and no wave.
float oceanHeightOverInland(vec3 seaPosition) {
  return oceanVertexRise;
}
