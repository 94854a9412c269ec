/* global custom */
// The translator's output must mean what its source does, in both languages.
import { readShaders, symbolOf } from "../../scripts/shaders/translate.js";
import { BACKENDS, openBrowser } from "../support/browser.js";

/** Statements that end by returning a whole number, with what GLSL's rules make of them. */
const CASES = [
  ["return oceanTestIsOn ? float(oceanTestCount) : 9.0;", 3],
  ["return (oceanTestMatrix * vec4(oceanTestVector, 1.0)).y;", 8],
  ["return (vec2(1.0, 2.0) * mat2(vec2(3.0, 4.0), vec2(5.0, 6.0))).y;", 17],
  ["return (transpose(mat3(oceanTestMatrix)) * mat3(2.0) * oceanTestVector).z;", 6],
  ["return mod(-oceanTestVector.x, 5.0);", 4],
  ["vec3 v = oceanTestVector; v.zx = v.xz; v.xy *= 2.0; return 10.0 * v.x + v.y + v.z;", 65],
  ["float whole; float part = 1.0; oceanSplit(7.5, whole, part); return whole + 10.0 * part;", 22],
  ["OceanPair pair = OceanPair(1.0, OceanInner(vec2(2.0, 3.0))); pair = oceanTurn(pair); return 10.0 * pair.first + pair.inner.both.y;", 21],
  ["OceanPair pair = OceanPair(1.0, OceanInner(vec2(2.0))); pair = OceanPair(pair.inner.both.x, OceanInner(vec2(pair.first))); return pair.inner.both.x;", 1],
  ["return oceanTurn(oceanTurn(OceanPair(1.0, OceanInner(vec2(2.0, 3.0))))).first;", 3],
  ["return 255.0 * textureLod(oceanTestSlices, vec3(0.5, 0.5, oceanTestCount - 2), 0.0).r;", 30],
  ["vec3 uvw = vec3(0.5, 0.5, 0.0); return 255.0 * textureLod(oceanTestSlices, uvw, 0.0).r;", 10],
  ["return float((oceanTestCount * 40000 >> 12) & 31 | 1 << 6);", ((3 * 40000) >> 12 & 31) | (1 << 6)],
  ["float target = 0.0; for (int i = 0; i < 3; i++) { if (i == 1) continue; else target += OCEAN_STEPS[i]; } return target;", 5],
  ["return dot(clamp(max(oceanTestVector, 1.5), 0.0, 2.5), vec3(2.0)) + step(2.0, oceanTestVector).z;", 13],
];

const SOURCE = `
uniform bool oceanTestIsOn;
uniform int oceanTestCount;
uniform vec3 oceanTestVector;
uniform mat4 oceanTestMatrix;
uniform sampler2DArray oceanTestSlices;
varying vec2 oceanPassUv;
const float OCEAN_STEPS[3] = float[3](1.0, 2.0, 4.0);
struct OceanInner { vec2 both; };
struct OceanPair { float first; OceanInner inner; };
void oceanSplit(float value, out float whole, inout float part) { whole = floor(value); value -= whole; part += value; }
OceanPair oceanTurn(OceanPair pair) { return OceanPair(pair.inner.both.x, OceanInner(vec2(pair.inner.both.y, pair.first))); }
${CASES.map(([code], index) => `float oceanCase${index}() { ${code} }`).join("\n")}
vec4 oceanTestPass() {
  int column = int(oceanPassUv.x * ${CASES.length}.0);
  float value = 0.0;
  ${CASES.map((_, index) => `if (column == ${index}) value = oceanCase${index}();`).join("\n")}
  return vec4(value / 255.0);
}`;

let browser;
beforeAll(async () => (browser = await openBrowser({ custom: "tests/support/customPass.js" })));
afterAll(() => browser.close());

test.each(BACKENDS)("on %s, matrices, ?:, out parameters, structs and array textures give GLSL's answers", async (backend) => {
  const globals = readShaders({ "test.glsl": SOURCE });
  const symbolsIn = (language) => Object.fromEntries([...globals].map(([name, node]) => [name, symbolOf(node, globals, language)]));
  const page = await browser.openPage(backend, { width: 16, height: 16 });
  const answers = await page.run((given) => custom.runPass(...given), [{ glsl: symbolsIn("glsl"), wgsl: symbolsIn("wgsl") }, CASES.length]);
  expect(answers).toEqual(CASES.map(([, answer]) => answer));
  await page.close();
});
