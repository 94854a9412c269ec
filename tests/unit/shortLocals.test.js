import { withShortLocals } from "../../scripts/shortLocals.js";

test("GLSL parameters and variables get short names, and globals, fields and functions keep theirs", () => {
  const code = "vec2 oceanMove(OceanPixel pixel, float rest) {\n  float length = length(pixel.rest) * oceanGain.x;\n  return vec2(rest, length);\n}";
  expect(withShortLocals(code, "glsl")).toBe("vec2 oceanMove(OceanPixel a, float b) {\n  float c = length(a.rest) * oceanGain.x;\n  return vec2(b, c);\n}");
});

test("so do those of WGSL", () => {
  const code = "fn oceanMove(place: vec2f) -> f32 {\n  var sum: f32 = place.x;\n  let half = 0.5 * sum;\n  return half * uniforms.sum.x;\n}";
  expect(withShortLocals(code, "wgsl")).toBe("fn oceanMove(a: vec2f) -> f32 {\n  var b: f32 = a.x;\n  let c = 0.5 * b;\n  return c * uniforms.sum.x;\n}");
});

test("main is left alone", () => {
  const code = "fn main(input: FragmentInputs) -> FragmentOutputs {\n  let color = input.color;\n}";
  expect(withShortLocals(code, "wgsl")).toBe(code);
});

test("a function with more variables than there are letters keeps them all apart", () => {
  const lines = Array.from({ length: 60 }, (_, index) => `  float value${index} = 1.0;\n`).join("");
  const names = Array.from(withShortLocals(`float oceanMany() {\n${lines}}`, "glsl").matchAll(/float (\w+) =/g), ([, name]) => name);
  expect(new Set(names).size).toBe(60);
  expect(Math.max(...names.map(({ length }) => length))).toBe(2);
});
