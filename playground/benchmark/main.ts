import { find } from "../site/dom";
import type { Runner } from "./runner";
import { showTable, tableAsMarkdown } from "./table";
import { CASES } from "./tiers";
import type { FrameTime } from "./timing";

const backendMenu = find<HTMLSelectElement>("[name=backend]");
const sizeMenu = find<HTMLSelectElement>("[name=size]");
const [runButton, copyButton] = [find<HTMLButtonElement>("#run"), find<HTMLButtonElement>("#copy")];
const text = find<HTMLTextAreaElement>("#text");
/** Kept after a run, so that its last picture stays. */
let runner: Runner | undefined;

function say(textContent: string, className = ""): void {
  Object.assign(find("#status"), { textContent, className });
}

async function measureAll(): Promise<void> {
  runner?.dispose();
  runner = undefined;
  showTable("", []);
  say("Downloading Babylon.js…");
  const { createRunner } = await import("./runner");
  const [width, height] = sizeMenu.value.split("x").map(Number);
  runner = await createRunner(backendMenu.value, width, height);
  find("#stage").replaceChildren(runner.canvas);
  const times: FrameTime[] = [];
  for (const name of CASES) {
    say(`Measuring ${name}, ${times.length + 1} of ${CASES.length}…`);
    times.push(await runner.measure(name));
    showTable(runner.description, times);
    text.value = tableAsMarkdown(runner.description, times);
  }
  say("Done.");
}

async function run(): Promise<void> {
  const controls = [backendMenu, sizeMenu, runButton];
  for (const control of [...controls, copyButton]) control.disabled = true;
  Object.assign(text, { value: "", hidden: true });
  await measureAll().catch((error) => say(error instanceof Error ? error.message : String(error), "error"));
  for (const control of controls) control.disabled = false;
  copyButton.disabled = text.value === "";
}

async function copy(): Promise<void> {
  try {
    await navigator.clipboard.writeText(text.value);
    say("The table is copied, as Markdown.");
  } catch {
    text.hidden = false;
    text.select();
    say("Copy the text below the table.");
  }
}

find("form").onsubmit = (event) => {
  event.preventDefault();
  void run();
};
copyButton.onclick = copy;
showTable("", []);
