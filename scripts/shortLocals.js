import { TYPE } from "./glslTypes.js";

/** From a header at the start of a line to the next brace there. Babylon rewrites `main` by the names in it, so that is left alone. */
const FUNCTION = new RegExp(`^(?:fn|${TYPE}) (?!main\\b)\\w+\\(.*\\{\\n[^]*?^\\}`, "gm");
const DECLARATIONS = {
  glsl: new RegExp(`\\b(?:${TYPE}|sampler2D) (\\w+)\\b(?!\\()`, "g"),
  wgsl: /\b(?:var|let|const) (\w+)|\b(\w+): /g,
};
const LETTERS = "abcdefghijklmnopqrstuvwxyz";

/** Gives each function's parameters and variables the shortest names. `code` has no comments. */
export function withShortLocals(code, language) {
  return code.replace(FUNCTION, (text) => {
    const declared = [...new Set(Array.from(text.matchAll(DECLARATIONS[language]), (match) => match[1] ?? match[2]))];
    return text.replace(/(?<![\w.#])[A-Za-z]\w*\b(?!\()/g, (name) => {
      const index = declared.indexOf(name);
      return index < 0 ? name : LETTERS[index % LETTERS.length] + (Math.floor(index / LETTERS.length) || "");
    });
  });
}
