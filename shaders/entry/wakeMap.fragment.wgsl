varying vPlace: vec4f;
varying vFirst: vec4f;
varying vSecond: vec4f;
varying vThird: vec4f;

@fragment
fn main(input: FragmentInputs) -> FragmentOutputs {
  fragmentOutputs.color = oceanWakeTexel(input.vPlace, input.vFirst, input.vSecond, input.vThird);
}
