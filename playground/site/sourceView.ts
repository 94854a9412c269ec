import highlighter from "highlight.js/lib/core";
import typescript from "highlight.js/lib/languages/typescript";
import { sourceOf } from "./catalog";
import { create, fillChoices, find, press } from "./dom";

highlighter.registerLanguage("typescript", typescript);

/** A file highlighted as a whole, and then cut into lines, so that each can wrap under its own indentation. */
function highlightedLines(text: string): HTMLElement[] {
  const lines = [create("div", { className: "line" })];
  const append = (node: Node, className: string): void => {
    if (node instanceof Element) return node.childNodes.forEach((child) => append(child, node.className));
    node.textContent!.split("\n").forEach((textContent, index) => {
      if (index > 0) lines.push(create("div", { className: "line" }));
      lines.at(-1)!.append(create("span", { className, textContent }));
    });
  };
  append(create("div", { innerHTML: highlighter.highlight(text, { language: "typescript" }).value }), "");
  for (const line of lines) line.style.setProperty("--indent", `${/^ */.exec(line.textContent)![0].length}ch`);
  return lines;
}

function showFile(path: string): void {
  find("#source code").replaceChildren(...highlightedLines(sourceOf(path)!));
  find("#source pre").scrollTop = 0;
}

/** Shows a scene's file, with a tab for each part that it imports. */
export function showSource(path: string): void {
  const parts = [...sourceOf(path)!.matchAll(/from "\.\.\/(parts\/\w+)"/g)].map(([, part]) => `${part}.ts`).filter(sourceOf);
  const tabs = find("#source-tabs");
  fillChoices(tabs, [path, ...parts].map((file) => [file, file.replace(/.*\//, "")]), showFile);
  press(tabs, path);
  showFile(path);
}
