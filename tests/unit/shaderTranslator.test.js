import { readdirSync, readFileSync } from "node:fs";
import { ROOT } from "../../scripts/entryPoints.js";
import { readSources, shaderModules } from "../../scripts/shaders/modules.js";
import { readShaders, symbolOf } from "../../scripts/shaders/translate.js";

function translate(source, name, language) {
  const globals = readShaders({ "test.glsl": source });
  return symbolOf(globals.get(name), globals, language)[1];
}

describe("src/shaders", () => {
  let modules;
  beforeAll(() => (modules = shaderModules()));
  const textsOf = (language) => Object.entries(modules).filter(([path]) => path.endsWith(`/${language}.ts`)).map(([, text]) => text);

  test("is what shaders/ translates to (npm run shaders)", () => {
    const stored = readdirSync(`${ROOT}src/shaders`, { recursive: true }).filter((path) => path.endsWith(".ts"));
    expect(stored.map((path) => `src/shaders/${path.replaceAll("\\", "/")}`).sort()).toEqual(Object.keys(modules).sort());
    expect(Object.keys(modules).filter((path) => readFileSync(ROOT + path, "utf8").replaceAll("\r", "") !== modules[path])).toEqual([]);
  });

  test("has no struct in its GLSL, which Adreno would keep in 16 bits", () => {
    expect(Object.values(readSources()).join("")).toMatch(/^struct /m);
    for (const text of textsOf("glsl")) expect(text).not.toMatch(/\bstruct\b|\bOcean\w+ \w/);
  });

  test("leaves WGSL's uniformity analysis on", () => {
    for (const text of textsOf("wgsl")) expect(text).not.toMatch(/DISABLE_UNIFORMITY_ANALYSIS|diagnostic/);
  });
});

test("names are kept, so that a compiler's errors show them", () => {
  const source = "float oceanTwice(float waveHeight) {\n  float doubled = 2.0 * waveHeight;\n  return doubled;\n}";
  for (const language of ["glsl", "wgsl"]) expect(translate(source, "oceanTwice", language)).toMatch(/doubled = 2.0 \* waveHeight/);
});

test("brackets that change the order are kept", () => {
  const source = "float oceanSum(float a, float b, float c) {\n  return a - (b - c) / (a * b) - -(a + b);\n}";
  for (const language of ["glsl", "wgsl"]) expect(translate(source, "oceanSum", language)).toContain("a - (b - c) / (a * b) - -(a + b)");
});

test.each([
  ["an unknown name", "return oceanLevl;", /test.glsl:4: "oceanLevl" is not declared/],
  ["an unknown function", "return oceanMissing(1.0);", /test.glsl:4: There is no function "oceanMissing"/],
  ["a wrong argument", "return oceanTest(vec2(1.0));", /test.glsl:4: oceanTest takes \(float\), but is given \(vec2\)/],
  ["a whole number in a product", "return 2 * x;", /test.glsl:4: There is no int \* float/],
  ["a component that is not there", "return vec2(x).z;", /test.glsl:4: A vec2 has no "z"/],
  ["a write to a uniform", "oceanLevel = x;", /test.glsl:4: "oceanLevel" cannot be written to/],
  ["a missing semicolon", "return x", /test.glsl:4: Expected/],
  ["a statement that has no translation", "while (true) {}", /test.glsl:4: A while statement cannot be translated/],
  ["a macro", "#define HALF 0.5\n", /"#define HALF 0.5" cannot be translated/],
])("%s is refused with its place", (_, line, message) => {
  expect(() => translate(`uniform float oceanLevel;\n\nfloat oceanTest(float x) {\n${line}\n}`, "oceanTest", "wgsl")).toThrow(message);
});

test("a name that two files declare is refused with both places", () => {
  expect(() => readShaders({ "a.glsl": "uniform float oceanLevel;", "b.glsl": "\nuniform vec2 oceanLevel;" })).toThrow(/b.glsl:2.*a.glsl:1/);
});
