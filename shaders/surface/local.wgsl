// The twin of local.glsl. Edit that file, then run "npm run twins".
// What a shore or a wake does to the open sea at one place.

struct OceanLocal {
  bandGains: vec4f,
  trainGain: f32,
  rippleGain: f32,
  slide: vec2f, // Moves a vertex along the surface, to where the mesh needs it.
  displacement: vec3f, // Added to the open sea's.
  slope: vec2f, // Added likewise.
  slopeVariance: f32, // Of what is too fine for the footprint.
  foam: f32, // Share of the surface covered.
  foamShift: vec2f, // Moves the pattern of the foam, in metres.
  foamShade: f32, // 0 to 1: darkens the hollows of white water.
  aeration: f32, // 0 to 1: bubbles and stirred sand, which turn the water pale.
  thickness: f32, // Of the water over the bed, in metres.
  crest: f32, // 0 to 1: thin water that light shines through.
}

fn oceanOpenWater() -> OceanLocal {
  return OceanLocal(vec4f(1.0), 1.0, 1.0, vec2f(0.0), vec3f(0.0), vec2f(0.0), 0.0, 0.0, vec2f(0.0), 0.0, 0.0, 10000.0, 0.0);
}
