import { withInferredVectors } from "../../scripts/shaderText.js";

test.each([
  ["vec4f(a.xy, vec2f(0.5))", "vec4(a.xy, vec2(0.5))"],
  ["vec2f(a, 0)", "vec2(a, 0)"],
])("WGSL is left to infer that %s holds floats", (line, inferred) => {
  expect(withInferredVectors(line)).toBe(inferred);
});

test.each(["vec2f(texel.xy)", "vec2f(textureDimensions(map, 0))", "vec2f(1, -1)", "vec3f(0)", "var a: vec2f;"])("%s keeps its type, which could not be inferred", (line) => {
  expect(withInferredVectors(line)).toBe(line);
});
