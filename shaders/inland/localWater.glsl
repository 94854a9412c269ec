// The nearest patches of current and calm, as src/model/inland/localPatch.ts has them.

uniform int oceanPatchCount;
uniform vec4 oceanPatchShapes[32]; // The centre, 1 over the radius, and the calm.
uniform vec3 oceanPatchFlows[32]; // The current, and the swirl.

// xy: the flow that they add. z: the share of the waves that they leave.
vec3 oceanSumPatches(vec2 position) {
  vec3 sum = vec3(0.0, 0.0, 1.0);
  for (int index = 0; index < oceanPatchCount; index++) {
    vec4 shape = oceanPatchShapes[index];
    vec3 flow = oceanPatchFlows[index];
    vec2 offset = (position - shape.xy) * shape.z;
    float share = 1.0 - smoothstep(0.5, 1.0, length(offset));
    sum = vec3(sum.xy + share * (flow.xy + 2.0 * flow.z * vec2(offset.y, -offset.x)), sum.z * (1.0 - share * shape.w));
  }
  return sum;
}

void oceanShelterLocally(inout OceanLayers layers, vec2 rest, float cellSize) {
  float openness = oceanSumPatches(rest).z;
  layers.cascadeGains *= openness;
  layers.trainGain *= openness;
}

void oceanShadeLocally(inout OceanLayers layers, vec2 rest, OceanFootprint footprint) {
  vec3 sum = oceanSumPatches(rest);
  layers.cascadeGains *= sum.z;
  layers.trainGain *= sum.z;
  layers.exposure *= sum.z;
  layers.flow += sum.xy;
  layers.turbulence += 0.03 * min(length(sum.xy), 3.0);
}
