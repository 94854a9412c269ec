import { mkdirSync, mkdtempSync, rmSync, utimesSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { isStale } from "../../scripts/isStale.js";

let folder;
const path = (name) => join(folder, name);
const isBuildStale = () => isStale(path("built.js"), [path("src")]);

beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), "babylon-ocean-"));
  mkdirSync(path("src/deep"), { recursive: true });
  for (const name of ["src/deep/source.ts", "built.js"]) writeFileSync(path(name), "");
  for (const name of ["src/deep/source.ts", "src/deep", "src"]) utimesSync(path(name), 1000, 1000);
  utimesSync(path("built.js"), 2000, 2000);
});
afterEach(() => rmSync(folder, { recursive: true }));

test("a build that is newer than its sources is not stale", () => {
  expect(isBuildStale()).toBe(false);
});

test.each([
  ["a source is edited", () => writeFileSync(path("src/deep/source.ts"), "edited")],
  ["a source is deleted", () => rmSync(path("src/deep/source.ts"))],
  ["it is deleted", () => rmSync(path("built.js"))],
])("a build is stale once %s", (_, change) => {
  change();
  expect(isBuildStale()).toBe(true);
});
