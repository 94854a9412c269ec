varying vUV: vec2f;

@fragment
fn main(input: FragmentInputs) -> FragmentOutputs {
  fragmentOutputs.color = oceanPass(input.vUV);
}
