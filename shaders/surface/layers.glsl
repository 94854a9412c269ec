// What the surface layers, such as a shore and wakes, do to the open sea at one place.

struct OceanLayers {
  vec4 cascadeGains;
  float trainGain;
  float rippleGain;
  vec2 slide; // Moves a vertex along the surface, to where the mesh needs it.
  vec3 displacement;
  vec2 slope; // Added to the open sea's.
  float slopeVariance; // Of what is too fine for the footprint.
  float foam; // Share of the surface covered.
  vec2 foamShift; // Moves the pattern of the foam, in metres.
  float foamShade; // 0 to 1: darkens the hollows of white water.
  float aeration; // 0 to 1: bubbles, which turn the water pale.
  float thickness; // Of the water over the bed, in metres.
  vec2 face; // x: 0 to 1, on the front of a steep wave. y: the metres of water that light crosses to get there.
  float silt; // 0 to 1: sand that breakers have stirred up.
  float cover; // 0 to 1: a breaker hides the sky that would be mirrored. At 1 its lip hides the sun too.
  vec2 flow; // In m/s: carries the ripples and the foam.
  float turbulence; // The deviation of the slopes that the flow makes, whatever the wind.
  float exposure; // 0 to 1: scales the wind's ripples.
  float presence; // 0 to 1: a river fades into the water that it joins.
};

const float OCEAN_BOTTOMLESS = 10000.0;

OceanLayers oceanOpenWater() {
  vec2 none = vec2(0.0);
  return OceanLayers(
    vec4(1.0), 1.0, 1.0, none, vec3(0.0), none, 0.0, 0.0, none, 0.0, 0.0, OCEAN_BOTTOMLESS, none, 0.0, 0.0, none, 0.0, 1.0, 1.0
  );
}

// `aeration`, for a vertex. The layer maps replace it.
float oceanAeration(vec2 rest) {
  return 0.0;
}

// The linker turns a call of one of these into a call for each layer, in the model's order (src/model/layers/layerOrder.ts).

// Before the open sea's waves are read: scales them, and may slide the vertex.
void oceanShelterByLayer(inout OceanLayers layers, vec2 rest, float cellSize) {}

// After they have been added to the displacement.
void oceanDisplaceByLayer(inout OceanLayers layers, vec2 rest, float cellSize) {}

void oceanShadeByLayer(inout OceanLayers layers, vec2 rest, OceanFootprint footprint) {}
