import { readdirSync, readFileSync } from "node:fs";
import { posix } from "node:path";
import { transformSync } from "esbuild";
import { ROOT } from "../../scripts/entryPoints.js";

/** The files that a module needs before it can run. Compiling drops `import type`, and `import()` comes later. */
function importsOf(file, source) {
  const { code } = transformSync(source, { loader: "ts", tsconfigRaw: { compilerOptions: { verbatimModuleSyntax: true } } });
  const statements = code.matchAll(/^(?:import|export)\s(?:[^;"]*\sfrom\s)?"(\.[^"]*)\.js";/gm);
  return Array.from(statements, ([, path]) => posix.join(posix.dirname(file), `${path}.ts`));
}

/** Takes pairs of a file and its text. `groupOf` puts files together, as one node of the graph. */
function importGraph(sources, groupOf = (file) => file) {
  const graph = new Map();
  for (const [file, source] of sources) {
    const others = importsOf(file, source).map(groupOf).filter((other) => other !== groupOf(file));
    graph.set(groupOf(file), new Set([...(graph.get(groupOf(file)) ?? []), ...others]));
  }
  return graph;
}

/** One circle for each import that closes one. */
function findCycles(graph) {
  const cycles = [];
  const finished = new Set();
  const visit = (node, trail) => {
    if (trail.includes(node)) cycles.push([...trail.slice(trail.indexOf(node)), node].join(" → "));
    else if (!finished.has(node)) {
      for (const next of graph.get(node) ?? []) visit(next, [...trail, node]);
      finished.add(node);
    }
  };
  for (const node of graph.keys()) visit(node, []);
  return cycles;
}

const SOURCES = readdirSync(`${ROOT}src`, { recursive: true })
  .filter((file) => /(?<!\.d)\.ts$/.test(file))
  .map((file) => [file.replaceAll("\\", "/"), readFileSync(`${ROOT}src/${file}`, "utf8")]);

test("a circle of values is found, and one of types is not", () => {
  const graphWith = (last) => importGraph([["a.ts", 'import "./in/b.js";'], ["in/b.ts", 'export * from "./c.js";'], ["in/c.ts", last]]);
  expect(findCycles(graphWith('import {\n  a,\n  type A,\n} from "../a.js";'))).toEqual(["a.ts → in/b.ts → in/c.ts → a.ts"]);
  expect(findCycles(graphWith('import type { A } from "../a.js";'))).toEqual([]);
});

test("no module imports itself through others, types aside", () => {
  const graph = importGraph(SOURCES);
  expect(graph.get("model/seaModel.ts")).toContain("model/surface/openSea.ts");
  expect(findCycles(graph)).toEqual([]);
});

test("nor does a component's folder", () => {
  const graph = importGraph(SOURCES, (file) => file.match(/^components\/\w+\//)?.[0] ?? file);
  expect(graph.get("components/saving/")).toContain("components/oceanSystem/");
  expect(findCycles(graph)).toEqual([]);
});
