import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { ROOT } from "../../scripts/entryPoints.js";
import { pagesWithOptionTables } from "../../scripts/optionTables.js";

test("the manual's option tables are those of the code (npm run tables)", async () => {
  const pages = await pagesWithOptionTables((source) => import(`../../src/${source}`));
  expect(pages.some(({ text }) => text.includes("| `beaufort` |"))).toBe(true);
  expect(pages.filter(({ current, text }) => current !== text).map(({ path }) => path)).toEqual([]);
});

test("every link in the manual leads to a file", () => {
  const pages = ["README.md", ...readdirSync(`${ROOT}docs`, { recursive: true }).filter((name) => name.endsWith(".md")).map((name) => `docs/${name}`)];
  const links = pages.flatMap((page) =>
    [...readFileSync(ROOT + page, "utf8").matchAll(/\]\((?!https?:|#)([^)#]+)/g)].map(([, target]) => join(dirname(page), target)),
  );
  expect(links.length).toBeGreaterThan(0);
  expect(links.filter((link) => !existsSync(ROOT + link))).toEqual([]);
});
