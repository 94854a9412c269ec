attribute place: vec4f;
attribute first: vec4f;
attribute second: vec4f;
attribute third: vec4f;
uniform oceanWakeLevel: vec4f; // xy: its centre. z: 1 over its half-width. w: metres by which to widen a ribbon.
varying vPlace: vec4f;
varying vFirst: vec4f;
varying vSecond: vec4f;
varying vThird: vec4f;

@vertex
fn main(input: VertexInputs) -> FragmentInputs {
  let widening = uniforms.oceanWakeLevel.w * sign(input.first.x);
  let local = (input.place.xy + widening * input.place.zw - uniforms.oceanWakeLevel.xy) * uniforms.oceanWakeLevel.z;
  vertexOutputs.vPlace = vec4f(local, input.place.zw);
  vertexOutputs.vFirst = vec4f(input.first.x + widening, input.first.yzw);
  vertexOutputs.vSecond = input.second;
  vertexOutputs.vThird = input.third;
  vertexOutputs.position = vec4f(local, 0.0, 1.0);
}
