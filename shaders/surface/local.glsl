// What a shore or a wake does to the open sea at one place.

struct OceanLocal {
  vec4 bandGains;
  float trainGain;
  float rippleGain;
  vec2 slide; // Moves a vertex along the surface, to where the mesh needs it.
  vec3 displacement; // Added to the open sea's.
  vec2 slope; // Added likewise.
  float slopeVariance; // Of what is too fine for the footprint.
  float foam; // Share of the surface covered.
  vec2 foamShift; // Moves the pattern of the foam, in metres.
  float foamShade; // 0 to 1: darkens the hollows of white water.
  float aeration; // 0 to 1: bubbles and stirred sand, which turn the water pale.
  float thickness; // Of the water over the bed, in metres.
  float crest; // 0 to 1: thin water that light shines through.
};

OceanLocal oceanOpenWater() {
  return OceanLocal(vec4(1.0), 1.0, 1.0, vec2(0.0), vec3(0.0), vec2(0.0), 0.0, 0.0, vec2(0.0), 0.0, 0.0, 10000.0, 0.0);
}
