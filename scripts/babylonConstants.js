import { Constants } from "@babylonjs/core/Engines/constants.js";
import { Material } from "@babylonjs/core/Materials/material.js";
import { NodeMaterialSystemValues } from "@babylonjs/core/Materials/Node/Enums/nodeMaterialSystemValues.js";
import { ShaderLanguage } from "@babylonjs/core/Materials/shaderLanguage.js";

const TABLES = { Constants, Material, NodeMaterialSystemValues, ShaderLanguage };
const TABLE = `(${Object.keys(TABLES).join("|")})`;

/** Puts the numbers in place of Babylon's constants, as Babylon's own build does, so that a game need not download the whole table. */
export function withInlinedConstants(code) {
  const inlined = code.replace(new RegExp(`(?<![\\w.])${TABLE}\\.([A-Z]\\w*)`, "g"), (use, table, name) => {
    if (typeof TABLES[table][name] !== "number") throw new Error(`${use} is not a number in this version of Babylon.`);
    return `${TABLES[table][name]} /* ${name} */`;
  });
  const isStillUsed = (table) => inlined.match(new RegExp(`\\b${table}\\b`, "g")).length > 1;
  return inlined.replace(new RegExp(`^import \\{ ${TABLE} \\} from "@babylonjs/.*\\n`, "gm"), (line, table) => (isStillUsed(table) ? line : ""));
}

/** For Rollup, after TypeScript. */
export function constantsPlugin() {
  return { name: "babylon-constants", transform: (code, id) => (id.endsWith(".ts") ? withInlinedConstants(code) : null) };
}
