import { readdirSync, readFileSync } from "node:fs";
import { ROOT } from "./entryPoints.js";

const TABLE = /(<!-- options: (\S+) (\w+) -->\n)[\s\S]*?(<!-- end -->)/g;

function rows(schema, describeValues) {
  return Object.entries(schema).map(([name, spec]) => `| \`${name}\` | ${describeValues(spec)} | ${spec.description} |\n`);
}

/**
 * Each page of the manual as it should be, with a table made from the schema between each
 * `<!-- options: path/in/src.ts EXPORT -->` and `<!-- end -->`. `load` imports a path in src.
 */
export async function pagesWithOptionTables(load) {
  const { describeValues } = await load("model/options/optionSchema.ts");
  const pages = [];
  for (const name of readdirSync(`${ROOT}docs`).filter((file) => file.endsWith(".md"))) {
    const path = `${ROOT}docs/${name}`;
    const current = readFileSync(path, "utf8").replaceAll("\r\n", "\n");
    let text = current;
    for (const [whole, start, source, exported, end] of current.matchAll(TABLE)) {
      const table = rows((await load(source))[exported], describeValues).join("");
      text = text.replace(whole, () => `${start}| option | takes | meaning |\n|---|---|---|\n${table}${end}`);
    }
    pages.push({ path, current, text });
  }
  return pages;
}
