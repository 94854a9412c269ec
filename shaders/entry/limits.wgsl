// WGSL's own min, max, clamp and smoothstep must cope with NaN, which takes a software GPU three times the work.
// The twins call these instead. The digit is the number of components.

fn oceanMin1(a: f32, b: f32) -> f32 {
  return select(b, a, a < b);
}

fn oceanMax1(a: f32, b: f32) -> f32 {
  return select(b, a, a > b);
}

fn oceanClamp1(value: f32, low: f32, high: f32) -> f32 {
  return oceanMin1(oceanMax1(value, low), high);
}

fn oceanSmoothstep1(low: f32, high: f32, value: f32) -> f32 {
  let share = oceanClamp1((value - low) / (high - low), f32(0.0), f32(1.0));
  return share * share * (3.0 - 2.0 * share);
}

fn oceanMin2(a: vec2f, b: vec2f) -> vec2f {
  return select(b, a, a < b);
}

fn oceanMax2(a: vec2f, b: vec2f) -> vec2f {
  return select(b, a, a > b);
}

fn oceanClamp2(value: vec2f, low: vec2f, high: vec2f) -> vec2f {
  return oceanMin2(oceanMax2(value, low), high);
}

fn oceanSmoothstep2(low: vec2f, high: vec2f, value: vec2f) -> vec2f {
  let share = oceanClamp2((value - low) / (high - low), vec2f(0.0), vec2f(1.0));
  return share * share * (3.0 - 2.0 * share);
}

fn oceanMin3(a: vec3f, b: vec3f) -> vec3f {
  return select(b, a, a < b);
}

fn oceanMax3(a: vec3f, b: vec3f) -> vec3f {
  return select(b, a, a > b);
}

fn oceanClamp3(value: vec3f, low: vec3f, high: vec3f) -> vec3f {
  return oceanMin3(oceanMax3(value, low), high);
}

fn oceanSmoothstep3(low: vec3f, high: vec3f, value: vec3f) -> vec3f {
  let share = oceanClamp3((value - low) / (high - low), vec3f(0.0), vec3f(1.0));
  return share * share * (3.0 - 2.0 * share);
}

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
