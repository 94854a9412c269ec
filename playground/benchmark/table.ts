import { create, find } from "../site/dom";
import { CASES } from "./tiers";
import type { FrameTime } from "./timing";

const HEADINGS = ["water", "frame, ms", "× WaterMaterial", "main thread, ms"];

/** `times` are in the order of the cases, as far as they have been measured. */
function rowsOf(times: FrameTime[]): string[][] {
  return CASES.map((name, index) => {
    const time = times[index];
    if (!time) return [name, "–", "–", "–"];
    const figures = [time.milliseconds, time.milliseconds / times[0].milliseconds, time.mainThreadMilliseconds];
    return [name, ...figures.map((figure) => figure.toFixed(figure < 10 ? 2 : 1))];
  });
}

export function showTable(description: string, times: FrameTime[]): void {
  const row = (tag: "th" | "td", cells: string[]) => create("tr", {}, ...cells.map((textContent) => create(tag, { textContent })));
  find("caption").textContent = description;
  find("thead").replaceChildren(row("th", HEADINGS));
  find("tbody").replaceChildren(...rowsOf(times).map((cells) => row("td", cells)));
}

export function tableAsMarkdown(description: string, times: FrameTime[]): string {
  const rows = [HEADINGS, HEADINGS.map(() => "---"), ...rowsOf(times)];
  return [description, "", ...rows.map((cells) => `| ${cells.join(" | ")} |`)].join("\n");
}
