import { readFileSync } from "node:fs";
import { glslToWgsl } from "../../scripts/glslToWgsl.js";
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
