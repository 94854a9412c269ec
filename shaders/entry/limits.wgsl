// WGSL's own min, max, clamp and smoothstep must cope with NaN, which takes a software GPU three times the work.
// The twins call these instead. The digit is the number of components, and shaderChunk.ts makes the narrower ones from these.

fn oceanMin4(a: vec4f, b: vec4f) -> vec4f {
  return select(b, a, a < b);
}

fn oceanMax4(a: vec4f, b: vec4f) -> vec4f {
  return select(b, a, a > b);
}

fn oceanClamp4(value: vec4f, low: vec4f, high: vec4f) -> vec4f {
  return oceanMin4(oceanMax4(value, low), high);
}

fn oceanSmoothstep4(low: vec4f, high: vec4f, value: vec4f) -> vec4f {
  let share = oceanClamp4((value - low) / (high - low), vec4f(0.0), vec4f(1.0));
  return share * share * (3.0 - 2.0 * share);
}
