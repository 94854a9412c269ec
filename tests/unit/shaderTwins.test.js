import { readFileSync } from "node:fs";
import { glslToWgsl } from "../../scripts/glslToWgsl.js";
import { sharedDeclarations } from "../../scripts/glslTypes.js";
import { shaderTwins } from "../../scripts/shaderTwins.js";

test("every WGSL file is the twin of its GLSL", () => {
  const twins = shaderTwins();
  expect(twins.length).toBeGreaterThan(0);
  const stale = twins.filter(({ path, text }) => readFileSync(path, "utf8").replaceAll("\r\n", "\n") !== text);
  expect(stale.map(({ path }) => path)).toEqual([]);
});

test("GLSL that has no twin is refused with its line", () => {
  expect(() => glslToWgsl("\n  float a = b > 0.0 ? b : c;", new Map(), "a.glsl")).toThrow(/a\.glsl:2.*\?:/);
});

describe("limits of floats take the helper of their width", () => {
  const shared = sharedDeclarations("uniform vec4 oceanRows[2];\nstruct OceanPair {\n  vec2 place;\n};\nvec3 oceanColor(float x) {\n}");
  const translate = (expression) => glslToWgsl(`float f(OceanPair pair, vec3 a, int i) {\n${expression};`, new Map(), "a.glsl", shared).split("\n").at(-1);

  test.each([
    ["max(2.0 * a, a)", "oceanMax3(2.0 * a, a);"],
    ["min(dot(a, a), a[i])", "oceanMin1(dot(a, a), a[i]);"],
    ["clamp(pair.place, a.xy, abs(a).yz)", "oceanClamp2(pair.place, a.xy, abs(a).yz);"],
    ["max(oceanRows[i], oceanRows[0])", "oceanMax4(oceanRows[i], oceanRows[0]);"],
    ["smoothstep(1e-3, 1.0, max(oceanColor(1.0), a).x)", "oceanSmoothstep1(1e-3, 1.0, oceanMax3(oceanColor(1.0), a).x);"],
    ["min(i + 1, 3)", "min(i + 1, 3);"],
  ])("%s", (glsl, wgsl) => expect(translate(glsl)).toBe(wgsl));

  test("a name of unknown type is refused with its line", () => {
    expect(() => translate("max(stranger, a)")).toThrow(/a\.glsl:2.*stranger/);
  });
});
